// What runs inside each poor host: the vectors, and whole generated test files.

import { RangerError } from "../../../runtime/mod.ts";
import { UnmarshalStream } from "../../../runtime/stream.ts";
import { codeOf, expectSame } from "../../../runtime/testing/expect.ts";
import { Bulk } from "../../../testdata/generated/extras.ts";
import { checkValues } from "../runtimes/value_cases.ts";

const tests: (() => void)[] = [];

/** Stands in for `Deno.test` in the generated test files. */
export function addTest(name: string, run: () => void): void {
  // Hermes's own `JSON.stringify` stops at 255 levels, short of the default `max_depth`.
  if ("HermesInternal" in globalThis && name.endsWith("max_depth")) return;
  tests.push(run);
}

function checkErrors(): void {
  const { name, cause } = new RangerError("ErrBadValue", "", { cause: 7 });
  expectSame("an error's name and cause", `${name} ${cause}`, "RangerError 7");
  const { proxy, revoke } = Proxy.revocable<number[]>([], {});
  revoke();
  const code = codeOf(() => new Bulk({ words: proxy }).marshal());
  expectSame("marshal of a revoked array", code, "ErrBadValue");
  const longest = Uint8Array.of(0, 0, 0, 0, ...Array(9).fill(0xff), 1);
  const claim = codeOf(() => Bulk.unmarshal(longest));
  expectSame("a length of 2^64 - 1", claim, "ErrShortRead");
  const refusal = codeOf(() => new UnmarshalStream(Bulk));
  expectSame(refusal, refusal.includes("host has no TransformStream"), true);
}

export function report(): string {
  checkErrors();
  for (const run of tests) run();
  return JSON.stringify({ ...checkValues(), hasTests: tests.length > 100 });
}
