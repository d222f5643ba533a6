import type { Analysis } from "./analysis.ts";
import type { IntegerEncoding, Model, Shape } from "./model.ts";

/** Warns of maps and sets that their format's own software may order otherwise. */
export function checkKeyOrders({ declarations, types }: Analysis): void {
  for (const { key, node, software } of declarations.doubtfulOrders) {
    if (ascendAlike(key, types)) continue;
    node.warn(
      `these keys ascend by their bytes, but ${software} orders them by value, which can differ; add \`key_order: value\` to agree with it, or \`key_order: bytes\` to keep data that Ranger has written`,
    );
  }
}

/** Whether the order of some keys' bytes is sure to be the order of their values. */
function ascendAlike(key: Shape, types: Model["types"]): boolean {
  if (key.kind === "integer") {
    return key.equals !== undefined ||
      integersAscendAlike(key.encoding, key.min, key.max);
  }
  if ("length" in key) {
    // The length comes first, so "b" is before "aa".
    const { min, max = Infinity } = key.length;
    return min >= max || max < 2;
  }
  const type = key.kind === "named" ? types[key.type] : undefined;
  if (type?.kind !== "enum" || type.values.length === 0) return true;
  const tags = type.values.map(({ tag }) => tag).sort((a, b) => a < b ? -1 : 1);
  return integersAscendAlike(type.tag, tags[0]!, tags.at(-1)!);
}

function integersAscendAlike(
  { form, signed, byteOrder }: IntegerEncoding,
  min: bigint,
  max: bigint,
): boolean {
  if (form === "varint") return min >= 0n && max < (signed ? 128n : 256n);
  // Negative numbers have the highest bytes.
  if (min < 0n && max >= 0n) return false;
  return byteOrder === "big" || min >> 8n === max >> 8n;
}
