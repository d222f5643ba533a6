import { type ErrorCode, RangerError } from "../error.ts";
import type { Json, MarshalerClass } from "../marshaler.ts";
import { publicError, type Step, within } from "../wire/fault.ts";
import type { Catalog } from "./catalog.ts";
import type { Field } from "./layout.ts";

/** The classes of external types, by their names in the schema. */
export type Externals = ReadonlyMap<string, MarshalerClass>;

/** Joins steps as an error's path does. */
export function pathText(steps: readonly Step[]): string {
  return steps.map((step) =>
    typeof step === "number" ? `[${step}]` : `.${step}`
  ).join("").slice(1);
}

/** The length that `length_of_field` compares, from a field's JSON form. */
function jsonLength(field: Field, json: Json): number {
  if (typeof json !== "string") return (json as Json[]).length;
  return field.kind === "bytes"
    ? json.length / 2
    : new TextEncoder().encode(json).length;
}

/** What reading and writing share: the path so far, and rules about structs. */
export class Walker {
  readonly catalog: Catalog;
  readonly path: Step[];
  readonly #externals: Externals | undefined;
  #depth = 0;

  constructor(
    catalog: Catalog,
    root: string,
    externals: Externals | undefined,
  ) {
    this.catalog = catalog;
    this.path = [root];
    this.#externals = externals;
  }

  fail(code: ErrorCode, reason: string, offset?: number): never {
    throw new RangerError(code, reason, { path: pathText(this.path), offset });
  }

  /** Walks a struct's fields with `visit`, under the depth and length rules. */
  fields(
    name: string,
    fields: Field[],
    visit: (field: Field) => Json,
    offset: () => number | undefined,
  ): Json {
    const level = this.catalog.isRecursive(name) ? 1 : 0;
    this.#depth += level;
    if (this.#depth > this.catalog.maxDepth) {
      this.fail(
        "ErrTooDeep",
        `nested past the limit of ${this.catalog.maxDepth} levels`,
        offset(),
      );
    }
    const entries: [string, Json][] = [];
    for (const field of fields) {
      this.path.push(field.name);
      entries.push([field.name, visit(field)]);
      this.path.pop();
    }
    const values = Object.fromEntries(entries);
    for (const field of fields) {
      if (field.matches === undefined) continue;
      const other = fields.find(({ name }) => name === field.matches)!;
      const length = jsonLength(field, values[field.name]!);
      const otherLength = jsonLength(other, values[other.name]!);
      if (length === otherLength) continue;
      this.path.push(field.name);
      this.fail(
        "ErrLengthMismatch",
        `has length ${length}, but ${other.name} has ${otherLength}`,
        offset(),
      );
    }
    this.#depth -= level;
    return values;
  }

  /** Only an external type's own class knows its bytes. */
  externalClass(name: string, offset?: number): MarshalerClass {
    return this.#externals?.get(name) ??
      this.fail(
        "ErrBadValue",
        `${name} is an external type, so only its own class knows its bytes`,
        offset,
      );
  }

  /** Runs a helper that takes the last step of the path and throws faults. */
  borrow<T>(helper: (step: Step) => T): T {
    try {
      return helper(this.path.at(-1)!);
    } catch (error) {
      throw publicError(this.path.slice(0, -1).reduceRight(within, error));
    }
  }
}
