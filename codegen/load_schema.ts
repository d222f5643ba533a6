// Tells a schema from a definition by its content, and gives either as a schema.

import { idlLabel, isIdl, readIdl } from "./anchor/read_idl.ts";
import { toSchema } from "./definition/to_schema.ts";
import { fileError } from "./schema/diagnostic.ts";
import type { Reading } from "./schema/imports.ts";
import { KEYS } from "./schema/keys.ts";
import { Node } from "./schema/node.ts";
import { type Label, TextReport } from "./schema/report.ts";
import { Folder, type Source, sourceText } from "./schema/source_text.ts";
import { schemaRoot } from "./schema/schema_root.ts";
import { closest } from "./schema/suggest.ts";
import { loadYaml, type Yaml } from "./schema/yaml.ts";
import {
  isRegistry,
  readRegistry,
  registryLabel,
} from "./serde/read_registry.ts";
import { withoutSnapshotHeader } from "./serde/snapshot.ts";
import { hasVariantTags, loadVariantTags } from "./serde/variant_tags.ts";
import { isXdr, readXdr } from "./xdr/read_xdr.ts";

/**
 * Returns the root of the schema that a file or folder holds or stands for.
 *
 * @throws {SchemaError} If it is none of the kinds that Ranger reads, or is a
 * definition with errors.
 */
export function loadSchema(
  source: Source,
  path: string,
  reading: Reading,
): Node {
  const { budget } = reading;
  const content = source instanceof Folder
    ? source
    : sourceText(source, path, budget);
  if (content instanceof Folder || isXdr(content, path)) {
    return toSchema(readXdr(content, path, reading), budget);
  }
  const text = withoutSnapshotHeader(content);
  const load = hasVariantTags(text) ? loadVariantTags : loadYaml;
  const document = load(text, path, budget);
  const rootWith = (label: Label): Node =>
    new Node(document.root, [], new TextReport(text, path, document, label));
  if (isRegistry(document.root)) {
    return toSchema(readRegistry(rootWith(registryLabel), path), budget);
  }
  if (isIdl(document.root)) {
    return toSchema(readIdl(rootWith(idlLabel), path, budget), budget);
  }
  if (isMeantAsSchema(document.root)) return schemaRoot(text, path, document);
  throw fileError(
    path,
    "the file is not a schema (it has no `types`), an Anchor IDL, a serde-reflection registry or XDR",
  );
}

/** Whether the errors of a schema would say more than that it is none. */
function isMeantAsSchema(root: Yaml): boolean {
  return !(root instanceof Map) || root.size === 0 ||
    [...root].some(([key, value]) =>
      closest(key, KEYS.schema) !== undefined ||
      (value instanceof Map && KEYS.type.some((key) => value.has(key)))
    );
}
