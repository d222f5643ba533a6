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

import type { Marshaler, MarshalerClass } from "./marshaler.ts";
import { notInstance, publicError } from "./wire/fault.ts";

/** Node's `Buffer` where its types are loaded, which is what grpc-js asks for. */
export type GrpcBuffer = typeof globalThis extends
  { Buffer: { alloc(size: number): infer B } } ? B : Uint8Array;

/** One method of a service, for both a server and a client. */
export interface MethodDefinition<Request, Response> {
  /** As in `/package.Service/Method`. */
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

/** The definition of the method at `path`, from its two message types. */
export function methodDefinition<
  Request extends Marshaler,
  Response extends Marshaler,
>(
  path: string,
  request: MarshalerClass<Request>,
  response: MarshalerClass<Response>,
  { requestStream = false, responseStream = false, lenient }: MethodOptions =
    {},
): MethodDefinition<Request, Response> {
  return {
    path,
    requestStream,
    responseStream,
    requestSerialize: (value) => serialize(request, value),
    requestDeserialize: (data) => new request().unmarshal(data, { lenient }),
    responseSerialize: (value) => serialize(response, value),
    responseDeserialize: (data) => new response().unmarshal(data, { lenient }),
  };
}

function serialize<T extends Marshaler>(
  type: MarshalerClass<T>,
  value: T,
): GrpcBuffer {
  // Bytes carry no type, so the peer could take the wrong one for the right one.
  if (!(value instanceof type)) {
    throw publicError(notInstance(type.name, value, type.name));
  }
  const { buffer, byteOffset, length } = value.marshal();
  // Wherever grpc-js runs, this global is there.
  const { Buffer } = globalThis as unknown as {
    Buffer: {
      from(buffer: ArrayBuffer, offset: number, length: number): GrpcBuffer;
    };
  };
  return Buffer.from(buffer, byteOffset, length);
}
