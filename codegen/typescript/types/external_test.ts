import { RangerError } from "@ranger/runtime";
import { assert, assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { inTempFolder } from "../../../checks/system/paths.ts";
import { ranger, succeed } from "../../../checks/system/process.ts";
import { Account, Settings } from "../../../testdata/generated/extras.ts";
import { Note, Point } from "../../../testdata/generated/shapes.ts";
import { Uuid } from "../../../testdata/uuid.ts";

const ID = "000102030405060708090a0b0c0d0e0f";
const uuid = () => new Uuid().unmarshal(bytes(ID));
const accountWith = (overrides: Partial<Uuid>) =>
  new Account({ id: Object.assign(uuid(), overrides) });

/** Decodes an account while every Uuid reads as `unmarshalFrom` does. */
function decodeWith(unmarshalFrom: Uuid["unmarshalFrom"]) {
  const original = Uuid.prototype.unmarshalFrom;
  Uuid.prototype.unmarshalFrom = unmarshalFrom;
  try {
    return Account.unmarshal(bytes(`${ID} 00 00 00`));
  } finally {
    Uuid.prototype.unmarshalFrom = original;
  }
}

Deno.test("hand-written and generated classes compose, in every place", () => {
  const home = new Point({ x: 1, y: 2 });
  const value = new Account({
    id: uuid(),
    home,
    aliases: [uuid(), new Settings()],
    visits: new Map([[-1n, home]]),
  });
  const expected = `${ID} 01010200 02 00${ID} 100000000000 01 01010200`;
  assertBytes(value.marshal(), expected);
  assertEquals(Account.unmarshal(bytes(expected)), value);
  const json = value.toJSON();
  assertEquals([json.Id, json.Home], [ID, { X: 1, Y: 2 }]);
  assert(Account.fromJSON(json).equals(value));
  const copy = value.clone();
  copy.id.bytes[0] = 9;
  assert(!copy.equals(value) && copy.home !== home);
  assertEquals([Account.minimumSize, Account.maximumSize], [4, Infinity]);
});

Deno.test("a generated class's errors gain the outer path, and options reach it", () => {
  const padded = bytes(`${ID} 01 8000 0000 00 00`);
  assertEquals(
    assertRefused(
      () => Account.unmarshal(padded),
      "ErrNonCanonical",
      "Account.Home.X",
    ).offset,
    17,
  );
  assertEquals(Account.unmarshal(padded, { lenient: true }).home, new Point());
  assertRefused(
    () => new Account({ home: new Point({ y: -1 }) }).marshal(),
    "ErrTooLarge",
    "Account.Home.Y",
  );
  assertRefused(
    () => new Account({ home: new Note() as never }).marshal(),
    "ErrBadValue",
    "Account.Home",
  );
});

Deno.test("whatever a hand-written class throws is passed on, with the path", () => {
  assertEquals(
    assertRefused(
      () => Account.unmarshal(bytes("0102")),
      "ErrShortRead",
      "Account.Id",
    ).offset,
    0,
  );
  for (
    const [thrown, code] of [[
      new RangerError("ErrTooMany", "boom"),
      "ErrTooMany",
    ], [new RangeError("boom"), "ErrBadValue"]] as const
  ) {
    const fail = () => {
      throw thrown;
    };
    for (
      const run of [
        () => accountWith({ marshalTo: fail }).marshal(),
        () => accountWith({ size: fail }).marshal(),
        () => decodeWith(fail),
      ]
    ) {
      const error = assertRefused(run, code, "Account.Id");
      assertEquals([error.cause, error.reason], [thrown, "boom"]);
    }
    assertEquals(typeof accountWith({ size: fail }).size(), "number");
  }
});

Deno.test("a count that can't be right is ErrMarshalLength", () => {
  for (const count of [0, -1, 1.5, NaN, undefined as never, 20]) {
    assertRefused(
      () => accountWith({ marshalTo: () => count }).marshal(),
      "ErrMarshalLength",
      "Account.Id",
    );
    assertRefused(
      () => accountWith({ size: () => count }).marshal(),
      "ErrMarshalLength",
      "Account.Id",
    );
    assertRefused(
      () => decodeWith(() => count),
      "ErrMarshalLength",
      "Account.Id",
    );
  }
  assertRefused(
    () => accountWith({ size: () => 2 }).marshal(),
    "ErrMarshalLength",
    "Account.Id",
  );
});

Deno.test("a class can't write past its bytes, or leak earlier ones", () => {
  const target = new Uint8Array(21).fill(7);
  accountWith({ marshalTo: (data) => data.fill(1).length }).marshalTo(
    target,
    1,
  );
  assertBytes(target, `07 ${"01".repeat(16)} 000000 07`);
  new Note({ text: "secret" }).marshal();
  assertBytes(accountWith({ marshalTo: () => 16 }).marshal(), "00".repeat(19));
});

Deno.test("a class may marshal another message midway", () => {
  const marshalTo = (data: Uint8Array) => {
    data.set(new Note({ text: "a".repeat(15) }).marshal());
    return 16;
  };
  const value = new Account({
    id: uuid(),
    aliases: [Object.assign(uuid(), { marshalTo })],
  });
  assertBytes(value.marshal(), `${ID} 00 01 00 0f${"61".repeat(15)} 00`);
});

Deno.test("schemas that recurse through each other stop, on bytes and on cycles", () =>
  inTempFolder(async (folder) => {
    Deno.writeTextFileSync(
      `${folder}/ring.yaml`,
      `types:
  Outside: { external: { from: ./out/ring.ts, export: Ring } }
  Ring: { fields: [{ name: Next, structure_type: array, value_type: Outside, require: { max_length: 2 } }] }`,
    );
    await succeed(ranger(["ring.yaml", "out/"], { cwd: folder }));
    const { Ring } = await import(`file://${folder}/out/ring.ts`);
    assertRefused(
      () => Ring.unmarshal(new Uint8Array(100_000).fill(1)),
      "ErrTooDeep",
    );
    const ring = new Ring();
    ring.next = [ring, ring];
    for (const method of ["marshal", "clone", "toJSON"]) {
      assertRefused(() => ring[method](), "ErrTooDeep");
    }
  }));
