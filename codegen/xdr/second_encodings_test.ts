// A lax decoder would read most of these as a value that has another encoding.

import type { ErrorCode } from "@ranger/runtime";
import { decode } from "@ranger/runtime/reference";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../checks/codecs/bytes.ts";
import { load } from "../../checks/codecs/generate.ts";
import { catalogOf } from "../../checks/definitions/read.ts";
import { parse } from "../../mod.ts";

// A field, its one encoding of some value, and bytes that must be refused.
const ROWS: [string, string, string, ErrorCode][] = [
  ["opaque v[1]", "07000000", "07010000", "ErrNonCanonical"],
  ["opaque v[1]", "07000000", "07000001", "ErrNonCanonical"],
  ["opaque v<>", "00000003 01020300", "00000003 01020380", "ErrNonCanonical"],
  ["string v<>", "00000002 68690000", "00000002 68692020", "ErrNonCanonical"],
  ["string v<>", "00000002 68690000", "00000002 6869", "ErrShortRead"],
  ["string v<1>", "00000001 68000000", "00000002 68690000", "ErrTooMany"],
  ["bool v", "00000001", "00000002", "ErrNonCanonical"],
  ["bool v", "00000001", "01000001", "ErrNonCanonical"],
  ["bool v", "00000000", "00000100", "ErrNonCanonical"],
  ["bool v<>", "00000001 00000001", "00000001 ffffffff", "ErrNonCanonical"],
  ["int *v", "00000001 00000007", "00000002 00000007", "ErrNonCanonical"],
  ["int *v", "00000000", "80000000", "ErrNonCanonical"],
  ["E v", "00000001", "00000002", "ErrBadInterface"],
  ["E v", "00000001", "00000101", "ErrBadInterface"],
  ["U v", "00000001", "00000002", "ErrBadInterface"],
  ["Flag v", "00000001", "00000002", "ErrBadInterface"],
  ["u_char v", "00000007", "00000107", "ErrTooLarge"],
  ["char v", "ffffffff", "000000ff", "ErrTooLarge"],
  ["short v<>", "00000001 ffff8000", "00000001 00008000", "ErrTooLarge"],
  ["float v", "7fc00000", "7fc00001", "ErrNonCanonical"],
  ["double v", "7ff80000 00000000", "fff80000 00000000", "ErrNonCanonical"],
  ["int v", "00000007", "00000007 00000000", "ErrLeftOverBytes"],
];

Deno.test("XDR has no second encoding, in generated code or on the command line", async () => {
  const schema = parse(`
    enum E { ONE = 1 };
    union U switch (E e) { default: void; };
    union Flag switch (bool b) { default: void; };
    ${
    ROWS.map(([field], index) => `struct T${index} { ${field}; };`).join("\n")
  }`);
  const codec = await load(schema);
  const catalog = catalogOf(schema);
  for (const [index, [, only, second, code]] of ROWS.entries()) {
    const name = `T${index}`;
    assertBytes(codec[name].unmarshal(bytes(only)).marshal(), only);
    assertRefused(() => codec[name].unmarshal(bytes(second)), code);
    assertRefused(() => decode(catalog, name, bytes(second)), code);
  }
});
