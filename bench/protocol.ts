// What passes between measure.ts and a worker, as lines of JSON.

import type { Operation } from "./workloads.ts";

/** The worker's first argument. */
export interface WorkerOptions {
  /** A file in contenders/. */
  module: string;
  variant?: string;
  /** The root of the checkout whose Ranger to time, if not this one. */
  checkout?: string;
  /** The type of the input to decode. */
  input?: "plain" | "buffer" | "mixed";
  scale?: number;
  /** Warm 200 other types first. */
  crowded?: boolean;
}

/** The worker's first line, once its round trips hold. */
export interface Verified {
  /** The mean size of an encoded value. */
  size: number;
  /** A hash of each encoded value. */
  digests: string[];
  /** Those that it can run. */
  operations: Operation[];
}

export interface Request {
  operation: Operation;
  milliseconds: number;
}

/** The answer to a request, in nanoseconds for one operation. */
export interface Timing {
  time: number;
  /** What ran beside it: for Blob a raw copy or view, and for a method the owned decode. */
  raw?: number;
}
