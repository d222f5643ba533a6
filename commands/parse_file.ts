import { Buffer } from "node:buffer";
import {
  closeSync,
  createReadStream,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseWith } from "../codegen/parse.ts";
import type { Schema } from "../codegen/model/schema.ts";
import { fileError } from "../codegen/schema/diagnostic.ts";
import type { ImportReader } from "../codegen/schema/imports.ts";
import { MAX_SCHEMA_BYTES } from "../codegen/schema/limits.ts";
import { Folder, type Source } from "../codegen/schema/source_text.ts";
import { readAll, systemReason } from "./io.ts";

/**
 * Reads and checks a schema file, and the files that it imports. A definition
 * such as an Anchor IDL serves as a schema.
 *
 * @throws {SchemaError} If a file can't be read, or with every error in them.
 */
export function parseFile(path: string | URL): Promise<Schema> {
  return parseFileNoting(path, () => {});
}

/** As `parseFile`. Calls `onRead` with each path before it tries to read it. */
export async function parseFileNoting(
  path: string | URL,
  onRead: (path: string) => void,
): Promise<Schema> {
  const file = typeof path === "string" ? path : fileURLToPath(path);
  onRead(file);
  let source: Source;
  try {
    // One byte past the limit is enough to refuse a file, however large.
    source = statSync(file).isDirectory()
      ? readImport(file)
      : await readAll(createReadStream(file, { end: MAX_SCHEMA_BYTES }));
  } catch (error) {
    throw fileError(file, `cannot read the schema: ${systemReason(error)}`);
  }
  return parseWith(source, file, diskReader(onRead));
}

/** Reads imports from the file system, and first calls `onRead` with each path. */
export function diskReader(
  onRead: (path: string) => void = () => {},
): ImportReader {
  return {
    read(path) {
      onRead(path);
      try {
        return readImport(path);
      } catch (error) {
        throw new Error(systemReason(error), { cause: error });
      }
    },
    realPath(path) {
      try {
        return realpathSync(path);
      } catch {
        // Reading the file will say what is wrong with it.
        return resolve(path);
      }
    },
  };
}

function readImport(path: string): Source {
  const status = statSync(path);
  if (status.isDirectory()) return new Folder(readdirSync(path));
  // A pipe or a device could keep the reader waiting for ever.
  if (!status.isFile()) throw new Error("it is not a regular file");
  const bytes = Buffer.alloc(Math.min(status.size, MAX_SCHEMA_BYTES + 1));
  const file = openSync(path, "r");
  try {
    let size = 0;
    while (size < bytes.length) {
      const count = readSync(file, bytes, size, bytes.length - size, size);
      if (count === 0) break;
      size += count;
    }
    return bytes.subarray(0, size);
  } finally {
    closeSync(file);
  }
}
