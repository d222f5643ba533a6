import { Buffer } from "node:buffer";
import { assert, assertEquals } from "@std/assert";
import { assertBytes, assertRefused, bytes } from "../checks/codecs/bytes.ts";
import { Action, Pay } from "../testdata/generated/bank.ts";
import { Note } from "../testdata/generated/shapes.ts";
import { methodDefinition } from "./grpc.ts";

Deno.test("a union is a request or a response, with its tag", () => {
  const method = methodDefinition("/bank.Bank/Act", Action, Action);
  const pay = new Pay({ amount: 5n });
  assertBytes(method.requestSerialize(pay), "0705");
  assert(Buffer.isBuffer(method.responseSerialize(pay)));
  assertEquals(method.responseDeserialize(bytes("0705")), pay);
  assertRefused(
    () => method.requestSerialize(new Note() as never),
    "ErrBadInterface",
    "Action",
  );
});

Deno.test("a method takes trailing bytes only when it is lenient", () => {
  const read = (lenient: boolean) =>
    methodDefinition("/bank.Bank/Act", Action, Note, { lenient })
      .requestDeserialize(bytes("0705ff"));
  assertEquals(read(true), new Pay({ amount: 5n }));
  assertRefused(() => read(false), "ErrLeftOverBytes", "Action");
});
