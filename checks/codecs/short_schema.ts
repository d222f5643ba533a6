// Schemas in one line, for tables of old and new schemas.
//
// `A:uint8 B:string<5` is a struct, and `=bytes=4` an alias. Before a name, `-`
// is `marshal: false` and `+` is `embedded`. Before a type, `[]` is an array,
// `{}` a set and `{key}` a map. After it, `!` is static, `?` optional, `<5` a
// `max_length`, `=5` a `length`, `~A` a tie, and `,key=value` any other key.
// In place of a type, `(uint8;bool)` is a tuple.

import { assertEquals } from "@std/assert";
import { compareSchemas } from "../../codegen/compare/compare.ts";
import type { Model } from "../../codegen/model/model.ts";
import { modelOf } from "../../codegen/model/schema.ts";
import { parse } from "../../mod.ts";

/** The struct `T`, or types by name beside `format`, `byte_order`, `max_depth` and `imports`. */
export type Short = string | {
  imports?: Record<string, Short>;
  [key: string]: string | number | object | undefined;
};

const SHAPE =
  /^(\[\]|\{[\w.]*\})?([\w.]+|\(.*\))([!?])?(?:([<=])(\d+))?(?:~(\w+))?((?:,\w+=[\w-]+)*)$/;
const RULES = ["min", "max", "equals", "min_length"];

function shape(text: string): object {
  const [, structure, type, flag, limit, size, tie, more] = SHAPE.exec(text)!;
  const keyType = structure?.slice(1, -1);
  const keys = more!.split(",").slice(1).map((pair) => {
    const [key, value] = pair.split("=");
    return [key!, /^(true|false)$/.test(value!) ? value === "true" : value];
  });
  if (limit) keys.push([limit === "<" ? "max_length" : "length", size]);
  const isRule = ([key]: unknown[]) =>
    RULES.includes(`${key}`) || /^(max_)?length$/.test(`${key}`);
  const rules = keys.filter(isRule);
  return {
    ...type![0] === "("
      ? { tuple: type!.slice(1, -1).split(";").filter(Boolean).map(shape) }
      : { value_type: type },
    structure_type: structure &&
      (structure === "[]" ? "array" : keyType ? "map" : "set"),
    key_type: keyType || undefined,
    static: flag === "!" || undefined,
    optional: flag === "?" || undefined,
    require: rules.length > 0 ? Object.fromEntries(rules) : undefined,
    match: tie && { length_of_field: tie },
    ...Object.fromEntries(keys.filter((pair) => !isRule(pair))),
  };
}

function type(text: string): object {
  if (text.startsWith("=")) return shape(text.slice(1));
  return {
    fields: text.split(" ").filter(Boolean).map((field) => {
      const [, flag, name, rest] = /^([+-]?)(\w+):(.*)$/.exec(field)!;
      return {
        name,
        ...shape(rest!),
        marshal: flag === "-" ? false : undefined,
        embedded: flag === "+" || undefined,
      };
    }),
  };
}

/** Each case is `Type`, which takes its position, or `Constant:Type`. */
export function union(text: string, input: string | null = "uint8"): object {
  const cases = text.split(" ").map((each, index) => {
    const [type, constant = index] = each.split(":").reverse();
    return { [constant]: type };
  });
  return { interface: { input: input ?? undefined, cases } };
}

/** Each case is `Name` or `Name:shape`, with `@tag` after its name to state one. */
export function oneof(text: string, input = "uint8"): object {
  const cases = text.split(" ").map((each) => {
    const [, name, tag, held] = /^(\w+)(?:@([\w-]+))?(?::(.*))?$/.exec(each)!;
    return tag || held ? { [name!]: { tag, ...held && shape(held) } } : name;
  });
  return { oneof: { input, cases } };
}

/** Each value is `Name`, or `Name:tag`. */
export function enumeration(
  text: string,
  input: string | null = "uint8",
): object {
  const values = text.split(" ").map((each) => {
    const [name, tag] = each.split(":");
    return tag ? { [name!]: tag } : name;
  });
  return { enum: { input: input ?? undefined, values } };
}

export function shortModel(schema: Short): Model {
  const files = new Map<string, string>();
  const spell = (schema: Short): string => {
    const { format, byte_order, max_depth, imports = {}, ...types } =
      typeof schema === "string"
        ? { T: schema } as Exclude<Short, string>
        : schema;
    for (const [path, file] of Object.entries(imports)) {
      files.set(`${path}.yaml`, spell(file));
    }
    return JSON.stringify({
      format,
      byte_order,
      max_depth,
      imports: Object.keys(imports).map((path) => `./${path}.yaml`),
      types: Object.fromEntries(
        Object.entries(types).map(([name, body]) => [
          name,
          typeof body === "string" ? type(body) : body,
        ]),
      ),
    });
  };
  return modelOf(
    parse(spell(schema), { readImport: (path) => files.get(path)! }),
  );
}

export function changesBetween(old: Short, next: Short): string[] {
  return compareSchemas(shortModel(old), shortModel(next))
    .map(({ verdict, path, text }) => `${verdict} ${path}: ${text}`);
}

/** Registers a test that each pair of schemas has just these changes. */
export function testChanges(
  name: string,
  rows: [old: Short, next: Short, ...changes: string[]][],
): void {
  Deno.test(`compare: ${name}`, () => {
    assertEquals(
      rows.map(([old, next]) => [old, next, ...changesBetween(old, next)]),
      rows,
    );
  });
}
