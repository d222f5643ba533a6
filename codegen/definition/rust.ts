// How Rust's types read as a schema's, for Anchor and serde alike.

import type { Case, ScalarName, Type } from "./definition.ts";

/** The type of one of Rust's numbers or `bool`, such as `u8`. */
export function primitive(name: string): Type | undefined {
  if (!/^([ui](8|16|32|64|128|256)|f32|f64|bool)$/.test(name)) return undefined;
  const spelled = name.replace(/^[ui]/, (sign) => sign === "u" ? "uint" : "int")
    .replace(/^f/, "float");
  return { kind: "scalar", name: spelled as ScalarName };
}

/** `Vec<T>`, or with a length `[T; N]`. */
export function sequence(item: Type, length?: bigint): Type {
  const extent = length === undefined ? {} : { length };
  return item.kind === "scalar" && item.name === "uint8"
    ? { kind: "bytes", ...extent }
    : { kind: "array", item, ...extent };
}

/** A struct or variant whose fields have no names. */
export function unnamedFields(items: readonly Type[]): Type {
  if (items.length === 0) return { kind: "struct", fields: [] };
  return items.length === 1 ? items[0]! : { kind: "tuple", items };
}

export function enumeration(cases: readonly Case[]): Type {
  return { kind: cases.some(({ type }) => type) ? "oneof" : "enum", cases };
}
