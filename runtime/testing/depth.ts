import type { Catalog } from "../reference/catalog.ts";
import type { Shape } from "../reference/layout.ts";
import { namesIn, partsOf, shapesOf } from "../reference/parts.ts";
import { codeOf, expectBytes, expectCode } from "./expect.ts";
import { explained } from "./samples.ts";
import type { Subject } from "./subject.ts";

/** Making a sample, and its JSON text, takes call stack for each level. */
const DEEPEST_TESTED = 500;
/** That depth allows for an optional array between one level and the next. */
const USUAL_WRAPPERS = 2;

/** Whether the type is recursive, and its deepest value fits the stack. */
export function hasTestableDepth({ catalog, name }: Subject): boolean {
  if (!catalog.isLevel(name)) return false;
  const leadsBack = (shape: Shape): boolean =>
    namesIn(shape).some((other) => catalog.inOneCycle(other, name));
  const wrappers = (shape: Shape): number => {
    const parts = partsOf(catalog.resolve(shape)).filter(leadsBack);
    if (parts.length === 0) return 0;
    return (shape.kind === "named" ? 2 : 1) + Math.max(...parts.map(wrappers));
  };
  const most = catalog.groupOf(name)
    .flatMap((type) => type.kind === "alias" ? [] : shapesOf(type))
    .filter(leadsBack)
    .reduce((most, field) => Math.max(most, wrappers(field)), USUAL_WRAPPERS);
  return catalog.maxDepthOf(name) * most <= DEEPEST_TESTED * USUAL_WRAPPERS;
}

/** Nesting passes up to `max_depth`, and no further. `unlimited` has no such limit. */
export function checkDepth(subject: Subject, unlimited: Catalog): void {
  const { type, writers } = subject;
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
      expectCode("unmarshal", verdict, () => type.unmarshal(bytes));
      expectCode("fromJSON", verdict, () => type.fromJSON(json));
      if (verdict !== "no error") return;
      expectBytes("marshal", writers.marshal(type.fromJSON(json)), bytes);
    });
  }
}
