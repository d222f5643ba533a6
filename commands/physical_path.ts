import { readlinkSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, parse, sep } from "node:path";
import { orUndefined } from "./io.ts";

/** Where Linux gives up on a loop of links. */
const MOST_LINKS = 40;

/**
 * The absolute path with every link followed, even one to a file that does not
 * exist yet. As for the system, `..` leaves the folder that a link leads to.
 * `targetOf` says where a link leads, and throws or returns nothing for any
 * other path.
 */
export function physicalPath(
  path: string,
  targetOf: (path: string) => string | undefined = targetOnDisk,
): string {
  const stepsIn = (path: string): string[] =>
    path.slice(parse(path).root.length).split(sep === "/" ? "/" : /[/\\]/)
      .reverse();
  let reached = isAbsolute(path) ? parse(path).root : realpathSync(".");
  const pending = stepsIn(path);
  for (let links = 0; pending.length > 0;) {
    reached = join(reached, pending.pop()!);
    const target = links < MOST_LINKS && orUndefined(() => targetOf(reached));
    if (!target) continue;
    links++;
    reached = isAbsolute(target) ? parse(target).root : dirname(reached);
    pending.push(...stepsIn(target));
  }
  return reached;
}

/** The system's own answer also mends the case of a name, where case is ignored. */
function targetOnDisk(path: string): string | undefined {
  const real = orUndefined(() => realpathSync.native(path));
  return real === path ? undefined : real ?? readlinkSync(path);
}
