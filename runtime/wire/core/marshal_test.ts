import type { Random } from "@ranger/runtime/reference";
import { assert, assertEquals } from "@std/assert";
import { assertRefused } from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";
import {
  forSeeds,
  manySubjects,
  type Place,
  placesOf,
  subjectsIn,
  type Value,
} from "../../../checks/random/places.ts";
import { shortModel } from "../../../checks/codecs/short_schema.ts";
import { schemaOf } from "../../../codegen/model/schema.ts";
import { RangerError } from "../../error.ts";

const UNTOUCHED = 0xee;

/** Types whose limits are wider than the lengths that a valid value can have. */
const TIGHT = {
  Name: "=string<300",
  Small: "=uint64,max=100",
  Euros: "Text:string<8",
  TiedBytes: "Key:bytes=2 Data:bytes<500~Key",
  TiedBefore: "Data:bytes<500~Key Key:bytes=2",
  TiedText: "Key:bytes<2 Text:string<500~Key",
  TiedList: "Key:bytes=1 List:[]uint32<500~Key",
  TiedTyped: "Key:bytes=1 List:[]uint16!<500~Key,typed_array=true",
  TiedMap: "Key:bytes=1 Map:{uint16}uint8<500~Key",
  TiedBare: "Key:bytes<2 Text:string<500~Key,length_prefix=none",
  TiedChain: "A:bytes=1 B:bytes<500~A C:string<500~B",
  Long: "Text:Name",
  Compact: "Text:string<255,length_prefix=compact_size",
  Words: "List:[]uint16<40",
  TypedWords: "List:[]int16<40,typed_array=true",
  Smalls: "List:[]Small<40",
  FewKeys: "Keys:{}Small<500",
  ByteKeys: "Keys:{}uint8<500",
  Ruled: "A:uint32,max=100 B:int128,equals=1",
};

function lastTouched(data: Uint8Array): number {
  return data.findLastIndex((byte) => byte !== UNTOUCHED);
}

Deno.test("a failing marshalTo stops short of maximumSize", async () => {
  const { Euros, TiedBytes } = await loadShort(TIGHT);
  for (
    const [value, code, most] of [
      [new Euros({ text: "€".repeat(8) }), "ErrTooMany", 9],
      [new TiedBytes({ data: new Uint8Array(500) }), "ErrLengthMismatch", 5],
    ]
  ) {
    const data = new Uint8Array(999).fill(UNTOUCHED);
    assertRefused(() => value.marshalTo(data), code);
    assertEquals(value.constructor.maximumSize, most);
    assert(lastTouched(data) < most);
  }
});

/** A value of the same JavaScript type that is likely to take more bytes. */
function grown({ value, shape }: Place, random: Random): unknown {
  const length = random.pick([1, 2, 3, 4, 8, 40, 49, 100, 127, 255, 300, 500]);
  const count = <T>(make: (index: number) => T): T[] =>
    Array.from({ length }, (_, index) => make(index));
  const huge = 2 ** random.pick([7, 8, 14, 15, 16, 31, 32, 40]) - 1;
  const keyLike = (key: unknown, index: number): unknown =>
    typeof key === "string"
      ? index.toString(16).padStart(Math.max(2, key.length), "0")
      : typeof key === "bigint"
      ? BigInt(index)
      : index;
  if (typeof value === "string") {
    return random.pick(["a", "aa", "é", "€", "😀", "\ud800"]).repeat(length);
  }
  if (typeof value === "number") return huge;
  if (typeof value === "bigint") return BigInt(huge) << random.bits(7);
  if (ArrayBuffer.isView(value)) {
    const array = new (value as Value).constructor(length);
    return array.fill(typeof array[0] === "bigint" ? BigInt(huge) : huge);
  }
  if (Array.isArray(value)) {
    return count(() => shape.kind === "array" && value[0] || huge);
  }
  if (!(value instanceof Set || value instanceof Map)) return value;
  const [key, item] = value.entries().next().value ?? [0, 0];
  return value instanceof Set
    ? new Set(count((index) => keyLike(key, index)))
    : new Map(count((index) => [keyLike(key, index), item]));
}

Deno.test("no marshalTo touches a byte outside maximumSize, whatever the value", async () => {
  const tight = await subjectsIn(schemaOf(shortModel(TIGHT), []));
  const subjects = [...tight, ...tight, ...tight, ...await manySubjects(12)]
    .filter(({ type }) => type.maximumSize < 4000);
  let failures = 0;
  forSeeds(subjects, 30, (subject, seed, random) => {
    const json = subject.sample(seed, { budget: 200, variant: seed });
    const holder = { message: subject.type.fromJSON(json) };
    const places = placesOf(subject, holder, "instance");
    const changed = Array.from({ length: random.between(1, 3) }, () => {
      // Early places are the containers, whose growth costs most.
      const place = random.pick(places.slice(0, random.pick([4, Infinity])));
      place.set(grown(place, random));
      return place.path;
    });
    const data = new Uint8Array(8000).fill(UNTOUCHED);
    try {
      subject.writers.marshalTo(holder.message, data, 1);
    } catch (error) {
      if (!(error instanceof RangerError)) throw error;
      failures++;
    }
    const end = 1 + subject.type.maximumSize;
    assert(
      data[0] === UNTOUCHED && lastTouched(data) < end,
      `touched byte ${lastTouched(data)} of ${end}, after growing ${changed}`,
    );
  });
  assert(failures > 1000, `only ${failures} writes failed`);
});

Deno.test("marshal gives an array of its own at each size of the kept buffer", async () => {
  const { T } = await loadShort("Data:bytes<9999999,length_prefix=uint32");
  const results = [9, 2047, 2048, 65_536, 65_537, 9, 70_000, 5 << 20, 2048]
    .map((size, mark) => {
      const data = new Uint8Array(size - 4).fill(mark + 1);
      return { size, mark, bytes: new T({ data }).marshal() };
    });
  for (const { size, mark, bytes } of results) {
    const length = new DataView(bytes.buffer).getUint32(0, true);
    assertEquals(
      [bytes.buffer.byteLength, length, bytes[4], bytes.at(-1)],
      [size, size - 4, mark + 1, mark + 1],
    );
  }
});
