import { type ErrorCode, RangerError } from "../error.ts";
import type { Json, MarshalerClass } from "../marshaler.ts";
import type { Step } from "../wire.ts";
import { engineCode } from "../wire/core/engine_error.ts";
import type { Catalog } from "./catalog.ts";
import type { Externals } from "./externals.ts";
import {
  bareName,
  type Field,
  type IntegerShape,
  type Limits,
  packageOf,
} from "./layout.ts";
import { spelled } from "./spelling.ts";
import { utf8Bytes } from "./utf8.ts";
import { finish, type Walk } from "./walk.ts";

/** Joins steps as an error's path does. */
export function pathText(steps: readonly Step[]): string {
  return steps.map((step) =>
    typeof step === "number" ? `[${step}]` : `.${step}`
  ).join("").slice(1);
}

/** The length that `length_of_field` compares, from a field's JSON form. */
export function jsonLength(field: Field, json: Json): number {
  if (field.kind === "bytes") return spelled(json, field.text)!.length;
  return (typeof json === "string" ? utf8Bytes(json)! : json as Json[]).length;
}

/**
 * What reading, writing and sampling share: the path so far, and the schema's
 * rules. Only reading has offsets.
 */
export class Walker {
  readonly catalog: Catalog;
  readonly path: Step[];
  readonly #externals: Externals | undefined;
  /** By package. Imports form no cycle, so a path enters each file once at most. */
  readonly #depths = new Map<string, number>();

  constructor(
    catalog: Catalog,
    root: string,
    externals: Externals | undefined,
  ) {
    this.catalog = catalog;
    this.path = [bareName(root)];
    this.#externals = externals;
  }

  /** The position of the next byte, when reading. */
  offset(): number | undefined {
    return undefined;
  }

  /** Called where the input is at fault, even if `lenient` lets that pass. */
  noteFault(): void {}

  fail(code: ErrorCode, reason: string, offset?: number): never {
    this.noteFault();
    throw new RangerError(code, reason, { path: pathText(this.path), offset });
  }

  /** Runs a whole walk. A schema may allow more than the engine has room for. */
  run<Result>(walk: Walk<Result>): Result {
    try {
      return finish(walk);
    } catch (error) {
      if (engineCode(error) !== "ErrTooMany") throw error;
      this.path.length = 1;
      this.fail("ErrTooMany", (error as Error).message, this.offset());
    }
  }

  /** How many recursive structs and oneofs of the type's file hold the current value. */
  depthOf(name: string): number {
    return this.#depths.get(packageOf(name)) ?? 0;
  }

  /** Counts a type that is entered (1) or left (-1), if it counts as a level. */
  nest(name: string, change: 1 | -1): void {
    if (!this.catalog.isLevel(name)) return;
    this.#depths.set(packageOf(name), this.depthOf(name) + change);
  }

  enter(name: string): void {
    this.nest(name, 1);
    const limit = this.catalog.maxDepthOf(name);
    if (this.depthOf(name) <= limit) return;
    const reason = `nested past the limit of ${limit} levels`;
    this.fail("ErrTooDeep", reason, this.offset());
  }

  leave(name: string): void {
    this.nest(name, -1);
  }

  /** Walks the items of a collection or tuple with `visit`. */
  *each<Item>(
    count: number,
    visit: (index: number) => Walk<Item>,
  ): Walk<Item[]> {
    const items: Item[] = [];
    for (let index = 0; index < count; index++) {
      this.path.push(index);
      items.push(yield visit(index));
      this.path.pop();
    }
    return items;
  }

  /**
   * Walks a struct's fields with `visit`, under the rules on depth and ties.
   * `visit` can ask for the length of an earlier field.
   */
  *fields(
    name: string,
    fields: Field[],
    visit: (field: Field, lengthOf: (name: string) => number) => Walk<Json>,
  ): Walk<Json> {
    this.enter(name);
    const entries: [string, Json][] = [];
    const lengthOf = (name: string): number => {
      const index = fields.findIndex((field) => field.name === name);
      return jsonLength(fields[index]!, entries[index]![1]);
    };
    for (const field of fields) {
      this.path.push(field.name);
      entries.push([field.name, yield visit(field, lengthOf)]);
      this.path.pop();
    }
    for (const { name, matches } of fields) {
      if (matches === undefined || lengthOf(name) === lengthOf(matches)) {
        continue;
      }
      this.path.push(name);
      this.fail(
        "ErrLengthMismatch",
        `has length ${lengthOf(name)}, but ${matches} has ${lengthOf(matches)}`,
        this.offset(),
      );
    }
    this.leave(name);
    return Object.fromEntries(entries.filter((_, at) => !fields[at]!.hidden));
  }

  checkLength(
    { min = 0, max = Infinity }: Limits,
    length: number | bigint,
    offset?: number,
  ): void {
    if (length > max) {
      const reason = `found ${length}, over the limit of ${max}`;
      this.fail("ErrTooMany", reason, offset);
    }
    if (length < min) {
      const reason = `expected a length of at least ${min}, found ${length}`;
      this.fail("ErrLengthMismatch", reason, offset);
    }
  }

  checkInteger(shape: IntegerShape, value: bigint, offset?: number): void {
    const { min = value, max = value } = shape;
    if (value < min || value > max) {
      const bound = value < min ? `at least ${min}` : `at most ${max}`;
      this.fail("ErrTooLarge", `expected ${bound}, found ${value}`, offset);
    }
    this.checkEquals(shape.equals, value, offset);
  }

  checkEquals<T>(required: T | undefined, value: T, offset?: number): void {
    if (required === undefined || value === required) return;
    this.fail("ErrBadValue", `expected ${required}, found ${value}`, offset);
  }

  refuseNaN(offset?: number): never {
    this.fail("ErrBadValue", "found NaN, which this format forbids", offset);
  }

  externalClass(name: string): MarshalerClass {
    return this.#externals?.get(name) ??
      this.fail(
        "ErrBadValue",
        `${name} is an external type, so only its own class knows its bytes`,
        this.offset(),
      );
  }

  /** Runs an external class's code, and gives what it throws the path so far. */
  callExternal<T>(call: () => T): T {
    try {
      return call();
    } catch (cause) {
      // By name, since the class may use another copy of this runtime.
      const inner = cause instanceof Error && cause.name === "RangerError"
        ? cause as RangerError
        : undefined;
      const start = this.offset();
      throw new RangerError(
        inner?.code ?? "ErrBadValue",
        inner?.reason ?? (cause instanceof Error ? cause.message : `${cause}`),
        {
          path: pathText(this.path) +
            (inner?.path.replace(/^[^.[]*/, "") ?? ""),
          offset: start === undefined ? undefined : inner?.offset ?? start,
          cause,
        },
      );
    }
  }
}
