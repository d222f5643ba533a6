// The ways in which one part of valid bytes can break a rule, or just keep it.

import type { ErrorCode } from "../error.ts";
import type { Catalog } from "../reference/catalog.ts";
import type { Span } from "../reference/decode.ts";
import {
  integerBytes,
  integerRange,
  isInteger,
  isVarint,
  staticBytes,
  tagShape,
  uvarintBytes,
  varintBits,
} from "../reference/integers.ts";
import { last } from "../reference/last.ts";
import {
  type IntegerShape,
  type Limits,
  type NamedType,
  type Shape,
  unknownKind,
} from "../reference/layout.ts";
import { isSequence } from "../reference/parts.ts";
import { COMPACT_FORMS, prefixBytes } from "../reference/prefixes.ts";
import { splice } from "./mutate.ts";
import { integerEdges } from "./rule_edges.ts";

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
      return edit("the byte 2", [2], "ErrNonCanonical");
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
      ...varintEdits(shape, own),
      ...integerEdges(shape).flatMap(([what, value, code]) =>
        edit(what, integerBytes(shape, value), code)
      ),
    ];
  }
  const otherThan = (equals: unknown): Edit[] =>
    equals === undefined ? [] : edit(
      "a value other than equals",
      splice(own, own.length - 1, own.length, [last(own)! ^ 1]),
      "ErrBadValue",
    );
  switch (shape.kind) {
    case "bool":
      return [
        ...edit("the byte 2", [2], "ErrNonCanonical"),
        ...otherThan(shape.equals),
      ];
    case "bytes":
      return otherThan(shape.equals);
    case "string":
      return edit("invalid UTF-8", splice(own, 0, 1, [0xff]), "ErrBadString");
    case "float32":
    case "float64": {
      const nan = shape.kind === "float32"
        ? staticBytes(0x7fc00000n, 32)
        : staticBytes(0x7ff8000000000000n, 64);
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

function varintEdits(shape: IntegerShape, own: Uint8Array): Edit[] {
  if (!isVarint(shape)) return [];
  const { min, max } = integerRange(shape.kind);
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
  { min = 0, max: limit, prefix = "varint" }: Limits,
  length: number,
  own: Uint8Array,
): Edit[] {
  const max = BigInt(limit!);
  const edits = [
    ...edit("the limit plus one", prefixBytes(prefix, max + 1n), "ErrTooMany"),
    ...edit("the limit", prefixBytes(prefix, max)),
  ];
  if (min > 0) {
    const under = prefixBytes(prefix, BigInt(min - 1));
    edits.push(
      ...edit("min_length minus one", under, "ErrLengthMismatch"),
      ...edit("min_length", prefixBytes(prefix, BigInt(min))),
    );
  }
  return [...edits, ...prefixEdits(prefix, BigInt(length), own)];
}

function prefixEdits(
  prefix: Required<Limits>["prefix"],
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
        const form = (value: bigint): number[] => [
          marker,
          ...staticBytes(value, bits),
        ];
        const small = length < least ? length : 0n;
        return [
          ...edit(
            `a needless ${bits}-bit size`,
            form(small),
            "ErrNonCanonical",
          ),
          ...edit(
            `the last needless ${bits}-bit size`,
            form(least - 1n),
            "ErrNonCanonical",
          ),
          ...edit(`the least ${bits}-bit size`, form(least)),
        ];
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
  if (!("tags" in type)) return [];
  const shape = tagShape(type);
  const used = new Set(type.tags.map(({ tag }) => tag));
  let unused = 0n;
  while (used.has(unused)) unused++;
  const unknown = unused > integerRange(shape.kind).max
    ? undefined
    : integerBytes(shape, unused);
  return [
    ...edit("an unknown tag", unknown, "ErrBadInterface"),
    ...varintEdits(shape, own),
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
    prefixBytes(field.prefix ?? "varint", 0n),
    isTaken ? undefined : "ErrLengthMismatch",
  );
}
