import type { Catalog } from "../reference/catalog.ts";
import { last } from "../reference/last.ts";
import type { Shape } from "../reference/layout.ts";
import { namesIn, partsOf } from "../reference/parts.ts";
import { codeOf, expectBytes, expectSame } from "./expect.ts";
import { explained } from "./samples.ts";
import type { StructSubject } from "./subject.ts";

/** The reference codec takes more stack for a level than generated code does. */
const DEEPEST_TESTED = 400;
/** That depth allows for an optional array between one level and the next. */
const USUAL_WRAPPERS = 2;

/** Whether the type is recursive, and its deepest value fits the stack. */
export function hasTestableDepth({ catalog, name }: StructSubject): boolean {
  if (!catalog.isRecursive(name)) return false;
  const leadsBack = (shape: Shape): boolean =>
    namesIn(shape).some((other) => catalog.inOneCycle(other, name));
  const wrappers = (shape: Shape): number => {
    const inner = catalog.resolve(shape);
    const item = last(partsOf(inner));
    return item ? (shape.kind === "named" ? 2 : 1) + wrappers(item) : 0;
  };
  const most = catalog.groupOf(name)
    .flatMap((type) => type.kind === "struct" ? type.fields : [])
    .filter(leadsBack)
    .reduce((most, field) => Math.max(most, wrappers(field)), USUAL_WRAPPERS);
  return catalog.maxDepthOf(name) * most <= DEEPEST_TESTED * USUAL_WRAPPERS;
}

/** Nesting passes up to `max_depth`, and no further. `unlimited` has no such limit. */
export function checkDepth(subject: StructSubject, unlimited: Catalog): void {
  const maxDepth = subject.catalog.maxDepthOf(subject.name);
  for (const dive of [maxDepth, maxDepth + 1]) {
    const json = subject.sample(0, { dive, budget: 0 });
    const bytes = subject.encode(json, unlimited);
    explained(`seed 0, ${dive} levels`, bytes, () => {
      subject.compare(bytes);
      // What the deepest level must hold may itself pass the limit.
      const verdict = dive > maxDepth
        ? "ErrTooDeep"
        : codeOf(() => subject.decode(bytes));
      expectSame(
        "unmarshal",
        codeOf(() => subject.type.unmarshal(bytes)),
        verdict,
      );
      expectSame(
        "fromJSON",
        codeOf(() => subject.type.fromJSON(json)),
        verdict,
      );
      if (verdict === "no error") {
        expectBytes("marshal", subject.type.fromJSON(json).marshal(), bytes);
      }
    });
  }
}
