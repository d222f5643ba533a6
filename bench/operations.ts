// Turns a contender into its timed operations, once its round trips hold.

import { Buffer } from "node:buffer";
import type { Contender } from "./contender.ts";
import { isSame } from "./is_same.ts";
import { type Run, sink } from "./timing.ts";
import type { Loose } from "./values/parts.ts";
import { poolOf, rowsOf } from "./values/pool.ts";
import {
  DEFINED,
  hasSameBytes,
  isIn,
  METHODS,
  type Operation,
  type Workload,
} from "./workloads.ts";

export interface Operations {
  /** The pool, as the library's own values. */
  values: Loose[];
  /** The pool, encoded. */
  inputs: Uint8Array[];
  run: Partial<Record<Operation, Run>>;
}

/** Reads each string of a decoded value once, so that lazy strings pay. */
const TOUCH: Partial<Record<Workload, (value: Loose) => unknown>> = {
  Small: (value) => value.name.charCodeAt(0),
  Text: ({ records }) => {
    let sum = 0;
    for (let index = 0; index < records.length; index++) {
      sum += records[index].key.charCodeAt(0) +
        records[index].value.charCodeAt(0);
    }
    return sum;
  },
};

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
  const { prepare = (plain) => plain, restore, encode, decode } = contender;
  const typed = (data: Uint8Array, index: number): Uint8Array =>
    input === "buffer" || (input === "mixed" && index % 2)
      ? asBuffer(data)
      : data;
  const rows = isIn(DEFINED, workload) ? rowsOf(workload) : undefined;
  const plains = isIn(DEFINED, workload)
    ? rows!.map((data, index) =>
      (contender.decodeOwned ?? decode)(typed(data, index))
    )
    : poolOf(workload, scale);
  const values = plains.map((plain) => prepare(plain));
  const inputs = values.map((value, index) =>
    typed(copy(encode(value)), index)
  );
  if (rows && scale === 1 && !isSame(inputs, rows)) {
    throw new Error(`${workload} does not encode back to its rows.`);
  }
  // Equal bytes already show that a library's own value means the plain one.
  const expected = hasSameBytes(workload) && !restore ? values : plains;
  const holds = (decoded: Loose, index: number): boolean =>
    rows ? isSame(encode(decoded), inputs[index]) : isSame(
      restore ? restore(decoded) : decoded,
      expected[index],
      contender.roundsBigints,
    );

  const [first, second] = [encode(values[0]), encode(values.at(-1))];
  const ownsOutput = first.buffer !== second.buffer &&
    first.length === first.buffer.byteLength;
  const ownsDecoded = inputs.every((data, index) => {
    const doomed = typed(copy(data), index);
    const decoded = decode(doomed);
    doomed.fill(0);
    try {
      return holds(decoded, index);
    } catch {
      // What it kept of the input no longer encodes.
      return false;
    }
  });
  const encodeOwned = contender.encodeOwned ??
    (ownsOutput ? encode : (value: Loose) => copy(encode(value)));
  const decodeOwned = contender.decodeOwned ??
    (ownsDecoded ? decode : (data: Uint8Array) => decode(typed(copy(data), 0)));

  for (let index = 0; index < values.length; index++) {
    const owned = typed(encodeOwned(values[index]), index);
    const bytesAgree = isSame(owned, inputs[index]);
    const kept = decodeOwned(owned);
    owned.fill(0);
    if (
      !bytesAgree || !holds(decode(inputs[index]!), index) ||
      !holds(kept, index)
    ) {
      throw new Error(`${workload} value ${index} does not round-trip.`);
    }
  }
  const touch = TOUCH[workload] ?? ((value) => value);
  const { toStrings, methods } = contender;
  const encodeBorrowed = contender.encodeInPlace ?? encode;
  return {
    values,
    inputs,
    run: {
      "borrowed encode": (index) => encodeBorrowed(values[index]),
      "borrowed decode": (index) => touch(sink.value = decode(inputs[index]!)),
      "owned encode": (index) => encodeOwned(values[index]),
      "owned decode": (index) =>
        touch(sink.value = decodeOwned(inputs[index]!)),
      ...toStrings && { "to strings": (index) => toStrings(inputs[index]!) },
      ...methods && methodRuns(methods, values, inputs),
    },
  };
}

/** Each is made ready on its first run, so that one which is not timed warms nothing. */
function methodRuns(
  methods: NonNullable<Contender["methods"]>,
  values: Loose[],
  inputs: Uint8Array[],
): Operations["run"] {
  return Object.fromEntries(METHODS.map((method): [string, Run] => {
    let ready: (() => unknown)[] | undefined;
    const prepare = () =>
      values.map((value, index) => methods[method](value, inputs[index]!));
    return [method, (index) => (ready ??= prepare())[index]!()];
  }));
}
