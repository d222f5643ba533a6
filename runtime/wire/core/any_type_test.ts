import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { Counted, Id } from "../../../checks/codecs/externals.ts";
import { external, loadShort } from "../../../checks/codecs/load_short.ts";
import { union } from "../../../checks/codecs/short_schema.ts";
import { Action, Close } from "../../../testdata/generated/bank.ts";
import { Note } from "../../../testdata/generated/shapes.ts";
import { methodDefinition } from "../../grpc.ts";
import { unmarshalEach } from "../../iterate.ts";
import { type Marshaler, type MessageType, RangerError } from "../../mod.ts";
import { MarshalStream, UnmarshalStream } from "../../stream.ts";
import { readExternal } from "../classes/external.ts";
import { Source } from "./source.ts";

function streamed(type: MessageType, data: number[]): Promise<Marshaler[]> {
  return Array.fromAsync(
    ReadableStream.from([Uint8Array.from(data)]).pipeThrough(
      new UnmarshalStream(type),
    ),
  );
}

/** The value of `hex` from the iterator, a stream and gRPC, and for a class as an external. */
async function decodeEachWay(type: MessageType, hex: string) {
  const data = bytes(hex);
  const source = new Source(data, 0, data.length, false, true);
  return [
    ...unmarshalEach(type, data),
    ...await streamed(type, [data.length, ...data]),
    methodDefinition("/a.B/C", type, type).requestDeserialize(data),
    ...typeof type === "function" ? [readExternal(source, type, "")] : [],
  ];
}

Deno.test("no way of decoding builds a generated type's default value", async () => {
  const { Message, Choice, Light } = await loadShort({
    Cell: external("Counted"),
    Heavy: "Cells:[]Cell=1000",
    Light: "",
    Choice: union("Heavy Light"),
    Message: "Choice:Choice",
  });
  const light = new Light();
  assertEquals(await decodeEachWay(Choice, "01"), Array(3).fill(light));
  assertEquals(
    await decodeEachWay(Message, "01"),
    Array(4).fill(new Message({ choice: light })),
  );
  assertEquals(Counted.made, 0);
  new Message();
  assertEquals(Counted.made, 1000);
});

Deno.test("a subclass and a hand-written class decode to their own instances", async () => {
  class Loud extends Note {
    #mark = "!";
    shout(): string {
      return this.text + this.#mark;
    }
  }
  assertEquals(
    (await decodeEachWay(Loud, "0161")).map((value) => (value as Loud).shout()),
    Array(4).fill("a!"),
  );
  assertEquals(await decodeEachWay(Id, "07"), Array(4).fill(Id.fromJSON(7)));
});

Deno.test("errors name the type as its schema does, whatever its class is called", async () => {
  const { Order } = await loadShort({ Order: "N:uint8" });
  Object.defineProperty(Order, "name", { value: "n" });
  const writing = ReadableStream.from([new Note()]).pipeThrough(
    new MarshalStream(Order),
  );
  const errors = [
    assertRefused(
      () => methodDefinition("/a.B/C", Order, Order).requestSerialize(new Id()),
      "ErrBadValue",
    ),
    await assertRejects(() => Array.fromAsync(writing), RangerError),
    await assertRejects(() => streamed(Order, [1]), RangerError),
    await assertRejects(() => streamed(Order, [2]), RangerError),
    assertRefused(() => [...unmarshalEach(Order, "" as never)], "ErrBadValue"),
  ];
  assertEquals(errors.map(({ path }) => path), Array(5).fill("Order"));
  assert(errors[0]!.reason.startsWith("expected an instance of Order,"));
});

Deno.test("what a hand-written marshal returns must be bytes", async () => {
  for (const returned of ["07", [300], new ArrayBuffer(1), Promise.resolve()]) {
    const value = Object.assign(new Id(), { marshal: () => returned as never });
    const { requestSerialize } = methodDefinition("/a.B/C", Id, Id);
    assertRefused(() => requestSerialize(value), "ErrBadValue", "Id");
    const frames = ReadableStream.from([value]).pipeThrough(
      new MarshalStream(),
    );
    await assertRejects(() => Array.fromAsync(frames), RangerError);
  }
});

Deno.test("a hand-written union serves where each message has a frame", async () => {
  const { minimumSize, maximumSize, size, marshal, marshalTo, unmarshal } =
    Action;
  const type = {
    minimumSize,
    maximumSize,
    size,
    marshal,
    marshalTo,
    unmarshal,
  };
  assertEquals(await streamed(type, [1, 0]), [new Close()]);
  assertBytes(
    methodDefinition("/a.B/C", type, type).requestSerialize(new Close()),
    "00",
  );
  const { message } = assertThrows(
    () => [...unmarshalEach(type, bytes("00"))],
    TypeError,
  );
  assert(message.includes("a class or a generated union"));
});
