// Wide integers, sets, rules, prefixes, typed arrays and imports, against bytes
// worked out from the format.

import { assert, assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { load } from "../../../checks/codecs/generate.ts";
import {
  Account,
  type Keys,
  Pay,
  Prefixes,
  Rules,
  Trail,
  Vectors,
  Wide,
} from "../../../testdata/generated/bank.ts";
import {
  Path,
  PublicKey,
  Role,
  Scores,
} from "../../../testdata/generated/common.ts";

function assertEncodes(
  value: Account | Pay | Prefixes | Rules | Scores | Trail | Vectors | Wide,
  expected: string,
) {
  assertBytes(value.marshal(), expected);
  assertEquals(value.size(), bytes(expected).length);
  const type = value.constructor as typeof Wide;
  assertEquals<unknown>(type.unmarshal(bytes(expected)), value);
  assertBytes(
    type.fromJSON(JSON.parse(JSON.stringify(value))).marshal(),
    expected,
  );
}

Deno.test("wide integers are varints, zigzag if signed, or take their full width", () => {
  assertEncodes(new Pay({ amount: 2n ** 64n }), `${"80".repeat(9)}02`);
  assertEncodes(new Pay({ amount: 2n ** 128n - 1n }), `${"ff".repeat(18)}03`);
  assertEncodes(
    new Wide({ signed: -(2n ** 127n), static: 2n ** 64n + 2n, huge: -2n }),
    `${"ff".repeat(18)}03 0200000000000000 0100000000000000 fe${
      "ff".repeat(31)
    }`,
  );
  for (const amount of [2n ** 128n, -1n]) {
    assertRefused(() => new Pay({ amount }).marshal(), "ErrTooLarge");
  }
  const verdicts = {
    ["ff".repeat(19)]: "ErrShortRead",
    [`${"ff".repeat(18)}04`]: "ErrTooLarge",
    [`${"80".repeat(19)}00`]: "ErrTooLarge",
    [`${"80".repeat(18)}00`]: "ErrNonCanonical",
  } as const;
  for (const [hex, code] of Object.entries(verdicts)) {
    assertRefused(() => Pay.unmarshal(bytes(hex)), code, "Pay.Amount");
  }
});

Deno.test("a default value obeys every rule", () => {
  assertEncodes(new Rules(), "f9be 01 01 00 0100 02 0100 0101");
  assertEncodes(new Account(), "01 0000000000 0120 00 00 0000000000000000 00");
});

Deno.test("each rule is checked both ways, at the value's start", () => {
  const cases = [
    [{ magic: bytes("f9bf") }, "f9bf", "ErrBadValue", "Magic", 0],
    [{ set: false }, "f9be 00", "ErrBadValue", "Set", 2],
    [{ debt: 0n }, "f9be 01 00", "ErrTooLarge", "Debt", 3],
    [{ debt: -101n }, "f9be 01 c901", "ErrTooLarge", "Debt", 3],
    [{ percent: 101 }, "f9be 01 01 65", "ErrTooLarge", "Percent", 4],
    [
      { slots: [] as number[] },
      "f9be 01 01 00 00",
      "ErrLengthMismatch",
      "Slots",
      5,
    ],
    [
      { tags: new Set(["", "00"]) },
      "f9be 01 01 00 0100 02 00",
      "ErrLengthMismatch",
      "Tags[0]",
      8,
    ],
  ] as const;
  for (const [init, hex, code, field, offset] of cases) {
    assertRefused(() => new Rules(init).marshal(), code, `Rules.${field}`);
    assertEquals(
      assertRefused(() => Rules.unmarshal(bytes(hex)), code, `Rules.${field}`)
        .offset,
      offset,
    );
  }
  assertRefused(() => new Rules({ percent: 0.5 }).marshal(), "ErrBadValue");
});

Deno.test("a bytes key has one spelling", () => {
  for (const key of ["AB", "a", "0xab", bytes("ab") as never]) {
    const value = new Rules({ tags: new Set(["00", key]) });
    assertRefused(() => value.marshal(), "ErrBadValue", "Rules.Tags[1]");
    if (key === "0xab") continue;
    assertRefused(
      () => Rules.fromJSON({ ...new Rules().toJSON(), Tags: ["00", key] }),
      "ErrBadValue",
      "Rules.Tags[1]",
    );
  }
});

Deno.test("an account holds imported types, each in its own format", () => {
  const value = new Account({
    owner: new PublicKey({ scheme: 2, data: bytes("0a0b0c0d") }),
    label: "é",
    balances: new Map([["ff000000", 1n], ["00000001", 128n]]),
    roles: new Set([Role.Owner, Role.Reader]),
    matrix: [Float32Array.of(1, -2)],
    last: new PublicKey(),
  });
  assertEncodes(
    value,
    "01 020a0b0c0d 02c3a9 02 000000018001 ff00000001 020009 0000803f000000c0 09 0000000000",
  );
  assertEquals([value.scheme, value.toJSON().Roles], [2, ["Reader", "Owner"]]);
  assertType<IsExact<Keys, PublicKey[]>>(true);
  assertType<IsExact<Account["balances"], Map<string, bigint>>>(true);
});

Deno.test("by value, strings ascend as their UTF-8 does, and numbers by size", () => {
  const value = new Scores({
    byName: new Map([["😀", 0], ["\uff5e", 0], ["b", 0], ["aa", 0]]),
    marks: new Set([256, -1, 1]),
  });
  const zero = "00000000";
  assertEncodes(
    value,
    `04000000 020000006161${zero} 0100000062${zero} 03000000efbd9e${zero} 04000000f09f9880${zero} 03000000 ffff 0100 0001`,
  );
  assertRefused(
    () => Scores.unmarshal(bytes("00000000 02000000 0100 ffff")),
    "ErrNonCanonical",
    "Scores.Marks[1]",
  );
  assertRefused(
    () => new Scores({ byName: new Map([["", NaN]]) }).marshal(),
    "ErrBadValue",
  );
});

Deno.test("each length prefix, at the edges of compact_size", () => {
  const withLength = (length: number) =>
    new Prefixes({
      tiny: "a",
      short: [new PublicKey()],
      compact: new Uint8Array(length),
      mask: bytes("07"),
    });
  const prefixes = {
    252: "fc",
    253: "fdfd00",
    65535: "fdffff",
    65536: "fe00000100",
  };
  for (const [length, prefix] of Object.entries(prefixes)) {
    assertEncodes(
      withLength(+length),
      `0161 0100 0000000000 ${prefix}${"00".repeat(+length)} 07`,
    );
  }
  for (const padded of ["fdfc00", "feffff0000", "ffffffffff00000000"]) {
    assertRefused(
      () => Prefixes.unmarshal(bytes(`00 0000 ${padded}`), { lenient: true }),
      "ErrNonCanonical",
      "Prefixes.Compact",
    );
  }
  assertRefused(
    () => new Prefixes({ mask: bytes("07") }).marshal(),
    "ErrLengthMismatch",
    "Prefixes.Mask",
  );
});

Deno.test("each file counts depth against its own limit", () => {
  const chain = (levels: number) => `${"01".repeat(levels - 1)}00`;
  const trail = (inner: number) =>
    `${chain(8)} ${chain(inner)} 00 ${"0000".repeat(7)}`;
  const value = Trail.unmarshal(bytes(trail(4)));
  assertBytes(
    Trail.fromObject(Trail.toObject(value.clone())).marshal(),
    trail(4),
  );
  assertRefused(() => Trail.unmarshal(bytes(trail(5))), "ErrTooDeep");
  const deep = new Path({ next: Path.unmarshal(bytes(chain(4))) });
  assertRefused(() => new Trail({ path: deep }).marshal(), "ErrTooDeep");
});

Deno.test("a typed array has the bytes of a plain one, short or long", async () => {
  const schemaOf = (typed: boolean) =>
    JSON.stringify({
      types: {
        T: {
          fields: ["float32", "float64", "uint8", "int16", "uint32", "int64"]
            .flatMap((type) =>
              (type.startsWith("float") ? [false] : [false, true]).map((
                isStatic,
              ) => ({
                name: `${type}${isStatic ? "Static" : ""}`,
                structure_type: "array",
                value_type: type,
                ...isStatic && { static: true },
                typed_array: typed,
                require: { max_length: 300 },
              }))
            ),
        },
      },
    });
  const [{ T: Plain }, { T: Typed }] = await Promise.all(
    [false, true].map((typed) => load(schemaOf(typed))),
  );
  for (const length of [0, 3, 100]) {
    const json = Object.fromEntries(
      Object.keys(new Plain().toJSON()).map((name) => [
        name,
        Array.from(
          { length },
          (_, index) => name.startsWith("int") ? 7 - 300 * index : 2 * index,
        ),
      ]),
    );
    const data = Plain.fromJSON(json).marshal();
    assertEquals(Typed.fromJSON(json).marshal(), data);
    assertEquals(
      Typed.unmarshal(data).toJSON(),
      Plain.unmarshal(data).toJSON(),
    );
  }
});

Deno.test("a typed array's NaNs are made canonical, and any other is refused", () => {
  for (const length of [2, 41]) {
    for (const index of [0, length - 1]) {
      const floats = new Float32Array(length).fill(Infinity).fill(-Infinity, 1);
      new Uint32Array(floats.buffer)[index] = 0xffc00001;
      const data = new Vectors({ floats }).marshal();
      assertBytes(data.subarray(1 + 4 * index, 5 + 4 * index), "0000c07f");
      data[1 + 4 * index] = 1;
      // With three bytes before it, the array is aligned, and may be a view.
      const aligned = Uint8Array.of(0, 0, 0, ...data).subarray(3);
      for (const copy of [true, false]) {
        assertRefused(
          () => Vectors.unmarshal(aligned, { copy }),
          "ErrNonCanonical",
          `Vectors.Floats[${index}]`,
        );
      }
    }
  }
});

Deno.test("a typed array is a view only with copy: false, and only where aligned", () => {
  const floats = Float32Array.from({ length: 40 }, (_, index) => index);
  const data = new Vectors({ floats }).marshal();
  for (const margin of [2, 3]) {
    const input = Uint8Array.of(...Array(margin).fill(0), ...data).subarray(
      margin,
    );
    const first = new Vectors();
    first.unmarshalFrom(input);
    const found = [
      Vectors.unmarshal(input, { copy: false }),
      Vectors.unmarshal(input),
      first,
    ];
    assertEquals(found.map((each) => each.floats.buffer === input.buffer), [
      margin === 3,
      false,
      false,
    ]);
    assert(found.every((each) => each.floats.join() === floats.join()));
  }
});

Deno.test("a typed array never wraps an item, nor stands in for another kind", () => {
  const json = new Vectors().toJSON();
  assertRefused(
    () => Vectors.fromJSON({ ...json, Words: [1, -1] }),
    "ErrTooLarge",
    "Vectors.Words[1]",
  );
  assertRefused(
    () =>
      new Vectors({ levels: new Int8Array(100).fill(1).fill(10, 99) })
        .marshal(),
    "ErrTooLarge",
    "Vectors.Levels[99]",
  );
  for (const words of [[1], Int32Array.of(1)] as never[]) {
    assertRefused(
      () => new Vectors({ words }).marshal(),
      "ErrBadValue",
      "Vectors.Words",
    );
  }
});
