import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import { errorCode, orUndefined, systemReason } from "./io.ts";

/** Well over the size of any schema, and of the listing of any folder. */
const MOST_OUTPUT_BYTES = 2 ** 27;

/**
 * The repository whose refs a command means: the one that it runs in, if that
 * has the file, itself or through submodules. Otherwise it is the file's own.
 */
export function repositoryFor(path: string): string {
  // A git hook sets these for the top of its own working tree only. They are
  // deleted here since on Deno a child inherits them whatever it is given.
  delete process.env.GIT_DIR;
  delete process.env.GIT_WORK_TREE;
  const realPath = realpathSync(path);
  const home = statSync(path).isDirectory() ? realPath : dirname(realPath);
  const holders = [folderOf(home, "--show-toplevel")];
  for (const holder of holders) {
    const outer = folderOf(holder, "--show-superproject-working-tree");
    if (outer) holders.push(outer);
  }
  // The path's own folder differs from the file's if the path is a link.
  for (const folder of holders.length > 1 ? [".", dirname(path)] : []) {
    const top = orUndefined(() => folderOf(folder, "--show-toplevel"));
    if (top && holders.includes(top)) return top;
  }
  return holders[0]!;
}

export function isIgnored(repository: string, path: string): boolean {
  return !!orUndefined(() => git(repository, ["check-ignore", "--", path]));
}

/** The real path of the folder that `git rev-parse` names, or an empty string. */
function folderOf(start: string, option: string): string {
  const line = git(start, ["rev-parse", option]).toString();
  return line && realpathSync(line.replace(/\r?\n$/, ""));
}

/** Runs git in a folder and returns its output. `failure` replaces git's own message. */
export function git(folder: string, args: string[], failure?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", [
    "-C",
    folder,
    ...args,
  ], {
    env: { ...process.env, LC_ALL: "C" },
    maxBuffer: MOST_OUTPUT_BYTES,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (error) {
    throw new Error(
      errorCode(error) === "ENOENT"
        ? "git is not installed, or not on the PATH; install it, or compare two files with `ranger breaking OLD NEW`"
        : `git could not run: ${systemReason(error)}`,
    );
  }
  if (status === 0) return Buffer.from(stdout);
  const [message = ""] = stderr.toString().split("\n");
  throw new Error(
    failure ??
      (message.includes("not a git repository")
        ? `${folder} is not in a git repository; compare two files with \`ranger breaking OLD NEW\``
        : `git failed: ${message}`),
  );
}
