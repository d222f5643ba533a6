import type { Loose, Workload } from "./values.ts";

/** One library, set up for one workload. */
export interface Contender {
  /** Turns a plain value into the library's own. Not timed. */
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
  /** Set where 64-bit integers come back as the nearest `number`. */
  roundsBigints?: boolean;
}

export type SetUp = (workload: Workload, variant: string) => Contender;

/** Room for the largest value, for libraries that reuse a buffer. */
export const TARGET_SIZE = 1 << 20;

/** Imports what prepare.ts generated. */
export function importGenerated(name: string): Promise<Loose> {
  return import(new URL(`.cache/${name}`, import.meta.url).href);
}

/** A copy of a plain value, with `convert` applied to its bigints and bytes. */
export function mapLeaves(
  value: Loose,
  convert: (leaf: bigint | Uint8Array) => unknown,
): Loose {
  if (typeof value === "bigint" || value instanceof Uint8Array) {
    return convert(value);
  }
  if (Array.isArray(value)) {
    return value.map((item) => mapLeaves(item, convert));
  }
  if (typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapLeaves(item, convert)]),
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
