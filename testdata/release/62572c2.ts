// A program that uses all that the second release added. It must check and run
// unchanged with every later one, so add to it but never adapt it.

import {
  generateCode,
  type GeneratedFile,
  generateFiles,
  type ImportExtension,
  parse,
  parseFile,
  type Runner,
  type Target,
} from "@ranger/cli/mod";
import {
  type Json,
  type MessageType,
  RangerError,
  type UnionType,
} from "@ranger/runtime";
import { methodDefinition } from "@ranger/runtime/grpc";
import { unmarshalEach } from "@ranger/runtime/iterate";
import { MarshalStream, UnmarshalStream } from "@ranger/runtime/stream";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  Account,
  type AccountInit,
  type AccountObject,
  Action,
  type ActionInit,
  type ActionObject,
  Close,
  type Keys,
  type Maybe,
  Pay,
  type PayInit,
  Prefixes,
  type Row,
  Rules,
  Trail,
  Vectors,
  Wide,
} from "../generated/bank.ts";
import {
  type Hash,
  Missing,
  Path,
  Proof,
  PublicKey,
  Role,
  Scores,
} from "../generated/common.ts";

const codeOf = (action: () => unknown): string =>
  assertThrows(action, RangerError).code;

// Imports, aliases, sets and wide integers.
const hash: Hash = Uint8Array.of(1, 2, 3, 4);
const owner = new PublicKey({ scheme: 2, data: hash });
const row: Row = Float32Array.of(1, -2);
const account = new Account({
  owner,
  label: "a",
  balances: new Map([["01020304", 300n]]),
  roles: new Set([Role.Owner, Role.Reader]),
  matrix: [row],
  last: new Pay({ amount: 5n }),
});
const bytes: Uint8Array<ArrayBuffer> = account.marshal();
assertEquals([...bytes], [
  ...[1, 2, 1, 2, 3, 4, 1, 0x61],
  ...[1, 1, 2, 3, 4, 0xac, 2],
  ...[2, 0, 9],
  ...[0, 0, 0x80, 0x3f, 0, 0, 0, 0xc0],
  ...[7, 5],
]);
const scheme: number = account.scheme;
assertEquals([scheme, new Account({ scheme: 1 }).owner.scheme], [2, 1]);
assertEquals(new Wide({ signed: -1n }).size(), 49);
const slot: Maybe = undefined;
assertEquals(new Rules({ slots: [slot] }).clone().slots, [undefined]);
assertEquals(
  codeOf(() => new Rules({ percent: 101 }).marshal()),
  "ErrTooLarge",
);
const keys: Keys = [owner];
assertEquals(new Prefixes({ short: keys, mask: Uint8Array.of(9) }).size(), 10);
const longs: BigUint64Array = new Vectors().longs;
assertEquals(new Vectors({ longs, floats: Float32Array.of(1) }).size(), 9);
assertEquals(new Trail({ next: null, path: new Path() }).next, undefined);

// Another format.
assertEquals(
  [...new Scores({ marks: new Set([256, -1]) }).marshal()],
  [0, 0, 0, 0, 2, 0, 0, 0, 0xff, 0xff, 0, 1],
);

// The object form.
const init: AccountInit = {
  label: "b",
  scheme: 1,
  balances: new Map([["01020304", 7]]),
  last: { case: "Pay", value: { amount: 5 } },
};
const plain: AccountObject = Account.toObject(Account.fromObject(init));
assertEquals(plain.owner, { scheme: 1, data: new Uint8Array(4) });
assertEquals(plain.last, { case: "Pay", value: { amount: 5n } });
assert(Account.fromObject(Account.toObject(account)).equals(account));
assert(Account.fromObject(account).owner !== owner);
const { fromObject, toObject } = Account;
assertEquals([init].map(fromObject).map(toObject), [plain]);
assertEquals(
  codeOf(() => Account.fromObject({ other: 1 } as AccountInit)),
  "ErrBadValue",
);

// A union as a value.
const action: Action = new Pay({ amount: 5n });
const tag: 7 = action.actionKind();
const written: Uint8Array<ArrayBuffer> = Action.marshal(action);
assertEquals([...written], [tag, 5]);
assertEquals(
  [Action.size(action), Action.marshalTo(action, new Uint8Array(3), 1)],
  [2, 2],
);
assertEquals([Action.minimumSize, Action.maximumSize], [1, 20]);
const read: Action = Action.unmarshal(written, { lenient: true, copy: false });
assert(read instanceof Pay && read.amount === 5n);
const json: Json = Action.toJSON(action);
assertEquals(json, { case: "Pay", value: { Amount: "5" } });
assert(Action.fromJSON(json).equals(action));
const object: ActionObject = Action.toObject(owner);
if (object.case === "PublicKey") assertEquals(object.value.scheme, 2);
const closing: ActionInit = { case: "Close", value: {} };
assert(Action.fromObject(closing) instanceof Close);
assert(Action.fromObject(owner) instanceof PublicKey);
assertEquals([...Proof.marshal(new Missing())], [0]);

// A union wherever a class may stand.
const union: UnionType<Action> = Action;
const types: [MessageType<Action>, MessageType<Account>] = [union, Account];
assertEquals([...unmarshalEach(types[0], Uint8Array.of(0, 7, 5))], [
  new Close(),
  action,
]);
const streamed: Action[] = await Array.fromAsync(
  ReadableStream.from<Action>([action])
    .pipeThrough(new MarshalStream(Action))
    .pipeThrough(new UnmarshalStream(Action)),
);
assertEquals(streamed, [action]);
const method = methodDefinition("/bank.Bank/Act", Action, Account);
const received: Action = method.requestDeserialize(
  method.requestSerialize(action),
);
assertEquals(received, action);

// A subclass gets its own type back.
class Titled extends Account {
  visits = 3;

  title(): string {
    return `${this.label}${this.visits}`;
  }
}
const titled: Titled[] = [
  Titled.unmarshal(bytes),
  Titled.fromJSON(account.toJSON()),
  Titled.fromObject(account),
  Titled.unmarshal(bytes).clone(),
  new Titled().unmarshal(bytes),
];
for (const each of titled) assertEquals(each.title(), "a3");
assert(account.equals(titled[0]));

class Counted extends Pay {
  static override fromObject(object: PayInit): Counted {
    return new Counted(super.fromObject(object));
  }

  override size(): number {
    return super.size();
  }
}
assertEquals([...Action.marshal(Counted.fromObject({ amount: 1n }))], [7, 1]);

// Every file of a schema, and JavaScript output.
const target: Target = "js";
const runner: Runner = "node";
const importExtension: ImportExtension = "js";
const files: GeneratedFile[] = generateFiles(
  await parseFile("testdata/bank.yaml"),
  { target, runner, importExtension },
);
assertEquals(files.map(({ name }) => name).sort(), [
  "bank.d.ts",
  "bank.js",
  "bank.layout.js",
  "bank.test.js",
  "bank_fuzz.d.ts",
  "bank_fuzz.js",
  "common.d.ts",
  "common.js",
]);
for (
  const [format, expected] of [
    ["ranger", [0xac, 2, 1, 0x61]],
    ["bcs", [0x2c, 1, 1, 0x61]],
    ["borsh", [0x2c, 1, 1, 0, 0, 0, 0x61]],
    ["bitcoin", [0x2c, 1, 1, 0x61]],
  ] as const
) {
  const schema = parse(`
    format: ${format}
    types:
      Note:
        fields:
          - { name: N, value_type: uint16 }
          - { name: Text, value_type: string, require: { max_length: 9 } }
  `);
  const text = generateCode(schema, {
    target,
    runtime: import.meta.resolve("../../runtime/mod.ts"),
  });
  const { Note } = await import(
    `data:text/javascript,${encodeURIComponent(text)}`
  );
  assertEquals([...new Note({ n: 300, text: "a" }).marshal()], [...expected]);
}
