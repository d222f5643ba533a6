import { type Diagnostic, quote } from "./diagnostic.ts";
import { Outline, type YamlPath } from "./outline.ts";
import { Suggestions } from "./suggest.ts";
import { childOf, type Yaml, type YamlDocument } from "./yaml.ts";

/** Collects the errors and warnings of one file, each at a path in its schema. */
export abstract class Report extends Suggestions {
  abstract add(
    severity: Diagnostic["severity"],
    path: YamlPath,
    message: string,
  ): void;

  /** All that has been added, in the order of the text. */
  abstract diagnostics(): Diagnostic[];
}

/** Names the type and field that a path leads to. */
export type Label = (root: Yaml, path: YamlPath) => string;

interface Finding extends Pick<Diagnostic, "severity" | "message"> {
  readonly path: YamlPath;
}

/** The report on a YAML text, which finds where each path stands in it. */
export class TextReport extends Report {
  readonly #text: string;
  readonly #file: string;
  readonly #document: YamlDocument;
  /** By place and message, as some nodes are read twice. */
  readonly #found = new Map<string, Finding>();
  readonly #label: Label;
  #outline: Outline | undefined;

  constructor(
    text: string,
    file: string,
    document: YamlDocument,
    label: Label = schemaLabel,
  ) {
    super();
    this.#label = label;
    this.#text = text;
    this.#file = file;
    this.#document = document;
  }

  add(severity: Diagnostic["severity"], path: YamlPath, message: string): void {
    this.#found.set(JSON.stringify([path, message]), {
      severity,
      path,
      message,
    });
  }

  diagnostics(): Diagnostic[] {
    const { repeatedKey, root } = this.#document;
    if (this.#found.size === 0 && !repeatedKey) return [];
    const outline = this.#outline ??= new Outline(this.#text);
    const at = (
      { line, column }: Pick<Diagnostic, "line" | "column">,
      { severity, path, message }: Finding,
    ): Diagnostic => ({
      severity,
      file: this.#file,
      line,
      column,
      path: this.#label(root, path),
      message,
    });
    const all = [...this.#found.values()].map((finding) =>
      at(outline.position(outline.offsetOf(finding.path)), finding)
    );
    for (const { path, offset } of repeatedKey ? outline.repeats : []) {
      all.push(at(outline.position(offset), repeatOf(path)));
    }
    if (repeatedKey && outline.repeats.length === 0) {
      all.push({ ...at(repeatedKey, repeatOf([])), path: "" });
    }
    return all.sort((a, b) => a.line - b.line || a.column - b.column);
  }
}

function repeatOf(path: YamlPath): Finding {
  const key = path.length > 0 ? ` ${quote(String(path.at(-1)))}` : "";
  const message = `duplicate key${key}; remove or rename one`;
  return { severity: "error", path, message };
}

/**
 * `Type.Field` for a path within a type, or else the top-level key. It goes by
 * position, since the keys on the way may be misspelt.
 */
function schemaLabel(root: Yaml, path: YamlPath): string {
  const [top = "", outer] = path;
  if (typeof outer !== "string") return String(top);
  // The innermost list of fields, which may be an inline case's.
  const at = path.findLastIndex((step, position) =>
    typeof step === "number" && path[position - 1] !== "tuple" &&
    (position === 3 ||
      (typeof path[position - 3] === "number" &&
        path[position - 1] !== "cases"))
  );
  if (at < 0) return outer;
  const [type, , index] = path.slice(at - 2);
  const field = path.slice(0, at + 1).reduce<Yaml | undefined>(childOf, root);
  const name = childOf(field, "name") ?? childOf(field, "Name");
  return typeof name === "string"
    ? `${type}.${name}`
    : `${type}.fields[${index}]`;
}
