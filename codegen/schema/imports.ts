// Follows `imports`, and reads each file once.

import {
  basename,
  dirname,
  join,
  normalize,
  posix,
  relative,
  sep,
} from "node:path";
import { type Diagnostic, quote, SchemaError } from "./diagnostic.ts";
import { type Budget, fullBudget, isSpent } from "./limits.ts";
import type { Node } from "./node.ts";
import { type FileHeader, readFile } from "./read_file.ts";
import type { Source } from "./source_text.ts";

/** How to reach the files that a schema imports. */
export interface ImportReader {
  /** Returns what is at a path, or throws an error that says why it can't. */
  read(path: string): Source;
  /**
   * The absolute path with every symbolic link followed. It must not throw.
   * Without it, paths are told apart by their spelling once normalized.
   */
  realPath?(path: string): string;
}

/** What all the files of one schema are read with. */
export interface Reading {
  readonly reader: ImportReader | undefined;
  readonly budget: Budget;
}

/** Returns the root of the schema in a source, or throws a `SchemaError`. */
type Load = (source: Source, path: string, reading: Reading) => Node;

export interface SourceFile extends Omit<FileHeader, "importNodes"> {
  readonly id: number;
  /** The way to its folder from the first file's. */
  readonly folder: string;
  readonly package: string;
  readonly imports: Set<number>;
  /** False if an import failed, so that an unknown package may be its. */
  hasAllImports: boolean;
}

interface OpenFile {
  readonly file: SourceFile;
  readonly realPath: string;
  readonly pending: Iterator<Node, undefined>;
}

/** A schema's file, and every file that it reaches. */
export class SourceFiles {
  readonly files: SourceFile[] = [];
  readonly #reader: ImportReader | undefined;
  readonly #budget = fullBudget();
  readonly #readHeader: (source: Source, path: string) => FileHeader;
  /** A file that is not YAML has no entry in `files`, and is undefined here. */
  readonly #byRealPath = new Map<string, SourceFile | undefined>();
  readonly #byPackage = new Map<string, SourceFile>();
  /** The chain of imports that is being followed. */
  readonly #open: OpenFile[] = [];
  readonly #openIds = new Set<number>();
  readonly #unreadable: (readonly Diagnostic[])[] = [];

  /** @throws {SchemaError} If the first file is not YAML. */
  constructor(
    source: Source,
    path: string,
    reader: ImportReader | undefined,
    load: Load,
  ) {
    this.#reader = reader;
    this.#readHeader = (source, path) =>
      readFile(load(source, path, { reader, budget: this.#budget }), path);
    const header = this.#readHeader(source, path);
    this.#add(header, header.package ?? stem(path), this.#realPath(path), ".");
    for (let top = this.#open.at(-1); top; top = this.#open.at(-1)) {
      const node = top.pending.next().value;
      if (node === undefined) {
        this.#openIds.delete(this.#open.pop()!.file.id);
        continue;
      }
      const imported = this.#follow(node, top);
      if (imported) top.file.imports.add(imported.id);
      else top.file.hasAllImports = false;
    }
  }

  /** All that has been reported, file by file. */
  diagnostics(): Diagnostic[] {
    return [
      ...this.files.map(({ types }) => types.report.diagnostics()),
      ...this.#unreadable,
    ].flat();
  }

  #realPath(path: string): string {
    return this.#reader?.realPath?.(path) ?? normalize(path);
  }

  #add(
    { importNodes, ...header }: FileHeader,
    name: string,
    realPath: string,
    folder: string,
  ): SourceFile {
    const file = {
      ...header,
      id: this.files.length,
      package: name,
      folder,
      imports: new Set<number>(),
      hasAllImports: true,
    };
    this.files.push(file);
    this.#byRealPath.set(realPath, file);
    if (!this.#byPackage.has(fold(name))) this.#byPackage.set(fold(name), file);
    this.#open.push({ file, realPath, pending: importNodes.values() });
    this.#openIds.add(file.id);
    return file;
  }

  #follow(node: Node, importer: OpenFile): SourceFile | undefined {
    const written = readImportPath(node);
    if (written === undefined) return undefined;
    // A file that was reached through a link imports from where it really is.
    const besideReal = join(dirname(importer.realPath), written);
    const besideNamed = join(dirname(importer.file.path), written);
    const realPath = this.#realPath(besideReal);
    if (this.#byRealPath.has(realPath)) {
      const known = this.#byRealPath.get(realPath);
      if (known && this.#openIds.has(known.id)) this.#refuseCycle(node, known);
      return known;
    }
    const header = this.#read(
      node,
      this.#realPath(besideNamed) === realPath ? besideNamed : besideReal,
      realPath,
    );
    if (!header) return undefined;
    const folder = this.#reader?.realPath
      ? relative(
        this.#realPath(dirname(this.files[0]!.path)),
        dirname(realPath),
      ).replaceAll(sep, "/") || "."
      : posix.join(importer.file.folder, posix.dirname(written));
    const name = header.package ?? stem(realPath);
    const twin = this.#byPackage.get(fold(name));
    const file = this.#add(header, name, realPath, folder);
    if (!twin) return file;
    const clash = twin.package === name
      ? `as ${twin.path} does`
      : `and ${twin.path} has ${
        quote(twin.package)
      }, which is the same file name on some systems`;
    return node.error(
      `${quote(written)} has the package ${
        quote(name)
      }, ${clash}; give one of them another \`package\``,
    );
  }

  #read(node: Node, path: string, realPath: string): FileHeader | undefined {
    if (!this.#reader) {
      return node.error(
        "`parse` reads no files, so it can't follow this import; call `parseFile`, or pass the `readImport` option",
      );
    }
    // The file that went over the limit has said so.
    if (isSpent(this.#budget)) return undefined;
    let source: Source;
    try {
      source = this.#reader.read(path);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      return node.error(
        `cannot read the import ${path}: ${reason}; check the path, which is relative to this file`,
      );
    }
    try {
      return this.#readHeader(source, path);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      this.#byRealPath.set(realPath, undefined);
      this.#unreadable.push(error.diagnostics);
      return undefined;
    }
  }

  #refuseCycle(node: Node, start: SourceFile): void {
    const chain = this.#open.slice(
      this.#open.findLastIndex(({ file }) => file.id === start.id),
    ).map(({ file }) => basename(file.path));
    if (chain.length > 8) chain.splice(4, chain.length - 7, "…");
    node.error(
      chain.length === 1
        ? "the file imports itself; remove this import"
        : `imports form a cycle, ${
          [...chain, chain[0]].join(" -> ")
        }; move the types that both need to a file of their own`,
    );
  }
}

function readImportPath(node: Node): string | undefined {
  if (typeof node.value !== "string" || node.value === "") {
    return node.error("an import must be a path, as in `./common.yaml`");
  }
  if (/^(\/|[a-z][a-z\d+.-]*:)|\\/i.test(node.value)) {
    return node.error(
      `${
        quote(node.value)
      } can't be imported; write a path relative to this file, with \`/\`, as in \`./common.yaml\``,
    );
  }
  return node.value;
}

/** A file's name without its folder and extension. */
function stem(path: string): string {
  return path.replace(/^.*[/\\]/, "").replace(/(?<=.)\.[^.]*$/, "");
}

/** A name as a file system that ignores case sees it. */
function fold(name: string): string {
  return name.normalize().toUpperCase().toLowerCase();
}
