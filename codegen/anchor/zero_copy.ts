// A zero-copy type is stored as it lies in memory. That is Borsh's layout too,
// as long as nothing is padded.

import { figuresOf } from "../definition/declarations.ts";
import {
  type Declaration,
  partsOf,
  type Type,
} from "../definition/definition.ts";
import { soleEntry } from "../definition/nodes.ts";
import { quote } from "../schema/diagnostic.ts";
import type { Node } from "../schema/node.ts";

/** On Solana's virtual machine, even 128-bit integers align to this. */
const WIDEST_ALIGNMENT = 8;

/** How C lays a type out. */
interface Layout {
  readonly size: number;
  readonly alignment: number;
  readonly isPadded: boolean;
}

const BYTE: Layout = { size: 1, alignment: 1, isPadded: false };

/** A type whose origin is its definition in the IDL. */
export interface DefinedType extends Declaration {
  readonly origin: Node;
}

/** Warns of zero-copy types that are not packed, and refuses custom ones. */
export function checkZeroCopy(types: readonly DefinedType[]): void {
  const byKey = new Map(types.map((each) => [each.key, each]));
  const layouts = figuresOf<Layout | undefined>(
    byKey,
    (type, known, key) => {
      const hasFields = type.kind === "struct" || type.kind === "tuple";
      const fields = hasFields ? partsOf(type) : [type];
      return inSequence(
        fields.map((field) => layoutOf(field, known)),
        byKey.get(key)!.origin.get("repr"),
      );
    },
  );
  for (const { key, origin } of types) {
    if (!isZeroCopy(origin)) continue;
    const layout = layouts.get(key);
    if (layout && !layout.isPadded) continue;
    const cause = layout
      ? "C would pad it; add each gap to the IDL as a field"
      : "it holds a type whose form in memory is not Borsh's";
    origin.warn(
      `the zero-copy type ${quote(key)} is read as packed, but ${cause}`,
    );
  }
}

function isZeroCopy(definition: Node): boolean {
  const node = definition.get("serialization");
  if ((soleEntry(node)?.key ?? node.value) === "custom") {
    node.error(
      "the type has a `custom` serialization, so the IDL doesn't say what its bytes are; describe it in a schema of your own",
    );
    return false;
  }
  const name = node.choice(["borsh", "bytemuck", "bytemuckunsafe"]);
  return name !== undefined && name !== "borsh";
}

/** Nothing for a type such as a `Vec`, which is no plain run of bytes. */
function layoutOf(
  type: Type,
  known: ReadonlyMap<string, Layout | undefined>,
): Layout | undefined {
  switch (type.kind) {
    case "named":
      return known.get(type.key);
    case "scalar": {
      if (type.name === "string") return undefined;
      if (type.name === "bool") return BYTE;
      const size = Number(type.name.replace(/\D+/, "")) / 8;
      return { ...BYTE, size, alignment: Math.min(size, WIDEST_ALIGNMENT) };
    }
    case "enum":
      return BYTE;
    case "bytes":
    case "array": {
      const item = type.kind === "bytes" ? BYTE : layoutOf(type.item, known);
      if (!item || type.length === undefined) return undefined;
      return { ...item, size: item.size * Number(type.length) };
    }
    default:
      return undefined;
  }
}

function inSequence(
  parts: readonly (Layout | undefined)[],
  repr: Node,
): Layout | undefined {
  const isPacked = repr.get("packed").boolean();
  let alignment = Number(repr.get("align").value) || 1;
  let size = 0;
  let isPadded = false;
  for (const part of parts) {
    if (!part) return undefined;
    const own = isPacked ? 1 : part.alignment;
    isPadded ||= part.isPadded || size % own !== 0;
    alignment = Math.max(alignment, own);
    size += part.size;
  }
  return { size, alignment, isPadded: isPadded || size % alignment !== 0 };
}
