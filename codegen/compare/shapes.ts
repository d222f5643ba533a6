import {
  integerRange,
  isIntegerKind,
  isVarint,
  type Shape,
} from "@ranger/runtime/reference";
import type { Comparison, Pair, Side } from "./comparison.ts";
import { compareRegrouped } from "./fields.ts";

type Sized = Shape & { length?: number; max?: number | bigint };

const BYTE: Shape = { kind: "uint8" };

function describeShape(shape: Shape): string {
  if (shape.kind === "named") return shape.type;
  if (shape.kind === "optional") return `optional ${describeShape(shape.item)}`;
  if (shape.kind === "array") return `array of ${describeShape(shape.item)}`;
  if (shape.kind === "map") {
    return `map of ${describeShape(shape.key)} to ${describeShape(shape.item)}`;
  }
  return "static" in shape && shape.static
    ? `static ${shape.kind}`
    : shape.kind;
}

export function kindOf(shape: Shape, { catalog }: Side): string {
  return shape.kind === "named" ? catalog.type(shape.type).kind : shape.kind;
}

/** The item of anything that is a count and then items. */
function itemOf(shape: Shape): Shape | undefined {
  return shape.kind === "array"
    ? shape.item
    : shape.kind === "bytes" || shape.kind === "string"
    ? BYTE
    : undefined;
}

export function compareShapes(
  comparison: Comparison,
  parent: Pair,
  path: string,
  old: Shape,
  next: Shape,
): void {
  const retyped = `retyped from ${describeShape(old)} to ${
    describeShape(next)
  }`;
  const within = (suffix: string, old: Shape, next: Shape): void =>
    compareShapes(comparison, parent, path + suffix, old, next);
  const kinds = [kindOf(old, comparison.old), kindOf(next, comparison.next)];
  if (old.kind === "named" && next.kind === "named" && kinds[0] === kinds[1]) {
    comparison.meet(old.type, next.type, path, parent);
  } else if (kinds.includes("struct")) {
    // A struct of one field has that field's bytes.
    if (
      !compareRegrouped(comparison, parent, path, [{ ...old, name: "" }], [{
        ...next,
        name: "",
      }])
    ) {
      comparison.note("breaking", path, retyped);
    }
  } else if (old.kind === "optional" && next.kind === "optional") {
    within("", old.item, next.item);
  } else if (old.kind === "map" && next.kind === "map") {
    compareLimits(comparison, path, old, next);
    within("[key]", old.key, next.key);
    within("[]", old.item, next.item);
  } else if (
    itemOf(old) && itemOf(next) &&
    (next.kind !== "string" || old.kind === "string")
  ) {
    const before = comparison.changes.length;
    within("[]", itemOf(old)!, itemOf(next)!);
    if (old.kind !== next.kind && comparison.changes.length === before) {
      comparison.note(
        old.kind === "string" ? "wider" : "safe",
        path,
        `${retyped}, which has the same bytes`,
      );
    }
    compareLimits(comparison, path, old, next);
  } else if (
    old.kind !== next.kind || old.kind === "named" ||
    isVarint(old) !== isVarint(next)
  ) {
    if (isWidened(old, next)) {
      comparison.note(
        "wider",
        path,
        `varint widened from ${old.kind} to ${next.kind}`,
      );
    } else comparison.note("breaking", path, retyped);
  }
}

function isWidened(old: Shape, next: Shape): boolean {
  if (
    !isIntegerKind(old.kind) || !isIntegerKind(next.kind) || !isVarint(old) ||
    !isVarint(next)
  ) return false;
  const [from, to] = [integerRange(old.kind), integerRange(next.kind)];
  return to.bits > from.bits && (from.min === 0n) === (to.min === 0n);
}

function compareLimits(
  comparison: Comparison,
  path: string,
  old: Sized,
  next: Sized,
): void {
  const spell = ({ length, max }: Sized): string =>
    length === undefined ? `max_length ${max}` : `length ${length}`;
  if (old.length !== next.length) {
    comparison.note(
      "breaking",
      path,
      `changed from ${spell(old)} to ${spell(next)}`,
    );
  } else if (next.max! < old.max!) {
    comparison.note(
      "breaking",
      path,
      `limit lowered from ${old.max} to ${next.max}`,
    );
  } else if (next.max! > old.max!) {
    comparison.note(
      "wider",
      path,
      `limit raised from ${old.max} to ${next.max}`,
    );
  }
}
