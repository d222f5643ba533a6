import type { Json } from "../marshaler.ts";
import {
  codeOf,
  expectBytes,
  expectSame,
  type Message,
  type Subject,
} from "./subject.ts";

/** An odd offset, with junk on both sides, shows up faults in views. */
const MARGIN = 3;
const JUNK = 0xa5;

function withMargins(bytes: Uint8Array): Uint8Array {
  const framed = new Uint8Array(bytes.length + 2 * MARGIN).fill(JUNK);
  framed.set(bytes, MARGIN);
  return framed;
}

/** Takes a valid value through every method, against the bytes that it must have. */
export function checkRoundTrip(
  subject: Subject,
  value: Message,
  bytes: Uint8Array,
): void {
  const json = subject.decode(bytes);
  checkWriting(subject, value, bytes);
  checkReading(subject, bytes, json);
  expectSame("toJSON", JSON.stringify(value.toJSON()), JSON.stringify(json));
  expectBytes("clone", value.clone().marshal(), bytes);
  expectSame(
    "equals its decoded self",
    value.equals(subject.type.unmarshal(bytes)),
    true,
  );
  const blank = new subject.type();
  const isBlank = JSON.stringify(blank.toJSON()) === JSON.stringify(json);
  expectSame("equals the default", value.equals(blank), isBlank);
}

function checkWriting(
  { type }: Subject,
  value: Message,
  bytes: Uint8Array,
): void {
  const { length } = bytes;
  const marshalled = value.marshal();
  expectBytes("marshal", marshalled, bytes);
  expectSame(
    "size of the buffer from marshal",
    marshalled.buffer.byteLength,
    length,
  );
  expectSame("size", value.size(), length);
  expectSame(
    "within minimumSize and maximumSize",
    type.minimumSize <= length && length <= type.maximumSize,
    true,
  );

  const target = withMargins(new Uint8Array(length).fill(JUNK));
  expectSame("count from marshalTo", value.marshalTo(target, MARGIN), length);
  expectBytes("marshalTo", target, withMargins(bytes));
  if (length > 0) {
    expectSame(
      "marshalTo with a byte too few",
      codeOf(() => value.marshalTo(new Uint8Array(length - 1))),
      "ErrShortWrite",
    );
  }
}

function checkReading({ type }: Subject, bytes: Uint8Array, json: Json): void {
  const expected = JSON.stringify(json);
  const framed = withMargins(bytes);
  const view = framed.subarray(MARGIN, MARGIN + bytes.length);
  expectSame(
    "unmarshal without a copy",
    JSON.stringify(type.unmarshal(view, { copy: false })),
    expected,
  );

  const whole = new type().unmarshal(view);
  const first = new type();
  expectSame(
    "count from unmarshalFrom",
    first.unmarshalFrom(framed, MARGIN),
    bytes.length,
  );
  // Neither may share memory with its input.
  framed.fill(0);
  expectSame("unmarshal", JSON.stringify(whole), expected);
  expectSame("unmarshalFrom", JSON.stringify(first), expected);
}
