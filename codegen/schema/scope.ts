import { BUILT_IN_TYPES, type BuiltIn } from "./built_ins.ts";
import type { Length, Shape, ShapeNode } from "../model/model.ts";
import { type ShapeBody, type TypeBody, UNMEASURED } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import type { Heading } from "./headings.ts";
import { typeHint } from "./hints.ts";
import type { SourceFile } from "./imports.ts";
import { flagAt } from "./integers.ts";
import type { Node } from "./node.ts";
import { didYouMean, fold } from "./suggest.ts";

/** What all the files of one schema share while they are read. */
export interface Registry {
  /** Indexed by type id. */
  readonly headings: readonly Heading[];
  /** For each file, the ids of its types by name. */
  readonly typeIds: readonly ReadonlyMap<string, number>[];
  readonly files: readonly SourceFile[];
  /** The enums and aliases read so far. An alias that was refused is never here. */
  readonly bodies: Map<number, TypeBody>;
  /** Where each shape, field and case is written, by its id. */
  readonly nodes: Node[];
  /** The lengths whose limit is their file's `max_length`. */
  readonly unstated: WeakSet<Length>;
  hasStandIns: boolean;
}

/** What a `value_type` or `key_type` names. */
export type Referent =
  | BuiltIn
  | { kind: "named"; type: number }
  | { kind: "alias"; shape: Shape };

/** The types that one file can name. */
export class Scope {
  readonly file: SourceFile;
  readonly registry: Registry;
  readonly #imports: ReadonlyMap<string, ReadonlyMap<string, number>>;

  constructor(file: SourceFile, registry: Registry) {
    this.file = file;
    this.registry = registry;
    this.#imports = new Map(
      [...file.imports].map((id) => [
        registry.files[id]!.package,
        registry.typeIds[id]!,
      ]),
    );
  }

  get nextNodeId(): number {
    return this.registry.nodes.length;
  }

  /** The id of a new shape, field or case that is written at `node`. */
  newNodeId(node: Node): number {
    return this.registry.nodes.push(node) - 1;
  }

  newShape<Body extends ShapeBody>(
    body: Body,
    node: Node,
    alias?: number,
  ): Body & ShapeNode {
    return { ...body, id: this.newNodeId(node), alias, size: UNMEASURED };
  }

  /** Takes the place of a shape that was refused, and breaks no rule itself. */
  standIn(node: Node): Shape {
    this.registry.hasStandIns = true;
    const flag = flagAt(this.file.format);
    return this.newShape({ kind: "bool", flag, equals: undefined }, node);
  }

  heading(type: number): Heading {
    return this.registry.headings[type]!;
  }

  /** The kind of type that a shape names, if it names one. */
  kindNamedBy(shape: Referent | Shape): Heading["kind"] | undefined {
    return shape.kind === "named" ? this.heading(shape.type).kind : undefined;
  }

  /** The id of a declared type, by its name or as `PACKAGE.Name`. */
  find(name: string): number | undefined {
    const [prefix, bare] = split(name);
    return this.#own().get(name) ??
      (prefix === undefined ? undefined : this.#imports.get(prefix)?.get(bare));
  }

  /** The struct that a case declares. A name that is taken or built in is reported already. */
  findInline(name: string): number | undefined {
    const type = this.find(name);
    return type !== undefined && this.heading(type).kind === "struct"
      ? type
      : undefined;
  }

  /** Returns nothing for a name that is reported, here or at its alias. */
  resolve(node: Node, example: string): Referent | undefined {
    const name = node.text(example);
    if (name === undefined) return undefined;
    const type = this.find(name);
    if (type === undefined) {
      return BUILT_IN_TYPES.get(name) ?? this.#refuse(node, name);
    }
    if (this.heading(type).kind !== "alias") return { kind: "named", type };
    const body = this.registry.bodies.get(type);
    return body?.kind === "alias" ? body : undefined;
  }

  #own(): ReadonlyMap<string, number> {
    return this.registry.typeIds[this.file.id]!;
  }

  #refuse(node: Node, name: string): undefined {
    const [prefix] = split(name);
    const mayBeInFailedImport = prefix !== undefined &&
      !this.#imports.has(prefix) && !this.file.hasAllImports;
    if (mayBeInFailedImport) return undefined;
    return node.error(`unknown type ${quote(name)}; ${this.#fix(node, name)}`);
  }

  #fix({ report }: Node, name: string): string {
    const [prefix, bare] = split(name);
    if (prefix === undefined) return this.#fixBare(report, name);
    const imported = this.#imports.get(prefix);
    if (imported) {
      const meant = report.closest(bare, imported.keys());
      return didYouMean(meant && `${prefix}.${meant}`) ??
        `the package ${quote(prefix)} declares no ${quote(bare)}; add it there`;
    }
    if (prefix === this.file.package) {
      return `a type of this file takes no package; write ${quote(bare)}`;
    }
    const meant = report.closest(prefix, this.#imports.keys());
    return meant !== undefined && this.#imports.get(meant)!.has(bare)
      ? didYouMean(`${meant}.${bare}`)!
      : `this file imports no package ${
        quote(prefix)
      }; add its file to \`imports\` here`;
  }

  #fixBare(report: Node["report"], name: string): string {
    for (const [prefix, types] of this.#imports) {
      if (types.has(name)) return didYouMean(`${prefix}.${name}`)!;
    }
    const meant = report.closest(name, this.#names());
    const hint = typeHint(name);
    // A name that is right but for its case beats another language's word.
    if (hint && fold(meant ?? "") !== fold(name)) return hint;
    return didYouMean(meant) ??
      "define it under `types`, or use a built-in type";
  }

  *#names(): Iterable<string> {
    yield* this.#own().keys();
    yield* BUILT_IN_TYPES.keys();
  }
}

/** A package may hold dots, but a type's name can't. */
function split(name: string): [prefix: string | undefined, bare: string] {
  const dot = name.lastIndexOf(".");
  return [dot < 0 ? undefined : name.slice(0, dot), name.slice(dot + 1)];
}
