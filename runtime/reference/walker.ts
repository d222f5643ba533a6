import { type ErrorCode, RangerError } from "../error.ts";
import type { Json, MarshalerClass } from "../marshaler.ts";
import type { Step } from "../wire.ts";
import type { Catalog } from "./catalog.ts";
import type { Externals } from "./externals.ts";
import {
  bareName,
  type Field,
  type IntegerShape,
  type Limits,
  packageOf,
} from "./layout.ts";
import { utf8Bytes } from "./utf8.ts";
import { finish, type Walk } from "./walk.ts";

const OUT_OF_ROOM = /maximum|longer than|invalid \w+ length|memory|alloc/i;

/** Joins steps as an error's path does. */
export function pathText(steps: readonly Step[]): string {
  return steps.map((step) =>
    typeof step === "number" ? `[${step}]` : `.${step}`
  ).join("").slice(1);
}

/** The length that `length_of_field` compares, from a field's JSON form. */
export function jsonLength(field: Field, json: Json): number {
  if (typeof json !== "string") return (json as Json[]).length;
  return field.kind === "bytes" ? json.length / 2 : utf8Bytes(json)!.length;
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

  fail(code: ErrorCode, reason: string, offset?: number): never {
    throw new RangerError(code, reason, { path: pathText(this.path), offset });
  }

  /** Runs a whole walk. A schema may allow more than the engine has room for. */
  run<Result>(walk: Walk<Result>): Result {
    try {
      return finish(walk);
    } catch (error) {
      if (error instanceof RangerError || !(error instanceof Error)) {
        throw error;
      }
      this.path.length = 1;
      if (OUT_OF_ROOM.test(error.message)) {
        this.fail("ErrTooMany", error.message, this.offset());
      }
      throw error;
    }
  }

  /** How many recursive structs of the type's file hold the current value. */
  depthOf(name: string): number {
    return this.#depths.get(packageOf(name)) ?? 0;
  }

  /** Counts a struct that is entered (1) or left (-1), if it is recursive. */
  nest(name: string, change: 1 | -1): void {
    if (!this.catalog.isRecursive(name)) return;
    this.#depths.set(packageOf(name), this.depthOf(name) + change);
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
    this.nest(name, 1);
    const limit = this.catalog.maxDepthOf(name);
    if (this.depthOf(name) > limit) {
      const reason = `nested past the limit of ${limit} levels`;
      this.fail("ErrTooDeep", reason, this.offset());
    }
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
    this.nest(name, -1);
    return Object.fromEntries(entries);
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
