import { Random } from "../runtime/reference/random.ts";

export const WORKLOADS = [
  "Small",
  "Ledger",
  "Text",
  "Numbers",
  "Blob",
] as const;
export type Workload = typeof WORKLOADS[number];

/** A value as a plain object, or as whatever a library makes of one. */
// deno-lint-ignore no-explicit-any
export type Loose = any;

export const POOL_SIZE = 64;
const NON_ASCII = ["é", "ü", "ñ", "ж", "中", "語", "😀"];

/** The same 64 values on every run. `scale` multiplies their size. */
export function poolOf(workload: Workload, scale: number): Loose[] {
  const random = new Random(WORKLOADS.indexOf(workload));
  const times = <T>(count: number, make: () => T): T[] =>
    Array.from({ length: count }, make);
  /** Takes 1 to 5 bytes as a varint, evenly. */
  const varint = (): number => {
    const size = random.between(1, 5);
    return random.between(
      size > 1 ? 128 ** (size - 1) : 0,
      Math.min(128 ** size, 2 ** 32) - 1,
    );
  };
  const text = (least: number, most: number, plain: boolean): string => {
    const characters = times(
      random.between(least, most),
      () => String.fromCharCode(random.between(97, 122)),
    );
    for (
      let left = plain ? 0 : Math.ceil(characters.length / 8);
      left > 0;
      left--
    ) {
      characters[random.below(characters.length)] = random.pick(NON_ASCII);
    }
    return characters.join("");
  };
  const makers: Record<Workload, () => Loose> = {
    Small: () => ({
      id: varint(),
      kind: random.below(256),
      x: random.below(65536),
      y: random.below(65536),
      ts: BigInt(1.7e12 + random.uint32()),
      name: text(8, 16, true),
    }),
    Ledger: () => {
      const inputs = times(scale * random.between(2, 4), () => ({
        prevTx: random.bytes(32),
        index: random.below(8),
        scriptSig: random.bytes(random.between(70, 110)),
        seq: varint(),
      }));
      const outputs = times(
        scale * random.between(2, 4),
        () => ({ value: varint(), script: random.bytes(20) }),
      );
      const witnesses = inputs.map(() => ({
        a: random.bytes(32),
        b: random.bytes(32),
      }));
      return {
        version: 1,
        body: { inputs, outputs, witnesses },
        flags: random.below(65536),
      };
    },
    Text: () => ({
      records: times(
        scale * 20,
        () => ({
          key: text(8, 24, random.below(10) > 0),
          value: text(20, 200, random.below(10) > 0),
        }),
      ),
    }),
    Numbers: () => ({
      a: times(scale * 1000, varint),
      b: times(scale * 1000, () => random.uint32()),
      c: times(scale * 100, () => random.bits(random.between(1, 64))),
    }),
    Blob: () => ({
      id: varint(),
      kind: random.below(256),
      payload: random.bytes(scale * 65536),
    }),
  };
  return times(POOL_SIZE, makers[workload]);
}

/** Reads each string of a decoded value once, so that lazy strings pay. */
export const TOUCH: Record<Workload, (value: Loose) => number> = {
  Small: (value) => value.name.charCodeAt(0),
  Ledger: (value) => value.version,
  Text: ({ records }) => {
    let sum = 0;
    for (let index = 0; index < records.length; index++) {
      sum += records[index].key.charCodeAt(0) +
        records[index].value.charCodeAt(0);
    }
    return sum;
  },
  Numbers: (value) => value.a.length,
  Blob: (value) => value.kind,
};
