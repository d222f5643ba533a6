import { pathToFileURL } from "node:url";
import {
  type Contender,
  importGenerated,
  type SetUp,
  TARGET,
} from "../contender.ts";
import { codecFile, SOURCES } from "../real/sources.ts";
import type { Loose } from "../values/parts.ts";
import {
  DEFINED,
  type Defined,
  hasSameBytes,
  isIn,
  type Seeded,
  type Workload,
} from "../workloads.ts";

const BORROW = { copy: false };
const LENIENT = { lenient: true };

/** Each workload's file in generated/, and its class there. */
const TYPES: Record<Seeded, [string, string]> = {
  Small: ["workloads", "Small"],
  Ledger: ["workloads", "Ledger"],
  Text: ["workloads", "Text"],
  Numbers: ["workloads", "Numbers"],
  Blob: ["workloads", "Blob"],
  Vectors: ["vectors", "Vectors"],
  Legacy: ["bitcoin", "LegacyTransaction"],
  Segwit: ["bitcoin", "SegwitTransaction"],
  Borsh: ["near", "SignedTransaction"],
  BCS: ["sui", "TransactionData"],
};

/** Builds values with constructors alone, which a baseline checkout has too. */
function construct(codec: Loose, workload: Workload, plain: Loose): Loose {
  const each = (type: Loose, items: Loose[]): Loose[] =>
    items.map((item) => new type(item));
  if (workload === "Text") {
    return new codec.Text({ records: each(codec.Entry, plain.records) });
  }
  if (workload !== "Ledger") return new codec[workload](plain);
  const { inputs, outputs, witnesses } = plain.body;
  return new codec.Ledger({
    ...plain,
    body: new codec.Transfer({
      inputs: each(codec.Input, inputs),
      outputs: each(codec.Output, outputs),
      witnesses: each(codec.Witness, witnesses),
    }),
  });
}

/** The calls that a class has on its instances, and a oneof on its exported value. */
function callsOf(
  type: Loose,
): Record<string, (value: Loose, other?: Loose) => Loose> {
  if (typeof type !== "function") return type;
  return {
    marshal: (value) => value.marshal(),
    marshalTo: (value, data) => value.marshalTo(data),
    equals: (value, other) => value.equals(other),
    clone: (value) => value.clone(),
    toJSON: (value) => value.toJSON(),
  };
}

function methodsOf(type: Loose): Contender {
  const { marshal, marshalTo, equals, clone, toJSON }: Loose = callsOf(type);
  return {
    encode: (value) => TARGET.subarray(0, marshalTo(value, TARGET)),
    encodeInPlace: (value) => marshalTo(value, TARGET),
    decode: (data) => type.unmarshal(data, BORROW),
    encodeOwned: marshal,
    decodeOwned: (data) => type.unmarshal(data),
    toStrings: (data) => toJSON(type.unmarshal(data, BORROW)),
    methods: {
      lenient: (_, data) => () => type.unmarshal(data, LENIENT),
      marshal: (value) => () => marshal(value),
      equals(value, data) {
        const other = type.unmarshal(data);
        if (!equals(value, other)) {
          throw new Error("A value differs from its copy.");
        }
        return () => equals(value, other);
      },
      clone: (value) => () => clone(value),
      toJSON: (value) => () => toJSON(value),
      fromJSON(value) {
        const json = JSON.parse(JSON.stringify(toJSON(value)));
        return () => type.fromJSON(json);
      },
    },
  };
}

async function setUpReal(workload: Defined, scale = 1): Promise<Contender> {
  const type =
    (await importGenerated(codecFile(workload)))[SOURCES[workload].type];
  if (scale === 1) return methodsOf(type);
  return {
    ...methodsOf(type),
    prepare(checkpoint) {
      checkpoint.transactions = Array(scale).fill(checkpoint.transactions)
        .flat();
      // Decoding gives each repeat objects of its own.
      return type.unmarshal(checkpoint.marshal());
    },
  };
}

export const setUp: SetUp = async (workload, { variant, checkout, scale }) => {
  if (isIn(DEFINED, workload)) return setUpReal(workload, scale);
  const [file, name] = TYPES[workload];
  const folder = checkout ? pathToFileURL(`${checkout}/bench`).href : "..";
  const codec = await import(`${folder}/generated/${file}.ts`);
  if (variant === "plain arrays") {
    return {
      ...methodsOf(codec.PlainVectors),
      prepare: ({ weights, ids }) =>
        new codec.PlainVectors({ weights: [...weights], ids: [...ids] }),
      restore: ({ weights, ids }) => ({
        weights: new Float32Array(weights),
        ids: new Uint32Array(ids),
      }),
    };
  }
  const type = codec[name];
  if (!hasSameBytes(workload)) {
    return {
      ...methodsOf(type),
      prepare: (plain) => construct(codec, workload, plain),
    };
  }
  return {
    ...methodsOf(type),
    prepare: (plain) => type.fromObject(plain),
    restore: (value) => type.toObject(value),
  };
};
