// Checks conformance rows against generated classes. It uses no API of Deno or
// Node, so that every runtime can run it.

import type { Generated } from "./generate.ts";

export interface Row {
  kind: "valid" | "invalid" | "loose";
  type: string;
  hex: string;
  value?: unknown;
  error?: string;
  consumed?: number;
  canonical?: string;
}

export function parseRows(text: string): Row[] {
  return text.trim().split("\n").map((line) => JSON.parse(line));
}

function toHex(data: Uint8Array): string {
  return Array.from(data, (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
}

function codeOf(run: () => unknown): unknown {
  try {
    run();
    return "no error";
  } catch (error) {
    return (error as Error).name === "RangerError"
      ? (error as { code: string }).code
      : String(error);
  }
}

/**
 * Throws unless the row holds for the module `codec`. With `strictOnly`, an
 * invalid row may pass with `lenient`.
 */
export function checkRow(
  codec: Generated,
  row: Row,
  { strictOnly = false } = {},
): void {
  const type = codec[row.type];
  const data = Uint8Array.from(
    row.hex.match(/../g) ?? [],
    (pair) => parseInt(pair, 16),
  );
  const expect = (what: string, found: unknown, expected: unknown): void => {
    if (JSON.stringify(found) === JSON.stringify(expected)) return;
    throw new Error(
      `${what} gave ${JSON.stringify(found)} for ${JSON.stringify(row)}`,
    );
  };
  if (row.kind === "valid") {
    const value = type.fromJSON(row.value);
    expect("marshal", toHex(value.marshal()), row.hex);
    expect("size", value.size(), data.length);
    expect("unmarshal", type.unmarshal(data), row.value);
    expect(
      "unmarshal without a copy",
      type.unmarshal(data, { copy: false }),
      row.value,
    );
    expect("equals", type.unmarshal(data).equals(value.clone()), true);
    return;
  }
  expect("unmarshal", codeOf(() => type.unmarshal(data)), row.error);
  if (strictOnly) return;
  if (row.kind === "invalid") {
    expect(
      "lenient unmarshal",
      codeOf(() => type.unmarshal(data, { lenient: true })),
      row.error,
    );
    return;
  }
  expect(
    "lenient unmarshalFrom",
    new type().unmarshalFrom(data, 0, { lenient: true }),
    row.consumed,
  );
  expect(
    "lenient unmarshal",
    toHex(type.unmarshal(data, { lenient: true }).marshal()),
    row.canonical,
  );
}
