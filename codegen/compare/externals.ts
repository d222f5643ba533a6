import type { ExternalType } from "../model/model.ts";
import type { Place } from "./place.ts";
import type { Side } from "./side.ts";

/** The extensions that name one module before and after it is compiled. */
const EXTENSIONS: [RegExp, string][] = [
  [/\.[jt]sx?$/, ""],
  [/\.mts$/, ".mjs"],
  [/\.cts$/, ".cjs"],
];

/** No schema shows an external type's bytes, so it must stay the same class. */
export function compareExternals(
  place: Place,
  old: ExternalType,
  next: ExternalType,
): void {
  const [from, to] = [moduleOf(old, place.old), moduleOf(next, place.next)];
  if (old.export === next.export && compiled(from) === compiled(to)) return;
  place.note(
    "breaking",
    `external class changed from ${old.export} from ${from} to ${next.export} from ${to}, whose bytes no schema shows`,
  );
}

/** A package as it is written, or a path from the schema's own folder. */
function moduleOf({ from, file }: ExternalType, { model }: Side): string {
  if (!/^\.\.?\//.test(from)) return from;
  const steps: string[] = [];
  for (const step of `${model.files[file]!.folder}/${from}`.split("/")) {
    if (step === ".." && (steps.at(-1) ?? "..") !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return (steps[0] === ".." ? steps : [".", ...steps]).join("/");
}

function compiled(module: string): string {
  // In a package's own name, as in `bn.js`, the ending is no extension.
  if (/^(\w+:)?(@[^/]+\/)?[^/]+$/.test(module)) return module;
  const [written, built] =
    EXTENSIONS.find(([pattern]) => pattern.test(module)) ?? [];
  return written ? module.replace(written, built!) : module;
}
