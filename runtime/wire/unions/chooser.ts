// Picks the case of a union that has no tag, by the bytes that tell its cases apart.

import { bytesFromJSON, bytesToJSON } from "../bytes/hex.ts";
import { viewRange } from "../bytes/view_range.ts";
import { Fault, type Step } from "../core/fault.ts";
import { shortRead, type Source } from "../core/source.ts";

/** A switch on one byte, or the case that is left. Offsets count from the union's start. */
export type Choice =
  | {
    offset: number;
    /** The least and greatest byte of each range that leads to `next`. */
    branches: [ends: number[], next: Choice][];
  }
  | { index: number; expects?: [offset: number, hex: string][] };

/** Gives the index of the case that starts at `source.at`, and reads nothing. */
export type Choose = (source: Source, step: Step) => number;

/** As many bytes as most discriminators have. A message shows at least these. */
const LEAST_SHOWN = 8;
const MOST_SHOWN = 32;

/** Makes the function that follows `choice` for the union `name`. */
export function chooser(name: string, choice: Choice): Choose {
  if ("index" in choice) {
    const { index, expects = [] } = choice;
    const runs = expects.map(([offset, hex]) => ({
      offset,
      bytes: bytesFromJSON(hex, ""),
    }));
    return (source, step) => {
      for (const { offset, bytes } of runs) {
        for (let at = 0; at < bytes.length; at++) {
          if (byteAt(source, offset + at, step) !== bytes[at]) {
            throw noCase(name, source, offset + at, step);
          }
        }
      }
      return index;
    };
  }
  const { offset, branches } = choice;
  const byByte = new Array<Choose | undefined>(256).fill(undefined);
  for (const [ends, next] of branches) {
    const choose = chooser(name, next);
    for (let at = 0; at < ends.length; at += 2) {
      byByte.fill(choose, ends[at], ends[at + 1]! + 1);
    }
  }
  return (source, step) => {
    const choose = byByte[byteAt(source, offset, step)];
    if (!choose) throw noCase(name, source, offset, step);
    return choose(source, step);
  };
}

function byteAt(source: Source, offset: number, step: Step): number {
  if (offset >= source.end - source.at) {
    throw shortRead(source, offset + 1, step);
  }
  return source.data[source.at + offset]!;
}

function noCase(
  name: string,
  { data, at, end }: Source,
  offset: number,
  step: Step,
): Fault {
  const last = Math.min(at + Math.max(offset + 1, LEAST_SHOWN), end);
  const first = Math.max(at, last - MOST_SHOWN);
  const hex = bytesToJSON(viewRange(data, first, last));
  const reason = `no case of ${name} starts with the bytes ${
    first > at ? "…" : ""
  }${hex}`;
  return new Fault("ErrBadInterface", reason, step, at);
}
