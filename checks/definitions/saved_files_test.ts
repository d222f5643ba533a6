import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { assertEquals } from "@std/assert";
import { generateCode, parse } from "../../mod.ts";
import { converted } from "./read.ts";
import { OWN_DEFINITIONS } from "./samples.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "as UTF-16": (text) => utf16(`\ufeff${text}`),
  "as big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with no last line end": (text) => text.trimEnd(),
};
const SAVED_JSON: typeof SAVED = {
  minified: (text) => JSON.stringify(JSON.parse(text)),
  "with tabs": (text) => JSON.stringify(JSON.parse(text), null, "\t"),
  "with its keys sorted": (text) =>
    JSON.stringify(
      JSON.parse(text),
      (_, value) =>
        value.constructor === Object
          ? Object.fromEntries(Object.entries(value).sort())
          : value,
    ),
};

for (const path of OWN_DEFINITIONS) {
  const file = basename(path);
  const text = Deno.readTextFileSync(path);

  Deno.test(`${file} is the same schema however it is saved`, () => {
    const expected = converted(parse(text, { file }));
    const ways = file.endsWith(".json") ? { ...SAVED, ...SAVED_JSON } : SAVED;
    for (const [way, save] of Object.entries(ways)) {
      assertEquals(converted(parse(save(text), { file })), expected, way);
    }
  });

  Deno.test(`${file} generates the same code once it is converted`, () => {
    const schema = parse(text, { file });
    assertEquals(generateCode(parse(converted(schema))), generateCode(schema));
  });
}
