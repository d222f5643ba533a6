// A schema may nest deeper than the call stack, so walks keep a stack of their own.

/** A walk over one value. It yields the walk over each part, and gets its result. */
// deno-lint-ignore no-explicit-any
export type Walk<Result> = Generator<Walk<unknown>, Result, any>;

/** Runs a walk and all that it yields. What any of them throws ends the whole. */
export function finish<Result>(walk: Walk<Result>): Result {
  const open: Walk<unknown>[] = [walk];
  let result: unknown;
  while (open.length > 0) {
    const step = open[open.length - 1]!.next(result);
    if (step.done) open.pop();
    else open.push(step.value);
    result = step.value;
  }
  return result as Result;
}
