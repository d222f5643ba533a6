// Each way of decoding, for an input made of many items of one shape.

import { Buffer } from "node:buffer";
import { unmarshalEach } from "../../runtime/iterate.ts";
import { UnmarshalStream } from "../../runtime/stream.ts";
import type { Generated } from "../codecs/generate.ts";
import { varint } from "../codecs/varint.ts";

const CHUNK_SIZE = 65536;

interface Way {
  input(item: number[], count: number): Uint8Array;
  /** `types` has the `item`, a `list` of items, and a list of them as `externals`. */
  decode(types: Generated, data: Uint8Array): unknown;
}

function repeated(head: number[], item: number[], count: number): Uint8Array {
  const items = Buffer.alloc(item.length * count, Uint8Array.from(item));
  return new Uint8Array(Buffer.concat([Uint8Array.from(head), items]));
}

const asList: Way["input"] = (item, count) =>
  repeated(varint(count), item, count);

function* chunksOf(data: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < data.length; at += CHUNK_SIZE) {
    yield data.subarray(at, at + CHUNK_SIZE);
  }
}

export const WAYS = {
  unmarshal: {
    input: asList,
    decode: ({ list }, data) => list.unmarshal(data),
  },
  unmarshalFrom: {
    input: asList,
    decode({ list }, data) {
      const value = new list();
      value.unmarshalFrom(data);
      return value;
    },
  },
  lenient: {
    input: asList,
    decode: ({ list }, data) => list.unmarshal(data, { lenient: true }),
  },
  iterator: {
    input: (item, count) => repeated([], item, count),
    decode: ({ item }, data) => [...unmarshalEach(item, data)],
  },
  stream: {
    input: (item, count) =>
      repeated([], varint(item.length).concat(item), count),
    decode: ({ item }, data) =>
      Array.fromAsync(
        ReadableStream.from(chunksOf(data)).pipeThrough(
          new UnmarshalStream(item),
        ),
      ),
  },
  external: {
    input: asList,
    decode: ({ externals }, data) => externals.unmarshal(data),
  },
} satisfies Record<string, Way>;

export type WayName = keyof typeof WAYS;
