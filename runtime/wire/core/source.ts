import { Fault, type Step } from "./fault.ts";

/** Reads a string whose bytes are known to be in the input. */
export interface TextReader {
  /** Checks and decodes the `length` bytes at `at`. */
  read(source: Source, at: number, length: number, step: Step): string;
}

/** The state of one decode. It is never reused, so a failure leaves none. */
export interface Source {
  /** The input. */
  data: Uint8Array;
  /** Where the message starts. */
  start: number;
  /** The position of the next byte. */
  at: number;
  /** Where the message ends at the latest. */
  end: number;
  /** Whether padded varints pass. */
  lenient: boolean;
  /** Whether byte fields go in a private copy. */
  copy: boolean;
  /** What byte fields are views on; set by the first of them. */
  buffer: ArrayBufferLike | undefined;
  /** The position in `data` up to which `buffer` holds its bytes. */
  bufferEnd: number;
  /** Whether a copy may reach past its field, where the message's end is unknown. */
  copiesAhead: boolean;
  /** Added to a position in `data`, gives the position in `buffer`. */
  shift: number;
  /** Whether the message reaches `end`, rather than stopping somewhere before. */
  isWhole: boolean;
  /** Set once many strings are expected, to read them faster. */
  texts: TextReader | undefined;
  /** How many slots the long lists of this decode have reserved. */
  reserved: number;
}

/** Its fields stand in the interface: a class field would start as `undefined`, which slows numbers. */
export class Source {
  /** Starts reading `data` at `at`. */
  constructor(
    data: Uint8Array,
    at: number,
    end: number,
    lenient: boolean,
    copy: boolean,
    isWhole = true,
  ) {
    this.data = data;
    this.start = at;
    this.at = at;
    this.end = end;
    this.lenient = lenient;
    this.copy = copy;
    this.buffer = undefined;
    this.bufferEnd = -1;
    this.copiesAhead = true;
    this.shift = 0;
    this.isWhole = isWhole;
    this.texts = undefined;
    this.reserved = 0;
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
  const reason = `too few bytes: needs ${count}, found ${
    source.end - source.at
  }`;
  return new Fault("ErrShortRead", reason, step, source.at);
}
