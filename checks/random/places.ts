// Random messages of many schemas, and the places in them where a value can go.

import {
  bareName,
  propertyOf,
  Random,
  type Shape,
} from "@ranger/runtime/reference";
import * as fc from "fast-check";
import { modelOf, type Schema } from "../../codegen/model/schema.ts";
import { namedLayout } from "../../codegen/typescript/named_layout.ts";
import { parseFile } from "../../mod.ts";
import type {
  Generated,
  ImportedModules,
} from "../../runtime/testing/generated.ts";
import { allSubjects, type Subject } from "../../runtime/testing/subject.ts";
import type { Form } from "../../runtime/testing/values.ts";
import * as common from "../../testdata/generated/common.ts";
import * as telemetry from "../../testdata/generated/telemetry.ts";
import { loadAll } from "../codecs/generate.ts";
import { repoPath } from "../system/paths.ts";
import { parseDraft, schemaDrafts } from "./schema.ts";

// deno-lint-ignore no-explicit-any
export type Value = any;

/** A field, item or key of a message, or the message itself. */
export interface Place {
  path: string;
  shape: Shape;
  value: Value;
  /** Puts another value here. */
  set(value: unknown): void;
  /** Leaves a hole in an array, or takes the property off a struct. */
  remove(): void;
}

/** The structs and others of a schema, each beside its reference codec. */
export async function subjectsIn(schema: Schema): Promise<Subject[]> {
  const { codec, imported } = await loadAll(schema);
  return subjectsOf(schema, codec, imported);
}

function subjectsOf(
  schema: Schema,
  codec: object,
  imported: ImportedModules,
): Subject[] {
  const layout = namedLayout(modelOf(schema));
  const { structs, others } = allSubjects(codec, layout, imported);
  return [...structs, ...others];
}

/** The types of the test schemas, and of `count` seeded random ones. */
export async function manySubjects(count: number): Promise<Subject[]> {
  const subjects: Subject[] = [];
  for (
    const name of ["bank", "extras", "ledger", "primitives", "robot", "shapes"]
  ) {
    const schema = await parseFile(repoPath(`testdata/${name}.yaml`));
    const codec = await import(`../../testdata/generated/${name}.ts`);
    subjects.push(...subjectsOf(schema, codec, { common, telemetry }));
  }
  for (
    const draft of await fc.sample(schemaDrafts, { seed: 1, numRuns: count })
  ) {
    const schema = parseDraft(draft);
    if (schema) subjects.push(...await subjectsIn(schema));
  }
  return subjects.filter(({ catalog, name }) => catalog.weight(name) < 500);
}

/** Runs `check` for each subject with `rounds` seeds, and names the one that fails. */
export function forSeeds(
  subjects: Subject[],
  rounds: number,
  check: (subject: Subject, seed: number, random: Random) => void,
): void {
  const first = Number(Deno.env.get("RANGER_SEED") ?? 0);
  for (const [index, subject] of subjects.entries()) {
    for (let round = 0; round < rounds; round++) {
      const seed = first + index * rounds + round;
      try {
        check(subject, seed, new Random(seed));
      } catch (cause) {
        throw new Error(`${subject.name}, seed ${seed}`, { cause });
      }
    }
  }
}

/** Every place in `holder.message`, which is a valid value in this `form`. */
export function placesOf(
  { generated, name }: Subject,
  holder: { message: Value },
  form: Form,
): Place[] {
  const root: Shape = { kind: "named", type: name };
  return [...walk(generated, propertyPlace(holder, "message", root, ""), form)];
}

function propertyPlace(
  owner: Value,
  key: string | number,
  shape: Shape,
  path: string,
): Place {
  return {
    path: `${path}.${key}`,
    shape,
    value: owner[key],
    set: (value) => owner[key] = value,
    remove: () => delete owner[key],
  };
}

function* walk(generated: Generated, use: Place, form: Form): Generator<Place> {
  const place = { ...use, shape: generated.catalog.resolve(use.shape) };
  yield place;
  for (const part of partsOf(generated, place, form)) {
    yield* walk(generated, part, form);
  }
}

function partsOf(generated: Generated, place: Place, form: Form): Place[] {
  const { shape, value, path } = place;
  const inside = (shape: Shape, value: Value): Place[] =>
    partsOf(
      generated,
      { ...place, shape: generated.catalog.resolve(shape), value },
      form,
    );
  const entry = (shape: Shape, held: Value, set: Place["set"]): Place => (
    { path: `${path}[]`, shape, value: held, set, remove: () => set(undefined) }
  );
  if (value === undefined) return [];
  if (shape.kind === "optional") return inside(shape.item, value);
  if (shape.kind === "array" && !shape.typed) {
    return [...value.keys()].map((index) =>
      propertyPlace(value, index, shape.item, path)
    );
  }
  if (shape.kind === "tuple") {
    return shape.items.map((item, index) =>
      propertyPlace(value, index, item, path)
    );
  }
  if ("key" in shape && Array.isArray(value)) {
    const entry: Shape = shape.kind === "map"
      ? { kind: "tuple", items: [shape.key, shape.item] }
      : shape.key;
    return [...value.keys()].map((index) =>
      propertyPlace(value, index, entry, path)
    );
  }
  if (shape.kind === "set") {
    return [...value].map((key) =>
      entry(shape.key, key, (next) => value.delete(key) && value.add(next))
    );
  }
  if (shape.kind === "map") {
    return [...value].flatMap(([key, item]) => [
      entry(
        shape.key,
        key,
        (next) => value.delete(key) && value.set(next, item),
      ),
      entry(shape.item, item, (next) => value.set(key, next)),
    ]);
  }
  if (shape.kind !== "named") return [];
  const type = generated.catalog.type(shape.type);
  if (type.kind === "struct") {
    return type.fields.filter(({ hidden }) => !hidden).map((field) =>
      propertyPlace(value, propertyOf(field), field, path)
    );
  }
  if (type.kind === "oneof") {
    const { holds } = type.tags.find(({ name }) => name === value.case)!;
    return holds ? [propertyPlace(value, "value", holds, path)] : [];
  }
  if (type.kind !== "union") return [];
  const { name } = type.tags.find(({ name }) =>
    form === "object"
      ? bareName(name) === value.case
      : value.constructor === generated.exportOf(name)
  )!;
  return inside(
    { kind: "named", type: name },
    form === "object" ? value.value : value,
  );
}
