import { schemaOf } from "../../codegen/model/schema.ts";
import { type Generated, load } from "./generate.ts";
import { repoPath } from "../system/paths.ts";
import { type Short, shortModel } from "./short_schema.ts";

/** Generates and imports the codec of a schema in short form. */
export function loadShort(schema: Short): Promise<Generated> {
  return load(schemaOf(shortModel(schema), []));
}

/** The external type for a class of externals.ts, or of the module at `from`. */
export function external(
  name: string,
  from: string = repoPath("checks/codecs/externals.ts"),
): object {
  return { external: { from, export: name } };
}
