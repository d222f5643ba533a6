import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { tell, tellError } from "./output.ts";

const POLL_MILLISECONDS = 100;

/**
 * Runs `generate` now and after each change, until the process is stopped.
 * Polling the path sees what a watcher on the file loses: a save by renaming, a
 * folder that was replaced, a link that was pointed elsewhere.
 */
export async function watch(
  path: string,
  generate: () => Promise<unknown>,
): Promise<never> {
  tell(`watching ${path}; stop with Ctrl-C`);
  let generated: string | undefined;
  for (let previous = await version(path);; await sleep(POLL_MILLISECONDS)) {
    const current = await version(path);
    // A file that is still changing may be half saved.
    if (current === previous && current !== generated) {
      generated = current;
      await generate().catch(tellError);
    }
    previous = current;
  }
}

function version(path: string): Promise<string> {
  return stat(path).then(
    ({ ino, size, mtimeMs, ctimeMs }) => `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    () => "missing",
  );
}
