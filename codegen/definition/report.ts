// Errors and warnings on a definition's schema, at the definition's own lines.

import { groupBy } from "../maps.ts";
import type { Diagnostic } from "../schema/diagnostic.ts";
import type { YamlPath } from "../schema/outline.ts";
import { Report } from "../schema/report.ts";
import { childOf, type Yaml } from "../schema/yaml.ts";
import type { Definition } from "./definition.ts";
import type { Origins } from "./write_types.ts";

/** The schema that `toSchema` made, if `report` is on one. */
export function convertedFrom(report: Report): Yaml | undefined {
  return report instanceof DefinitionReport ? report.root : undefined;
}

/** Passes what is said of a schema to the part of the definition that it came from. */
export class DefinitionReport extends Report {
  readonly #definition: Definition;
  readonly root: Yaml;
  readonly #origins: Origins;

  constructor(definition: Definition, root: Yaml, origins: Origins) {
    super();
    this.#definition = definition;
    this.root = root;
    this.#origins = origins;
  }

  add(severity: Diagnostic["severity"], path: YamlPath, message: string): void {
    let { origin } = this.#definition;
    let value = this.root;
    for (const step of path) {
      origin = this.#origins.get(value)?.get(step) ?? origin;
      value = childOf(value, step) ?? null;
    }
    if (severity === "error") origin.error(message);
    else origin.warn(`${message}; \`ranger convert\` writes a schema to edit`);
  }

  diagnostics(): Diagnostic[] {
    return diagnosticsOf(this.#definition);
  }
}

/**
 * Every error, and the first warning of each kind with a count. Those of a kind
 * differ only in names and numbers.
 */
export function diagnosticsOf(definition: Definition): Diagnostic[] {
  const kinds = groupBy(
    definition.diagnostics(),
    (each) =>
      each.severity === "warning"
        ? each.message.replace(/`[^`]*`|\d+/g, "")
        : each,
  );
  return [...kinds.values()].map(({ 0: first, length: count }) =>
    count === 1 ? first! : {
      ...first!,
      message: `${first!.message} (the first of ${count} like this)`,
    }
  );
}
