// `@std/assert`, on Node's own assertions.

import nodeAssert from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E> = abstract new (...args: any[]) => E;

export function assert(value: unknown, message?: string): asserts value {
  nodeAssert.ok(value, message ?? "Expected a true value");
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  if (message === undefined) nodeAssert.deepEqual(actual, expected);
  else nodeAssert.deepEqual(actual, expected, message);
}

export function assertMatch(actual: string, pattern: RegExp): void {
  nodeAssert.match(actual, pattern);
}

export function assertStringIncludes(actual: string, part: string): void {
  assert(actual.includes(part), `Expected "${actual}" to contain "${part}"`);
}

export function assertThrows<E extends Error>(
  run: () => unknown,
  type: ErrorClass<E>,
  part = "",
): E {
  let caught: unknown;
  nodeAssert.throws(run, (error) => (caught = error) instanceof type);
  assertStringIncludes((caught as E).message, part);
  return caught as E;
}

export async function assertRejects<E extends Error>(
  run: () => Promise<unknown>,
  type: ErrorClass<E>,
  part = "",
): Promise<E> {
  let caught: unknown;
  await nodeAssert.rejects(run, (error) => (caught = error) instanceof type);
  assertStringIncludes((caught as E).message, part);
  return caught as E;
}
