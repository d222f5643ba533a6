// Holds a safe verdict of `breaking` against real values. It knows only the
// report's text and the reference codec, and nothing of how the verdict came.

import {
  Catalog,
  decode,
  encode,
  sample,
  type SampleOptions,
} from "@ranger/runtime/reference";
import { assert, assertEquals } from "@std/assert";
import type { Change } from "../../codegen/compare/compare.ts";
import type { Model, NamedType } from "../../codegen/model/model.ts";
import { layoutOf } from "../../codegen/model/projection.ts";
import { Uuid } from "../../testdata/uuid.ts";
import {
  labelOf,
  type NamedValue,
  type Reading,
  readingOf,
  type Step,
} from "./named_values.ts";
import { assertSameProperties } from "./properties.ts";

const SAMPLES_PER_TYPE = 8;

/** One schema, as something that writes and reads values. */
class Codec {
  readonly model: Model;
  readonly #catalog: Catalog;
  readonly #externals: Map<string, typeof Uuid>;

  constructor(model: Model) {
    this.model = model;
    this.#catalog = new Catalog(withHexOnly(layoutOf(model)));
    this.#externals = new Map(
      model.types.map((type) => [labelOf(model, type), Uuid]),
    );
  }

  type(label: string): NamedType {
    const type = this.model.types.find((type) =>
      labelOf(this.model, type) === label
    );
    assert(type, `${label} is gone`);
    return type;
  }

  /** The bytes of some valid values, the deepest that the schema allows among them. */
  *samples(type: NamedType): Iterable<Uint8Array> {
    const [name, externals] = [labelOf(this.model, type), this.#externals];
    const settings = Array.from(
      { length: SAMPLES_PER_TYPE },
      (_, seed): SampleOptions =>
        seed % 2 ? { budget: 300 } : { variant: seed / 2 },
    );
    const dive = this.model.files[type.file]!.maxDepth;
    if (type.recursive) settings.push({ dive });
    for (const [seed, options] of settings.entries()) {
      const catalog = this.#catalog;
      let bytes: Uint8Array;
      try {
        const json = sample(catalog, name, seed, {
          externals,
          budget: 60,
          ...options,
        });
        bytes = encode(catalog, name, json, externals);
      } catch (error) {
        // Not every type has a value of just that depth, or keys enough for its `min_length`.
        const { code } = error as { code?: string };
        if (
          code === "ErrLengthMismatch" ||
          (options.dive && code === "ErrTooDeep")
        ) continue;
        throw error;
      }
      yield bytes;
    }
  }

  read(type: NamedType, bytes: Uint8Array): Reading {
    const { json } = decode(this.#catalog, labelOf(this.model, type), bytes, {
      externals: this.#externals,
    });
    return readingOf(this.model, type, json);
  }
}

/** Changes a layout, so that its JSON spells all bytes in hex. */
function withHexOnly<Node extends object>(node: Node): Node {
  if ("text" in node && typeof node.text === "string") delete node.text;
  for (const part of Object.values(node)) {
    if (part && typeof part === "object") withHexOnly(part);
  }
  return node;
}

/** Whether generated code marshals the type on its own. */
function isStored(type: NamedType): boolean {
  const { kind } = type.kind === "alias" ? type.shape : type;
  return /struct|union|array|map|set|tuple/.test(kind);
}

/** What a report says has changed about names. */
class Report {
  readonly isRegrouped: boolean;
  readonly typeNames = new Map<string, string>();
  readonly #renames = new Set<string>();

  constructor(changes: readonly Change[]) {
    this.isRegrouped = changes.some(({ text }) =>
      text.startsWith("fields regrouped")
    );
    for (const { path, text } of changes) {
      const [, kind, from = lastName(path), to] =
        /^(\w+) (?:renamed|moved) (?:from (\S+) )?to (\S+)$/.exec(text) ?? [];
      if (!kind) continue;
      if (kind === "type") this.typeNames.set(path, to!);
      // An enum's values are its cases, and an interface's are named after their types.
      const step = kind === "type" || kind === "value" ? "case" : kind;
      this.#renames.add(`${step} ${from} ${lastName(to!)}`);
    }
  }

  /** Whether a step kept its name, or was truly renamed and reported so. */
  allows(old: Step, next: Step): boolean {
    const isType = old.kind === "type" || old.kind === "struct";
    if (old.kind !== next.kind) return false;
    if (isType && (this.typeNames.get(old.name) ?? old.name) !== next.name) {
      return false;
    }
    if (old.name === next.name) return true;
    const isMove = isType && lastName(old.name) === lastName(next.name);
    const isReported = isType || !old.name || !next.name ||
      this.#renames.has(`${old.kind} ${old.name} ${next.name}`);
    return isReported && !next.scope.includes(old.name) &&
      (isMove || !old.scope.includes(next.name));
  }
}

function lastName(path: string): string {
  return path.split(".").at(-1)!.replace(/\[.*/, "");
}

/** Throws unless old values keep their meaning, and new ones are refused only if the report says so. */
export function assertSafe(
  oldModel: Model,
  nextModel: Model,
  changes: readonly Change[],
): void {
  const [old, next] = [new Codec(oldModel), new Codec(nextModel)];
  const report = new Report(changes);
  const isWider = changes.some(({ verdict }) => verdict === "wider");
  for (const type of oldModel.types) {
    if (type.file !== 0 || !isStored(type)) continue;
    // An alias of a collection may go. The fields that had it are still checked.
    const isGone = changes.some(({ path, text }) =>
      path === type.name && text.startsWith("type removed")
    );
    if (isGone && type.kind === "alias" && type.shape.kind !== "tuple") {
      continue;
    }
    const successor = next.type(report.typeNames.get(type.name) ?? type.name);
    for (const bytes of old.samples(type)) {
      const before = old.read(type, bytes);
      const after = next.read(successor, bytes);
      assertSameMeaning(before.values, after.values, report);
      assertSameProperties(before.held, after.held);
    }
    for (const bytes of isWider ? [] : next.samples(successor)) {
      old.read(type, bytes);
    }
  }
}

function assertSameMeaning(
  before: NamedValue[],
  after: NamedValue[],
  report: Report,
): void {
  assertEquals(
    after.map(({ value }) => value),
    before.map(({ value }) => value),
  );
  const ofKinds = (steps: Step[], kinds: Step["kind"][], keep = true): Step[] =>
    steps.filter(({ kind }) => kinds.includes(kind) === keep);
  const agree = (old: Step[], next: Step[]): boolean =>
    old.length === next.length &&
    old.every((step, at) => report.allows(step, next[at]!));
  const spell = (steps: Step[]): string =>
    steps.map(({ name }) => name).join(" ");
  const [lost, gained] = [new Set<string>(), new Set<string>()];
  for (const [at, { steps: old }] of before.entries()) {
    const next = after[at]!.steps;
    // Regrouping frees the structs and fields on the way, if it put other structs or tuples there.
    const isFree = report.isRegrouped &&
      (ofKinds([...old, ...next], ["tuple"]).length > 0 ||
        !agree(ofKinds(old, ["struct"]), ofKinds(next, ["struct"])));
    const bound = (steps: Step[]): Step[] =>
      ofKinds(steps, isFree ? ["tuple", "struct", "field"] : ["tuple"], false);
    if (!agree(bound(old), bound(next))) {
      throw new Error(
        `The value at ${spell(old)} is now read at ${spell(next)}.`,
      );
    }
    const run = spell(ofKinds(old, ["index", "type", "case"]));
    const [from, to] = [old, next].map((steps) =>
      ofKinds(steps, ["field"]).map(({ name }) => name)
    );
    for (const name of from!) {
      if (!to!.includes(name)) lost.add(`${run} ${name}`);
    }
    for (const name of to!) {
      if (!from!.includes(name)) gained.add(`${run} ${name}`);
    }
  }
  assertEquals(
    [...lost].filter((name) => gained.has(name)),
    [],
    "A name went to another value.",
  );
}
