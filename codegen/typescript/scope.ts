import type * as wire from "@ranger/runtime/wire";
import { cached } from "../maps.ts";
import {
  ambient,
  type Code,
  code,
  type Identifier,
  identifier,
  list,
} from "./code.ts";
import { camelCase, KEYWORDS, Namer } from "./names.ts";
import { runtimeEntry } from "./options.ts";

/** The parameters and variables that the templates spell out. */
const LOCALS = `
  at bits byte count data depth end entries error index init isBound isUnusual item items key keys last operation order size source start
  starts step tag tagged total value view words _data _depth _isBound _source _step
`.trim().split(/\s+/);

/** Names that linters refuse to see declared, or that CommonJS output relies on. */
const RESTRICTED = [
  "Infinity",
  "NaN",
  "exports",
  "require",
  "module",
  "Object",
];

export type RuntimeName = keyof typeof wire;

export type RuntimeType =
  | "Alias"
  | "AnyBuffer"
  | "AnyCase"
  | "AnyCodec"
  | "Bytes"
  | "ExternalInit"
  | "ExternalObject"
  | "From"
  | "Given"
  | "InitForm"
  | "Methods"
  | "ObjectForm"
  | "Oneof"
  | "Source"
  | "Step"
  | "To"
  | "Union"
  | "Unmarshal"
  | "Whole"
  | "WholeForm";

/** The globals that generated code names. */
export type Global =
  | keyof typeof globalThis
  | "Exclude"
  | "ReadonlyArray"
  | "ReadonlyMap"
  | "ReadonlySet";

/** What one name declares. The `namespace` holds only types. */
export interface Declarations {
  value?: Code;
  type?: Code;
  namespace?: Code;
}

/**
 * The identifiers of one generated module. The schema's names come first, and
 * imports, helpers and globals give way to them.
 */
export class Scope {
  readonly #namer = new Namer(new Set([...KEYWORDS, ...LOCALS, ...RESTRICTED]));
  readonly #bindings: Map<string, string>;
  readonly #known = new Map<string, Code>();
  readonly #numbers = new Map<string, number>();
  readonly #runtime: string;

  constructor(exported: string[], runtime: string) {
    const bindings = this.#namer.claimAll(exported);
    this.#bindings = new Map(
      exported.map((name, index) => [name, bindings[index]!]),
    );
    this.#runtime = runtime;
  }

  /** What an export is called inside the module. */
  binding(exported: string): Identifier {
    return identifier(this.#bindings.get(exported)!);
  }

  /**
   * Exports a value, a type, or both under one name. Where the module has
   * another use for that name, the export is an alias.
   */
  export(
    exported: string,
    doc: Code,
    { value, type, namespace }: Declarations,
  ): Code {
    const isAliased = this.#bindings.get(exported) !== exported;
    const keyword = isAliased ? code`` : code`export `;
    const lines = code`
      ${doc}
      ${value ? code`${keyword}${ambient(code`declare `)}${value}` : []}
      ${type ? code`«${keyword}${type}»` : []}
      ${namespace ? code`«${keyword}declare ${namespace}»` : []}
      ${isAliased ? this.exportList(exported, !value) : []}
    `;
    return value ? lines : code`«${lines}»`;
  }

  exportList(exported: string, isType = false): Code {
    const binding = this.binding(exported);
    const specifier = binding.text === exported
      ? binding
      : code`${binding} as ${identifier(exported)}`;
    return code`export ${isType ? code`type ` : []}${list("{}", [specifier])};`;
  }

  global(name: Global): Code {
    return this.#bindings.get(name) === name
      ? code`globalThis.${identifier(name)}`
      : identifier(name);
  }

  runtime(name: RuntimeName): Code {
    return this.#import(name, false);
  }

  runtimeType(name: RuntimeType): Code {
    return this.#import(name, true);
  }

  /** The namespace of another generated module. */
  namespace(packageName: string, from: string): Code {
    return cached(this.#known, `namespace ${packageName}`, () => {
      const word = camelCase(packageName.replace(/\P{ID_Continue}/gu, "_"));
      const name = this.#namer.claim(/^\p{Ll}/u.test(word) ? word : `_${word}`);
      return identifier(name, { kind: "namespace", from, name });
    });
  }

  /** A variable for a field's value, which hides nothing in the module. */
  local(property: string): Code {
    return cached(
      this.#known,
      `local ${property}`,
      () => identifier(this.#namer.claim(property)),
    );
  }

  /**
   * A private function or constant. It is defined only if code that ends up in
   * the file refers to it. A name that is taken gains a number.
   */
  helper(wanted: string, define: (name: Code) => Code): Code {
    let name = wanted;
    while (this.#namer.has(name)) {
      const number = (this.#numbers.get(wanted) ?? 1) + 1;
      this.#numbers.set(wanted, number);
      name = `${wanted}_${number}`;
    }
    return identifier(this.#namer.claim(name), {
      kind: "helper",
      define: () => define(identifier(name)),
    });
  }

  #import(name: string, isType: boolean): Code {
    return cached(this.#known, `import ${name}`, () => {
      const from = runtimeEntry(this.#runtime, "wire");
      const local = this.#namer.claim(name);
      return identifier(local, { kind: "import", from, name, local, isType });
    });
  }
}
