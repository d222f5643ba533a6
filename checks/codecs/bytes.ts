import { Buffer } from "node:buffer";
import { type ErrorCode, RangerError } from "@ranger/runtime";
import { assertEquals, assertThrows } from "@std/assert";

/** Bytes from hex, which may have spaces. */
export function bytes(hex: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Buffer.from(hex.replaceAll(" ", ""), "hex"));
}

export function hex(data: Uint8Array): string {
  return Buffer.from(data).toString("hex");
}

export function assertBytes(data: Uint8Array, expected: string): void {
  assertEquals(hex(data), expected.replaceAll(" ", ""));
}

export function assertRefused(
  run: () => unknown,
  code: ErrorCode,
  path?: string,
): RangerError {
  const error = assertThrows(run, RangerError);
  assertEquals([error.code, error.path], [code, path ?? error.path]);
  return error;
}
