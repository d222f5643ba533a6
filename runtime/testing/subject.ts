import { RangerError } from "../error.ts";
import type {
  Json,
  Marshaler,
  MarshalerClass,
  UnmarshalOptions,
} from "../marshaler.ts";
import { Catalog } from "../reference/catalog.ts";
import { decode, type Span } from "../reference/decode.ts";
import { encode } from "../reference/encode.ts";
import type { Field, Layout, NamedType } from "../reference/layout.ts";
import { sample, type SampleOptions } from "../reference/sample.ts";
import type { Externals } from "../reference/walker.ts";
import { bytesToJSON } from "../wire/hex.ts";

/** An instance of a generated class. */
export interface Message extends Marshaler {
  equals(other: unknown): boolean;
  clone(): Message;
  toJSON(): Json;
}

/** A generated class. */
export interface MessageClass {
  new (): Message;
  readonly minimumSize: number;
  readonly maximumSize: number;
  unmarshal(data: Uint8Array, options?: UnmarshalOptions): Message;
  fromJSON(json: unknown): Message;
}

/** One generated class, beside the reference codec for its type. */
export class Subject {
  readonly name: string;
  readonly fields: Field[];
  readonly type: MessageClass;
  readonly catalog: Catalog;
  readonly #externals: Externals;

  constructor(
    name: string,
    fields: Field[],
    type: MessageClass,
    catalog: Catalog,
    externals: Externals,
  ) {
    this.name = name;
    this.fields = fields;
    this.type = type;
    this.catalog = catalog;
    this.#externals = externals;
  }

  /** Up to `most`, and fewer for a type whose every value is large. */
  rounds(most: number): number {
    return Math.max(
      1,
      Math.min(most, Math.floor(most * 500 / this.catalog.weight(this.name))),
    );
  }

  sample(seed: number, options: SampleOptions = {}): Json {
    return sample(this.catalog, this.name, seed, {
      ...options,
      externals: this.#externals,
    });
  }

  encode(json: Json, catalog: Catalog = this.catalog): Uint8Array {
    return encode(catalog, this.name, json, this.#externals);
  }

  decode(
    bytes: Uint8Array,
    lenient = false,
    onSpan?: (span: Span) => void,
  ): Json {
    return decode(this.catalog, this.name, bytes, {
      lenient,
      onSpan,
      externals: this.#externals,
    }).json;
  }

  /** Holds the class to the reference codec's verdict on any bytes. */
  compare(bytes: Uint8Array, lenient = false): void {
    expectSame(
      `unmarshal${lenient ? ", lenient," : ""} of ${shortHex(bytes)}`,
      verdict(() => this.type.unmarshal(bytes, { lenient }).toJSON()),
      verdict(() => this.decode(bytes, lenient)),
    );
  }
}

/** A subject for each struct of a generated module. */
export function subjectsOf(codec: object, layout: Layout): Subject[] {
  const catalog = new Catalog(layout);
  const classOf = ({ name, exported = name }: NamedType): unknown =>
    (codec as Record<string, unknown>)[exported];
  const externals = new Map(
    layout.types.filter(({ kind }) => kind === "external").map((
      type,
    ) => [type.name, classOf(type) as MarshalerClass]),
  );
  return layout.types.flatMap((type) =>
    type.kind === "struct"
      ? [
        new Subject(
          type.name,
          type.fields,
          classOf(type) as MessageClass,
          catalog,
          externals,
        ),
      ]
      : []
  );
}

function verdict(run: () => Json): string {
  try {
    return JSON.stringify(run());
  } catch (error) {
    if (!(error instanceof RangerError)) throw error;
    return `${error.code} at ${error.path}, byte ${error.offset}`;
  }
}

/** The code that `run` throws, or "no error". */
export function codeOf(run: () => unknown): string {
  try {
    run();
    return "no error";
  } catch (error) {
    return error instanceof RangerError ? error.code : String(error);
  }
}

export function expectSame<T>(what: string, found: T, expected: T): void {
  if (found !== expected) {
    throw new Error(
      `${what}: expected ${shorten(String(expected))}, found ${
        shorten(String(found))
      }`,
    );
  }
}

export function expectBytes(
  what: string,
  found: Uint8Array,
  expected: Uint8Array,
): void {
  expectSame(what, bytesToJSON(found), bytesToJSON(expected));
}

const LONGEST_SHOWN = 8192;

function shorten(text: string): string {
  return text.length > LONGEST_SHOWN
    ? `${text.slice(0, LONGEST_SHOWN)}…`
    : text;
}

export function shortHex(bytes: Uint8Array): string {
  return shorten(bytesToJSON(bytes.subarray(0, LONGEST_SHOWN)));
}
