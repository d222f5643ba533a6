import { type Diagnostic, throwIfRefused } from "../schema/diagnostic.ts";
import { FORMATS, LENGTH_PREFIXES } from "../schema/formats.ts";
import { type Budget, isSpent } from "../schema/limits.ts";
import { Node } from "../schema/node.ts";
import type { YamlPath } from "../schema/outline.ts";
import { Report } from "../schema/report.ts";
import { childOf, OVER_BUDGET, type Yaml } from "../schema/yaml.ts";
import { byKey } from "./declarations.ts";
import type { Definition } from "./definition.ts";
import { packageName } from "./names.ts";
import { spend } from "./nodes.ts";
import { withCyclesWrapped } from "./with_cycles_wrapped.ts";
import { withLegalShapes } from "./with_legal_shapes.ts";
import { withoutValueless } from "./without_valueless.ts";
import { commentOf, mapping, type Origins, writeTypes } from "./write_types.ts";

/** As deep as BCS lets containers nest. */
const MAX_DEPTH = 500;

/**
 * Returns the root of the schema that a definition stands for. What is reported
 * on it later goes to the definition's lines.
 *
 * @throws {SchemaError} If the definition has errors, or is too large.
 */
export function toSchema(definition: Definition, budget: Budget): Node {
  const { origin } = definition;
  const format = FORMATS.find(({ name }) => name === definition.format)!;
  const declared = byKey(definition.declarations);
  throwIfRefused(withWarningsCounted(definition.diagnostics()));
  const count = format.prefix === "uint32" ? "uint32" : "uint8";
  const declarations = withLegalShapes(
    withCyclesWrapped(withoutValueless(declared, count)),
  );
  if (declarations.size === 0) {
    origin.error(
      "the definition has no types, so there is nothing to generate",
    );
  }
  const origins: Origins = new Map();
  const root = mapping({
    package: packageName(definition.package),
    comment: commentOf(definition.comment),
    format: format.name,
    max_depth: String(MAX_DEPTH),
    max_length: String(format.longest ?? LENGTH_PREFIXES[format.prefix]),
    require_fields: "true",
    types: writeTypes(declarations, origins),
  });
  spend(root, budget);
  if (isSpent(budget)) {
    origin.error(`as a schema, the definition ${OVER_BUDGET}`);
  }
  throwIfRefused(withWarningsCounted(definition.diagnostics()));
  return new Node(root, [], new DefinitionReport(definition, root, origins));
}

/** The schema that `toSchema` made, if `report` is on one. */
export function convertedFrom(report: Report): Yaml | undefined {
  return report instanceof DefinitionReport ? report.root : undefined;
}

/** Passes what is said of a schema to the part of the definition that it came from. */
class DefinitionReport extends Report {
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
    return withWarningsCounted(this.#definition.diagnostics());
  }
}

/** Keeps the first warning of each kind. Those of a kind differ only in names and numbers. */
function withWarningsCounted(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const kinds = new Map<unknown, { first: Diagnostic; count: number }>();
  for (const each of diagnostics) {
    const kind = each.severity === "warning"
      ? each.message.replace(/`[^`]*`|\d+/g, "")
      : each;
    const { first = each, count = 0 } = kinds.get(kind) ?? {};
    kinds.set(kind, { first, count: count + 1 });
  }
  return [...kinds.values()].map(({ first, count }) =>
    count === 1 ? first : {
      ...first,
      message: `${first.message} (the first of ${count} like this)`,
    }
  );
}
