import { RangerError } from "../error.ts";
import type { Json } from "../marshaler.ts";
import type { Catalog } from "../reference/catalog.ts";
import { decode, type DecodeOptions } from "../reference/decode.ts";
import { encode } from "../reference/encode.ts";
import type { Field, Layout, NamedType, Shape } from "../reference/layout.ts";
import { shownFields } from "../reference/parts.ts";
import { sample, type SampleOptions } from "../reference/sample.ts";
import { expectSame, shortHex } from "./expect.ts";
import {
  Generated,
  type ImportedModules,
  type Message,
  type MessageClass,
  type Statics,
  type Writers,
} from "./generated.ts";

const INSTANCE_WRITERS: Writers = {
  size: (value: Message) => value.size(),
  marshal: (value: Message) => value.marshal(),
  marshalTo: (value: Message, data, offset) => value.marshalTo(data, offset),
  toJSON: (value: Message) => value.toJSON(),
  equals: (left: Message, right) => left.equals(right),
  clone: (value: Message) => value.clone(),
};

/** One generated class, union, oneof or alias, beside the reference codec for its type. */
export class Subject<Type extends Statics = Statics> {
  readonly name: string;
  readonly kind: NamedType["kind"];
  /** A use of the type. */
  readonly shape: Shape;
  /** Those that an instance has. Only a struct has any. */
  readonly fields: Field[];
  readonly requiresFields: boolean;
  readonly type: Type;
  readonly writers: Writers;
  readonly generated: Generated;
  readonly catalog: Catalog;

  constructor(generated: Generated, name: string) {
    const definition = generated.catalog.type(name);
    const exported = generated.exportOf(name);
    this.name = name;
    this.kind = definition.kind;
    this.shape = { kind: "named", type: name };
    this.fields = "fields" in definition ? shownFields(definition.fields) : [];
    this.requiresFields = "requireFields" in definition;
    this.type = exported as Type;
    this.writers = definition.kind === "struct"
      ? INSTANCE_WRITERS
      : exported as Writers;
    this.generated = generated;
    this.catalog = generated.catalog;
  }

  /** Up to `most`, and fewer for a type whose every value is large. */
  rounds(most: number): number {
    return Math.max(
      1,
      Math.min(most, Math.floor(most * 500 / this.catalog.weight(this.name))),
    );
  }

  sample(seed: number, options: SampleOptions = {}): Json {
    const { externals } = this.generated;
    return sample(this.catalog, this.name, seed, { ...options, externals });
  }

  encode(json: Json, catalog: Catalog = this.catalog): Uint8Array {
    return encode(catalog, this.name, json, this.generated.externals);
  }

  decode(bytes: Uint8Array, options: DecodeOptions = {}): Json {
    const { externals } = this.generated;
    return decode(this.catalog, this.name, bytes, { ...options, externals })
      .json;
  }

  /** Holds generated code to the reference codec's verdict on any bytes. */
  compare(bytes: Uint8Array, lenient = false): void {
    const found = verdict(() =>
      this.writers.toJSON(this.type.unmarshal(bytes, { lenient }))
    );
    let isInDoubt = false;
    const onDoubt = (): boolean => isInDoubt = true;
    const expected = verdict(() => this.decode(bytes, { lenient, onDoubt }));
    if (found === expected) return;
    // Which fault is met first depends on the order in which the bytes are looked at.
    if (isInDoubt && (lenient || found.startsWith("Err"))) return;
    const what = `unmarshal${lenient ? ", lenient," : ""} of ${
      shortHex(bytes)
    }`;
    expectSame(what, found, expected);
  }
}

export type StructSubject = Subject<MessageClass>;

/** A subject for each struct, and for each other type whose value can encode. */
export function allSubjects(
  codec: object,
  layout: Layout,
  imported?: ImportedModules,
): { structs: StructSubject[]; others: Subject[] } {
  const generated = new Generated(codec, layout, imported);
  const { types } = layout;
  return {
    structs: types.filter(({ kind }) => kind === "struct")
      .map(({ name }) => new Subject(generated, name)),
    others: types.filter((type) =>
      hasValue(generated.catalog, type) && generated.exportOf(type.name)
    ).map(({ name }) => new Subject(generated, name)),
  };
}

function hasValue(catalog: Catalog, type: NamedType): boolean {
  if (type.kind !== "alias") {
    return type.kind === "union" || type.kind === "oneof";
  }
  const shape = catalog.resolve(type.shape);
  // Without a prefix, its length is in another field.
  if ("prefix" in shape && shape.prefix === "none") return false;
  return ["array", "map", "set", "tuple"].includes(shape.kind);
}

function verdict(run: () => Json): string {
  try {
    return JSON.stringify(run());
  } catch (error) {
    if (!(error instanceof RangerError)) throw error;
    return `${error.code} at ${error.path}, byte ${error.offset}`;
  }
}
