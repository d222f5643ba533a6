import type { Span } from "../reference/span.ts";
import type { Subject } from "./subject.ts";

/** The ranges of valid bytes, in the order in which each is completed. */
export function spansOf(subject: Subject, bytes: Uint8Array): Span[] {
  const spans: Span[] = [];
  subject.decode(bytes, {
    onSpan: (span) => spans.push({ ...span, path: [...span.path] }),
  });
  return spans;
}

/** Whether a span is in the type's own fields. Deeper types have tests of their own. */
export function isOwn({ path }: Span): boolean {
  return path.slice(2).every((step) => typeof step === "number");
}

/** Names the parts of a schema that spans stand for, whatever their indexes. */
export class Places {
  readonly #numbers = new Map<unknown, number>();

  of({ path, entry, role, shape }: Span): string {
    // The cases of a union, and the items of a tuple, differ only in their shapes.
    const identity = shape.kind === "named" ? shape.type : shape;
    const numbers = this.#numbers;
    if (!numbers.has(identity)) numbers.set(identity, numbers.size);
    const field = typeof path[1] === "string" ? path[1] : "";
    return `${field} ${path.length} ${entry} ${role} ${numbers.get(identity)}`;
  }
}
