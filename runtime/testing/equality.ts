import type { Span } from "../reference/span.ts";
import { pathText } from "../reference/walker.ts";
import { equalBytes } from "../wire.ts";
import { codeOf, expectSame } from "./expect.ts";
import { splice } from "./mutate.ts";
import { Places, spansOf } from "./spans.ts";
import type { Subject } from "./subject.ts";

/** `equals` must notice a change of one bit, in any field, first item or last. */
export function checkEquality(
  subject: Subject,
  value: unknown,
  bytes: Uint8Array,
): void {
  const { type, writers } = subject;
  expectSame(
    "equals its decoded self",
    writers.equals(value, type.unmarshal(bytes)),
    true,
  );
  const places = new Places();
  const firsts = new Map<string, Span>();
  const lasts = new Map<string, Span>();
  for (const span of spansOf(subject, bytes)) {
    const isLeaf = span.role === "value" || span.role === "tag";
    if (!isLeaf || span.end === span.start || span.path.length > 4) continue;
    if (!firsts.has(places.of(span))) firsts.set(places.of(span), span);
    lasts.set(places.of(span), span);
  }
  const spans = [...new Set([...firsts.values(), ...lasts.values()])];
  // Each try decodes the whole value, so a large one gets fewer.
  const stride = Math.ceil(spans.length * bytes.length / 2 ** 16);
  for (const [index, { end, path }] of spans.entries()) {
    if (index % stride !== 0) continue;
    const edited = splice(bytes, end - 1, end, [bytes[end - 1]! ^ 1]);
    if (codeOf(() => type.unmarshal(edited)) !== "no error") continue;
    const other = type.unmarshal(edited);
    expectSame(
      `equals a value that differs in ${pathText(path)}`,
      writers.equals(value, other) || writers.equals(other, value),
      equalBytes(writers.marshal(other), bytes),
    );
  }
}
