// The ways in which one part of valid bytes can break a rule, or just keep it.

import type { ErrorCode } from "../error.ts";
import type { Catalog } from "../reference/catalog.ts";
import { floatBytes } from "../reference/floats.ts";
import type { Span } from "../reference/span.ts";
import {
  flagBytes,
  integerBytes,
  integerRange,
  isInteger,
  isVarint,
  staticBytes,
  tagShape,
  unlistedTag,
  uvarintBytes,
  varintBits,
} from "../reference/integers.ts";
import {
  type IntegerShape,
  type Limits,
  type NamedType,
  type Shape,
  unknownKind,
  type Word,
} from "../reference/layout.ts";
import { isSequence } from "../reference/parts.ts";
import { COMPACT_FORMS, prefixBytes } from "../reference/prefixes.ts";
import { splice } from "./mutate.ts";
import { type Edge, integerEdges, lengthEdges } from "./rule_edges.ts";

/** Bytes to put in a span's place. With no code, the reference codec decides. */
export interface Edit {
  what: string;
  replacement: ArrayLike<number>;
  code: ErrorCode | undefined;
  /** Where the replaced bytes begin, if that is before the span. */
  start?: number;
}

/** No edit, if the bytes can't say what it needs them to. */
function edit(
  what: string,
  replacement: ArrayLike<number> | undefined,
  code?: ErrorCode,
): Edit[] {
  return replacement ? [{ what, replacement, code }] : [];
}

/** The edits of a span, whose bytes are `own`. */
export function editsFor(
  { role, shape, value }: Span,
  own: Uint8Array,
  catalog: Catalog,
): Edit[] {
  switch (role) {
    case "length":
      return isSequence(shape) ? lengthEdits(shape, Number(value), own) : [];
    case "presence":
      return flagEdits(shape as Word);
    case "padding":
      return Array.from(own).flatMap((_, at) =>
        edit(
          `a 1 in byte ${at}`,
          splice(own, at, at + 1, [1]),
          "ErrNonCanonical",
        )
      );
    case "tag":
      return shape.kind === "named"
        ? tagEdits(catalog.type(shape.type), own)
        : [];
    case "field":
      return tieEdits(shape, (value as { length?: number })?.length, catalog);
    case "value":
      return own.length > 0 ? valueEdits(shape, own) : [];
    case "start":
    case "key":
      return [];
  }
}

/** Edits that break the order of two keys in a row. */
export function keyEdits(bytes: Uint8Array, first: Span, second: Span): Edit[] {
  const firstKey = bytes.subarray(first.start, first.end);
  return [...edit("a repeated key", firstKey, "ErrNonCanonical"), {
    what: "keys out of order",
    replacement: [
      ...bytes.subarray(second.start, second.end),
      ...bytes.subarray(first.end, second.start),
      ...firstKey,
    ],
    code: "ErrNonCanonical",
    start: first.start,
  }];
}

function valueEdits(shape: Shape, own: Uint8Array): Edit[] {
  if (isInteger(shape)) {
    return [
      ...encodingEdits(shape, own),
      ...integerEdges(shape).flatMap(([what, value, code]) =>
        edit(what, integerBytes(shape, value), code)
      ),
    ];
  }
  const unequal = (bytes: ArrayLike<number> | false, at = 0): Edit[] =>
    edit(`other than equals in byte ${at}`, bytes || undefined, "ErrBadValue");
  switch (shape.kind) {
    case "bool":
      return [
        ...flagEdits(shape),
        ...unequal(
          shape.equals !== undefined && flagBytes(shape, shape.equals ? 0 : 1),
        ),
      ];
    case "bytes":
      // Each end, since a decoder may tell a union's cases apart by one of them.
      return [0, own.length - 1].flatMap((at) =>
        unequal(!!shape.equals && splice(own, at, at + 1, [own[at]! ^ 1]), at)
      );
    case "string":
      return edit("invalid UTF-8", splice(own, 0, 1, [0xff]), "ErrBadString");
    case "float32":
    case "float64": {
      const nan = floatBytes(shape, NaN);
      const code = shape.nan === "refused" ? "ErrBadValue" : undefined;
      return [
        ...edit("the usual NaN", nan, code),
        ...edit("another NaN", nan.map(() => 0xff), code ?? "ErrNonCanonical"),
      ];
    }
    case "array":
    case "map":
    case "set":
    case "optional":
    case "tuple":
      return [];
    case "named":
      // An external type often gives zeros a special form, such as null.
      return edit("zeros", new Uint8Array(own.length));
  }
  return unknownKind(shape);
}

function padding(own: Uint8Array, bits: number): Edit[] {
  const padded = [...Array.from(own, (byte) => byte | 0x80), 0];
  const fits = padded.length <= Math.ceil(bits / 7);
  return fits ? edit("padding", padded, "ErrNonCanonical") : [];
}

/** Every number that is neither 0 nor 1 is refused, whichever byte it is in. */
function flagEdits(word: Word): Edit[] {
  const numbers = word.wireBits ? [2, 256, 257, 2 ** (word.wireBits - 8)] : [2];
  return numbers.flatMap((number) =>
    edit(`the number ${number}`, flagBytes(word, number), "ErrNonCanonical")
  );
}

/** What an integer's bytes can say that its type can't hold. */
function encodingEdits(shape: IntegerShape, own: Uint8Array): Edit[] {
  const { min, max } = integerRange(shape.kind);
  if (!isVarint(shape)) {
    return shape.wireBits === undefined ? [] : [min - 1n, max + 1n].flatMap(
      (value) =>
        edit(`the number ${value}`, integerBytes(shape, value), "ErrTooLarge"),
    );
  }
  const bits = varintBits(shape.kind);
  const tooLong = [...new Uint8Array(Math.ceil(bits / 7)).fill(0x80), 0];
  return [
    ...edit("the limit plus one", uvarintBytes(max - min + 1n), "ErrTooLarge"),
    ...edit("the limit", uvarintBytes(max - min)),
    ...edit("a varint that is too long", tooLong, "ErrTooLarge"),
    ...padding(own, bits),
  ];
}

function lengthEdits(
  shape: Limits,
  length: number,
  own: Uint8Array,
): Edit[] {
  const edits = lengthEdges(shape).flatMap(([what, edge, code]) =>
    edit(what, prefixBytes(shape, edge), code)
  );
  return [...edits, ...prefixEdits(shape, BigInt(length), own)];
}

function prefixEdits(
  { prefix = "varint" }: Limits,
  length: bigint,
  own: Uint8Array,
): Edit[] {
  switch (prefix) {
    case "varint":
      return [
        ...edit(
          "a length beyond 64 bits",
          uvarintBytes(1n << 64n),
          "ErrTooLarge",
        ),
        ...padding(own, 64),
      ];
    case "compact_size":
      return COMPACT_FORMS.flatMap(({ marker, bits, least }) => {
        const code = "ErrNonCanonical";
        const edges: Edge[] = [
          ["a needless", length < least ? length : 0n, code],
          ["the last needless", least - 1n, code],
          ["the least", least],
        ];
        return edges.flatMap(([what, value, code]) => {
          const form = [marker, ...staticBytes(value, bits)];
          return edit(`${what} ${bits}-bit size`, form, code);
        });
      });
    case "uint8":
    case "uint16":
    case "uint32":
      return edit("the greatest length", Array.from(own, () => 0xff));
    case "none":
      return [];
  }
}

function tagEdits(type: NamedType, own: Uint8Array): Edit[] {
  if (!("tags" in type) || type.input === "none") return [];
  const shape = tagShape(type);
  const code = type.tags.some(({ tag }) => tag === "other")
    ? undefined
    : "ErrBadInterface";
  const { min, max } = integerRange(shape.kind);
  return [
    ...[0n, min, max].flatMap((from) => {
      const tag = unlistedTag(type, from);
      const bytes = tag === undefined ? undefined : integerBytes(shape, tag);
      return edit(`the unlisted tag ${tag}`, bytes, code);
    }),
    ...encodingEdits(shape, own),
  ];
}

/** Empties a field whose length another's must match. */
function tieEdits(
  field: Shape,
  length: number | undefined,
  catalog: Catalog,
): Edit[] {
  const tied = catalog.tiedTo(field);
  if (!tied || !length || !isSequence(field)) return [];
  if (field.length !== undefined || field.prefix === "none") return [];
  // A field that takes its length from this one would leave its bytes to the next.
  const isTaken = tied.some((other) =>
    isSequence(other) && other.prefix === "none"
  );
  return edit(
    "a length of 0",
    prefixBytes(field, 0n),
    isTaken ? undefined : "ErrLengthMismatch",
  );
}
