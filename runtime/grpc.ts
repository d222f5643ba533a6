/**
 * Makes method definitions for `@grpc/grpc-js` whose messages are Ranger values.
 *
 * ```ts ignore
 * import { methodDefinition } from "@ranger/runtime/grpc";
 *
 * const submit = methodDefinition("/ledger.Node/Submit", Transaction, Outpoint);
 * ```
 *
 * @module
 */

import type { MessageType } from "./marshaler.ts";
import { marshalAs, unmarshalWhole } from "./wire/core/any_type.ts";

/** Node's `Buffer`, which grpc-js expects, or `Uint8Array` without Node's types. */
export type GrpcBuffer = typeof globalThis extends
  { Buffer: { alloc(size: number): infer B } } ? B : Uint8Array;

/** One method of a service, for both a server and a client. */
export interface MethodDefinition<Request, Response> {
  /** The method's path, as in `/package.Service/Method`. */
  path: string;
  /** Whether the client sends a stream. */
  requestStream: boolean;
  /** Whether the server sends a stream. */
  responseStream: boolean;
  /** Marshals a request. */
  requestSerialize: (value: Request) => GrpcBuffer;
  /** Unmarshals a request. */
  requestDeserialize: (data: Uint8Array) => Request;
  /** Marshals a response. */
  responseSerialize: (value: Response) => GrpcBuffer;
  /** Unmarshals a response. */
  responseDeserialize: (data: Uint8Array) => Response;
}

/** Options for {@linkcode methodDefinition}. Each is off by default. */
export interface MethodOptions {
  /** The client sends a stream of requests. */
  requestStream?: boolean | undefined;
  /** The server sends a stream of responses. */
  responseStream?: boolean | undefined;
  /** Accept padded varints and trailing bytes. */
  lenient?: boolean | undefined;
}

/** Defines the method at `path`. `request` and `response` are classes, unions or aliases. */
export function methodDefinition<
  Request,
  Response,
>(
  path: string,
  request: MessageType<Request>,
  response: MessageType<Response>,
  { requestStream = false, responseStream = false, lenient }: MethodOptions =
    {},
): MethodDefinition<Request, Response> {
  return {
    path,
    requestStream,
    responseStream,
    requestSerialize: (value) => serialize(request, value),
    requestDeserialize: (data) => unmarshalWhole(request, data, { lenient }),
    responseSerialize: (value) => serialize(response, value),
    responseDeserialize: (data) => unmarshalWhole(response, data, { lenient }),
  };
}

interface BufferClass {
  from(buffer: ArrayBuffer, offset: number, length: number): GrpcBuffer;
}

/** Importing `node:buffer` would keep this module out of a browser's bundle. */
function bufferClass(): BufferClass | undefined {
  const { Buffer, process } = globalThis as unknown as {
    Buffer?: BufferClass;
    process?: { getBuiltinModule?(name: string): { Buffer: BufferClass } };
  };
  // Deno has the global only since 2.4.
  return Buffer ?? process?.getBuiltinModule?.("node:buffer").Buffer;
}

function serialize<T>(
  type: MessageType<T>,
  value: T,
): GrpcBuffer {
  const bytes = marshalAs(type, value);
  return bufferClass()?.from(bytes.buffer, bytes.byteOffset, bytes.length) ??
    bytes as GrpcBuffer;
}
