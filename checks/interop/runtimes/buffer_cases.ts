// Browsers' TextDecoder and TextEncoder refuse views of shared and resizable
// buffers. Each case is read from, and written to, each kind of buffer.

import type { Generated } from "../../codecs/generate.ts";
import { varint } from "../../codecs/varint.ts";
import { unmarshalEach } from "../../../runtime/iterate.ts";
import { codeOf, expectSame } from "../../../runtime/testing/expect.ts";
import { Prefixes, Rules, Vectors } from "../../../testdata/generated/bank.ts";
import { Bulk, Maps } from "../../../testdata/generated/extras.ts";

const BUFFERS: Record<string, (size: number) => ArrayBufferLike> = {
  plain: (size) => new ArrayBuffer(size),
  shared: (size) => new SharedArrayBuffer(size),
  resizable: (size) => new ArrayBuffer(size, { maxByteLength: 2 * size }),
  growable: (size) => new SharedArrayBuffer(size, { maxByteLength: 2 * size }),
};

const utf8 = (text: string) => [...new TextEncoder().encode(text)];
const counted = (bytes: number[]) => [...varint(bytes.length), ...bytes];
const times = <T>(count: number, items: T[]) =>
  Array.from({ length: count }, () => items).flat();

type Case = [type: Generated, fields: object, bytes: number[]];

function texts(texts: string[]): Case {
  const items = texts.flatMap((text) => counted(utf8(text)));
  return [Bulk, { texts }, [0, 0, 0, ...varint(texts.length), ...items, 0]];
}

function tiny(tiny: string): Case {
  return [Prefixes, { tiny }, [utf8(tiny).length, ...utf8(tiny), 0, 0, 0]];
}

/** The cases, with their byte fields and typed arrays in buffers from `make`. */
function casesIn(make: (size: number) => ArrayBufferLike): Case[] {
  const data = (count: number): Case => [
    Bulk,
    { data: new Uint8Array(make(count)).fill(7) },
    [0, 0, 0, 0, ...counted(times(count, [7]))],
  ];
  const vectors = (count: number): Case => [
    Vectors,
    {
      floats: new Float32Array(make(4 * count)).fill(1),
      words: new Uint32Array(make(4 * count)).fill(0x04030201),
      deltas: new Int16Array(make(2 * count)).fill(-1),
      longs: new BigUint64Array(make(8 * count)).fill(5n),
      levels: new Int8Array(make(count)).fill(9),
    },
    [[0, 0, 0x80, 0x3f], [1, 2, 3, 4], [1], [5], [9]].flatMap((
      item,
    ) => [count, ...times(count, item)]),
  ];
  const strings = ["a", "é", "a".repeat(60), "€".repeat(60), "\ufffd"];
  return [
    ...strings.map((text) => texts([text])),
    ...strings.map(tiny),
    texts(["a".repeat(5000), "😀".repeat(2000)]),
    texts(times(200, ["many letters", "é"])),
    data(3),
    data(5000),
    vectors(2),
    vectors(100),
    [Bulk, { words: times(40, [300]) }, [
      40,
      ...times(40, [0xac, 2]),
      0,
      0,
      0,
      0,
    ]],
    [
      Maps,
      { counts: new Map([["é", 2], ["a", 1]]) },
      [2, 1, 0x61, 1, 2, 0xc3, 0xa9, 2, 0, 0],
    ],
    [
      Rules,
      { tags: new Set(["ffee", "01"]) },
      [0xf9, 0xbe, 1, 1, 0, 1, 0, 2, 1, 1, 2, 0xff, 0xee],
    ],
  ];
}

function checkCase(
  kind: string,
  [type, fields, bytes]: Case,
  offset: number,
): void {
  const what = `${type.$codec.name} of ${bytes.length} bytes, ${kind}`;
  // With no length of its own, the view follows its buffer's.
  const view = () =>
    new Uint8Array(BUFFERS[kind]!(offset + bytes.length), offset);
  const value = Reflect.construct(type as never, [fields]) as Generated;
  const output = view();
  value.marshalTo(output);
  expectSame(`marshalTo of ${what}`, `${output}`, `${bytes}`);
  expectSame(`marshal of ${what}`, `${value.clone().marshal()}`, `${bytes}`);
  const input = view();
  input.set(bytes);
  const copied = type.unmarshal(input);
  const json = JSON.stringify(value);
  for (
    const decoded of [
      type.unmarshal(input, { copy: false }),
      type.unmarshal(input, { lenient: true }),
      ...unmarshalEach(type as never, input),
    ]
  ) expectSame(`unmarshal of ${what}`, JSON.stringify(decoded), json);
  input.fill(0);
  expectSame(`the copy of ${what}`, JSON.stringify(copied), json);
}

export function checkBuffers(): number {
  let count = 0;
  for (const [kind, make] of Object.entries(BUFFERS)) {
    for (const each of casesIn(make)) {
      // A typed array that follows one byte is aligned at the second offset.
      for (const offset of [0, 3]) checkCase(kind, each, offset);
      count++;
    }
    const invalid = new Uint8Array(make(8));
    invalid.set([0, 0, 0, 1, 2, 0xff, 0xff, 0]);
    const code = codeOf(() => Bulk.unmarshal(invalid));
    expectSame(`invalid UTF-8, ${kind}`, code, "ErrBadString");
  }
  return count;
}
