// A zero-copy type is stored as it lies in memory. That is Borsh's layout too,
// as long as nothing is padded.

import { figuresOf } from "../definition/declarations.ts";
import {
  type Declaration,
  partsOf,
  type Type,
} from "../definition/definition.ts";
import { soleEntry } from "../definition/source.ts";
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

/** A type whose origin is its definition in the IDL. */
export interface DefinedType extends Declaration {
  readonly origin: Node;
}

/** Warns of zero-copy types that are not packed, and refuses custom ones. */
export function checkZeroCopy(types: readonly DefinedType[]): void {
  const byKey = new Map(types.map((each) => [each.key, each]));
  const layouts = figuresOf<Layout | undefined>(
    byKey,
    ({ key, type }, known) =>
      layoutOf(type, known, byKey.get(key)!.origin.get("repr")),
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
  repr?: Node,
): Layout | undefined {
  if (type.kind === "named" && !repr) return known.get(type.key);
  const parts = partsOf(type).map((part) => layoutOf(part, known));
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (repr && type.kind !== "struct" && type.kind !== "tuple") {
    const only = layoutOf(type, known);
    return only && inSequence([only], repr);
  }
  switch (type.kind) {
    case "scalar": {
      if (type.name === "string") return undefined;
      const size = Number(/\d+/.exec(type.name) ?? 8) / 8;
      return {
        size,
        alignment: Math.min(size, WIDEST_ALIGNMENT),
        isPadded: false,
      };
    }
    case "enum":
      return BYTE;
    case "bytes":
    case "array": {
      const [item = BYTE] = parts;
      if (type.length === undefined) return undefined;
      return { ...item, size: item.size * Number(type.length) };
    }
    case "struct":
    case "tuple":
      return inSequence(parts, repr);
    default:
      return undefined;
  }
}

const BYTE: Layout = { size: 1, alignment: 1, isPadded: false };

function inSequence(parts: readonly Layout[], repr: Node | undefined): Layout {
  const isPacked = repr?.get("packed").boolean();
  let alignment = Number(repr?.get("align").value) || 1;
  let size = 0;
  let isPadded = false;
  for (const part of parts) {
    const own = isPacked ? 1 : part.alignment;
    isPadded ||= part.isPadded || size % own !== 0;
    alignment = Math.max(alignment, own);
    size += part.size;
  }
  return { size, alignment, isPadded: isPadded || size % alignment !== 0 };
}
