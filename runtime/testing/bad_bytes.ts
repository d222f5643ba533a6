import type { ErrorCode } from "../error.ts";
import type { Catalog } from "../reference/catalog.ts";
import type { Span } from "../reference/decode.ts";
import { staticBytes, uvarintBytes } from "../reference/encode.ts";
import {
  integerRange,
  isIntegerKind,
  isVarint,
  type Shape,
} from "../reference/layout.ts";
import { pathText } from "../reference/walker.ts";
import { splice } from "./mutate.ts";
import { codeOf, expectSame, shortHex, type Subject } from "./subject.ts";

/** Bytes to put in a span's place. With no code, the reference codec decides. */
type Edit = [what: string, replacement: ArrayLike<number>, code?: ErrorCode];

/** The bytes that one check may decode in all, so that large values stay quick. */
const WORK_LIMIT = 1 << 20;

function spansOf(subject: Subject, bytes: Uint8Array): Span[] {
  const spans: Span[] = [];
  subject.decode(
    bytes,
    false,
    (span) => spans.push({ ...span, path: [...span.path] }),
  );
  return spans;
}

function expectRefused(
  subject: Subject,
  what: string,
  bytes: Uint8Array,
  code: ErrorCode,
): void {
  expectSame(
    `${what}, in ${shortHex(bytes)}`,
    codeOf(() => subject.type.unmarshal(bytes)),
    code,
  );
}

/** Every cut gives `ErrShortRead`, and a byte too many `ErrLeftOverBytes`. */
export function checkEnds(subject: Subject, bytes: Uint8Array): void {
  const foreign = spansOf(subject, bytes).filter(({ role, shape }) =>
    role === "value" && shape.kind === "named"
  );
  const stride = Math.ceil(bytes.length ** 2 / WORK_LIMIT);
  for (let length = bytes.length - 1; length >= 0; length -= stride) {
    const cut = bytes.subarray(0, length);
    // An external type chooses its own code.
    if (foreign.some(({ start, end }) => start < length && length < end)) {
      subject.compare(cut);
    } else {expectRefused(
        subject,
        `the first ${length} bytes`,
        cut,
        "ErrShortRead",
      );}
  }
  const longer = splice(bytes, bytes.length, bytes.length, [0]);
  expectRefused(subject, "a trailing byte", longer, "ErrLeftOverBytes");
  subject.compare(longer, true);
}

/** Breaks each rule at each place in valid bytes, but for the edits in `done`. */
export function checkRules(
  subject: Subject,
  bytes: Uint8Array,
  done: Map<Shape, string[]>,
): void {
  const lastKeys = new Map<string, Uint8Array>();
  for (const span of spansOf(subject, bytes)) {
    // Deeper fields belong to other types, which have tests of their own.
    if (span.path.slice(2).some((step) => typeof step === "string")) continue;
    const own = bytes.subarray(span.start, span.end);
    const field = String(span.path[1]);
    const edits = editsFor(span, own, subject.catalog);
    if (span.role === "key") {
      if (lastKeys.has(field)) {
        edits.push(["a repeated key", lastKeys.get(field)!, "ErrNonCanonical"]);
      }
      lastKeys.set(field, own);
    }
    for (const [what, replacement, code] of edits) {
      const tried = done.get(span.shape) ?? [];
      if (tried.includes(what)) continue;
      done.set(span.shape, [...tried, what]);
      const edited = splice(bytes, span.start, span.end, replacement);
      if (code) {
        expectRefused(
          subject,
          `${what} for ${pathText(span.path)}`,
          edited,
          code,
        );
      }
      subject.compare(edited);
      subject.compare(edited, true);
    }
  }
}

function editsFor(
  { role, shape }: Span,
  own: Uint8Array,
  catalog: Catalog,
): Edit[] {
  if (role === "length" && "max" in shape) {
    return varintEdits(own, BigInt(shape.max!), "ErrTooMany");
  }
  if (role === "presence" || (role === "value" && shape.kind === "bool")) {
    return [["the byte 2", [2], "ErrNonCanonical"]];
  }
  if (role === "tag" && shape.kind === "named") {
    return tagEdits(shape.type, catalog);
  }
  if (role === "field") {
    const canDiffer = catalog.tiedTo(shape) && !("length" in shape) &&
      own[0] !== 0;
    return canDiffer ? [["a length of 0", [0], "ErrLengthMismatch"]] : [];
  }
  if (role !== "value" || own.length === 0) return [];
  if (shape.kind === "string") {
    return [["invalid UTF-8", splice(own, 0, 1, [0xff]), "ErrBadString"]];
  }
  if (shape.kind.startsWith("float")) {
    return [[
      "another NaN",
      Array.from(own, () => 0xff),
      "ErrNonCanonical",
    ]];
  }
  if (!isIntegerKind(shape.kind) || !isVarint(shape)) return [];
  const { min, max } = integerRange(shape.kind);
  return varintEdits(own, max - min, "ErrTooLarge");
}

function varintEdits(own: Uint8Array, max: bigint, code: ErrorCode): Edit[] {
  const edits: Edit[] = [
    [
      "the limit plus one",
      uvarintBytes(max + 1n),
      (max + 1n) >> 64n ? "ErrTooLarge" : code,
    ],
    ["the limit", uvarintBytes(max)],
  ];
  if (own.length < 10) {
    edits.push([
      "padding",
      [...Array.from(own, (byte) => byte | 0x80), 0],
      "ErrNonCanonical",
    ]);
  }
  return edits;
}

function tagEdits(name: string, catalog: Catalog): Edit[] {
  const type = catalog.type(name);
  if (!("tags" in type)) return [];
  const { bits, max } = integerRange(type.input);
  const used = new Set(type.tags.map(({ tag }) => tag));
  let unused = 0n;
  while (used.has(unused)) unused++;
  return unused > max
    ? []
    : [["an unknown tag", staticBytes(unused, bits), "ErrBadInterface"]];
}
