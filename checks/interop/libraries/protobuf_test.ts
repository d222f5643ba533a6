import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { Random } from "@ranger/runtime/reference";
import { MarshalStream, UnmarshalStream } from "@ranger/runtime/stream";
import { assertEquals } from "@std/assert";
import protobuf from "protobufjs";
import { hex } from "../../codecs/bytes.ts";
import { repoPath } from "../../system/paths.ts";
import { parseRows } from "../../codecs/rows.ts";
import {
  Floats,
  Signed,
  SignedStatics,
} from "../../../testdata/generated/extras.ts";
import { Transaction } from "../../../testdata/generated/ledger.ts";
import { EnvelopeSchema } from "./envelope_pb.ts";

const rows = parseRows(
  Deno.readTextFileSync(repoPath("testdata/vectors/ledger.jsonl")),
)
  .filter(({ kind, type }) => kind === "valid" && type === "Transaction");
const transactions = rows.map(({ value }) => Transaction.fromJSON(value));
const Envelope = protobuf.loadSync(
  repoPath("checks/interop/libraries/envelope.proto"),
)
  .lookupType("Envelope");

type Fields = { sender: string; transaction: Uint8Array; batch: Uint8Array[] };
const LIBRARIES = {
  "@bufbuild/protobuf": {
    encode: (fields: Fields) =>
      toBinary(EnvelopeSchema, create(EnvelopeSchema, fields)),
    decode: (data: Uint8Array): Fields => fromBinary(EnvelopeSchema, data),
  },
  protobufjs: {
    encode: (fields: Fields) => Envelope.encode(fields).finish(),
    decode: (data: Uint8Array) => Envelope.decode(data) as unknown as Fields,
  },
};

for (const [writerName, writer] of Object.entries(LIBRARIES)) {
  for (const [readerName, reader] of Object.entries(LIBRARIES)) {
    Deno.test(`transactions travel in bytes fields from ${writerName} to ${readerName}`, () => {
      const batch = transactions.map((each) => each.marshal());
      const received = reader.decode(
        writer.encode({ sender: "a", transaction: batch[0]!, batch }),
      );
      assertEquals(
        Transaction.unmarshal(received.transaction).toJSON(),
        rows[0]!.value,
      );
      assertEquals(
        received.batch.map((data) => Transaction.unmarshal(data).toJSON()),
        rows.map(({ value }) => value),
      );
      assertEquals(received.batch.length > 10, true);
    });
  }
}

Deno.test("stream frames are protobuf's delimited framing", async () => {
  const writer = protobuf.Writer.create();
  for (const each of transactions) writer.bytes(each.marshal());
  const delimited = writer.finish();
  assertEquals(
    hex(
      await new Response(
        ReadableStream.from(transactions).pipeThrough(new MarshalStream()),
      ).bytes(),
    ),
    hex(delimited),
  );
  assertEquals(
    await Array.fromAsync(
      ReadableStream.from([delimited]).pipeThrough(
        new UnmarshalStream(Transaction),
      ),
    ),
    transactions,
  );
});

Deno.test("zigzag, static integers and floats agree with protobufjs", () => {
  const random = new Random(1);
  const signed = (bits: number) =>
    BigInt.asIntN(
      bits,
      random.bits(random.between(1, bits)) * random.pick([1n, -1n]),
    );
  for (let round = 0; round < 2000; round++) {
    const [short, word, long] = [
      Number(signed(16)),
      Number(signed(32)),
      signed(64),
    ];
    const float = new DataView(random.bytes(8).buffer).getFloat64(0) || 1;
    // protobufjs writes a larger one as Infinity, where Ranger refuses it.
    const single = random.pick([float % 3e38, word / 7, -0, Infinity, NaN]);
    const pairs = [
      [
        new Signed({ short, word, long }),
        protobuf.Writer.create().uint32(0).sint32(short).sint32(word).sint64(
          String(long),
        ),
      ],
      [
        new SignedStatics({ word, long }),
        protobuf.Writer.create().uint32(0).uint32(0).sfixed32(word).sfixed64(
          String(long),
        ),
      ],
      [
        new Floats({ single, double: float }),
        protobuf.Writer.create().float(single).double(float),
      ],
    ] as const;
    for (const [value, writer] of pairs) {
      const expected = writer.finish();
      assertEquals(hex(value.marshal()), hex(expected));
      assertEquals(value.clone().unmarshal(expected).toJSON(), value.toJSON());
    }
  }
});
