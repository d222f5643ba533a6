// The JSDoc that an editor shows for generated types and properties.

import type { Field, Length, Shape } from "../../model/model.ts";
import { unreachable } from "../../model/unreachable.ts";
import { type Code, jsdoc } from "../code.ts";
import { hasRange } from "../../model/rules.ts";

/** In Go's style a comment goes on from the name, as in "is a list of…". */
export function commentOn(name: string, comment: string, facts = ""): Code {
  const text = /^\p{Ll}/u.test(comment) ? `${name} ${comment}` : comment;
  return jsdoc([text.trim(), facts].filter(Boolean).join("\n"));
}

/** A property's comment, then what its TypeScript type can't say. */
export function commentOnField(property: string, field: Field): Code {
  return commentOn(
    property,
    field.comment,
    field.onWire ? limitsOf(field.shape) : "Not marshalled.",
  );
}

/** A sentence on the values that a shape allows, if its TypeScript type allows more. */
export function limitsOf(shape: Shape): string {
  switch (shape.kind) {
    case "integer": {
      const { encoding, min, max, equals } = shape;
      if (equals !== undefined) return `Always ${equals}.`;
      if (hasRange(shape)) {
        return `An integer from ${min} to ${max}.`;
      }
      return `${
        encoding.signed ? "A signed" : "An unsigned"
      } ${encoding.bits}-bit integer.`;
    }
    case "bool":
      return shape.equals === undefined ? "" : `Always ${shape.equals}.`;
    case "float":
      return `A ${shape.bits}-bit float${
        shape.nan === "refused" ? ", never NaN" : ""
      }.`;
    case "bytes":
      return shape.equals
        ? `Always ${shape.equals}, in hex.`
        : `${count(shape.length, "byte")}.`;
    case "string":
      return `${count(shape.length, "byte")} of UTF-8.`;
    case "array":
    case "set":
      return `${count(shape.length, "item")}.`;
    case "map":
      return `${count(shape.length, "key")}.`;
    case "optional":
      return limitsOf(shape.item);
    case "tuple":
    case "named":
      return "";
    default:
      return unreachable(shape);
  }
}

function count({ fixed, min, max }: Length, noun: string): string {
  const most = `${max} ${noun}${max === 1n ? "" : "s"}`;
  return fixed
    ? `Exactly ${most}`
    : min > 0
    ? `From ${min} to ${most}`
    : `At most ${most}`;
}
