import { checkCases } from "./check_cases.ts";
import { checkValues } from "./check_values.ts";
import {
  type Declaration,
  type Declarations,
  readDeclarations,
} from "./declarations.ts";
import { quote, SchemaError } from "./diagnostic.ts";
import { KEYS } from "./keys.ts";
import { DEFAULT_MAX_DEPTH, HIGHEST_MAX_DEPTH } from "./limits.ts";
import { type Model, type Schema, schemaOf, type SchemaType } from "./model.ts";
import { Node } from "./node.ts";
import { type FieldNodes, readFields } from "./read_struct.ts";
import { type CaseNodes, readEnum, readUnion } from "./read_tagged.ts";
import { Report } from "./report.ts";
import { sourceText } from "./source_text.ts";
import { loadYaml } from "./yaml.ts";

/** Options for {@linkcode parse}. */
export interface ParseOptions {
  /**
   * The name that diagnostics give the source.
   *
   * @default {"schema.yaml"}
   */
  file?: string | undefined;
}

/**
 * Checks a schema, given as text or as the bytes of a UTF-8 or UTF-16 file.
 *
 * @throws {SchemaError} With every fault that the schema has.
 */
export function parse(
  source: string | Uint8Array,
  options: ParseOptions = {},
): Schema {
  const file = options.file ?? "schema.yaml";
  const text = sourceText(source, file);
  const document = loadYaml(text, file);
  const report = new Report(text, file, document);
  const model = readModel(new Node(document.root, [], report), file);
  const diagnostics = report.diagnostics();
  if (diagnostics.some(({ severity }) => severity === "error")) {
    throw new SchemaError(diagnostics);
  }
  return schemaOf(model, diagnostics);
}

function readModel(root: Node, file: string): Model {
  const keys = root.mapping(KEYS.schema);
  const { types } = keys;
  const noTypes = types.isNull ||
    (types.value instanceof Map && types.value.size === 0);
  if (noTypes && (root.value instanceof Map || root.isNull)) {
    types.error("the schema has no types; add at least one under `types`");
  }
  const declarations = readDeclarations(types);
  const fieldNodes: FieldNodes = new Map();
  const caseNodes: CaseNodes = new Map();
  const maxDepth = keys.max_depth.exists
    ? keys.max_depth.integer(1, HIGHEST_MAX_DEPTH)
    : undefined;
  const model = {
    package: readPackage(keys.package, file),
    comment: keys.comment.comment(),
    maxDepth: Number(maxDepth ?? DEFAULT_MAX_DEPTH),
    types: [...declarations.values()].map((declaration) =>
      readType(declaration, declarations, fieldNodes, caseNodes)
    ),
  };
  checkCases(model, caseNodes);
  checkValues(model, declarations, fieldNodes);
  return model;
}

function readPackage(node: Node, file: string): string {
  if (!node.exists) {
    return file.replace(/^.*[/\\]/, "").replace(/(?<=.)\.[^.]*$/, "");
  }
  const name = node.text("ledger");
  if (
    name !== undefined &&
    !/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,199}$/u.test(name)
  ) {
    node.error(
      `${
        quote(name)
      } can't be a package, which may name a file; use letters, digits, \`_\`, \`-\` and \`.\``,
    );
  }
  return name ?? "";
}

function readType(
  { name, kind, comment, body }: Declaration,
  declarations: Declarations,
  fieldNodes: FieldNodes,
  caseNodes: CaseNodes,
): SchemaType {
  switch (kind) {
    case "struct":
      return {
        kind,
        name,
        comment,
        fields: readFields(body, declarations, fieldNodes),
      };
    case "union":
      return {
        kind,
        name,
        comment,
        ...readUnion(body, declarations, caseNodes),
      };
    case "enum":
      return { kind, name, comment, ...readEnum(body) };
    case "external": {
      const keys = body.mapping(KEYS.external);
      return {
        kind,
        name,
        comment,
        from: keys.from.text("./uuid.ts") ?? name,
        export: keys.export.exists ? keys.export.name("Uuid") ?? name : name,
      };
    }
  }
}
