// A decoded value as a program holds it, with the properties that `embedded`
// promotes. It finds those level by level, and not as the generator does.

import type { Model, StructType } from "../../codegen/model/model.ts";
import { namesOf } from "../../codegen/typescript/names.ts";

export interface Held {
  /** Which of the whole value's plain values it is made of. */
  start: number;
  end: number;
  /** Set if a program holds it as a string. */
  text: string | undefined;
  /** By property, or by position in a collection. Undefined for a field that is off the wire. */
  parts: Map<string, Held | undefined>;
}

/** A struct's properties, given the value of each of its fields that is on the wire. */
export function propertiesOf(
  model: Model,
  struct: StructType,
  fields: (Held | undefined)[],
): Held["parts"] {
  const names = namesOf(model);
  const properties: Held["parts"] = new Map();
  const taken = new Set<string>();
  let level = struct.fields.map((field, at) => ({ field, held: fields[at] }));
  while (level.length > 0) {
    level = level.filter(({ field }) => !field.hidden);
    const spelled = level.map(({ field }) => names.property(field));
    for (const [at, name] of spelled.entries()) {
      const isAlone = spelled.indexOf(name) === spelled.lastIndexOf(name);
      if (isAlone && !taken.has(name)) properties.set(name, level[at]!.held);
    }
    for (const name of spelled) taken.add(name);
    level = level.flatMap(({ field: { embedded, shape }, held }) => {
      const inner = shape.kind === "named" && model.types[shape.type];
      if (!embedded || !inner || inner.kind !== "struct") return [];
      return inner.fields.map((field) => (
        {
          field,
          held: field.hidden
            ? undefined
            : held?.parts.get(names.property(field)),
        }
      ));
    });
  }
  // The method that returns a case's tag hides a promoted field.
  for (const { name } of names.tagMethods(struct.id)) properties.delete(name);
  return properties;
}

/** Throws if a path that both values have leads to other bytes, or to another string. */
export function assertSameProperties(
  old: Held | undefined,
  next: Held | undefined,
  path = "",
): void {
  const isEmpty = (held?: Held) => !held || held.start === held.end;
  if (isEmpty(old) && isEmpty(next)) return;
  const holds = (outer: Held, inner: Held) =>
    outer.start <= inner.start && inner.end <= outer.end;
  if (
    !old || !next || isEmpty(old) || isEmpty(next) ||
    !(holds(old, next) || holds(next, old))
  ) throw new Error(`The property ${path} now has other bytes.`);
  if ((old.text ?? next.text) !== (next.text ?? old.text)) {
    throw new Error(`The property ${path} is now the string ${next.text}.`);
  }
  for (const [name, part] of old.parts) {
    if (!next.parts.has(name)) continue;
    assertSameProperties(part, next.parts.get(name), `${path}.${name}`);
  }
}
