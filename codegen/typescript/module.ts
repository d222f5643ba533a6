import { cached } from "../maps.ts";
import type {
  FileId,
  Model,
  NamedType,
  Range,
  SchemaFile,
  Shape,
  TypeId,
} from "../model/model.ts";
import { call, type Code, code, identifier, type Part } from "./code.ts";
import { type Form, namesOf, type PublicNames } from "./names.ts";
import { moduleSpecifier, type Settings } from "./options.ts";
import { type Reaches, reachesOf } from "./reach.ts";
import { type RuntimeName, Scope } from "./scope.ts";
import { ShapeNumbers } from "./shape_numbers.ts";
import type { Size, WireType } from "./types/wire_type.ts";

/** Picks the class that writes the code for a shape, or for a named type. */
export interface Kinds {
  ofShape(codec: Module, shape: Shape, isText: boolean): WireType;
  ofType(codec: Module, type: NamedType): WireType;
}

export type Runtime = Readonly<Record<RuntimeName, Code>>;

/** The generated module of one schema file. It knows its types only as `WireType`. */
export class Module {
  readonly model: Model;
  readonly file: SchemaFile;
  readonly settings: Settings;
  readonly names: PublicNames;
  readonly reaches: Reaches;
  readonly scope: Scope;
  /** The runtime's exports, each of which is imported once code names it. */
  readonly runtime: Runtime = new Proxy({} as Runtime, {
    get: (_, name: RuntimeName) => this.scope.runtime(name),
  });
  readonly #named = new Map<TypeId, WireType>();
  readonly #kinds: Kinds;
  readonly #shapes = new Map<string, WireType>();
  readonly #numbers = new ShapeNumbers();
  readonly #constants = new Set<string>();

  constructor(
    model: Model,
    file: FileId,
    settings: Settings,
    kinds: Kinds,
  ) {
    this.model = model;
    this.file = model.files[file]!;
    this.settings = settings;
    this.#kinds = kinds;
    this.names = namesOf(model);
    this.reaches = reachesOf(model);
    const typeNames = (form: Form): string[] =>
      this.file.types.map((id) => this.names.type(id, form));
    this.scope = new Scope(
      [
        ...typeNames("instance"),
        ...this.names.constants(file).values(),
        ...typeNames("object"),
        ...typeNames("init"),
      ],
      settings.runtime,
    );
  }

  /** The wire type of a named type of any file. An alias stands as its shape. */
  named(id: TypeId): WireType {
    const type = this.model.types[id]!;
    return cached(this.#named, id, () => this.#kinds.ofType(this, type));
  }

  /** The wire type of a shape, which equal shapes share. Bytes as a key are held as text. */
  wireType(shape: Shape, isKey = false): WireType {
    const isText = isKey && shape.kind === "bytes";
    const key = `${this.#numbers.of(shape)} ${isText}`;
    const make = (): WireType => this.#kinds.ofShape(this, shape, isText);
    return cached(this.#shapes, key, make);
  }

  /** How this module spells a named type, its own or another file's. */
  reference(id: TypeId, form: Form = "instance"): Code {
    const name = this.names.type(id, form);
    const { file } = this.model.types[id]!;
    if (file === this.file.id) return this.scope.binding(name);
    const packageName = this.model.files[file]!.package;
    const from = moduleSpecifier(packageName, this.settings);
    return code`${this.scope.namespace(packageName, from)}.${identifier(name)}`;
  }

  /** A call to a function of the runtime. */
  call(name: RuntimeName, ...args: Part[]): Code {
    return call(this.runtime[name], ...args);
  }

  /** The size of `value`, as a number where its range of sizes decides it. */
  size(type: WireType, value: Code, { least, most }: Range = type.sizes): Size {
    return least === most ? most : type.size(value);
  }

  /** True the first time: unions may share a constant, and one declares it. */
  claimConstant(name: string): boolean {
    return this.#constants.size < this.#constants.add(name).size;
  }
}
