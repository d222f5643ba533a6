import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertBytes, bytes } from "../checks/codecs/bytes.ts";
import { repoPath } from "../checks/system/paths.ts";
import { deno, succeed } from "../checks/system/process.ts";
import { Action, Close, Pay } from "../testdata/generated/bank.ts";
import { PublicKey } from "../testdata/generated/common.ts";
import { Bulk, Floats } from "../testdata/generated/extras.ts";
import { Note, Nothing } from "../testdata/generated/shapes.ts";
import { type Marshaler, type MessageType, RangerError } from "./mod.ts";
import {
  MarshalStream,
  UnmarshalStream,
  type UnmarshalStreamOptions,
} from "./stream.ts";

function* chunksOf(data: Uint8Array, size: number) {
  for (let at = 0; at < data.length; at += size) {
    yield data.subarray(at, at + size);
  }
}

async function framed<T extends Marshaler>(values: T[], type?: MessageType<T>) {
  return await new Response(
    ReadableStream.from(values).pipeThrough(new MarshalStream(type)),
  ).bytes();
}

async function drain<T extends Marshaler>(
  type: MessageType<T>,
  chunks: Iterable<Uint8Array>,
  options?: UnmarshalStreamOptions,
) {
  const values: T[] = [];
  try {
    for await (
      const value of ReadableStream.from(chunks).pipeThrough(
        new UnmarshalStream(type, options),
      )
    ) values.push(value);
    return { values };
  } catch (error) {
    assert(error instanceof RangerError, String(error));
    return { values, fault: `${error.code} at ${error.offset}` };
  }
}

Deno.test("each value goes after its length", async () => {
  assertBytes(
    await framed([new Note({ text: "a" }), new Nothing(), new Note()]),
    "020161 00 0100",
  );
  assertEquals((await drain(Nothing, [bytes("0000")])).values.length, 2);
  await assertRejects(
    () => framed([new Note({ text: "\ud800" })]),
    RangerError,
  );
});

Deno.test("any chunking gives the same values", async () => {
  const values = [0, 122, 123, 20_000, 1].map((length) =>
    new Bulk({ data: new Uint8Array(length).map((_, at) => at) })
  );
  const data = await framed(values);
  for (const size of [1, 2, 7, 128, data.length]) {
    assertEquals(await drain(Bulk, chunksOf(data, size)), { values });
  }
});

Deno.test("every value before a fault is delivered, and the offset is the stream's", async () => {
  const faults = {
    "0201": "ErrShortRead at 6",
    "80": "ErrShortRead at 5",
    "0201ff": "ErrBadString at 7",
    "020000": "ErrLeftOverBytes at 7",
    "810000": "ErrNonCanonical at 5",
    "12": "ErrTooMany at 5",
    "ffffffffffffffffffffff": "ErrTooLarge at 5",
  };
  for (const [tail, fault] of Object.entries(faults)) {
    for (const size of [1, 99]) {
      assertEquals(
        await drain(Note, chunksOf(bytes(`020161 0100 ${tail}`), size)),
        { values: [new Note({ text: "a" }), new Note()], fault },
      );
    }
  }
  assertEquals(
    (await drain(Note, [bytes("8200 0000")], { lenient: true })).values,
    [new Note()],
  );
});

Deno.test("a prefix over the cap fails at once, and stops the source", async () => {
  for (
    const [prefix, options] of [["81808020", {}], ["65", {
      maxFrameSize: 100,
    }]] as const
  ) {
    const stopped = Promise.withResolvers<unknown>();
    const source = new ReadableStream({
      start: (controller) => controller.enqueue(bytes(prefix)),
      cancel: stopped.resolve,
    });
    const error = await assertRejects(
      () =>
        source.pipeThrough(new UnmarshalStream(Bulk, options)).getReader()
          .read(),
      RangerError,
    );
    assertEquals([error.code, await stopped.promise], ["ErrTooMany", error]);
  }
  assertEquals(
    (await drain(Bulk, [bytes("81808020")], { maxFrameSize: Infinity })).fault,
    "ErrShortRead at 4",
  );
  assertThrows(
    () => new UnmarshalStream(Bulk, { maxFrameSize: NaN }),
    RangeError,
  );
});

Deno.test("a slow reader holds back the source and the decoding", async () => {
  let pulled = 0;
  let decoded = 0;
  class Counted extends Nothing {
    override unmarshal() {
      decoded++;
      return this;
    }
  }
  const source = new ReadableStream({
    pull(controller) {
      pulled++;
      controller.enqueue(new Uint8Array(1000));
    },
  });
  const reader = source.pipeThrough(new UnmarshalStream(Counted)).getReader();
  await reader.read();
  await new Promise((resolve) => setTimeout(resolve));
  assertEquals([decoded, pulled <= 3], [1, true]);
  await reader.cancel();
});

Deno.test("a writer may reuse its buffer", async () => {
  const stream = new UnmarshalStream(Note);
  const [writer, reader] = [
    stream.writable.getWriter(),
    stream.readable.getReader(),
  ];
  const chunk = bytes("020161 020162");
  await Promise.all([writer.write(chunk), reader.read()]);
  chunk.fill(0);
  assertEquals((await reader.read()).value, new Note({ text: "b" }));
});

Deno.test("a union's values travel with their tags", async () => {
  const values = [new Pay({ amount: 5n }), new Close(), new PublicKey()];
  const data = await framed(values, Action);
  assertBytes(data, "020705 0100 06090000000000");
  assertEquals(await drain(Action, chunksOf(data, 1)), { values });
  assertEquals(
    [await drain(Action, [bytes("0103")]), await drain(Action, [bytes("15")])],
    [{ values: [], fault: "ErrBadInterface at 1" }, {
      values: [],
      fault: "ErrTooMany at 0",
    }],
  );
});

Deno.test("what is no value of the stream's type is a RangerError", async () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const type of [undefined, Note, Action]) {
    for (const value of [{ text: "a" }, null, 5, bytes("00"), revoked]) {
      const { readable, writable } = new MarshalStream<Marshaler>(type);
      writable.getWriter().write(value as never).catch(() => {});
      await assertRejects(() => readable.getReader().read(), RangerError);
    }
  }
});

Deno.test("a chunk that is no Uint8Array fails after the values before it", async () => {
  for (const chunk of ["00", new ArrayBuffer(2), [1, 0], null]) {
    assertEquals(await drain(Note, [bytes("0100 0100"), chunk as never]), {
      values: [new Note(), new Note()],
      fault: "ErrBadValue at undefined",
    });
  }
});

Deno.test("a lenient frame may outgrow a type of fixed size, up to the cap", async () => {
  const frame = bytes(`0e ${"00".repeat(12)} ffff`);
  assertEquals(await drain(Floats, [frame], { lenient: true }), {
    values: [new Floats()],
  });
  for (const options of [{}, { lenient: true, maxFrameSize: 13 }]) {
    assertEquals(
      (await drain(Floats, [frame], options)).fault,
      "ErrTooMany at 0",
    );
  }
});

function endsOf(stream: UnmarshalStream<Note>) {
  return {
    writer: stream.writable.getWriter(),
    reader: stream.readable.getReader(),
  };
}

Deno.test("an abort or a close reaches a reader that has no read pending", async () => {
  for (const hasRead of [false, true]) {
    for (const reason of [new Error("stop"), undefined]) {
      const { writer, reader } = endsOf(new UnmarshalStream(Note));
      if (hasRead) {
        await Promise.all([writer.write(bytes("0100")), reader.read()]);
      }
      await (reason ? writer.abort(reason) : writer.close());
      assertEquals(await reader.closed.catch((error) => error), reason);
    }
  }
});

Deno.test("a close waits for the values that are not read yet", async () => {
  const { writer, reader } = endsOf(new UnmarshalStream(Note));
  await Promise.all([writer.write(bytes("0100 020161")), reader.read()]);
  await writer.close();
  assertEquals((await reader.read()).value, new Note({ text: "a" }));
  await reader.closed;
});

Deno.test("a cancel reaches the writer, with or without a read pending", async () => {
  for (const isReading of [false, true]) {
    const { writer, reader } = endsOf(new UnmarshalStream(Note));
    const read = isReading && reader.read();
    await new Promise((resolve) => setTimeout(resolve));
    await reader.cancel("enough");
    assertEquals(await writer.closed.catch((reason) => reason), "enough");
    await read;
  }
});

Deno.test("streaming 1 GB keeps memory flat", async () => {
  const input = `
    import { Bulk } from ${
    JSON.stringify(repoPath("testdata/generated/extras.ts"))
  };
    import { MarshalStream, UnmarshalStream } from ${
    JSON.stringify(repoPath("runtime/stream.ts"))
  };
    const value = new Bulk({ data: new Uint8Array(1 << 16) });
    const values = ReadableStream.from(function* () { for (let i = 0; i < 1 << 14; i++) yield value; }());
    let total = 0, peak = 0;
    for await (const { data } of values.pipeThrough(new MarshalStream()).pipeThrough(new UnmarshalStream(Bulk))) {
      total += data.length;
      if (total % (1 << 24) === 0) peak = Math.max(peak, Deno.memoryUsage().rss);
    }
    console.log(JSON.stringify({ total, peak }));`;
  const { total, peak } = JSON.parse(
    (await succeed(deno(["run", "-A", "--no-config", "-"], { input }))).stdout,
  );
  assertEquals(total, 2 ** 30);
  assert(peak < 300 * 2 ** 20, `peak memory was ${peak}`);
});
