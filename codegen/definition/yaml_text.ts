// A schema as text for people to edit. A general YAML writer would put each key
// on a line of its own, where a field reads best on one.

import { escapeControls } from "../schema/diagnostic.ts";
import type { Yaml } from "../schema/yaml.ts";

const WIDTH = 100;
const PLAIN = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*$/u;
/** Their items are easier to find and to edit with a line for each. */
const LISTS = ["types", "fields", "cases"];
/** Their values are text, even if they look like numbers. */
const TEXTS = ["comment", "equals"];

export function yamlText(root: Yaml): string {
  return `${block(root, "").join("\n")}\n`;
}

/** The lines of a mapping or list. */
function block(value: Yaml, indent: string): string[] {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    return value.flatMap((item) => {
      const isCase = item instanceof Map && item.size === 1;
      const line = `${indent}- ${flow(item)}`;
      if (typeof item === "string" || (!isCase && line.length <= WIDTH)) {
        return line;
      }
      return block(item, inner).map((text, index) =>
        index === 0 ? `${indent}- ${text.trimStart()}` : text
      );
    });
  }
  return [...value as Map<string, Yaml>].flatMap(([key, item]) => {
    const head = `${indent}${key}:`;
    if (typeof item === "string" && isLiteral(item)) {
      const lines = item.split("\n").map((line) => line && inner + line);
      // The first line sets the indentation, unless a number does.
      return [`${head} |${item.startsWith(" ") ? 2 : ""}-`, ...lines];
    }
    const line = `${head} ${flow(item, key)}`;
    const fits = line.length <= WIDTH && !holdsList(key, item);
    return fits || typeof item === "string"
      ? line
      : [head, ...block(item, inner)];
  });
}

function holdsList(key: string, value: Yaml): boolean {
  if (Array.isArray(value)) return LISTS.includes(key) && value.length > 0;
  return value instanceof Map &&
    (key === "types" || [...value].some((entry) => holdsList(...entry)));
}

/** Whether it has several lines, all of which a literal block keeps as they are. */
function isLiteral(text: string): boolean {
  const lines = text.split("\n");
  return lines.length > 1 &&
    lines.every((line) =>
      quoted(line) === JSON.stringify(line) && !/\p{Cc}|\s$/u.test(line)
    );
}

function flow(value: Yaml, key = ""): string {
  if (Array.isArray(value)) {
    return `[${value.map((item) => flow(item)).join(", ")}]`;
  }
  if (value instanceof Map) {
    const entries = [...value].map(([key, item]) =>
      `${key}: ${flow(item, key)}`
    );
    return `{ ${entries.join(", ")} }`;
  }
  return PLAIN.test(value!) && !TEXTS.includes(key) ? value! : quoted(value!);
}

function quoted(text: string): string {
  return escapeControls(JSON.stringify(text));
}
