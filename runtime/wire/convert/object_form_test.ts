import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import {
  Account,
  Action,
  type ActionObject,
  Close,
  Pay,
  Rules,
} from "../../../testdata/generated/bank.ts";
import { PublicKey, Role } from "../../../testdata/generated/common.ts";
import * as extras from "../../../testdata/generated/extras.ts";
import { TransferTransaction } from "../../../testdata/generated/ledger.ts";
import { Uuid } from "../../../testdata/uuid.ts";

Deno.test("fromObject fills what is left out, and takes numbers for bigints", () => {
  const account = Account.fromObject({
    label: "a",
    scheme: 2,
    balances: new Map([["00000001", 5]]),
    last: { case: "Pay", value: { amount: 5 } },
  });
  assertEquals(
    account,
    new Account({
      label: "a",
      owner: new PublicKey({ scheme: 2 }),
      balances: new Map([["00000001", 5n]]),
      last: new Pay({ amount: 5n }),
    }),
  );
  assertEquals(Action.fromObject({ case: "Close" }), new Close());
  assertEquals(Rules.fromObject({ slots: [null, 1] }).slots, [undefined, 1]);
  assertEquals(extras.Settings.fromObject({ era: 1 }).era, extras.Era.First);
});

Deno.test("fromObject takes instances at any depth, and shares nothing with its input", () => {
  const [owner, last] = [new PublicKey({ scheme: 1 }), new Pay({ amount: 2n })];
  for (const given of [last, { case: "Pay", value: last }] as const) {
    const account = Account.fromObject({ owner, last: given });
    assertEquals([account.owner, account.last], [owner, last]);
    assert(account.owner.data !== owner.data && account.last !== last);
  }
});

Deno.test("toObject gives plain data that survives structuredClone", () => {
  const account = new Account({
    roles: new Set([Role.Owner]),
    last: new Pay({ amount: 5n }),
  });
  const plain = Account.toObject(account);
  assertEquals(plain, {
    version: 1,
    owner: { scheme: 0, data: new Uint8Array(4) },
    label: " ",
    balances: new Map(),
    roles: new Set([Role.Owner]),
    matrix: [new Float32Array(2)],
    last: { case: "Pay", value: { amount: 5n } },
  });
  assertEquals(Account.fromObject(structuredClone(plain)), account);
  assertType<IsExact<typeof plain.last, ActionObject>>(true);
  if (plain.last.case === "Pay") {
    assertType<IsExact<typeof plain.last.value.amount, bigint>>(true);
  }
});

Deno.test("the object form keeps fields off the wire, but no link to a parent", () => {
  const plain = TransferTransaction.toObject(
    new TransferTransaction({ lockTime: 9 }),
  );
  assertEquals(TransferTransaction.fromObject(plain).lockTime, 9);
  assertRefused(
    () => TransferTransaction.fromObject({ lockTime: "9" as never }),
    "ErrBadValue",
    "TransferTransaction.LockTime",
  );
  const parent = new extras.Chain();
  parent.next = new extras.Chain({ parent });
  assertEquals(extras.Chain.toObject(parent), { next: { next: undefined } });
});

Deno.test("an external is its own object form if it has one, or else its bytes", () => {
  const id = bytes("07".repeat(16));
  const value = extras.Account.fromObject({
    id,
    home: { x: 1 },
    aliases: [new Uuid(), { case: "Uuid", value: id }],
  });
  const plain = extras.Account.toObject(value);
  assertEquals([plain.id, plain.home, plain.aliases[1]], [id, { x: 1, y: 0 }, {
    case: "Uuid",
    value: id,
  }]);
  assertEquals(extras.Account.fromObject(structuredClone(plain)), value);
});

Deno.test("fromObject refuses, with the path, and so does the compiler", () => {
  const unknown = assertRefused(
    // @ts-expect-error: the key is misspelt.
    () => Account.fromObject({ last: { case: "Pay", value: { amont: 1 } } }),
    "ErrBadValue",
    "Account.Last",
  );
  assertStringIncludes(unknown.message, '"amont"');
  // @ts-expect-error: there is no such case.
  assertRefused(() => Action.fromObject({ case: "Steal" }), "ErrBadInterface");
  assertRefused(
    // @ts-expect-error: a string is no bigint.
    () => Pay.fromObject({ amount: "5" }),
    "ErrBadValue",
    "Pay.Amount",
  );
  // @ts-expect-error: only an optional can be null.
  assertRefused(() => Pay.fromObject({ amount: null }), "ErrBadValue");
  assertRefused(() => Pay.fromObject({ amount: 2 ** 53 }), "ErrBadValue");
  assertRefused(
    () => Account.fromObject({ label: "" }),
    "ErrLengthMismatch",
    "Account.Label",
  );
  assertRefused(
    () =>
      extras.Account.fromObject({
        visits: new Map<bigint | number, object>([[1, {}], [1n, {}]]),
      }),
    "ErrNonCanonical",
    "Account.Visits[1]",
  );
  // None of these has a key of its own, so each could pass for "all defaults".
  for (
    const other of [
      new Close(),
      new Map(),
      Promise.resolve({}),
      [],
      5,
      undefined,
    ] as never[]
  ) {
    assertRefused(() => Pay.fromObject(other), "ErrBadValue", "Pay");
  }
});

Deno.test("a union's value writes the tag that its case leaves out", () => {
  const pay = new Pay({ amount: 5n });
  const { marshal, marshalTo, size, unmarshal, toJSON, fromJSON } = Action;
  assertBytes(pay.marshal(), "05");
  assertBytes(marshal(pay), "0705");
  const target = new Uint8Array(3);
  assertEquals([size(pay), marshalTo(pay, target, 1)], [2, 2]);
  assertBytes(target, "000705");
  assertEquals(toJSON(pay), { case: "Pay", value: { Amount: "5" } });
  assertEquals([unmarshal(bytes("0705")), fromJSON(toJSON(pay))], [pay, pay]);
  assertEquals([Action.minimumSize, Action.maximumSize], [1, 20]);
  assertRefused(() => unmarshal(bytes("01")), "ErrBadInterface", "Action");
  assertRefused(
    () => marshal(new Rules() as never),
    "ErrBadInterface",
    "Action",
  );
});
