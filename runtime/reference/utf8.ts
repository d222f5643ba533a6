// UTF-8 from its definition, since a host's text classes may be absent or lax.

/** By the count of bytes after the first: that byte's mark, and the least code point. */
const FORMS = [
  { mark: 0x00, least: 0 },
  { mark: 0xc0, least: 0x80 },
  { mark: 0xe0, least: 0x800 },
  { mark: 0xf0, least: 0x10000 },
];
/** Few enough code points to pass as arguments. */
const POINTS_PER_CALL = 4096;

function isScalar(point: number): boolean {
  return point < 0xd800 || (0xdfff < point && point <= 0x10ffff);
}

/** The bytes of `text`, or undefined if it has a lone surrogate. */
export function utf8Bytes(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(3 * text.length);
  let size = 0;
  for (const character of text) {
    const point = character.codePointAt(0)!;
    if (!isScalar(point)) return undefined;
    let following = FORMS.length - 1;
    while (point < FORMS[following]!.least) following--;
    bytes[size++] = FORMS[following]!.mark | point >> 6 * following;
    while (following-- > 0) bytes[size++] = 0x80 | point >> 6 * following & 63;
  }
  return bytes.subarray(0, size);
}

/** The text that `bytes` spell, or undefined if they are not UTF-8. */
export function utf8Text(bytes: Uint8Array): string | undefined {
  let text = "";
  const points: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++]!;
    if (first >> 6 === 2) return undefined;
    let following = FORMS.length - 1;
    while (first < FORMS[following]!.mark) following--;
    const { mark, least } = FORMS[following]!;
    let point = first - mark;
    while (following-- > 0) {
      const byte = bytes[at++] ?? 0;
      if (byte >> 6 !== 2) return undefined;
      point = point << 6 | byte & 63;
    }
    if (point < least || !isScalar(point)) return undefined;
    if (points.push(point) === POINTS_PER_CALL) {
      text += String.fromCodePoint(...points.splice(0));
    }
  }
  return text + String.fromCodePoint(...points);
}
