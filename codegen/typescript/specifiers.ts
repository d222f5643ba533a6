// Relative specifiers, held as URLs, and the paths that they stand for.

import { unreachable } from "../model/unreachable.ts";

/** How a relative import of a TypeScript file ends. */
export type ImportExtension = "ts" | "js" | "none";

export function isRelative(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

/** Escapes what a URL would read as something else, or drop. */
export function escapePath(path: string): string {
  return path.replace(/[%#?\\\p{Cc}]/gu, encodeURIComponent);
}

export function unescapePath(specifier: string): string {
  if (!isRelative(specifier)) return specifier;
  return specifier.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Escapes an external's `from`, but for what it already spells as a URL does. */
export function escapeFrom(from: string): string {
  const [, path = from, query = ""] =
    /^(.*\.[cm]?[jt]sx?)([?#][^/]*)(?<!\.[cm]?[jt]sx?)$/s.exec(from) ?? [];
  return escapePath(path).replace(/%25(?=[\da-f]{2})/gi, "%") + query;
}

/** Respells the extension of a TypeScript file. `ts` leaves every file's own. */
export function withExtension(
  specifier: string,
  extension: ImportExtension,
): string {
  switch (extension) {
    case "ts":
      return specifier;
    case "js":
      return specifier.replace(/\.([cm]?)tsx?$/, ".$1js");
    case "none":
      // No tool finds `a.mts` or `a.cts` with no extension.
      return withExtension(specifier, "js").replace(/\.js$/, "");
    default:
      return unreachable(extension);
  }
}

/** The specifier of `path`, which is relative to `folder`. */
export function joinSpecifiers(folder: string, path: string): string {
  if (/^\w+:/.test(folder)) return new URL(path, `${folder}/`).href;
  const steps: string[] = [];
  for (const step of `${folder}/${path}`.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  const start = folder.startsWith("/") ? "/" : steps[0] === ".." ? "" : "./";
  return start + steps.join("/");
}

/**
 * Turns `../src/a.ts` into `./a.ts` for a file in `src`. Once compiled into
 * another folder, the file finds its neighbour only by the second.
 */
export function withoutDetour(
  specifier: string,
  ancestors: readonly string[],
): string {
  const steps = specifier.split("/");
  let ups = steps.findIndex((step) => step !== "..");
  while (
    ups > 0 && ups < steps.length - 1 && steps[ups] === ancestors.at(-ups)
  ) steps.splice(--ups, 2);
  const path = steps.join("/");
  return path === specifier || ups > 0 ? path : `./${path}`;
}
