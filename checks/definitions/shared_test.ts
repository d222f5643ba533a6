import { assertEquals } from "@std/assert";
import { parseFile } from "../../mod.ts";
import { assertRefused, bytes, hex } from "../codecs/bytes.ts";
import { load } from "../codecs/generate.ts";
import { HAS_SHARED } from "../system/paths.ts";
import {
  SHARED_DEFINITIONS,
  sharedDefinition,
  sharedRows,
  valueHex,
} from "./samples.ts";

for (const { name, rowCount } of SHARED_DEFINITIONS) {
  Deno.test(`shared: generated code holds the ${rowCount} rows of ${name}`, {
    ignore: !HAS_SHARED,
  }, async () => {
    const codec = await load(await parseFile(sharedDefinition(name)));
    const rows = sharedRows(name);
    assertEquals(rows.length, rowCount);
    for (const [index, row] of rows.entries()) {
      const place = `row ${index + 1}, ${row.type}`;
      const type = codec[row.type];
      const data = bytes(row.hex);
      if (row.trailing) {
        assertRefused(() => type.unmarshal(data), "ErrLeftOverBytes");
      }
      const value = type.unmarshal(data, { lenient: !!row.trailing });
      // A struct has these methods itself, and other types on their export.
      const call = (method: string, value: typeof type) =>
        typeof type === "function" ? value[method]() : type[method](value);
      const json = call("toJSON", value);
      if ("value" in row) assertEquals(json, row.value, place);
      assertEquals(hex(call("marshal", value)), valueHex(row), place);
      assertEquals(
        hex(call("marshal", type.fromJSON(json))),
        valueHex(row),
        place,
      );
    }
  });
}
