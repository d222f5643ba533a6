import { Fault, type Step } from "./fault.ts";
import type { TextWindow } from "./text_window.ts";

/** The state of one decode. It is never reused, so a failure leaves none. */
export class Source {
  /** The input. */
  declare readonly data: Uint8Array;
  /** The position of the next byte. */
  declare at: number;
  /** Where the message ends at the latest. */
  declare readonly end: number;
  /** Whether padded varints pass. */
  declare readonly lenient: boolean;
  /** Whether byte fields go in a private copy. */
  declare readonly copy: boolean;
  /** What byte fields are views on; set by the first of them. */
  declare buffer: ArrayBufferLike | undefined;
  /** Added to a position in `data`, gives the position in `buffer`. */
  declare shift: number;
  /** A stretch of the input, decoded at once for the strings within it. */
  declare window: TextWindow | undefined;
  /** How many ASCII strings in a row were decoded on their own. */
  declare asciiRun: number;

  /** Starts reading `data` at `at`. */
  constructor(
    data: Uint8Array,
    at: number,
    end: number,
    lenient: boolean,
    copy: boolean,
  ) {
    this.data = data;
    this.at = at;
    this.end = end;
    this.lenient = lenient;
    this.copy = copy;
    this.buffer = undefined;
    this.shift = 0;
    this.window = undefined;
    this.asciiRun = 0;
  }
}

/** Moves past `count` bytes and returns the position of the first. */
export function take(source: Source, count: number, step: Step): number {
  const at = source.at;
  if (count > source.end - at) throw shortRead(source, count, step);
  source.at = at + count;
  return at;
}

export function shortRead(source: Source, count: number, step: Step): Fault {
  const reason = `needs ${count} bytes, found ${source.end - source.at}`;
  return new Fault("ErrShortRead", reason, step, source.at);
}
