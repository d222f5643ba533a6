// A decoded value as a flat list of plain values, each with the names that lead
// to it. Two schemas that agree on some bytes give them the same list.

import { Buffer } from "node:buffer";
import type { Model, NamedType, Shape } from "../../codegen/model/model.ts";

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

/** A type's name in a layout, and in what `breaking` reports. */
export function labelOf({ files }: Model, { file, name }: NamedType): string {
  return file === 0 ? name : `${files[file]!.package}.${name}`;
}

// deno-lint-ignore no-explicit-any
type Json = any;

export function namedValues(
  model: Model,
  root: NamedType,
  json: Json,
): NamedValue[] {
  const found: NamedValue[] = [];
  const typeNames = model.types.filter(({ kind }) => kind !== "alias")
    .map((type) => labelOf(model, type));
  const index = (name: number | string): Step => ({
    kind: "index",
    name: `${name}`,
    scope: [],
  });

  function list(
    items: Json[],
    steps: Step[],
    add: (item: Json, steps: Step[]) => void,
  ): void {
    found.push({ steps, value: `${items.length} items` });
    items.forEach((item, at) => add(item, [...steps, index(at)]));
  }

  function addShape(shape: Shape, json: Json, steps: Step[]): void {
    switch (shape.kind) {
      case "integer":
        return void found.push({ steps, value: `${json}` });
      case "bool":
      case "float":
        return void found.push({ steps, value: `${shape.kind} ${json}` });
      case "bytes":
      case "string": {
        const bytes = Buffer.from(
          json,
          shape.kind === "bytes" ? "hex" : "utf8",
        );
        return list(
          [...bytes],
          steps,
          (byte, steps) => found.push({ steps, value: `${byte}` }),
        );
      }
      case "array":
        return list(
          json,
          steps,
          (item, steps) => addShape(shape.item, item, steps),
        );
      case "set":
        return list(
          json,
          steps,
          (key, steps) => addShape(shape.key, key, steps),
        );
      case "map":
        return list(json, steps, ([key, item], steps) => {
          addShape(shape.key, key, steps);
          addShape(shape.item, item, [...steps, index("item")]);
        });
      case "optional":
        found.push({ steps, value: json === null ? "absent" : "present" });
        if (json !== null) {
          addShape(shape.item, json, [...steps, index("present")]);
        }
        return;
      case "named":
        return addType(model.types[shape.type]!, json, steps);
    }
  }

  function addType(
    type: NamedType,
    json: Json,
    outer: Step[],
    isCase = false,
  ): void {
    const kind = type.kind === "struct" && !isCase ? "struct" : "type";
    const steps: Step[] = [...outer, {
      kind,
      name: labelOf(model, type),
      scope: typeNames,
    }];
    if (isCase) found.push({ steps, value: "case" });
    switch (type.kind) {
      case "alias":
        return addShape(type.shape, json, outer);
      case "external":
        return void found.push({ steps, value: JSON.stringify(json) });
      case "enum": {
        const scope = type.values.map(({ name }) => name);
        return void found.push({
          steps: [...steps, { kind: "value", name: json, scope }],
          value: "value",
        });
      }
      case "struct": {
        const scope = type.fields.map(({ name }) => name);
        for (
          const { name, shape } of type.fields.filter(({ onWire }) => onWire)
        ) {
          addShape(shape, json[name], [...steps, {
            kind: "field",
            name,
            scope,
          }]);
        }
        return;
      }
      case "union": {
        const chosen = type.cases.find((each) =>
          model.types[each.type]!.name === json.case
        )!;
        const scope = type.cases.flatMap(({ constant }) => constant ?? []);
        const constant: Step = {
          kind: "constant",
          name: chosen.constant ?? "",
          scope,
        };
        return addType(model.types[chosen.type]!, json.value, [
          ...steps,
          constant,
        ], true);
      }
    }
  }

  addType(root, json, []);
  return found;
}
