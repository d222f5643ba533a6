// What generated modules export. Those of the first release have no object form,
// and no value for a union. Those of the second have none for an alias.

import type {
  Json,
  Marshaler,
  MarshalerClass,
  UnmarshalOptions,
} from "../marshaler.ts";
import { Catalog } from "../reference/catalog.ts";
import type { Externals } from "../reference/externals.ts";
import { bareName, type Layout, packageOf } from "../reference/layout.ts";

/** The generated module of each imported schema, by its package's name. */
export type ImportedModules = Readonly<Record<string, object>>;

/** An instance of a generated class. */
export interface Message extends Marshaler {
  equals(other: unknown): boolean;
  clone(): Message;
  toJSON(): Json;
}

/** What a class has, and so has the value of a union, oneof or alias. */
export interface Statics<Value = unknown> {
  readonly minimumSize: number;
  readonly maximumSize: number;
  unmarshal(data: Uint8Array, options?: UnmarshalOptions): Value;
  fromJSON(json: unknown): Value;
  fromObject?(object: unknown): Value;
  toObject?(value: Value): object;
}

/** A generated class. */
export interface MessageClass extends Statics<Message> {
  new (): Message;
}

/** What the value of a union, oneof or alias has in place of an instance's methods. */
export interface Writers {
  size(value: unknown): number;
  marshal(value: unknown): Uint8Array;
  marshalTo(value: unknown, data: Uint8Array, offset?: number): number;
  toJSON(value: unknown): Json;
  equals(left: unknown, right: unknown): boolean;
  clone(value: unknown): unknown;
}

/** A schema's generated modules, beside its layout. */
export class Generated {
  readonly catalog: Catalog;
  readonly externals: Externals;
  readonly #modules: Map<string, object>;

  constructor(codec: object, layout: Layout, imported: ImportedModules = {}) {
    this.catalog = new Catalog(layout);
    this.#modules = new Map([...Object.entries(imported), ["", codec]]);
    for (const file of layout.imports ?? []) {
      if (this.#modules.has(file.package)) continue;
      throw new TypeError(
        `Cannot test the codec: the module of the imported package "${file.package}" was not given.`,
      );
    }
    this.externals = new Map(
      layout.types.filter(({ kind }) => kind === "external").map((
        { name },
      ) => [name, this.exportOf(name) as MarshalerClass]),
    );
  }

  /** What the type's own module exports under its name. */
  exportOf(name: string): unknown {
    const { exported = bareName(name) } = this.catalog.type(name);
    const module = this.#modules.get(packageOf(name));
    return (module as Record<string, unknown>)[exported];
  }
}
