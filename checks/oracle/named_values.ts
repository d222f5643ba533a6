// A decoded value as a flat list of plain values, each with the names that lead
// to it. Two schemas that agree on some bytes give them the same list.

import { Buffer } from "node:buffer";
import type { Model, NamedType, Shape } from "../../codegen/model/model.ts";
import { type Held, propertiesOf } from "./properties.ts";

/** One name on the way to a value. */
export interface Step {
  kind: "struct" | "field" | "type" | "value" | "constant" | "index";
  name: string;
  /** The names that it could be mistaken for, its own included. */
  scope: readonly string[];
}

export interface NamedValue {
  steps: Step[];
  value: string;
}

/** A value as that list, and as a program holds it. */
export interface Reading {
  values: NamedValue[];
  held: Held;
}

/** A type's name in a layout, and in what `breaking` reports. */
export function labelOf({ files }: Model, { file, name }: NamedType): string {
  return file === 0 ? name : `${files[file]!.package}.${name}`;
}

// deno-lint-ignore no-explicit-any
type Json = any;
type Parts = Held["parts"];

export function readingOf(model: Model, root: NamedType, json: Json): Reading {
  const values: NamedValue[] = [];
  const typeNames = model.types.filter(({ kind }) => kind !== "alias")
    .map((type) => labelOf(model, type));
  const index = (name: number | string): Step => ({
    kind: "index",
    name: `${name}`,
    scope: [],
  });

  function plain(steps: Step[], value: string): Parts {
    values.push({ steps, value });
    return new Map();
  }

  function list(
    items: Json[],
    steps: Step[],
    add: (item: Json, steps: Step[]) => Held[],
  ): Parts {
    plain(steps, `${items.length} items`);
    return new Map(items.flatMap((item, at) =>
      add(item, [...steps, index(at)])
        .map((held, part) => [`[${at}][${part}]`, held] as const)
    ));
  }

  function hold(add: () => Parts, text?: string): Held {
    const start = values.length;
    return { parts: add(), start, end: values.length, text };
  }

  function addShape(
    shape: Shape,
    json: Json,
    steps: Step[],
    isKey = false,
  ): Held {
    const isText = shape.kind === "string" || (isKey && shape.kind === "bytes");
    return hold(() => addParts(shape, json, steps), isText ? json : undefined);
  }

  function addParts(shape: Shape, json: Json, steps: Step[]): Parts {
    switch (shape.kind) {
      case "integer":
        return plain(steps, `${json}`);
      case "bool":
      case "float":
        return plain(steps, `${shape.kind} ${json}`);
      case "bytes":
      case "string": {
        const encoding = shape.kind === "bytes" ? "hex" : "utf8";
        return list([...Buffer.from(json, encoding)], steps, (byte, steps) => {
          plain(steps, `${byte}`);
          return [];
        });
      }
      case "array":
        return list(json, steps, (item, steps) => [
          addShape(shape.item, item, steps),
        ]);
      case "set":
        return list(json, steps, (key, steps) => [
          addShape(shape.key, key, steps, true),
        ]);
      case "map":
        return list(json, steps, ([key, item], steps) => [
          addShape(shape.key, key, steps, true),
          addShape(shape.item, item, [...steps, index("item")]),
        ]);
      case "optional": {
        const parts = plain(steps, json === null ? "absent" : "present");
        if (json === null) return parts;
        const inner = [...steps, index("present")];
        return parts.set("!", addShape(shape.item, json, inner));
      }
      case "named":
        return addType(model.types[shape.type]!, json, steps);
    }
  }

  function addType(
    type: NamedType,
    json: Json,
    outer: Step[],
    isCase = false,
  ): Parts {
    const kind = type.kind === "struct" && !isCase ? "struct" : "type";
    const steps: Step[] = [...outer, {
      kind,
      name: labelOf(model, type),
      scope: typeNames,
    }];
    if (isCase) plain(steps, "case");
    switch (type.kind) {
      case "alias":
        return addParts(type.shape, json, outer);
      case "external":
        return plain(steps, JSON.stringify(json));
      case "enum": {
        const scope = type.values.map(({ name }) => name);
        return plain([...steps, { kind: "value", name: json, scope }], "value");
      }
      case "struct": {
        const scope = type.fields.map(({ name }) => name);
        const fields = type.fields.map(({ name, shape, onWire }) => {
          const step: Step = { kind: "field", name, scope };
          return onWire
            ? addShape(shape, json[name], [...steps, step])
            : undefined;
        });
        return propertiesOf(model, type, fields);
      }
      case "union": {
        const chosen = type.cases.find((each) =>
          model.types[each.type]!.name === json.case
        )!;
        const scope = type.cases.flatMap(({ constant }) => constant ?? []);
        const name = chosen.constant ?? "";
        return addType(model.types[chosen.type]!, json.value, [
          ...steps,
          { kind: "constant", name, scope },
        ], true);
      }
    }
  }

  return { values, held: hold(() => addType(root, json, [])) };
}
