// A program that uses the whole API of the first release. It must check and run
// unchanged with every later one, so add to it but never adapt it.

import {
  type Diagnostic,
  generateBench,
  generateCode,
  generateFuzz,
  type GenerateOptions,
  generateTest,
  parse,
  parseFile,
  type ParseOptions,
  type Schema,
  SchemaError,
} from "@ranger/cli/mod";
import {
  type ErrorCode,
  type Json,
  type Marshaler,
  type MarshalerClass,
  RangerError,
  type UnmarshalOptions,
  uvarintSize,
} from "@ranger/runtime";
import {
  type GrpcBuffer,
  type MethodDefinition,
  methodDefinition,
  type MethodOptions,
} from "@ranger/runtime/grpc";
import { unmarshalEach } from "@ranger/runtime/iterate";
import {
  MarshalStream,
  UnmarshalStream,
  type UnmarshalStreamOptions,
} from "@ranger/runtime/stream";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  Account,
  Colour,
  Era,
  Maps,
  Settings,
  Uuid,
} from "../generated/extras.ts";
import {
  GenesisTransaction,
  Outpoint,
  Transaction,
  type TransactionBody,
  TransactionInput,
  TransactionOutput,
  TransferTransaction,
  TxTypeGenesis,
} from "../generated/ledger.ts";
import { fuzz } from "../generated/ledger_fuzz.ts";

// Instances.
const script: Uint8Array = new Uint8Array(new SharedArrayBuffer(2)).fill(7);
const output = new TransactionOutput({ value: 300, scriptPubKey: script });
output.scriptPubKey = script;
const body: TransactionBody = new GenesisTransaction({ outputs: [output] });
const tx = new Transaction({ version: 1, body, flags: undefined });
const bytes: Uint8Array<ArrayBuffer> = tx.marshal();
assertEquals([...bytes], [1, 1, 1, 0xac, 2, 2, 7, 7, 0, 0]);
const tag: 1 = body.txType();
assertEquals(tag, TxTypeGenesis);
assertEquals([tx.size(), tx.marshalTo(new Uint8Array(12), 2)], [10, 10]);
const options: UnmarshalOptions = { lenient: true, copy: false };
const same: Transaction = new Transaction().unmarshal(bytes, options);
assertEquals(same.unmarshalFrom(bytes, 0, options), 10);
const copy: ReturnType<Transaction["clone"]> = tx.clone();
assert(copy.equals(same) && !copy.equals(5));
const json: { [key: string]: Json } = tx.toJSON();
assertEquals(Object.keys(tx), ["version", "body", "flags"]);
for (const key in tx) assert(Object.hasOwn(tx, key));
assertEquals(new Transaction({ ...tx }), tx);
assertEquals(new TransferTransaction({ lockTime: 4 }).clone().lockTime, 4);

// Embedding, enums, maps, optionals and external types.
const outpoint = new Outpoint({ index: 3 });
const input = new TransactionInput({ outpoint });
input.index += 1;
assertEquals(outpoint.index, 4);
assert(new TransactionInput(input).outpoint === outpoint);
const colour: Colour = Colour.Blue;
const settings = new Settings({ colour, era: Era.Last, note: undefined });
const era: bigint | undefined = settings.era;
assertEquals(era, 2n ** 64n - 1n);
const swatches: Map<Colour, Uint8Array> = new Maps().swatches;
assertEquals(new Maps({ swatches: swatches.set(colour, script) }).size(), 7);
assertEquals(new Account({ id: new Uuid(), aliases: [settings] }).size(), 33);

// Statics, however they are called.
const sizes: number[] = [Transaction.minimumSize, Transaction.maximumSize];
assertEquals(sizes, [4, 24547]);
const { unmarshal, fromJSON } = Transaction;
const table = { decode: Transaction.unmarshal };
const decode: (data: Uint8Array) => Transaction = Transaction.unmarshal;
const decoded: ReturnType<typeof Transaction.unmarshal>[] = [
  Transaction.unmarshal(bytes, options),
  unmarshal(bytes),
  fromJSON(json),
  table.decode(bytes),
  decode(bytes),
  ...[json].map(Transaction.fromJSON),
  await Promise.resolve(bytes).then(Transaction.unmarshal),
];
assert(decoded.every((each) => each.version === 1 && each.equals(tx)));
const init: ConstructorParameters<typeof Outpoint>[0] = { index: 1 };
assertEquals(new Outpoint(init).index, 1);

// Subclasses that override what they inherit.
class Labelled extends Transaction {
  static override unmarshal(data: Uint8Array): Labelled {
    return new Labelled(super.unmarshal(data));
  }

  static override fromJSON(json: unknown): Transaction {
    return super.fromJSON(json);
  }

  override clone(): Labelled {
    return new Labelled(super.clone());
  }

  override marshal(): Uint8Array<ArrayBuffer> {
    return super.marshal();
  }
}
assertEquals(Labelled.unmarshal(bytes).clone().marshal(), bytes);
assert(Labelled.fromJSON(json).equals(tx));

class Spend extends Outpoint {
  constructor(from: { index: number }) {
    super({ index: from.index });
  }
}
assertEquals(new Spend({ index: 9 }).clone().index, 9);

// Errors.
const error = assertThrows(() => unmarshal(bytes.subarray(0, 1)), RangerError);
const code: ErrorCode = error.code;
assertEquals([code, error.path, error.offset], [
  "ErrShortRead",
  "Transaction.Body",
  1,
]);
assertEquals(new RangerError(code, "cut", { path: "T" }).reason, "cut");
class OwnError extends RangerError {}
assert(!((error as unknown) instanceof OwnError));

// The runtime's other entries.
const type: MarshalerClass<Transaction> = Transaction;
const values: Marshaler[] = [...unmarshalEach(type, bytes, options)];
assertEquals([values.length, uvarintSize(128), uvarintSize(1n)], [1, 2, 1]);
const limits: UnmarshalStreamOptions = { maxFrameSize: 100, lenient: false };
const streamed: Transaction[] = await Array.fromAsync(
  ReadableStream.from([tx])
    .pipeThrough(new MarshalStream<Transaction>())
    .pipeThrough(new UnmarshalStream(Transaction, limits)),
);
assert(tx.equals(streamed[0]));
const modes: MethodOptions = {
  requestStream: true,
  responseStream: false,
  lenient: true,
};
const method: MethodDefinition<Transaction, Outpoint> = methodDefinition(
  "/ledger.Node/Submit",
  Transaction,
  Outpoint,
  modes,
);
const sent: GrpcBuffer = method.requestSerialize(tx);
assert(method.requestDeserialize(sent).equals(tx));
assertEquals(fuzz(Uint8Array.of(1, ...bytes)), 1);

// The generator as a library.
const named: ParseOptions = { file: "point.yaml" };
const schema: Schema = parse("types: { Point: { fields: [] } }", named);
const settingsOfOutput: GenerateOptions = {
  runtime: "@ranger/runtime",
  codec: "./other.ts",
  schemaFolder: "..",
};
assertEquals([schema.package, schema.warnings], ["point", []]);
assert(generateCode(schema, settingsOfOutput).includes("export class Point"));
for (const generate of [generateTest, generateFuzz, generateBench]) {
  assert(generate(schema, settingsOfOutput).includes('"./other.ts"'));
}
assertEquals((await parseFile("testdata/ledger.yaml")).package, "ledger");
const [first]: readonly Diagnostic[] =
  assertThrows(() => parse("types: { T: 5 }", named), SchemaError).diagnostics;
assertEquals([first!.severity, first!.file, first!.line, first!.path], [
  "error",
  "point.yaml",
  1,
  "T",
]);
