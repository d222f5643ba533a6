// Turns a contender into the four timed operations, once its round trips hold.

import { Buffer } from "node:buffer";
import type { Contender } from "./contender.ts";
import {
  type Loose,
  POOL_SIZE,
  poolOf,
  TOUCH,
  type Workload,
} from "./values.ts";

export const CLASSES = ["borrowed", "owned"] as const;
export const DIRECTIONS = ["encode", "decode"] as const;
export type Operation =
  `${typeof CLASSES[number]} ${typeof DIRECTIONS[number]}`;

export interface Operations {
  /** The mean size of an encoded value. */
  size: number;
  /** Each handles the pool's value at an index. */
  run: Record<Operation, (index: number) => unknown>;
}

/** Decoded values go here, so that the engine can't skip making them. */
export const sink: { value: unknown } = { value: undefined };

/** The cheapest copy that owns its buffer. */
function copy(data: Uint8Array): Uint8Array {
  return new Uint8Array(data);
}

function asBuffer(data: Uint8Array): Uint8Array {
  return Buffer.from(data.buffer, data.byteOffset, data.length);
}

export function operationsOf(
  contender: Contender,
  workload: Workload,
  { scale = 1, input = "plain" } = {},
): Operations {
  const {
    prepare = (plain) => plain,
    restore = (value) => value,
    encode,
    decode,
    roundsBigints = false,
  } = contender;
  const plains = poolOf(workload, scale);
  const values = plains.map((plain) => prepare(plain));
  const typed = (data: Uint8Array, index: number): Uint8Array =>
    input === "buffer" || (input === "mixed" && index % 2)
      ? asBuffer(data)
      : data;
  const inputs = values.map((value, index) =>
    typed(copy(encode(value)), index)
  );
  const holds = (decoded: Loose, index: number): boolean =>
    isSame(restore(decoded), plains[index], roundsBigints);

  const [first, second] = [encode(values[0]), encode(values[1])];
  const ownsOutput = first.buffer !== second.buffer &&
    first.length === first.buffer.byteLength;
  const doomed = typed(copy(inputs[0]!), 0);
  const decoded = decode(doomed);
  doomed.fill(0);
  const encodeOwned = contender.encodeOwned ??
    (ownsOutput ? encode : (value: Loose) => copy(encode(value)));
  const decodeOwned = contender.decodeOwned ??
    (holds(decoded, 0)
      ? decode
      : (data: Uint8Array) => decode(typed(copy(data), 0)));

  for (let index = 0; index < POOL_SIZE; index++) {
    const owned = typed(encodeOwned(values[index]), index);
    const kept = decodeOwned(owned);
    owned.fill(0);
    if (!holds(decode(inputs[index]!), index) || !holds(kept, index)) {
      throw new Error(`${workload} value ${index} does not round-trip`);
    }
  }
  const touch = TOUCH[workload];
  const encodeBorrowed = contender.encodeInPlace ?? encode;
  return {
    size: inputs.reduce((sum, { length }) => sum + length, 0) / POOL_SIZE,
    run: {
      "borrowed encode": (index) => encodeBorrowed(values[index]),
      "borrowed decode": (index) => touch(sink.value = decode(inputs[index]!)),
      "owned encode": (index) => encodeOwned(values[index]),
      "owned decode": (index) =>
        touch(sink.value = decodeOwned(inputs[index]!)),
    },
  };
}

/** Compares with a plain value, whatever types a library gives bigints and bytes. */
function isSame(found: Loose, plain: Loose, roundsBigints: boolean): boolean {
  if (typeof plain === "bigint") {
    return roundsBigints
      ? found === Number(plain)
      : String(found) === String(plain);
  }
  if (plain instanceof Uint8Array) {
    return (typeof found === "string"
      ? Buffer.from(found, "base64")
      : Buffer.from(found)).equals(plain);
  }
  if (typeof plain !== "object") return found === plain;
  if (
    Array.isArray(plain) &&
    !(Array.isArray(found) && found.length === plain.length)
  ) return false;
  return Object.keys(plain).every((key) =>
    isSame(found[key], plain[key], roundsBigints)
  );
}
