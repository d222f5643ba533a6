import { parseAll, YamlSyntaxError } from "@std/yaml";
import { fileError } from "./diagnostic.ts";
import {
  type Budget,
  fullBudget,
  isSpent,
  MAX_CHARACTERS,
  MAX_NODES,
  MAX_YAML_NESTING,
} from "./limits.ts";
import type { YamlPath } from "./outline.ts";
import { checkIndentation, syntaxError, TOO_DEEP } from "./yaml_faults.ts";
import { withoutTags } from "./yaml_tags.ts";

/** A YAML value with its aliases and merge keys expanded. */
export type Yaml = string | null | Yaml[] | Map<string, Yaml>;

export const OVER_BUDGET =
  `is over the limit of ${MAX_NODES} nodes or ${MAX_CHARACTERS} characters`;

export interface YamlDocument {
  root: Yaml;
  /** Keys that stand before a `<<` which gives them another value. */
  beforeMerge: YamlPath[];
  /** Where the parser met a repeated key, if it did. */
  repeatedKey: { line: number; column: number } | undefined;
}

/**
 * Parses one document. Every scalar stays text, so that big integers keep their
 * digits and names like `Null` their spelling.
 */
export function loadYaml(
  text: string,
  file: string,
  budget: Budget = fullBudget(),
): YamlDocument {
  const { documents, repeatedKey } = parseDocuments(text, file);
  const [root, second] = documents.filter((document) =>
    (document ?? "") !== ""
  );
  if (root === undefined) {
    throw fileError(
      file,
      "the file is empty; a schema needs `types`",
    );
  }
  if (second !== undefined) {
    const lines = text.split("\n");
    const content = lines.findIndex((line) =>
      /^\s*(?!---\s*$)[^\s#%]/.test(line)
    );
    const marker = lines.findIndex((line, index) =>
      index > content && /^(---|\.\.\.)/.test(line)
    );
    throw fileError(
      file,
      "the file holds a second YAML document; remove this `---`, or give each schema its own file",
      marker + 1,
    );
  }
  const expanded = expand(root, file, budget);
  checkIndentation(text, file);
  return { ...expanded, repeatedKey };
}

function parseDocuments(
  text: string,
  file: string,
): { documents: unknown[]; repeatedKey: YamlDocument["repeatedKey"] } {
  const attempt = (source: string): unknown[] | YamlSyntaxError => {
    try {
      return parseAll(source, { schema: "failsafe" });
    } catch (error) {
      if (error instanceof YamlSyntaxError) return error;
      throw error;
    }
  };
  try {
    const first = attempt(text);
    const source = Array.isArray(first) ? text : withoutTags(text, file);
    const result = source === text ? first : attempt(source);
    if (Array.isArray(result)) {
      return { documents: result, repeatedKey: undefined };
    }
    // If this passes, a repeated key was all that was wrong.
    const options = { schema: "failsafe", allowDuplicateKeys: true } as const;
    return { documents: parseAll(source, options), repeatedKey: result };
  } catch (error) {
    throw syntaxError(error, text, file);
  }
}

function expand(
  root: unknown,
  file: string,
  budget: Budget,
): Pick<YamlDocument, "root" | "beforeMerge"> {
  const beforeMerge: YamlPath[] = [];
  const path: (string | number)[] = [];
  // An alias gives the same object again, and its keys are noted only once.
  const noted = new Set<object>();
  const visitChild = (value: unknown, step: string | number): Yaml => {
    path.push(step);
    const expanded = visit(value);
    path.pop();
    return expanded;
  };
  const visit = (value: unknown): Yaml => {
    if (path.length > MAX_YAML_NESTING) throw fileError(file, TOO_DEEP);
    if (typeof value === "string") budget.characters -= value.length;
    budget.nodes--;
    if (isSpent(budget)) {
      throw fileError(
        file,
        `with its aliases expanded, the schema ${OVER_BUDGET}`,
      );
    }
    if (typeof value === "string") return value;
    if (typeof value !== "object" || value === null) return null;
    if (Array.isArray(value)) {
      return value.map(visitChild);
    }
    const map = new Map<string, Yaml>();
    for (const [key, item] of Object.entries(value)) {
      budget.characters -= key.length;
      const expanded = visitChild(item, key);
      const merged = Array.isArray(expanded) ? expanded : [expanded];
      if (key !== "<<" || !merged.every((source) => source instanceof Map)) {
        map.set(key, expanded);
        continue;
      }
      // Of several merged mappings, the first that has a key gives its value.
      const inherited = new Map<string, Yaml>();
      for (const [name, each] of merged.flatMap((source) => [...source])) {
        if (!inherited.has(name)) inherited.set(name, each);
      }
      for (const [name, each] of inherited) {
        if (!map.has(name)) map.set(name, each);
        else if (!noted.has(value) && !isSameYaml(map.get(name), each)) {
          beforeMerge.push([...path, name]);
        }
      }
      noted.add(value);
    }
    return map;
  };
  return { root: visit(root), beforeMerge };
}

/** What a mapping has under a key, or a list at an index. */
export function childOf(
  value: Yaml | undefined,
  step: string | number,
): Yaml | undefined {
  if (value instanceof Map) return value.get(String(step));
  return Array.isArray(value) ? value[Number(step)] : undefined;
}

/** Whether two values are equal, whatever the order of their keys. */
export function isSameYaml(a: Yaml | undefined, b: Yaml | undefined): boolean {
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size &&
      [...a].every(([key, item]) => isSameYaml(item, b.get(key)));
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length &&
      a.every((item, index) => isSameYaml(item, b[index]));
  }
  return a === b;
}
