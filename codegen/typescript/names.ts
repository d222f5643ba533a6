// The public names of generated code, from the schema's names.

import { cached } from "../maps.ts";
import type {
  EnumType,
  Field,
  FileId,
  InterfaceType,
  Model,
  NodeId,
  TypeId,
} from "../model/model.ts";

const words = (text: string): ReadonlySet<string> =>
  new Set(text.trim().split(/\s+/));

/** What can't name a class or constant. An export `then` would break `import()`. */
export const KEYWORDS: ReadonlySet<string> = words(`
  abstract any arguments as asserts async await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export extends false finally for
  function globalThis if implements import in infer instanceof interface intrinsic keyof let never new
  null number object of package private protected public readonly return static string
  super switch symbol then this throw true try type typeof undefined unique unknown var void
  while with yield
`);

/** What every instance has already. */
const MEMBERS = words(`
  size marshal marshalTo unmarshal unmarshalFrom equals clone toJSON
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString
  valueOf __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__
`);

/** Hands out names, adding underscores to those that are taken. */
export class Namer {
  readonly #reserved: ReadonlySet<string>;
  readonly #taken = new Set<string>();

  constructor(reserved: ReadonlySet<string>) {
    this.#reserved = reserved;
  }

  has(name: string): boolean {
    return this.#taken.has(name) || this.#reserved.has(name);
  }

  claim(wanted: string): string {
    let name = wanted;
    while (this.has(name)) name += "_";
    this.#taken.add(name);
    return name;
  }

  /** Names that are free as they stand go first, so none loses its own. */
  claimAll(wanted: readonly string[]): string[] {
    return wanted.map((name) => this.has(name) ? undefined : this.claim(name))
      .map((name, index) => name ?? this.claim(wanted[index]!));
  }
}

export function upperFirst(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** `URLPath` gives `urlPath`, `IDs` gives `ids`, `block_height` gives `blockHeight`. */
export function camelCase(name: string): string {
  const [, before, core, after] = /^(_*)(.*?)(_*)$/u.exec(name)!;
  const [first, ...rest] = core!.split(/_+/).map((word) =>
    word === word.toUpperCase() ? word.toLowerCase() : word
  );
  // The last capital of a run starts the next word, unless a plural ends it.
  const head = first!.replace(
    /^\p{Lu}+(?=s(?!\p{Ll})|\P{Ll}|$)|^\p{Lu}/u,
    (run) => run.toLowerCase(),
  );
  return before + head + rest.map(upperFirst).join("") + after;
}

/** A method that returns a struct's tag in a union. */
export interface TagMethod {
  name: string;
  union: InterfaceType;
  tag: bigint;
}

/** The three types of one value: on an instance, from `toObject`, and for `fromObject`. */
export type Form = "instance" | "object" | "init";

/** The exports of each generated module, and the members of its classes. */
export class PublicNames {
  readonly #model: Pick<Model, "files" | "types">;
  readonly #types = new Map<TypeId, Record<Form, string>>();
  readonly #constants = new Map<FileId, Map<string, string>>();
  readonly #properties = new Map<NodeId, string>();
  readonly #tagMethods = new Map<TypeId, TagMethod[]>();

  constructor(model: Pick<Model, "files" | "types">) {
    this.#model = model;
    for (const { id } of model.files) this.#nameFile(id);
  }

  /** The name under which its own module exports a type. */
  type(id: TypeId, form: Form = "instance"): string {
    return this.#types.get(id)![form];
  }

  /** The exported name of each tag constant of a file, by its name in the schema. */
  constants(file: FileId): ReadonlyMap<string, string> {
    return this.#constants.get(file)!;
  }

  property(field: Field): string {
    return this.#properties.get(field.id)!;
  }

  tagMethods(struct: TypeId): readonly TagMethod[] {
    return this.#tagMethods.get(struct)!;
  }

  #nameFile(file: FileId): void {
    const types = this.#model.files[file]!.types.map((id) =>
      this.#model.types[id]!
    );
    const unions = types.filter((type) =>
      type.kind === "union" && type.held === "interface"
    );
    const constants = [
      ...new Set(
        unions.flatMap(({ cases }) =>
          cases.flatMap(({ constant }) => constant ?? [])
        ),
      ),
    ];
    const namer = new Namer(KEYWORDS);
    const claimed = namer.claimAll([
      ...types.map(({ name }) => name),
      ...constants,
    ]);
    this.#constants.set(
      file,
      new Map(
        constants.map((name, index) => [name, claimed[types.length + index]!]),
      ),
    );
    const outputs = new Map<TypeId, Map<string, TagMethod>>();
    for (const [index, { id, name }] of types.entries()) {
      outputs.set(id, new Map());
      this.#types.set(id, {
        instance: claimed[index]!,
        object: namer.claim(`${name}Object`),
        init: namer.claim(`${name}Init`),
      });
    }
    for (const union of unions) {
      const { output, cases } = union;
      if (output === undefined) continue;
      // A case from another file has a class that this module can't add to.
      for (const { type, tag } of cases) {
        outputs.get(type)?.set(output, { name: camelCase(output), union, tag });
      }
    }
    for (const type of types) {
      if (type.kind !== "struct") continue;
      const shown = type.fields.filter(({ hidden }) => !hidden);
      this.#nameMembers(type.id, shown, [
        ...outputs.get(type.id)!.values(),
      ]);
    }
  }

  #nameMembers(
    struct: TypeId,
    fields: readonly Field[],
    methods: TagMethod[],
  ): void {
    const namer = new Namer(MEMBERS);
    // A method `then` would make every instance look like a promise.
    for (const method of methods) {
      method.name = namer.claim(method.name.replace(/^then$/, "then_"));
    }
    this.#tagMethods.set(struct, methods);
    const properties = namer.claimAll(
      fields.map(({ name }) => camelCase(name)),
    );
    for (const [index, { id }] of fields.entries()) {
      this.#properties.set(id, properties[index]!);
    }
  }
}

const known = new WeakMap<Model, PublicNames>();

/** A model's names, worked out once however many files it has. */
export function namesOf(model: Model): PublicNames {
  return cached(known, model, () => new PublicNames(model));
}

/** An enum's keys: its names as they stand, but for the one that can't be. */
export function enumKeys({ values }: EnumType): string[] {
  return new Namer(words("__proto__")).claimAll(values.map(({ name }) => name));
}
