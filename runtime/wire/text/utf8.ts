// UTF-8 with no help from the host, for one whose text classes are missing or lax.

/** `fromCharCode` takes its units on the stack, so it gets this many at a time. */
const UNITS_AT_ONCE = 4096;

/** The least code point that needs one, two or three bytes after its first. */
const LEAST_POINTS = [0, 0x80, 0x800, 0x10000];

/** Decodes UTF-8. Returns nothing if it is invalid. */
export function decodeStrictly(bytes: Uint8Array): string | undefined {
  let text = "";
  let units: number[] = [];
  for (let at = 0; at < bytes.length;) {
    let point = bytes[at++]!;
    if (point > 0x7f) {
      const more = Math.clz32(~point << 24) - 1;
      if (more < 1 || more > 3) return undefined;
      point &= 0x3f >> more;
      for (const end = at + more; at < end; at++) {
        if ((bytes[at]! & 0xc0) !== 0x80) return undefined;
        point = point << 6 | bytes[at]! & 0x3f;
      }
      const isSurrogate = point >> 11 === 0x1b;
      if (point < LEAST_POINTS[more]! || point > 0x10ffff || isSurrogate) {
        return undefined;
      }
    }
    if (point <= 0xffff) units.push(point);
    else units.push(0xd7c0 + (point >> 10), 0xdc00 | point & 0x3ff);
    if (units.length >= UNITS_AT_ONCE) {
      text += String.fromCharCode.apply(null, units);
      units = [];
    }
  }
  return text + String.fromCharCode.apply(null, units);
}

/**
 * Writes as much of `text` as fits in `target`. A lone surrogate is written as
 * if it were a character, for the caller to refuse.
 */
export function putUtf8(target: Uint8Array, text: string): void {
  let at = 0;
  for (let index = 0; index < text.length && at < target.length; index++) {
    const point = text.codePointAt(index)!;
    if (point < 0x80) {
      target[at++] = point;
      continue;
    }
    let more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    if (more === 3) index++;
    target[at++] = 0xf80 >> more | point >> 6 * more;
    while (more-- > 0) target[at++] = 0x80 | point >> 6 * more & 0x3f;
  }
}
