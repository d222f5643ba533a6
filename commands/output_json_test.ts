import type { Json } from "@ranger/runtime";
import { assert, assertEquals } from "@std/assert";
import { writeJSON } from "./output_json.ts";

function piecesOf(json: Json) {
  const pieces: string[] = [];
  writeJSON(json, (piece) => pieces.push(piece));
  return pieces;
}

Deno.test("JSON is written as JSON.stringify indents it", () => {
  const json = { 'a"': [1e21, [], {}, [null, { b: true }]], c: "\n😀", d: "" };
  assertEquals(piecesOf(json).join(""), `${JSON.stringify(json, null, 2)}\n`);
});

Deno.test("a wide value that lies deep gives text of about its own size", () => {
  let json: Json = Array(20_000).fill(0);
  for (let level = 0; level < 255; level++) json = { Kids: [json] };
  const text = piecesOf(json).join("");
  assert(text.length < 60_000, `${text.length} characters`);
  assertEquals(text.replace(/\s/g, ""), JSON.stringify(json));
});

Deno.test("a long string is written in pieces, and no pair is split", () => {
  const text = `a${"😀".repeat(100_000)}`;
  const pieces = piecesOf(text);
  assert(pieces.every(({ length }) => length < 70_000));
  assert(pieces.join("") === `"${text}"\n`);
});
