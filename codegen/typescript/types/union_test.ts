// Oneofs, large unions and unions with no tag, against bytes worked out from the format.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { assertRefused, bytes } from "../../../checks/codecs/bytes.ts";
import { assertEncodes } from "../../../checks/codecs/encodes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";
import {
  oneof,
  shortModel,
  union,
} from "../../../checks/codecs/short_schema.ts";
import {
  Command,
  CommandMove,
  Log,
  Long,
  Packet,
  Ping,
  Plan,
  Reply,
  Short,
} from "../../../testdata/generated/robot.ts";
import { codecFile } from "../codec_file.ts";
import { settingsOf } from "../options.ts";

Deno.test("a oneof is its tag, then what its case holds", () => {
  const rows: [Command, string][] = [
    [{ case: "Stop" }, "00"],
    [{ case: "Wait", value: 5 }, "01 0500"],
    [{ case: "Say", value: "hi" }, "07 02000000 6869"],
    [{ case: "Swap", value: [1, 2] }, "08 01 02"],
    [{ case: "Move", value: new CommandMove({ x: -1 }) }, "09 ff"],
    [{ case: "Sleep", value: 5 }, "0a 0500"],
    [{ case: "Blink", value: undefined }, "0b 00"],
    [{ case: "Halt" }, "14"],
    [{ case: "Unknown", tag: 13 }, "0d"],
  ];
  for (const [value, hex] of rows) assertEncodes(Command, value, hex);
  assertEncodes(
    Reply,
    { case: "Failed", value: bytes("61") },
    "ffff 01000000 61",
  );
  assertEncodes(Reply, { case: "Done", value: [] }, "0000");
  assertEncodes(Reply, { case: "Vendor", tag: -2, value: 1 }, "feff 00000001");
});

Deno.test("a oneof refuses what is none of its cases", () => {
  const refuses = (
    value: unknown,
    code: Parameters<typeof assertRefused>[1],
    path = "Command",
  ) => assertRefused(() => Command.marshal(value as Command), code, path);
  refuses({ case: "Unknown", tag: 20 }, "ErrBadInterface");
  refuses({ case: "Unknown", tag: 256 }, "ErrTooLarge");
  refuses({ case: "Unknown" }, "ErrBadValue");
  refuses({ case: "toString" }, "ErrBadInterface");
  refuses({ case: "Wait" }, "ErrBadValue");
  refuses({ case: "Swap", value: [1] }, "ErrLengthMismatch");
  refuses({ case: "Swap", value: [1, 256] }, "ErrTooLarge", "Command[1]");
  for (const value of [null, undefined, "Stop", {}]) {
    refuses(value, "ErrBadValue");
  }
});

Deno.test("a oneof that holds itself counts toward max_depth", () => {
  const stop: Plan = { case: "Do", value: { case: "Stop" } };
  let plan: Plan = stop;
  for (let depth = 1; depth < 8; depth++) plan = { case: "Twice", value: plan };
  assertEncodes(Plan, plan, `${"00".repeat(7)} 0300`);
  assertEncodes(Plan, { case: "Both", value: [stop, stop] }, "01 0300 0300");
  assertRefused(
    () => Plan.marshal({ case: "Twice", value: plan }),
    "ErrTooDeep",
    "Plan",
  );
  const deep = bytes(`${"00".repeat(8)} 0300`);
  assertEquals(
    assertRefused(() => Plan.unmarshal(deep), "ErrTooDeep").offset,
    8,
  );
});

Deno.test("with no tag, a case's own bytes pick it", () => {
  assertEncodes(Packet, { case: "Ping", value: new Ping() }, "5250");
  assertEncodes(Packet, { case: "Level", value: 63 }, "3f");
  assertEncodes(
    Log,
    new Short({ version: 2, steps: bytes("07") }),
    "0200 01000000 07",
  );
  assertEncodes(
    Log,
    new Long({ version: 2, route: [[1, -1]] }),
    "0200 00 01 01ff",
  );
  for (const hex of ["40", "5251", "524f4200", "feed0002"]) {
    const error = assertRefused(
      () => Packet.unmarshal(bytes(hex)),
      "ErrBadInterface",
      "Packet",
    );
    assertStringIncludes(error.message, hex);
  }
  for (const hex of ["", "52", "524f42"]) {
    assertRefused(() => Packet.unmarshal(bytes(hex)), "ErrShortRead", "Packet");
  }
});

Deno.test("a union of many cases finds each, whatever its tags", async () => {
  const names = Array.from({ length: 20 }, (_, index) => `C${index}`);
  const cases = (tagOf: (index: number) => number) =>
    names.map((name, index) => `${name}@${tagOf(index)}:uint8`).join(" ");
  const codec = await loadShort({
    format: "borsh",
    ...Object.fromEntries(names.map((name) => [name, "A:uint8"])),
    Face: union(names.join(" ")),
    Sparse: oneof(cases((index) => 256 * index), "uint16"),
    Wide: oneof(`${cases((index) => -1 - index)} Rest@other`, "int64"),
  });
  const byte = (value: number) => value.toString(16).padStart(2, "0");
  for (const [index, name] of names.entries()) {
    const value = { case: name, value: 7 };
    assertEncodes(codec.Face, new codec[name]({ a: 7 }), `${byte(index)} 07`);
    assertEncodes(codec.Sparse, value, `00${byte(index)} 07`);
    assertEncodes(
      codec.Wide,
      value,
      `${byte(255 - index)}${"ff".repeat(7)} 07`,
    );
  }
  assertEncodes(codec.Wide, { case: "Rest", tag: 0n }, "00".repeat(8));
  assertEquals(
    codec.Face.marshal(new (class extends codec.C19 {})()),
    bytes("13 00"),
  );
  assertRefused(
    () => codec.Face.marshal({ constructor: codec.C1 }),
    "ErrBadInterface",
  );
  assertRefused(() => codec.Face.marshal(null), "ErrBadValue");
  assertRefused(
    () => codec.Wide.marshal({ case: "Rest", tag: -20n }),
    "ErrBadInterface",
  );
  assertRefused(() => codec.Sparse.marshal({ case: "C20" }), "ErrBadInterface");
  assertRefused(
    () => codec.Sparse.unmarshal(bytes("0100 07")),
    "ErrBadInterface",
  );
});

Deno.test("a oneof's input form lists only what differs, among many cases", async () => {
  const units = Array.from({ length: 20 }, (_, index) => `C${index}`).join(" ");
  const schema = { format: "borsh", T: oneof(`${units} Big:uint64`, "uint16") };
  const settings = settingsOf("t", { runtime: "@ranger/runtime" });
  assertStringIncludes(
    codecFile(shortModel(schema), 0, settings, "declarations"),
    `TInit =
  | Exclude<T, { case: "Big" }>
  | { case: "Big"; value: bigint | number };`,
  );
  const { T } = await loadShort(schema);
  assertEncodes(T, { case: "C0" }, "0000");
  assertEncodes(T, { case: "C19" }, "1300");
  assertEncodes(T, { case: "Big", value: 1n }, "1400 0100000000000000");
});
