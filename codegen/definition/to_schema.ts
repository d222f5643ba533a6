import { throwIfRefused } from "../schema/diagnostic.ts";
import { FORMATS, LENGTH_PREFIXES } from "../schema/formats.ts";
import { type Budget, isSpent } from "../schema/limits.ts";
import { Node } from "../schema/node.ts";
import { OVER_BUDGET } from "../schema/yaml.ts";
import { byKey } from "./declarations.ts";
import type { Definition } from "./definition.ts";
import { packageName } from "./names.ts";
import { spend } from "./nodes.ts";
import { DefinitionReport, diagnosticsOf } from "./report.ts";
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
  throwIfRefused(diagnosticsOf(definition));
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
  throwIfRefused(diagnosticsOf(definition));
  return new Node(root, [], new DefinitionReport(definition, root, origins));
}
