// Runs of the command line whose input can grow tenfold.

import { varint } from "../codecs/varint.ts";

export interface CommandRun {
  title: string;
  /** The size of the larger input. */
  size: number;
  /** The files to write, by name. */
  files(size: number): Record<string, string | Uint8Array>;
  /** The arguments, run in the folder of those files. */
  args: string;
}

function manyTypes(count: number): Record<string, string> {
  const types = Array.from(
    { length: count },
    (_, index) =>
      `  T${index}: { fields: [{ name: A, value_type: uint32 }, { name: B, value_type: bool }] }\n`,
  );
  return { "s.yaml": `types:\n${types.join("")}` };
}

function manyFields(count: number): Record<string, string> {
  const fields = Array.from(
    { length: count },
    (_, index) => `      - { name: F${index}, value_type: uint32 }\n`,
  );
  return { "s.yaml": `types:\n  T:\n    fields:\n${fields.join("")}` };
}

function largeRegistry(count: number): Record<string, string> {
  const types = Array.from(
    { length: count },
    (_, index) =>
      `m${index}::T: { ENUM: { 0: { A: UNIT }, 1: { B: { NEWTYPE: { SEQ: U32 } } } } }\n`,
  );
  return { "s.yaml": types.join("") };
}

function largeIdl(count: number): Record<string, string> {
  const instructions = Array.from({ length: count }, (_, index) => (
    { name: `call${index}`, args: [{ name: "key", type: "publicKey" }] }
  ));
  return { "s.json": JSON.stringify({ name: "s", instructions }) };
}

/** `size` items, at the bottom of a chain whose depth grows with them. */
function deepValue(size: number): Record<string, string | Uint8Array> {
  const levels = Array(Math.floor(size / 200)).fill([0, 1]).flat();
  return {
    "s.yaml": `types:
  T:
    fields:
      - { name: Items, structure_type: array, value_type: bool, require: { max_length: 1000000 } }
      - { name: Next, value_type: T, optional: true }`,
    "value.bin": Uint8Array.from(
      [...levels, ...varint(size), ...Array(size).fill(1), 0],
    ),
  };
}

const GENERATING = ["ts", "js"].flatMap((target): CommandRun[] => {
  const args = `s.yaml out/s --target ${target}`;
  return [
    {
      title: `\`--target ${target}\`, 2,000 types`,
      size: 2000,
      files: manyTypes,
      args,
    },
    {
      title: `\`--target ${target}\`, 2,000 fields in one type`,
      size: 2000,
      files: manyFields,
      args,
    },
  ];
});

export const COMMAND_RUNS: CommandRun[] = [
  ...GENERATING,
  {
    title: "A registry of 2,000 enums",
    size: 2000,
    files: largeRegistry,
    args: "s.yaml out/s",
  },
  {
    title: "An IDL of 2,000 instructions",
    size: 2000,
    files: largeIdl,
    args: "s.json out/s",
  },
  ...["decode", "inspect"].map((command) => ({
    title: `\`${command}\`, 50 KB that nest 250 deep`,
    size: 50_000,
    files: deepValue,
    args: `${command} s.yaml T value.bin`,
  })),
];
