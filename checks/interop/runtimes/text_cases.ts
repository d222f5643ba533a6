// Valid and invalid text, at each length that takes another path through the
// runtime: a loop, one call to a decoder, and a text window.

import { bytesFromJSON } from "../../../runtime/wire.ts";
import {
  codeOf,
  expectBytes,
  expectSame,
} from "../../../runtime/testing/expect.ts";
import { Bulk } from "../../../testdata/generated/extras.ts";
import { varint } from "../../codecs/varint.ts";

const VALID = {
  "": "",
  "\0": "00",
  "é": "c3a9",
  "€": "e282ac",
  "\ufeff": "efbbbf",
  "\ufffd": "efbfbd",
  "😀": "f09f9880",
};
const INVALID =
  "c181 c080 ff 80 eda080 eda0bdedb880 e09fbf f08fbfbf f4908080 c3 e282"
    .split(" ");
const LONE_SURROGATES = ["\ud800", "\udfff", "\udc00\ud800", "😀\ud83d"];
const PADDINGS = [0, 60, 5000];
const OTHER_TEXT = "z".repeat(127);

/** A `Bulk` whose first string is `hex` and `padding` letters, before `others` more. */
function bytesOf(hex: string, padding: number, others: number): Uint8Array {
  const first = [...bytesFromJSON(hex + "61".repeat(padding), "")];
  const rest = bytesFromJSON(`7f${"7a".repeat(127)}`.repeat(others), "");
  const head = [0, 0, 0, 1 + others, ...varint(first.length)];
  return Uint8Array.from([...head, ...first, ...rest, 0]);
}

function checkAround(padding: number, others: number): number {
  const valueOf = (text: string) =>
    new Bulk({
      texts: [text + "a".repeat(padding), ...Array(others).fill(OTHER_TEXT)],
    });
  const where = `before ${padding} letters and ${others} strings`;
  for (const [text, hex] of Object.entries(VALID)) {
    const [value, bytes] = [valueOf(text), bytesOf(hex, padding, others)];
    expectBytes(`marshal of ${hex} ${where}`, value.marshal(), bytes);
    const { texts } = Bulk.unmarshal(bytes);
    expectSame(`unmarshal of ${hex} ${where}`, `${texts}`, `${value.texts}`);
  }
  for (const hex of INVALID) {
    const code = codeOf(() => Bulk.unmarshal(bytesOf(hex, padding, others)));
    expectSame(`unmarshal of ${hex} ${where}`, code, "ErrBadString");
  }
  for (const text of LONE_SURROGATES) {
    const code = codeOf(() => valueOf(text).marshal());
    expectSame(`marshal of a lone surrogate ${where}`, code, "ErrBadString");
  }
  return Object.keys(VALID).length + INVALID.length + LONE_SURROGATES.length;
}

export function checkTexts(): number {
  let count = 0;
  for (const padding of PADDINGS) {
    count += checkAround(padding, 0) + checkAround(padding, 3);
  }
  return count;
}
