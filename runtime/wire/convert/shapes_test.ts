// The value operations and types of oneofs, tuples, spelled bytes and listed keys.

import { assert, assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { load } from "../../../checks/codecs/generate.ts";
import {
  Command,
  CommandMove,
  type CommandObject,
  Ping,
  Plan,
  Point,
  Program,
  type ProgramInit,
  Reply,
  Route,
} from "../../../testdata/generated/robot.ts";
import { methodDefinition } from "../../grpc.ts";
import { unmarshalEach } from "../../iterate.ts";
import { MarshalStream, UnmarshalStream } from "../../stream.ts";

/** 31 zeros and then 57, which is the last digit. */
const KEY = `${"1".repeat(31)}z`;

const PROGRAM = {
  owner: KEY,
  plan: { case: "Do", value: { case: "Stop" } },
  heading: 0,
  grid: [],
  pilots: new Set(),
  labels: [],
  known: [],
  ports: new Map(),
} satisfies ProgramInit;

Deno.test("a oneof has one shape as a value, as JSON and as an object", () => {
  const rows: [Command, unknown, CommandObject?][] = [
    [{ case: "Stop" }, { case: "Stop" }],
    [{ case: "Swap", value: [1, 2] }, { case: "Swap", value: [1, 2] }],
    [{ case: "Blink", value: undefined }, { case: "Blink", value: null }],
    [{ case: "Unknown", tag: 13 }, { case: "Unknown", tag: 13 }],
    [
      { case: "Move", value: new CommandMove({ x: -1 }) },
      { case: "Move", value: { X: -1 } },
      { case: "Move", value: { x: -1 } },
    ],
  ];
  for (const [value, json, object = value] of rows) {
    assertEquals<unknown>(Command.toJSON(value), json);
    assertEquals(Command.toObject(value), object);
    const made = [
      Command.fromJSON(json),
      Command.fromObject(object),
      Command.clone(value),
    ];
    assertEquals(made, [value, value, value]);
    assert(!made.includes(value));
    for (const [other] of rows) {
      assertEquals(Command.equals(made[0]!, other), other === value);
    }
  }
  const vendor = (tag: number): Reply => ({ case: "Vendor", tag, value: 1 });
  assertEquals([5, 6].map((tag) => Reply.equals(vendor(5), vendor(tag))), [
    true,
    false,
  ]);
});

Deno.test("a oneof's plain forms must have just their case's keys", () => {
  for (
    const [given, code] of [
      [{ case: "Jump" }, "ErrBadInterface"],
      [{ case: "toString" }, "ErrBadInterface"],
      [{ case: "Unknown", tag: 1 }, "ErrBadInterface"],
      [{ case: "Stop", value: 1 }, "ErrBadValue"],
      [{ case: "Wait" }, "ErrBadValue"],
      [{ case: "Wait", value: 1, tag: 1 }, "ErrBadValue"],
      [{ case: "Unknown" }, "ErrBadValue"],
      [{ case: "Swap", value: [1] }, "ErrLengthMismatch"],
      [{}, "ErrBadValue"],
      ["Stop", "ErrBadValue"],
      [null, "ErrBadValue"],
    ] as const
  ) {
    assertRefused(() => Command.fromJSON(given), code);
    assertRefused(() => Command.fromObject(given as never), code);
  }
  assertRefused(() => Command.fromJSON({ case: "Blink" }), "ErrBadValue");
  assertBytes(Command.marshal(Command.fromObject({ case: "Blink" })), "0b00");
});

Deno.test("each value operation refuses a cyclic oneof", () => {
  const ring = { case: "Twice" } as Plan & { case: "Twice" };
  ring.value = ring;
  for (const run of [Plan.clone, Plan.toJSON, Plan.toObject, Plan.fromJSON]) {
    assertRefused(() => run(ring), "ErrTooDeep", "Plan");
  }
  assertRefused(() => Plan.equals(ring, ring), "ErrTooDeep", "Plan");
});

Deno.test("a switch on a oneof's case narrows, and is exhaustive", () => {
  const numberIn = (reply: Reply): number => {
    switch (reply.case) {
      case "Failed":
        return reply.value[0]!;
      case "Done":
        return reply.value.length;
      case "Vendor":
        return reply.tag + reply.value;
    }
  };
  assertEquals(numberIn(Reply.unmarshal(bytes("0200 00000003"))), 5);
  assertType<IsExact<Point, [number, number]>>(true);
  assertType<IsExact<Program["labels"], [Point, string][]>>(true);
  assertType<IsExact<Program["limit"], [number | undefined] | undefined>>(true);
  assertType<IsExact<Extract<Command, { case: "Stop" }>, { case: "Stop" }>>(
    true,
  );
});

Deno.test("streams, unmarshalEach and gRPC take a oneof or an alias", async () => {
  const routes: Route[] = [[], [[1, -1]]];
  assertEquals([...unmarshalEach(Route, bytes("00 0101ff"))], routes);
  const commands: Command[] = [{ case: "Stop" }, { case: "Wait", value: 0 }];
  const streamed: Command[] = await Array.fromAsync(
    ReadableStream.from(commands)
      .pipeThrough(new MarshalStream(Command))
      .pipeThrough(new UnmarshalStream(Command)),
  );
  assertEquals(streamed, commands);
  const method = methodDefinition("/robot.Robot/Go", Point, Command);
  assertBytes(new Uint8Array(method.requestSerialize([1, 2])), "0102");
  const reply: Command = method.responseDeserialize(bytes("14"));
  assertEquals(reply, { case: "Halt" });
});

Deno.test("text spells bytes in JSON, and fromObject takes that text too", () => {
  const program = Program.fromObject({ ...PROGRAM, pilots: new Set([KEY]) });
  assertBytes(program.owner, `${"00".repeat(31)}39`);
  const { Owner, Pilots, ...rest } = program.toJSON();
  assertEquals([Owner, Pilots, "Magic" in rest], [KEY, [KEY], false]);
  assertRefused(
    () => Program.fromObject({ ...PROGRAM, owner: "z" }),
    "ErrLengthMismatch",
    "Program.Owner",
  );
  for (
    const [hex, json] of [
      ["c3a9", "é"],
      ["efbbbf00", "\ufeff\0"],
      ["c0ff", { hex: "c0ff" }],
    ] as const
  ) {
    const reply: Reply = { case: "Failed", value: bytes(hex) };
    assertEquals(Reply.toJSON(reply), { case: "Failed", value: json });
    assertEquals(Reply.fromJSON({ case: "Failed", value: json }), reply);
  }
  const failed = (value: unknown) => Reply.fromJSON({ case: "Failed", value });
  assertEquals(failed({ hex: "0x61" }), failed("a"));
  assertEquals(Reply.fromObject({ case: "Failed", value: "a" }), failed("a"));
  assertRefused(() => failed("\ud800"), "ErrBadString");
  assertRefused(() => failed({ hex: "61", more: 1 }), "ErrBadValue");
});

Deno.test("base58 keys are ordered by their bytes, not by their text", async () => {
  const { Keys } = await load(`format: borsh
types:
  Keys: { structure_type: set, value_type: bytes, text: base58, item_require: { max_length: 2 }, require: { max_length: 3 } }`);
  // 0x3a, 0x39 and 0x0100.
  const keys = new Set(["21", "z", "5R"]);
  const hex = "03000000 020000000100 0100000039 010000003a";
  assertBytes(Keys.marshal(keys), hex);
  assertEquals(Keys.toJSON(keys), ["5R", "z", "21"]);
  assertEquals(Keys.unmarshal(bytes(hex)), keys);
  assertRefused(() => Keys.marshal(new Set(["0"])), "ErrBadValue", "Keys[0]");
});

Deno.test("listed keys compare in any order, and JSON has the wire's", () => {
  const labelled = (...labels: [Point, string][]) =>
    new Program({ ...Program.fromObject(PROGRAM), labels });
  const value = labelled([[-1, 0], "a"], [[1, 0], "b"]);
  assertEquals(value.toJSON().Labels, [[[1, 0], "b"], [[-1, 0], "a"]]);
  assert(value.equals(labelled([[1, 0], "b"], [[-1, 0], "a"])));
  assert(!value.equals(labelled([[1, 0], "a"], [[-1, 0], "b"])));
  const overLimit = labelled([[999, 0], "a"], [[1, 0], "b"]);
  assert(overLimit.equals(overLimit.clone()) && !overLimit.equals(value));
  const reordered = labelled([[1, 0], "b"], [[999, 0], "a"]);
  assert(overLimit.equals(reordered));
  assertEquals(overLimit.toJSON(), reordered.toJSON());
  assertRefused(
    () => Program.fromObject(labelled([[1, 0], "a"], [[1, 0], "b"])),
    "ErrNonCanonical",
    "Program.Labels[1]",
  );
});

Deno.test("fromObject misses a case's value or tag, but not an optional", () => {
  for (
    const [object, path] of [
      [{ case: "Move" }, "Command.value"],
      [{ case: "Wait", value: undefined }, "Command.value"],
      [{ case: "Unknown" }, "Command.tag"],
    ] as const
  ) {
    const make = () => Command.fromObject(object as never);
    const { reason } = assertRefused(make, "ErrBadValue", path);
    assertEquals(reason, "key is missing");
  }
  const blink = { case: "Blink" } as never;
  assertEquals(Command.fromObject(blink), { case: "Blink", value: undefined });
  assertRefused(() => Command.fromJSON(blink), "ErrBadValue", "Command.value");
});

Deno.test("only an object's own keys can be unknown", () => {
  const json = Object.assign(Object.create({ more: 1 }), { case: "Stop" });
  assertEquals(Command.fromJSON(json), { case: "Stop" });
  json.more = 1;
  assertRefused(() => Command.fromJSON(json), "ErrBadValue", "Command");
});

Deno.test("with require_fields, only an optional may be left out", () => {
  for (const key of Object.keys(PROGRAM)) {
    const { reason } = assertRefused(
      () => Program.fromObject({ ...PROGRAM, [key]: undefined }),
      "ErrBadValue",
    );
    assertEquals(reason, "key is missing");
  }
  assertEquals(Program.fromObject(PROGRAM).limit, undefined);
  assertRefused(
    // @ts-expect-error: x is needed.
    () => CommandMove.fromObject({}),
    "ErrBadValue",
    "CommandMove.X",
  );
  // @ts-expect-error: x is needed.
  assertEquals(new CommandMove({}), new CommandMove());
  // @ts-expect-error: undefined is left out too.
  assertEquals(new CommandMove({ x: undefined }).x, 0);
  // @ts-expect-error: a hidden field is no property.
  assertRefused(() => Ping.fromObject({ magic: bytes("5250") }), "ErrBadValue");
  assertBytes(Ping.fromObject({}).marshal(), "5250");
});

Deno.test("with require_fields, what is promoted or off the wire may be left out", async () => {
  const { Outer } = await load(`require_fields: true
types:
  Inner: { fields: [{ name: A, value_type: uint8 }, { name: Mark, value_type: uint8, hidden: true, require: { equals: 9 } }] }
  Outer: { fields: [{ name: Inner, value_type: Inner, embedded: true }, { name: Note, value_type: uint8, marshal: false }] }`);
  assertBytes(Outer.fromObject({ inner: { a: 1 } }).marshal(), "0109");
  assertRefused(() => Outer.fromObject({ a: 1 }), "ErrBadValue", "Outer.Inner");
  assert(!("mark" in new Outer()));
});
