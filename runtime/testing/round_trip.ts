import { expectBytes, expectCode, expectSame } from "./expect.ts";
import type { Message } from "./generated.ts";
import type { StructSubject, Subject } from "./subject.ts";

/** An odd offset, with junk on both sides, shows up faults in views. */
const MARGIN = 3;
const JUNK = 0xa5;

function withMargins(bytes: Uint8Array): Uint8Array {
  const framed = new Uint8Array(bytes.length + 2 * MARGIN).fill(JUNK);
  framed.set(bytes, MARGIN);
  return framed;
}

/** Takes a valid instance through every method, against the bytes that it must have. */
export function checkRoundTrip(
  subject: StructSubject,
  value: Message,
  bytes: Uint8Array,
): void {
  const { type } = subject;
  const json = checkConversions(subject, value, bytes);
  const framed = withMargins(bytes);
  const whole = new type();
  const first = new type();
  expectSame(
    "unmarshal returns its receiver",
    whole.unmarshal(framed.subarray(MARGIN, -MARGIN)) === whole,
    true,
  );
  expectSame(
    "count from unmarshalFrom",
    first.unmarshalFrom(framed, MARGIN),
    bytes.length,
  );
  // Neither may share memory with its input.
  framed.fill(0);
  expectSame("unmarshal", JSON.stringify(whole), json);
  expectSame("unmarshalFrom", JSON.stringify(first), json);

  expectSame("equals its decoded self", value.equals(whole), true);
  expectSame("equals a plain object", value.equals({ ...value }), false);
  const blank = new type();
  const isBlank = JSON.stringify(blank) === json;
  expectSame("equals the default", value.equals(blank), isBlank);
}

/** Checks what every type does, and returns the value's JSON text. */
export function checkConversions(
  subject: Subject,
  value: unknown,
  bytes: Uint8Array,
): string {
  const { writers } = subject;
  const json = JSON.stringify(subject.decode(bytes));
  checkWriting(subject, value, bytes);
  checkReading(subject, bytes, json);
  expectSame("toJSON", JSON.stringify(writers.toJSON(value)), json);
  expectBytes("clone", writers.marshal(writers.clone(value)), bytes);
  return json;
}

function checkWriting(
  { type, writers }: Subject,
  value: unknown,
  bytes: Uint8Array,
): void {
  const { length } = bytes;
  const marshalled = writers.marshal(value);
  expectBytes("marshal", marshalled, bytes);
  expectSame(
    "size of the buffer from marshal",
    marshalled.buffer.byteLength,
    length,
  );
  expectSame("size", writers.size(value), length);
  expectSame(
    "within minimumSize and maximumSize",
    type.minimumSize <= length && length <= type.maximumSize,
    true,
  );

  const target = withMargins(new Uint8Array(length).fill(JUNK));
  const count = writers.marshalTo(value, target, MARGIN);
  expectSame("count from marshalTo", count, length);
  expectBytes("marshalTo", target, withMargins(bytes));
  if (length === 0) return;
  const short = (): number =>
    writers.marshalTo(value, new Uint8Array(length - 1));
  expectCode("marshalTo with a byte too few", "ErrShortWrite", short);
}

function checkReading(
  { type, writers }: Subject,
  bytes: Uint8Array,
  json: string,
): void {
  const textOf = (value: unknown): string =>
    JSON.stringify(writers.toJSON(value));
  // A typed array is a view only where it is aligned, so try both.
  const view = withMargins(bytes).subarray(MARGIN, -MARGIN);
  for (const input of [view, bytes.slice()]) {
    const borrowed = type.unmarshal(input, { copy: false });
    expectSame("unmarshal without a copy", textOf(borrowed), json);
    const owned = type.unmarshal(input);
    input.fill(0);
    expectSame("unmarshal, once its input is cleared", textOf(owned), json);
  }
}
