// Picks the case of a union that has no tag, by the bytes that tell its cases apart.

import { bytesFromJSON, bytesToJSON } from "../bytes/hex.ts";
import { viewRange } from "../bytes/view_range.ts";
import { Fault, type Step } from "../core/fault.ts";
import { shortRead, type Source } from "../core/source.ts";

/**
 * A switch on one byte, or the case that is left. Offsets count from the union's
 * start, and lie within every value of each case that is still possible.
 */
export type Choice =
  | {
    offset: number;
    /** `ends` has the least and greatest byte of each range that leads to `next`. */
    branches: { ends: number[]; next: Choice }[];
  }
  | {
    index: number;
    /** The parts of its discriminator that no switch has seen. */
    expects?: [offset: number, hex: string][];
  };

/** Gives the index of the case that starts at `source.at`, and reads nothing. */
export type Choose = (source: Source, step: Step) => number;

/** As many bytes as most discriminators have. A message shows at least these. */
const LEAST_SHOWN = 8;
const MOST_SHOWN = 32;

/** A choice, ready to follow. All have one form, which keeps the walk fast. */
interface Node {
  offset: number;
  /** What follows each byte at `offset`, unless a case is left. */
  byByte: (Node | undefined)[] | undefined;
  index: number;
  /** Offsets, each followed by the byte that must stand there. */
  expects: number[];
}

/** Makes the function that follows `choice` for the union `name`. */
export function chooser(name: string, choice: Choice): Choose {
  const root = nodeOf(choice);
  return (source, step) => {
    let node = root;
    while (node.byByte) {
      const next = node.byByte[byteAt(source, node.offset, step)];
      if (!next) throw noCase(name, source, node.offset, step);
      node = next;
    }
    const { expects } = node;
    for (let at = 0; at < expects.length; at += 2) {
      if (byteAt(source, expects[at]!, step) !== expects[at + 1]) {
        throw noCase(name, source, expects[at]!, step);
      }
    }
    return node.index;
  };
}

function nodeOf(choice: Choice): Node {
  if ("index" in choice) {
    const expects = (choice.expects ?? []).flatMap(([offset, hex]) =>
      Array.from(bytesFromJSON(hex, "")).flatMap((
        byte,
        at,
      ) => [offset + at, byte])
    );
    return { offset: 0, byByte: undefined, index: choice.index, expects };
  }
  const byByte = new Array<Node | undefined>(256).fill(undefined);
  for (const { ends, next } of choice.branches) {
    const node = nodeOf(next);
    for (let at = 0; at < ends.length; at += 2) {
      byByte.fill(node, ends[at], ends[at + 1]! + 1);
    }
  }
  return { offset: choice.offset, byByte, index: -1, expects: [] };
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
