import type { Buffer } from "node:buffer";
import { existsSync, readlinkSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import type { ImportReader } from "../codegen/schema/imports.ts";
import { Folder, type Source } from "../codegen/schema/source_text.ts";
import { git, isIgnored } from "./git.ts";
import { physicalPath } from "./physical_path.ts";

const WAY_ROUND =
  "check that ref out elsewhere, and compare the two with `ranger breaking OLD NEW`";
const KINDS_BY_MODE: Record<string, Entry["kind"]> = {
  "040000": "folder",
  "120000": "link",
  "160000": "submodule",
};

/** An object of git's. */
interface Entry {
  readonly kind: "file" | "link" | "folder" | "submodule";
  readonly id: string;
  /** The folder of the repository that has it. */
  readonly repository: string;
}

/** The files of a repository at one commit, by the paths that they would have on disk. */
export class GitSnapshot implements ImportReader {
  readonly #ref: string;
  readonly #top: Entry;
  readonly #listings = new Map<string, Map<string, Entry>>();
  readonly #linkTargets = new Map<string, string>();

  /** `repository` is the real path of the top of a working tree. */
  constructor(ref: string, repository: string) {
    const find = (name: string): string =>
      git(
        repository,
        ["rev-parse", "--verify", "--quiet", "--end-of-options", name],
        `${repository} has no such branch, tag or commit; check its spelling, or fetch it if the clone is shallow`,
      ).toString().trim();
    this.#ref = ref;
    // In two steps, since a ref such as `:/text` would take the suffix for its own.
    this.#top = {
      kind: "folder",
      id: find(`${find(ref)}^{commit}`),
      repository,
    };
  }

  read(path: string): Source {
    const realPath = this.realPath(path);
    const steps = this.#stepsTo(realPath);
    if (!steps) {
      throw new Error(`it is outside the repository ${this.#top.repository}`);
    }
    const entry = this.#entry(steps);
    if (entry?.kind === "file") return contentOf(entry);
    if (entry && entry.kind !== "link") {
      return new Folder(this.#listing(entry, realPath).keys());
    }
    throw new Error(
      entry
        ? `${steps.join("/")} is not a file at ${this.#ref}`
        : `${this.#ref} has no file ${steps.join("/")}${this.#cause(steps)}`,
    );
  }

  /** Why the commit lacks a path, if the working tree shows it. */
  #cause(steps: string[]): string {
    let { repository } = this.#top;
    const path = join(repository, ...steps);
    for (let count = 1; count <= steps.length; count++) {
      const way = steps.slice(0, count);
      const folder = join(this.#top.repository, ...way);
      if (!existsSync(join(folder, ".git"))) continue;
      if (isIgnored(repository, folder)) break;
      if (!this.#entry(way)) {
        return `, since the submodule ${
          way.join("/")
        } was added or moved after it; ${WAY_ROUND}`;
      }
      repository = folder;
    }
    return isIgnored(repository, path)
      ? `, since git ignores that file; commit a copy of it, or ${WAY_ROUND}`
      : "";
  }

  /** Follows each link as it was at the commit, or as it is on disk if the commit lacks it. */
  realPath(path: string): string {
    return physicalPath(path, (link) => this.#linkTarget(link));
  }

  #linkTarget(path: string): string | undefined {
    const steps = this.#stepsTo(path);
    const entry = steps && this.#entry(steps);
    if (!entry) return readlinkSync(path);
    if (entry.kind !== "link") return undefined;
    const target = this.#linkTargets.get(entry.id) ??
      contentOf(entry).toString();
    this.#linkTargets.set(entry.id, target);
    return target;
  }

  /** The names from the top of the repository to a path, unless it is outside. */
  #stepsTo(path: string): string[] | undefined {
    const way = relative(this.#top.repository, path);
    const steps = way.split(sep).filter(Boolean);
    return steps[0] === ".." || isAbsolute(way) ? undefined : steps;
  }

  #entry(steps: string[]): Entry | undefined {
    let entry: Entry | undefined = this.#top;
    let path = this.#top.repository;
    for (const step of steps) {
      if (entry?.kind !== "folder" && entry?.kind !== "submodule") {
        return undefined;
      }
      entry = this.#listing(entry, path).get(step);
      path = join(path, step);
    }
    return entry;
  }

  #listing(folder: Entry, path: string): Map<string, Entry> {
    if (!this.#listings.has(path)) this.#listings.set(path, list(folder, path));
    return this.#listings.get(path)!;
  }
}

function list(folder: Entry, path: string): Map<string, Entry> {
  const isSubmodule = folder.kind === "submodule";
  const repository = isSubmodule ? path : folder.repository;
  if (isSubmodule && !existsSync(join(path, ".git"))) {
    throw new Error(
      existsSync(path)
        ? `the submodule ${path} is not checked out; run \`git submodule update --init\`, or if it was moved or removed, ${WAY_ROUND}`
        : `the submodule ${path} has been moved or removed since; ${WAY_ROUND}`,
    );
  }
  const lines = git(
    repository,
    ["ls-tree", "-z", "--full-tree", folder.id],
    isSubmodule
      ? `the submodule ${path} lacks the commit ${folder.id}; fetch that commit in it`
      : undefined,
  ).toString();
  return new Map(
    [...lines.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].map((
      [, mode, id, name],
    ) => [
      name!,
      { kind: KINDS_BY_MODE[mode!] ?? "file", id: id!, repository },
    ]),
  );
}

function contentOf({ repository, id }: Entry): Buffer {
  return git(repository, ["cat-file", "blob", id]);
}
