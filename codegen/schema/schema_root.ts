import { quote } from "./diagnostic.ts";
import { Node } from "./node.ts";
import { TextReport } from "./report.ts";
import type { YamlDocument } from "./yaml.ts";

/** The root of a schema that is written as YAML. */
export function schemaRoot(
  text: string,
  path: string,
  document: YamlDocument,
): Node {
  const report = new TextReport(text, path, document);
  for (const place of document.beforeMerge) {
    report.add(
      "warning",
      place,
      `${
        quote(String(place.at(-1)))
      } is also set by the \`<<\` after it. Ranger keeps this value, but Go takes the merged one; move \`<<\` before this key, and both keep it`,
    );
  }
  return new Node(document.root, [], report);
}
