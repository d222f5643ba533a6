import type { ExternalType } from "../model/model.ts";
import { moduleOf } from "../model/rules.ts";
import type { Place } from "./place.ts";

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
  const from = moduleOf(old, place.old.model);
  const to = moduleOf(next, place.next.model);
  if (old.export === next.export && compiled(from) === compiled(to)) return;
  place.note(
    "breaking",
    `external class changed from ${old.export} from ${from} to ${next.export} from ${to}, whose bytes no schema shows`,
  );
}

function compiled(module: string): string {
  // In a package's own name, as in `bn.js`, the ending is no extension.
  if (/^(\w+:)?(@[^/]+\/)?[^/]+$/.test(module)) return module;
  const [written, built] =
    EXTENSIONS.find(([pattern]) => pattern.test(module)) ?? [];
  return written ? module.replace(written, built!) : module;
}
