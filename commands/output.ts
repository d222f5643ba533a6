import { writeSync } from "node:fs";
import process from "node:process";
import { RangerError } from "@ranger/runtime";
import { escapeControls, SchemaError } from "../codegen/schema/diagnostic.ts";
import { errorCode, systemReason } from "./io.ts";
import { InputError } from "./command.ts";

const STDOUT = 1;
const CHUNK_LENGTH = 1 << 16;
const pause = new Int32Array(new SharedArrayBuffer(4));
let readerIsGone = false;

export function isTerminal(): boolean {
  return !!process.stdout.isTTY;
}

/**
 * Writes to standard output before it returns, so a long listing never piles
 * up in memory. A reader that has stopped, as `head` does, is no error.
 */
export function print(output: string | Uint8Array): void {
  if (isTerminal()) return void process.stdout.write(output);
  const bytes = typeof output === "string"
    ? new TextEncoder().encode(output)
    : output;
  for (let at = 0; at < bytes.length && !readerIsGone;) {
    try {
      at += writeSync(STDOUT, bytes.subarray(at));
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN") Atomics.wait(pause, 0, 0, 1);
      else if (code === "EPIPE") readerIsGone = true;
      else {throw new InputError(
          `cannot write the output: ${systemReason(error)}`,
        );}
    }
  }
}

/** Prints the pieces that `produce` writes, which together may outgrow any string. */
export function printPieces<T>(
  produce: (write: (text: string) => void) => T,
): T {
  let chunk = "";
  const result = produce((text) => {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) return;
    print(chunk);
    chunk = "";
  });
  print(chunk);
  return result;
}

/** A line for the person, on standard error. */
export function tell(line: string): void {
  console.error("%s", escapeControls(line));
}

/** Says what went wrong, with no stack trace. */
export function tellError(error: unknown): void {
  if (error instanceof SchemaError) error.message.split("\n").forEach(tell);
  else if (error instanceof RangerError) {
    tell(`ranger: ${error.code}: ${error.message}`);
  } else tell(`ranger: ${error instanceof Error ? error.message : error}`);
}
