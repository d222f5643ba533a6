import type { ErrorCode } from "../error.ts";
import type { Span } from "../reference/span.ts";
import { last } from "../reference/last.ts";
import { pathText } from "../reference/walker.ts";
import { editsFor, keyEdits } from "./byte_edits.ts";
import { codeOf, expectSame, shortHex } from "./expect.ts";
import { splice } from "./mutate.ts";
import { isOwn, Places, spansOf } from "./spans.ts";
import type { Subject } from "./subject.ts";

/** The bytes that one check may decode in all, so that large values stay quick. */
const WORK_LIMIT = 1 << 20;

function expectRefused(
  subject: Subject,
  what: string,
  bytes: Uint8Array,
  code: ErrorCode,
): void {
  const found = codeOf(() => subject.type.unmarshal(bytes));
  if (found !== code) expectSame(`${what}, in ${shortHex(bytes)}`, found, code);
}

/** Every cut gives `ErrShortRead`, and a byte too many `ErrLeftOverBytes`. */
export function checkEnds(subject: Subject, bytes: Uint8Array): void {
  // An external type chooses its own code, and a long prefix has an offset to get right.
  const delicate = spansOf(subject, bytes).filter((span) =>
    span.end - span.start > 1 &&
    (span.role === "length" ||
      (span.role === "value" && span.shape.kind === "named"))
  );
  const stride = Math.ceil(bytes.length ** 2 / WORK_LIMIT);
  for (let length = bytes.length - 1; length >= 0; length -= stride) {
    const cut = bytes.subarray(0, length);
    if (delicate.some(({ start, end }) => start < length && length < end)) {
      subject.compare(cut);
    } else {
      expectRefused(subject, `the first ${length} bytes`, cut, "ErrShortRead");
    }
  }
  const longer = splice(bytes, bytes.length, bytes.length, [0]);
  expectRefused(subject, "a trailing byte", longer, "ErrLeftOverBytes");
  subject.compare(longer, true);
}

/** Returns a check that breaks each rule at each place in valid bytes, once for all. */
export function rulesCheck(subject: Subject): (bytes: Uint8Array) => void {
  const places = new Places();
  const done = new Set<string>();
  return (bytes) => {
    /** By the length of their paths. */
    const lastKeys: Span[] = [];
    let isPastChoice = false;
    for (const span of spansOf(subject, bytes)) {
      // In a union with no tag, an edit may make the bytes another case's, or none's.
      isPastChoice ||= span.role === "tag" && span.start === span.end;
      if (!isOwn(span)) continue;
      const own = bytes.subarray(span.start, span.end);
      const edits = editsFor(span, own, subject.catalog);
      if (span.role === "key") {
        if (last(span.path) !== 0) {
          edits.push(...keyEdits(bytes, lastKeys[span.path.length]!, span));
        }
        lastKeys[span.path.length] = span;
      }
      const place = places.of(span);
      for (const { what, replacement, code, start = span.start } of edits) {
        if (done.has(`${place} ${what}`)) continue;
        done.add(`${place} ${what}`);
        const edited = splice(bytes, start, span.end, replacement);
        if (code && !isPastChoice) {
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
  };
}
