// What `encode`, `decode` and `inspect` read: a type, and a file or a pipe.

import { createReadStream } from "node:fs";
import process from "node:process";
import { RangerError } from "@ranger/runtime";
import { bareName, Catalog } from "@ranger/runtime/reference";
import { quote } from "../codegen/schema/diagnostic.ts";
import { layoutOf } from "../codegen/model/projection.ts";
import { modelOf } from "../codegen/model/schema.ts";
import { decodeText } from "../codegen/schema/source_text.ts";
import { closest, didYouMean } from "../codegen/schema/suggest.ts";
import { readAll, systemReason } from "./io.ts";
import { parseFile } from "./parse_file.ts";
import { InputError } from "./command.ts";
import { looksSpelled, type Notation, parseBytes } from "./notations.ts";
import { tell } from "./output.ts";

const MOST_LISTED = 20;

/** Reads a schema, and finds the type that the operand TYPE names. */
export async function findType(
  schemaPath: string,
  type: string,
): Promise<{ catalog: Catalog; name: string }> {
  const schema = await parseFile(schemaPath);
  const layout = layoutOf(modelOf(schema));
  const names = layout.types.map(({ name }) => name);
  const name = names.includes(type)
    ? type
    : names.find((name) => `${schema.package}.${name}` === type);
  if (name === undefined) {
    throw new InputError(
      `${schemaPath} has no type ${quote(type)}; ${suggestType(type, names)}`,
    );
  }
  const catalog = new Catalog(layout);
  const shape = catalog.resolve({ kind: "named", type: name });
  const present = shape.kind === "optional"
    ? catalog.resolve(shape.item)
    : shape;
  if ("prefix" in present && present.prefix === "none") {
    throw new InputError(
      `${
        quote(type)
      } has \`length_prefix: none\`, so it takes its length from another field; name a struct that holds it`,
    );
  }
  return { catalog, name };
}

function suggestType(type: string, names: string[]): string {
  const meant = names.find((name) => bareName(name) === bareName(type)) ??
    closest(type, names);
  const more = names.length > MOST_LISTED ? ", …" : "";
  return didYouMean(meant) ??
    `it has ${names.slice(0, MOST_LISTED).join(", ") || "none"}${more}`;
}

export function inputName(file = "-"): string {
  return file === "-" ? "standard input" : file;
}

export async function readRaw(file = "-"): Promise<Uint8Array> {
  if (file === "-" && process.stdin.isTTY) {
    tell("reading standard input; end it with Ctrl-D");
  }
  try {
    return await readAll(file === "-" ? process.stdin : createReadStream(file));
  } catch (error) {
    throw new InputError(
      `cannot read ${inputName(file)}: ${systemReason(error)}`,
    );
  }
}

export async function readText(file: string | undefined): Promise<string> {
  return decodeText(
    await readRaw(file),
    (message, line) => new InputError(`${inputName(file)}:${line}: ${message}`),
  );
}

/** Hands the input's bytes to `use`. If it refuses them, a flag may be missing. */
export async function withBytes<T>(
  file: string | undefined,
  notation: Notation | undefined,
  use: (data: Uint8Array) => T,
): Promise<T> {
  if (notation) {
    return use(parseBytes(await readText(file), notation, inputName(file)));
  }
  const data = await readRaw(file);
  try {
    return use(data);
  } catch (error) {
    if (error instanceof RangerError && looksSpelled(data)) {
      tell(
        "the input looks like text; if it spells the bytes, add --hex, --base64 or --base58",
      );
    }
    throw error;
  }
}
