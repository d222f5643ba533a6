import type { ErrorCode } from "../error.ts";
import { integerRange } from "../reference/integers.ts";
import type { IntegerShape, Limits } from "../reference/layout.ts";

/** A value at the edge of a rule, and the code that it gives if it is beyond. */
export type Edge = [what: string, value: bigint, code?: ErrorCode];

/** Values of the integer's type on both sides of each of its rules. */
export function integerEdges({ kind, min, max, equals }: IntegerShape): Edge[] {
  const edges: Edge[] = [];
  if (min !== undefined) edges.push(["min", min], ["min minus one", min - 1n]);
  if (max !== undefined) edges.push(["max", max], ["max plus one", max + 1n]);
  if (equals !== undefined) {
    edges.push(
      ["equals minus one", equals - 1n],
      ["equals plus one", equals + 1n],
    );
  }
  const range = integerRange(kind);
  return edges.filter(([, value]) => range.min <= value && value <= range.max)
    .map(([what, value]) =>
      value < (min ?? value) || value > (max ?? value)
        ? [what, value, "ErrTooLarge"]
        : value === (equals ?? value)
        ? [what, value]
        : [what, value, "ErrBadValue"]
    );
}

/** Lengths on both sides of each limit. */
export function lengthEdges({ length, min, max }: Limits): Edge[] {
  const edges: Edge[] = [];
  const code = "ErrLengthMismatch";
  if (max !== undefined) {
    edges.push(["the limit plus one", BigInt(max) + 1n, "ErrTooMany"]);
    edges.push(["the limit", BigInt(max)]);
  }
  if (min) {
    edges.push(["min_length minus one", BigInt(min - 1), code]);
    edges.push(["min_length", BigInt(min)]);
  }
  if (length !== undefined) {
    edges.push(["the length plus one", BigInt(length + 1), code]);
  }
  if (length) edges.push(["the length minus one", BigInt(length - 1), code]);
  return edges;
}
