import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The absolute path of a file in the repository. */
export function repoPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** Material that may stand beside the repository. Tests that need it skip without. */
export function sharedPath(path: string): string {
  return repoPath(`../shared/${path}`);
}

export const HAS_SHARED: boolean = existsSync(sharedPath("conformance"));

/** Runs `use` with a new folder, and removes the folder afterwards. */
export async function inTempFolder<T>(
  use: (folder: string) => T | Promise<T>,
): Promise<T> {
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "ranger-" }));
  try {
    return await use(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
