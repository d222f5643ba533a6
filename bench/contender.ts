import { fileURLToPath, pathToFileURL } from "node:url";
import type { WorkerOptions } from "./protocol.ts";
import type { Loose } from "./values/parts.ts";
import type { Method, Workload } from "./workloads.ts";

/** One library, set up for one workload. */
export interface Contender {
  /** Turns a plain value into the library's own. Not timed. A real workload's bytes are decoded first. */
  prepare?(plain: Loose): Loose;
  /** The inverse of `prepare`, where the two differ in shape. Not timed. */
  restore?(value: Loose): Loose;
  /** The fastest way to bytes, which may be in a reused buffer. */
  encode(value: Loose): Uint8Array;
  /** The fastest way from bytes, which may keep views of them. */
  decode(data: Uint8Array): Loose;
  /** Stands in for `encode` when timing, where a count is all that it returns. */
  encodeInPlace?(value: Loose): number;
  /** The library's own safe ways. Without them, it gets a copy where it needs one. */
  encodeOwned?(value: Loose): Uint8Array;
  decodeOwned?(data: Uint8Array): Loose;
  /** From bytes to a value whose keys are base58 strings, if the library gives those. */
  toStrings?(data: Uint8Array): Loose;
  /** Ranger's other methods, each as a function that is ready to run on one value. */
  methods?: Record<Method, (value: Loose, data: Uint8Array) => () => unknown>;
  /** Set where 64-bit integers come back as the nearest `number`. */
  roundsBigints?: boolean;
}

export type SetUp = (
  workload: Workload,
  options: Pick<WorkerOptions, "variant" | "checkout" | "scale">,
) => Contender | Promise<Contender>;

/** For libraries that reuse a buffer. It has room for the largest value. */
export const TARGET: Uint8Array<ArrayBuffer> = new Uint8Array(1 << 22);

/** The path of a generated file that is not committed. */
export function cachePath(name: string): string {
  return fileURLToPath(new URL(`.cache/${name}`, import.meta.url));
}

export function importGenerated(name: string): Promise<Loose> {
  return import(pathToFileURL(cachePath(name)).href);
}

/** A copy of a plain value, with `convert` applied to each part, innermost first. */
function mapParts(value: Loose, convert: (part: Loose) => unknown): Loose {
  if (Array.isArray(value)) {
    return convert(value.map((item) => mapParts(item, convert)));
  }
  if (value?.constructor !== Object) return convert(value);
  return convert(Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapParts(item, convert)]),
  ));
}

/** A copy of a plain value, with `convert` applied to its bigints and bytes. */
export function mapLeaves(
  value: Loose,
  convert: (leaf: bigint | Uint8Array) => unknown,
): Loose {
  return mapParts(
    value,
    (part) =>
      typeof part === "bigint" || part instanceof Uint8Array
        ? convert(part)
        : part,
  );
}

/** A copy of a plain value, with `convert` applied to its unions. */
export function mapCases(
  value: Loose,
  convert: (name: string, fields: Loose) => unknown,
): Loose {
  return mapParts(
    value,
    (part) => part?.case ? convert(part.case, part.value) : part,
  );
}

/** For a library with its own form of Ledger's union. */
export function withBody(
  workload: Workload,
  wrap: (body: Loose) => object,
  unwrap: (value: Loose) => Loose,
): Required<Pick<Contender, "prepare" | "restore">> {
  if (workload !== "Ledger") {
    return {
      prepare: (plain) => plain,
      restore: (value) => value,
    };
  }
  return {
    prepare: ({ version, body, flags }) => ({ version, ...wrap(body), flags }),
    restore: (value) => ({
      version: value.version,
      body: unwrap(value),
      flags: value.flags,
    }),
  };
}
