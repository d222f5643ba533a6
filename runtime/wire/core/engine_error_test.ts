import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertRefused } from "../../../checks/codecs/bytes.ts";
import { revoked } from "../../../checks/random/disguises.ts";
import { Bulk, Maps } from "../../../testdata/generated/extras.ts";
import { engineCode } from "./engine_error.ts";

const MESSAGES = [
  "token revoked",
  "incompatible version",
  "too much recursion in the rules",
  "the call stack is empty",
  "maximum retries",
  "out of memory slots",
  "invalid password length",
];

/** Values in which a program's own code calls `fail` when it is read. */
function traps(fail: () => never) {
  const counts = new Map();
  counts[Symbol.iterator] = fail;
  const data = Object.defineProperty(new Uint8Array(), "length", { get: fail });
  return [
    Object.defineProperty(new Bulk(), "texts", { get: fail }),
    new Bulk({ words: Object.defineProperty([1], 0, { get: fail }) }),
    new Bulk({ data }),
    new Maps({ counts }),
  ];
}

Deno.test("what a getter throws passes unchanged, whatever it says", () => {
  for (const type of [Error, TypeError, RangeError]) {
    for (const message of MESSAGES) {
      const error = new type(message);
      for (
        const value of traps(() => {
          throw error;
        })
      ) {
        assert(assertThrows(() => value.marshal(), type) === error, message);
        assert(assertThrows(() => value.clone(), type) === error, message);
        assert(assertThrows(() => value.toJSON(), type) === error, message);
      }
    }
  }
});

Deno.test("the engine's own errors get a code, and stay as the cause", () => {
  const overflow = (): number => overflow() + 1;
  const provocations = [
    overflow,
    () => Object.keys(revoked({})),
    () => new Proxy(new Set(), {}).size,
    () => "a".repeat(2 ** 32),
    () => new Uint8Array(2 ** 52),
  ];
  assertEquals(
    provocations.map((run) => engineCode(assertThrows(run, Error))),
    [
      "ErrTooDeep",
      "ErrBadValue",
      "ErrBadValue",
      "ErrTooMany",
      "ErrTooMany",
    ],
  );
  const value = new Bulk({ words: revoked([]) as number[] });
  const { cause } = assertRefused(() => value.marshal(), "ErrBadValue");
  assert(cause instanceof TypeError);
});
