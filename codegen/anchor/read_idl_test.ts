import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertValue,
  converted,
  errorsOf,
  typeNames,
  warningsOf,
} from "../../checks/definitions/read.ts";
import { repoPath } from "../../checks/system/paths.ts";
import { generateCode, parse, parseFile } from "../../mod.ts";

const read = (idl: object) =>
  parse(JSON.stringify(idl, null, 1), { file: "idl.json" });
const readNew = (idl: object) =>
  read({ metadata: { name: "p", spec: "0.1.0" }, instructions: [], ...idl });
const readOld = (idl: object) => read({ name: "p", instructions: [], ...idl });
const fieldsOf = (fields: Record<string, unknown>) =>
  Object.entries(fields).map(([name, type]) => ({ name, type }));
const struct = (name: string, fields: Record<string, unknown>, more = {}) => (
  { name, type: { kind: "struct", fields: fieldsOf(fields) }, ...more }
);
const defined = (name: string, ...types: unknown[]) => (
  { defined: { name, generics: types.map((type) => ({ kind: "type", type })) } }
);
const T = { generic: "T" };
const OF_T = { generics: [{ kind: "type", name: "T" }] };
const ZERO_KEY = "1".repeat(32);

Deno.test("accounts, instructions and events start with their discriminators", async () => {
  const schema = await parseFile(repoPath("testdata/definitions/pool.json"));
  const body = "00".repeat(32) + "1e00" + "01" + "00".repeat(15) + "016400";
  const pool = {
    authority: ZERO_KEY,
    fee_bps: 30,
    reserves: ["1", "0"],
    curve: { case: "Stable", value: { amp: 100 } },
  };
  assertValue(schema, "Pool", `f19a6d0411b16dbc${body}`, pool);
  assertValue(schema, "AnyAccount", `f19a6d0411b16dbc${body}`, {
    case: "Pool",
    value: pool,
  });
  assertValue(schema, "PoolData", body, pool);
  assertValue(schema, "AnyInstruction", "07000100000061", {
    case: "set_curve",
    value: { curve: { case: "Product" }, memo: "a" },
  });
  assertValue(schema, "SwapReturn", "0500000000000000", "5");
  assertEquals(schema.package, "pool");
  assertEquals(schema.warnings, []);
  assertEquals(
    typeNames(schema).join(" "),
    "Pubkey History Pool AnyAccount SwapInstruction SetCurveInstruction AnyInstruction SwapReturn Swapped AnyEvent Curve CurveStable PoolData Ring Side",
  );
  assertStringIncludes(generateCode(schema), "* who may set the curve");
  assertStringIncludes(generateCode(schema), "* The state of one pool.");
});

// Each is the start of the SHA-256 of the text beside it.
Deno.test("an old IDL's discriminators are derived as Anchor derives them", () => {
  const call = (name: string) => ({ name, accounts: [], args: [] });
  const schema = readOld({
    instructions: [call("openV2Pool"), call("setLPFee"), {
      ...call("x"),
      discriminator: [9],
    }],
    accounts: [struct("a::Vault", {}), struct("userStats", {})],
    events: [{
      name: "Paid",
      fields: [{ name: "n", type: "u8", index: false }],
    }],
    state: { struct: struct("Counter", {}), methods: [call("new")] },
  });
  const expected = [
    ["OpenV2PoolInstruction", "ef3c7cbf0b68f4f0"], // global:open_v2_pool
    ["SetLPFeeInstruction", "e6e0250c17ed5d4b"], // global:set_lp_fee
    ["XInstruction", "09"],
    ["Vault", "d308e82b02987577"], // account:Vault
    ["userStats", "b0df881b7a4f20e3"], // account:UserStats
    ["Counter", "46269aa2dc998420"], // state:Counter
    ["NewInstruction", "a2eaa218a82b32e2"], // state:new
  ] as const;
  for (const [type, hex] of expected) assertValue(schema, type, hex, {});
  assertValue(schema, "AnyEvent", "f0c111eeeed281eb07", {
    case: "Paid",
    value: { n: 7 },
  });
});

Deno.test("each type of either grammar has Borsh's bytes", () => {
  const types: [unknown, string, unknown][] = [
    ["u256", "01" + "00".repeat(31), "1"],
    ["i256", "ff".repeat(32), "-1"],
    ["f32", "0000c03f", 1.5],
    ["bytes", "01000000ff", "ff"],
    ["publicKey", "00".repeat(32), ZERO_KEY],
    [{ vec: "u8" }, "01000000ff", "ff"],
    [{ vec: "u16" }, "010000000700", [7]],
    [{ array: ["u64", 0] }, "", []],
    [{ option: { option: "bool" } }, "0100", [null]],
    [{ defined: "Unit" }, "", {}],
    [{ defined: "Newtype" }, "07", 7],
    [{ defined: { name: "Pair" } }, "0701", [7, true]],
    [defined("Many", "u8"), "01000000ff", "ff"],
    [defined("Many", defined("Many", "bool")), "0100000000000000", [[]]],
    [
      {
        definedWithTypeArgs: {
          name: "Old",
          args: [{ type: "i8" }, { value: "2" }],
        },
      },
      "ff01",
      { a: [-1, 1] },
    ],
  ];
  const schema = readNew({
    types: [
      ...types.map(([v], index) => struct(`T${index}`, { v })),
      { name: "Unit", type: { kind: "struct" } },
      { name: "Newtype", type: { kind: "struct", fields: ["u8"] } },
      { name: "Pair", type: { kind: "struct", fields: ["u8", "bool"] } },
      { name: "Many", ...OF_T, type: { kind: "type", alias: { vec: T } } },
      struct("Old", { a: { genericLenArray: [T, "N"] } }, {
        generics: ["T", "N"],
      }),
    ],
  });
  for (const [index, [, hex, v]] of types.entries()) {
    assertValue(schema, `T${index}`, hex, { v });
  }
});

Deno.test("an account that is no struct with named fields has the field `value`", () => {
  const schema = readNew({
    accounts: [{ name: "Mode", discriminator: [1] }, {
      name: "Pair",
      discriminator: [2, 0],
    }],
    events: [{ name: "Mode", discriminator: [3] }],
    types: [
      {
        name: "Mode",
        type: { kind: "enum", variants: [{ name: "Off" }, { name: "On" }] },
      },
      {
        name: "Pair",
        type: { kind: "struct", fields: ["u8", defined("Mode")] },
      },
    ],
  });
  assertValue(schema, "Mode", "0101", { value: "On" });
  assertValue(schema, "ModeEvent", "0301", { value: "On" });
  assertValue(schema, "ModeData", "01", "On");
  assertValue(schema, "Pair", "02000700", { value: [7, "Off"] });
});

Deno.test("the IDL's names survive those that the reader adds", () => {
  const pad = { name: "pad", type: "u8" };
  const schema = readNew({
    instructions: [{
      name: "swap",
      discriminator: [1],
      args: [pad, pad, ...fieldsOf({ discriminator: "u8" })],
    }],
    types: [
      struct("SwapInstruction", { key: "pubkey" }),
      struct("Pubkey", {}),
      struct("string", {}),
    ],
  });
  assertValue(schema, "SwapInstruction_2", "01020304", {
    pad: 2,
    pad_2: 3,
    discriminator: 4,
  });
  assertEquals(typeNames(schema).slice(-3), [
    "SwapInstruction",
    "Pubkey_",
    "string_",
  ]);
});

Deno.test("accounts of one name keep enough of their paths, in fields too", () => {
  const schema = readNew({
    accounts: ["a::State", "b::State"].map((name, index) => ({
      name,
      discriminator: [index],
    })),
    types: [
      struct("a::State", { b: defined("b::State") }),
      struct("b::State", {}),
    ],
  });
  assertEquals(typeNames(schema), [
    "AState",
    "BState",
    "AnyAccount",
    "BStateData",
  ]);
});

Deno.test("a method of `state` may have an instruction's name", () => {
  const call = { name: "new", args: [] };
  const schema = readOld({ instructions: [call], state: { methods: [call] } });
  assertValue(schema, "AnyInstruction", "a2eaa218a82b32e2", {
    case: "new_2",
    value: {},
  });
});

Deno.test("an old IDL's type is kept beside an event of its name", () => {
  const schema = readOld({
    events: [{ name: "Paid", fields: [] }],
    types: [struct("Paid", { n: "u8" })],
  });
  assertValue(schema, "PaidData", "07", { n: 7 });
});

Deno.test("an empty discriminator is no field, and tells nothing apart", () => {
  const accounts = [{ name: "A", discriminator: [] }, {
    name: "B",
    discriminator: [1],
  }];
  const types = [struct("A", { n: "u8" }), struct("B", {})];
  const alone = readNew({ accounts: accounts.slice(0, 1), types });
  assertValue(alone, "AnyAccount", "07", { case: "A", value: { n: 7 } });
  const both = readNew({ accounts, types });
  assertValue(both, "A", "07", { n: 7 });
  assertStringIncludes(
    warningsOf(both)[0]!,
    "`A` has an empty discriminator, so `AnyAccount` leaves it out",
  );
});

Deno.test("a zero-copy type gets a warning if C would pad it", () => {
  const isWarned = (fields: Record<string, unknown>, repr = {}) =>
    readNew({
      types: [
        struct("Z", fields, {
          serialization: "bytemuckunsafe",
          repr: { kind: "c", ...repr },
        }),
        struct("Packed", { a: "u8", b: "u64" }, {
          repr: { kind: "c", packed: true },
        }),
        struct("Padded", { a: "u8", b: "u64" }),
      ],
    }).warnings.length > 0;
  assertEquals(isWarned({ a: "u8", b: "u64" }), true);
  assertEquals(isWarned({ a: "u64", b: "u8" }), true);
  assertEquals(isWarned({ a: "u64" }, { align: 16 }), true);
  assertEquals(
    isWarned({ a: { array: [defined("Padded"), 8] } }, { packed: true }),
    true,
  );
  assertEquals(isWarned({ a: { option: "u8" } }, { packed: true }), true);
  assertEquals(isWarned({ a: "u8", b: "u64" }, { packed: true }), false);
  assertEquals(
    isWarned({ a: "bool", b: { array: ["u8", 7] }, c: "u128" }),
    false,
  );
  assertEquals(isWarned({ a: "u8", b: defined("Packed"), c: "pubkey" }), false);
});

Deno.test("an IDL's errors name its line, type and cause", () => {
  assertEquals(
    errorsOf(() => readNew({ types: [struct("A", { x: defined("B") })] })),
    [
      "idl.json:16:8: error: A.x: unknown type `B`; add it to the definition",
    ],
  );
  const holding = (x: unknown, ...types: object[]) => ({
    types: [struct("A", { x }), ...types],
  });
  const variants = Array.from(
    { length: 257 },
    (_, index) => ({ name: `V${index}` }),
  );
  const calls = (...discriminators: unknown[]) => ({
    instructions: discriminators.map((discriminator, index) => ({
      name: `i${index}`,
      discriminator,
      args: [],
    })),
  });
  const expected: [object, string][] = [
    [holding({ coption: "u8" }), "A.x: `coption` is not Borsh"],
    [holding("usize"), "A.x: an Anchor IDL has no type `usize`"],
    [holding(undefined), "A.x: `type` must be a type, not nothing"],
    [holding({ array: ["u8"] }), "must be a list of a type and a length"],
    [
      holding({ array: ["u8", 2 ** 31] }),
      "must be a whole number from 0 to 1073741824",
    ],
    [holding(T), "A.x: unknown generic parameter `T`"],
    [
      holding(defined("G"), struct("G", {}, OF_T)),
      "`G` has 1 generic parameter, but is given 0",
    ],
    [
      holding(
        defined("G", "u8"),
        struct("G", { y: { array: ["u8", T] } }, OF_T),
      ),
      "G.y: an array's length must be",
    ],
    [holding("u8", struct("A", {})), "A: `A` is defined twice"],
    [holding(defined("A")), "A: `A` has no finite value"],
    [
      { types: [struct("A", {}, { serialization: { custom: "x" } })] },
      "A: the type has a `custom` serialization",
    ],
    [
      { types: [{ name: "A", type: { kind: "struct", feilds: [] } }] },
      "did you mean `fields`?",
    ],
    [
      { types: [{ name: "E", type: { kind: "enum", variants } }] },
      "E.V256: the tag 256 is too wide",
    ],
    [{ accounts: [{ name: "A", discriminator: [1] }] }, "A: unknown type `A`"],
    [
      calls([1, 2], [1]),
      "i0: the discriminator of `i0` starts with that of `i1`",
    ],
    [calls(undefined), "i0: `discriminator` must be a list"],
    [calls([256]), "from 0 to 255"],
    [
      { instructions: undefined, accounts: [] },
      "`instructions` must be a list",
    ],
    [{}, "the definition has no types"],
  ];
  for (const [idl, message] of expected) {
    assertStringIncludes(errorsOf(() => readNew(idl)).join("\n"), message);
  }
});

Deno.test("a repeated account or instruction gets one error, in the IDL's name", () => {
  const twice = (entry: object) => [entry, entry];
  const errors = errorsOf(() =>
    readNew({
      instructions: twice({ name: "swap", discriminator: [1], args: [] }),
      accounts: twice({ name: "A", discriminator: [1] }),
      types: [struct("A", {})],
    })
  );
  assertEquals(errors.map((line) => line.split("error: ")[1]), [
    "swap: `swap` is defined twice; remove or rename one",
    "A: `A` is defined twice; remove or rename one",
  ]);
});

Deno.test("other files are refused by name, in one error", () => {
  const expected: [object, string][] = [
    [
      { instructions: [], metadata: { origin: "shank" } },
      "this is a Shank IDL",
    ],
    [
      { instructions: [{ name: "a", discriminant: { type: "u8", value: 0 } }] },
      "this is a Shank IDL",
    ],
    [
      { kind: "rootNode", standard: "codama", program: {} },
      "this is a Codama IDL",
    ],
    [
      { name: "app", version: "1.0.0", scripts: {} },
      "the file is not a schema",
    ],
  ];
  for (const [file, message] of expected) {
    const errors = errorsOf(() => read(file));
    assertEquals(errors.length, 1);
    assertStringIncludes(errors[0]!, message);
  }
  assertStringIncludes(
    errorsOf(() => parse('{"instructions": [{"na'))[0]!,
    "not valid JSON",
  );
});

Deno.test("generics that expand without end, or too far, are refused", () => {
  const errorOf = (...types: object[]) =>
    errorsOf(() =>
      readNew({ types: [struct("Root", { x: defined("G0", "u8") }), ...types] })
    )[0]!;
  const twice = (name: string) => ({
    a: defined(name, { vec: T }),
    b: defined(name, { option: T }),
  });
  assertStringIncludes(
    errorOf(struct("G0", twice("G0"), OF_T)),
    "the arguments of `G0` nest past the limit",
  );
  const pair = struct("Pair", {}, { generics: ["A", "B"] });
  assertStringIncludes(
    errorOf(
      struct("G0", { a: defined("G0", defined("Pair", T, T)) }, OF_T),
      pair,
    ),
    "with its generics expanded, the IDL is over the limit",
  );
  const levels = Array.from(
    { length: 28 },
    (_, level) =>
      struct(`G${level}`, level < 27 ? twice(`G${level + 1}`) : {}, OF_T),
  );
  assertStringIncludes(
    errorOf(...levels),
    "with its generics expanded, the IDL is over the limit",
  );
});

Deno.test("a generic type may hold itself with the same arguments", () => {
  const schema = readNew({
    types: [
      struct("Root", { list: defined("List", "u8") }),
      struct("List", { item: T, next: { option: defined("List", T) } }, OF_T),
    ],
  });
  assertValue(schema, "List", "01010200", {
    item: 1,
    next: { item: 2, next: null },
  });
});

Deno.test("comments stay text in the converted schema", () => {
  for (
    const docs of [
      ["a: b # c"],
      ["One", "", "  - two"],
      ["tab\there", "\u2028*/"],
      ["null"],
      ["x", "|"],
    ]
  ) {
    const schema = readNew({ docs, types: [struct("A", {}, { docs })] });
    assertEquals(generateCode(parse(converted(schema))), generateCode(schema));
  }
});
