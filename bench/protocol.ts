// What a worker is told: once as an argument, then once for each timing.

import type { Operation } from "./operations.ts";

export interface WorkerOptions {
  /** A file in contenders/. */
  module: string;
  variant?: string;
  /** The type of the input to decode. */
  input?: "plain" | "buffer" | "mixed";
  scale?: number;
  /** Warm 200 other types first. */
  crowded?: boolean;
}

export interface Request {
  operation: Operation;
  milliseconds: number;
}
