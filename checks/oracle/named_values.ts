// A decoded value as a flat list of plain values, each with the names that lead
// to it. Two schemas that agree on some bytes give them the same list.

import { Buffer } from "node:buffer";
import type { Model, NamedType, Shape } from "../../codegen/model/model.ts";
import { type Held, propertiesOf } from "./properties.ts";

/** One name on the way to a value. */
export interface Step {
  kind: "struct" | "tuple" | "field" | "type" | "case" | "constant" | "index";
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

interface Case {
  name: string;
  constant?: string | undefined;
  shape?: Shape | undefined;
}

/** `json` spells all bytes in hex. */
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
    add: (item: Json, steps: Step[]) => Record<string, Held>,
  ): Parts {
    plain(steps, `${items.length} items`);
    return new Map(
      items.flatMap((item, at) =>
        Object.entries(add(item, [...steps, index(at)]))
          .map(([part, held]) => [`${part} ${at}`, held] as const)
      ),
    );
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
    const text = shape.kind === "string"
      ? json
      : isKey && shape.kind === "bytes"
      ? `${shape.text} of ${json}`
      : undefined;
    return hold(() => addParts(shape, json, steps), text);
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
          return {};
        });
      }
      case "array":
        return list(json, steps, (item, steps) => (
          { item: addShape(shape.item, item, steps) }
        ));
      case "set":
        return list(json, steps, (key, steps) => (
          { item: addShape(shape.key, key, steps, true) }
        ));
      case "map":
        return list(json, steps, ([key, value], steps) => ({
          key: addShape(shape.key, key, steps, true),
          value: addShape(shape.item, value, steps),
        }));
      case "tuple": {
        const inner: Step[] = [...steps, {
          kind: "tuple",
          name: "",
          scope: [],
        }];
        return new Map(
          shape.items.map((
            item,
            at,
          ) => [`${at}`, addShape(item, json[at], inner)]),
        );
      }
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

  function addType(type: NamedType, json: Json, outer: Step[]): Parts {
    const steps: Step[] = [...outer, {
      kind: type.kind === "struct" ? "struct" : "type",
      name: labelOf(model, type),
      scope: typeNames,
    }];
    switch (type.kind) {
      case "alias":
        return addParts(type.shape, json, outer);
      case "external":
        return plain(steps, JSON.stringify(json));
      case "enum":
        return addCase(type.values, { case: json }, steps);
      case "union":
        return addCase(type.cases, json, steps);
      case "struct": {
        const scope = type.fields.map(({ name }) => name);
        const fields = type.fields.map(({ name, shape, onWire, hidden }) => {
          const value = hidden && "equals" in shape ? shape.equals : json[name];
          const step: Step = { kind: "field", name, scope };
          return onWire ? addShape(shape, value, [...steps, step]) : undefined;
        });
        return propertiesOf(model, type, fields);
      }
    }
  }

  function addCase(cases: readonly Case[], json: Json, outer: Step[]): Parts {
    const { name, constant = "", shape } = cases.find(({ name }) =>
      name === json.case
    )!;
    const steps: Step[] = [
      ...outer,
      { kind: "case", name, scope: cases.map(({ name }) => name) },
      {
        kind: "constant",
        name: constant,
        scope: cases.flatMap(({ constant }) => constant ?? []),
      },
    ];
    const parts = plain(steps, `case ${json.tag ?? "listed"}`);
    return shape
      ? parts.set("value", addShape(shape, json.value, steps))
      : parts;
  }

  return { values, held: hold(() => addType(root, json, [])) };
}
