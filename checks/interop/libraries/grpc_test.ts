import { Buffer } from "node:buffer";
import * as grpc from "@grpc/grpc-js";
import { methodDefinition } from "@ranger/runtime/grpc";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { assertRefused } from "../../codecs/bytes.ts";
import { Bulk } from "../../../testdata/generated/extras.ts";
import { Outpoint, Transaction } from "../../../testdata/generated/ledger.ts";

const service = {
  submit: methodDefinition("/ledger.Node/Submit", Transaction, Outpoint),
  store: methodDefinition("/ledger.Node/Store", Bulk, Outpoint),
  relay: methodDefinition("/ledger.Node/Relay", Transaction, Outpoint, {
    requestStream: true,
    responseStream: true,
  }),
} satisfies grpc.ServiceDefinition;

const receipt = ({ version }: Transaction) => new Outpoint({ index: version });
const raw = (hex: string) => Buffer.from(hex, "hex");

async function withServer(
  use: (client: grpc.Client) => Promise<void>,
  options: grpc.ServerOptions = {},
) {
  const server = new grpc.Server(options);
  server.addService(service, {
    submit(
      call: grpc.ServerUnaryCall<Transaction, Outpoint>,
      reply: grpc.sendUnaryData<Outpoint>,
    ) {
      reply(null, receipt(call.request));
    },
    store(
      call: grpc.ServerUnaryCall<Bulk, Outpoint>,
      reply: grpc.sendUnaryData<Outpoint>,
    ) {
      reply(null, new Outpoint({ index: call.request.data.length >> 20 }));
    },
    relay(call: grpc.ServerDuplexStream<Transaction, Outpoint>) {
      call.on("data", (each) => call.write(receipt(each))).on(
        "end",
        () => call.end(),
      );
    },
  });
  const port = await new Promise((resolve, reject) =>
    server.bindAsync(
      "127.0.0.1:0",
      grpc.ServerCredentials.createInsecure(),
      (error, port) => error ? reject(error) : resolve(port),
    )
  );
  const client = new grpc.Client(
    `127.0.0.1:${port}`,
    grpc.credentials.createInsecure(),
  );
  try {
    await use(client);
  } finally {
    client.close();
    server.forceShutdown();
  }
}

function submit<T>(
  client: grpc.Client,
  serialize: (value: T) => Buffer,
  request: T,
  path = service.submit.path,
) {
  const { responseDeserialize } = service.submit;
  return new Promise<Outpoint | grpc.ServiceError>((resolve) =>
    client.makeUnaryRequest(
      path,
      serialize,
      responseDeserialize,
      request,
      (error, response) => resolve(error ?? response!),
    )
  );
}

function relay<T>(
  client: grpc.Client,
  serialize: (value: T) => Buffer,
  requests: T[],
): Promise<Outpoint[]> {
  const call = client.makeBidiStreamRequest(
    service.relay.path,
    serialize,
    service.relay.responseDeserialize,
  );
  for (const request of requests) call.write(request);
  call.end();
  return call.toArray();
}

Deno.test("unary and streaming calls", () =>
  withServer(async (client) => {
    assertEquals(
      await submit(
        client,
        service.submit.requestSerialize,
        new Transaction({ version: 7 }),
      ),
      new Outpoint({ index: 7 }),
    );
    const replies = await relay(
      client,
      service.relay.requestSerialize,
      [1, 2, 3].map((version) => new Transaction({ version })),
    );
    assertEquals(replies.map(({ index }) => index), [1, 2, 3]);
  }));

Deno.test("a malformed request gets an error status, and the server carries on", () =>
  withServer(async (client) => {
    const errors = [
      await submit(client, raw, "0109"),
      await relay(client, raw, ["01030000", "0109"]).catch((error) => error),
    ];
    for (const { code, details } of errors) {
      assertEquals(code, grpc.status.INTERNAL);
      assertStringIncludes(details, "deserializing");
    }
    assertEquals(
      await submit(client, raw, "05030000"),
      new Outpoint({ index: 5 }),
    );
  }));

Deno.test("a value of another type is not sent", () => {
  assertRefused(
    () => service.submit.requestSerialize(new Outpoint() as never),
    "ErrBadValue",
    "Transaction",
  );
});

Deno.test("a message over 4 MiB needs the receiver's limit raised", async () => {
  const { path, requestSerialize } = service.store;
  const bulk = new Bulk({ data: new Uint8Array(4 << 20) });
  const store = (client: grpc.Client) =>
    submit(client, requestSerialize, bulk, path);
  await withServer(async (client) => {
    const { code } = await store(client) as grpc.ServiceError;
    assertEquals(code, grpc.status.RESOURCE_EXHAUSTED);
  });
  await withServer(async (client) => {
    assertEquals(await store(client), new Outpoint({ index: 4 }));
  }, { "grpc.max_receive_message_length": 5 << 20 });
});
