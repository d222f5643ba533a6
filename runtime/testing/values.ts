// What a JSON form stands for in a program, worked out from the layout alone.

import type { Json, Marshaler } from "../marshaler.ts";
import { externalOf } from "../reference/externals.ts";
import { isBigint, isInteger, tagShape } from "../reference/integers.ts";
import { keysOf } from "../reference/keys.ts";
import {
  bareName,
  type NamedType,
  propertyOf,
  type Shape,
  type TaggedType,
  unknownKind,
} from "../reference/layout.ts";
import { heldBy, shownFields } from "../reference/parts.ts";
import { spelled } from "../reference/spelling.ts";
import type { Generated, Statics } from "./generated.ts";

/** Structs are instances in a class's fields, and plain in the object form. */
export type Form = "instance" | "object";

interface CaseJson {
  case: string;
  tag?: unknown;
  value?: unknown;
}

type TypedArrayClass = { from(items: unknown[]): unknown };

/** Stands for `null` in a value. In JSON, null may be an external type's form. */
export const NULL: Json = {};

/**
 * The value that `json` stands for. No rule is checked, so that this can build
 * invalid values too.
 */
export function valueOf(
  generated: Generated,
  shape: Shape,
  json: unknown,
  form: Form,
): unknown {
  if (json === NULL) return null;
  const part = (shape: Shape, json: unknown): unknown =>
    valueOf(generated, shape, json, form);
  // A bytes key stays as its text.
  const key = (shape: Shape, json: unknown): unknown =>
    generated.catalog.resolve(shape).kind === "bytes"
      ? json
      : part(shape, json);
  if (isInteger(shape)) return typeof json === "string" ? BigInt(json) : json;
  switch (shape.kind) {
    case "bool":
    case "string":
      return json;
    case "float32":
    case "float64":
      return Number(json);
    case "bytes":
      return spelled(json, shape.text);
    case "optional":
      return json === null ? undefined : part(shape.item, json);
    case "array": {
      const items = (json as unknown[]).map((item) => part(shape.item, item));
      if (!shape.typed) return items;
      return typedArrayOf(generated.catalog.resolve(shape.item)).from(items);
    }
    case "tuple":
      return (json as unknown[]).map((item, index) =>
        index < shape.items.length ? part(shape.items[index]!, item) : item
      );
    case "set": {
      const items = (json as unknown[]).map((item) => key(shape.key, item));
      return keysOf(generated.catalog, shape.key) ? new Set(items) : items;
    }
    case "map": {
      const entries = (json as unknown[][]).map(([name, item]) =>
        [key(shape.key, name), part(shape.item, item)] as const
      );
      return keysOf(generated.catalog, shape.key) ? new Map(entries) : entries;
    }
    case "named":
      return namedValue(
        generated,
        generated.catalog.type(shape.type),
        json,
        form,
      );
  }
  return unknownKind(shape);
}

/** The typed array that holds numbers of this shape. */
export function typedArrayOf(item: Shape): TypedArrayClass {
  const big = isInteger(item) && isBigint(item.kind) ? "Big" : "";
  const name = item.kind.replace(/^./, (first) => first.toUpperCase());
  return Reflect.get(globalThis, `${big}${name}Array`);
}

function namedValue(
  generated: Generated,
  type: NamedType,
  json: unknown,
  form: Form,
): unknown {
  switch (type.kind) {
    case "alias":
      return valueOf(generated, type.shape, json, form);
    case "enum": {
      const found = type.tags.find(({ name }) => name === json);
      if (!found) return json;
      return isBigint(tagShape(type).kind) ? found.tag : Number(found.tag);
    }
    case "external": {
      const external = generated.externals.get(type.name)!;
      const value = externalOf(external, json);
      return form === "instance" ? value : externalObject(external, value);
    }
    case "struct":
      if (form === "instance") {
        return (generated.exportOf(type.name) as Statics).fromJSON(json);
      }
      return Object.fromEntries(
        shownFields(type.fields).map((field) => [
          propertyOf(field),
          valueOf(
            generated,
            field,
            Reflect.get(json as object, field.name),
            form,
          ),
        ]),
      );
    case "union":
    case "oneof":
      return caseValue(generated, type, json as CaseJson, form);
  }
  return unknownKind(type);
}

function caseValue(
  generated: Generated,
  type: TaggedType,
  json: CaseJson,
  form: Form,
): unknown {
  const found = type.tags.find(({ name }) => bareName(name) === json.case);
  if (!found) return json;
  const held = heldBy(type, found);
  const value = held && valueOf(generated, held, json.value, form);
  if (type.kind === "union" && form === "instance") return value;
  return {
    case: json.case,
    ...found.tag === "other" &&
      { tag: valueOf(generated, tagShape(type), json.tag, form) },
    ...held && { value },
  };
}

function externalObject(type: object, value: Marshaler): unknown {
  const own = type as {
    fromObject?: unknown;
    toObject?(value: unknown): unknown;
  };
  return own.fromObject && own.toObject
    ? own.toObject(value)
    : new Uint8Array(value.marshal());
}
