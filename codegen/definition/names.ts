// From a definition's names to ones that a schema allows.

import { groupBy } from "../maps.ts";
import { quote } from "../schema/diagnostic.ts";
import { MAX_NAME_LENGTH } from "../schema/limits.ts";
import type { Member } from "./definition.ts";

/** Leaves room for a suffix such as `_2`. */
const LONGEST = MAX_NAME_LENGTH - 8;
const NOT_IN_NAMES = /[^\p{L}\p{Mn}\p{Mc}\p{Nd}_]|\P{ID_Continue}/gu;

/** The names of one scope: a schema's types, a struct's fields or a union's cases. */
export class Names {
  readonly #reserved: Set<string>;
  /** Each name that is taken, and the last number that was put after it. */
  readonly #taken = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#reserved = new Set(reserved);
  }

  /** A free, legal name that is as close to `wanted` as can be. */
  claim(wanted: string): string {
    const stem = this.#reserved.has(wanted) ? `${wanted}_` : legal(wanted);
    let name = stem;
    while (this.#taken.has(name)) {
      const count = this.#taken.get(stem)! + 1;
      this.#taken.set(stem, count);
      name = `${stem.slice(0, LONGEST)}_${count}`;
    }
    this.#taken.set(name, 1);
    return name;
  }

  /** A name for each member. Those that can keep their own go first. */
  claimAll(members: readonly Member[]): string[] {
    const short = shortest(members.map(({ name }) => name));
    const names: string[] = [];
    const claimEach = (isDue: (member: Member) => boolean): void => {
      for (const [index, member] of members.entries()) {
        if (index in names || !isDue(member)) continue;
        const wanted = short.get(member.name) + (member.suffix ?? "");
        names[index] = this.claim(wanted);
        if (member.invented === "reserved") this.#reserved.add(wanted);
        if (member.invented || legal(wanted) === wanted) continue;
        member.origin.warn(
          `${quote(wanted)} can't be a name, so code and JSON call it ${
            quote(names[index])
          }`,
        );
      }
    };
    claimEach(({ invented }) => invented === "reserved");
    claimEach(({ invented, name }) =>
      !invented && name === legal(name) && !this.#taken.has(name) &&
      !this.#reserved.has(name)
    );
    claimEach(({ invented }) => !invented);
    claimEach(() => true);
    return names;
  }
}

function legal(name: string): string {
  const fitting = name.length > MAX_NAME_LENGTH ? name.slice(0, LONGEST) : name;
  return fitting.replace(NOT_IN_NAMES, "_").replace(/^(?![\p{L}_])/u, "_");
}

/** `swap_v2` and `swapV2` give `SwapV2`, and `CREATE_ACCOUNT` gives `CreateAccount`. */
export function pascalCase(name: string): string {
  const isShouted = name.includes("_") && name === name.toUpperCase();
  return (isShouted ? name.toLowerCase() : name).replace(
    /(?:^|_)+(.?)/gu,
    (_, first) => first.toUpperCase(),
  );
}

/** A name such as `a::b::Pair<c::Key, 4>`, as far as it is spelled so far. */
interface Spelling {
  readonly name: string;
  text: string;
  /** `a::b::Pair`. */
  readonly head: string;
  /** The modules and arguments that are not in `text` yet, the next one last. */
  readonly modules: string[];
  readonly args: string[];
}

/** Drops paths and generic arguments, but for those that tell two names apart. */
function shortest(names: readonly string[]): Map<string, string> {
  const spellings = [...new Set(names)].map(spellingOf);
  // Only a clash lengthens a name, so each round looks at fewer.
  for (let open = spellings; open.length > 1;) {
    const clashes = groupBy(open, ({ text }) => text);
    open = [...clashes.values()].flatMap((clash) => {
      if (clash.length === 1) return [];
      const isOneType = clash.every(({ head }) => head === clash[0]!.head);
      return clash.filter((spelling) => lengthen(spelling, isOneType));
    });
  }
  return new Map(spellings.map(({ name, text }) => [name, text]));
}

function spellingOf(name: string): Spelling {
  const [, head = name, args = ""] = /^([^<]+)<(.*)>$/.exec(name) ?? [];
  const modules = head.split("::");
  return {
    name,
    text: modules.pop()!.replace(/^r#/, ""),
    head,
    modules,
    args: args.split(/[^\p{L}\p{N}_:]+/u).filter(Boolean)
      .map((path) => path.split("::").at(-1)!).reverse(),
  };
}

/** Adds the next module or argument, and returns whether there was one. */
function lengthen(spelling: Spelling, isOneType: boolean): boolean {
  const { text, modules, args } = spelling;
  if (text.length >= LONGEST) return false;
  if (!isOneType && modules.length > 0) {
    spelling.text = pascalCase(modules.pop()!) + text;
  } else if (args.length > 0) {
    const word = pascalCase(args.pop()!);
    spelling.text += /\d$/.test(text) && /^\d/.test(word) ? `_${word}` : word;
  } else return false;
  return true;
}

/** A package from any text, such as a program's name. */
export function packageName(text: string): string {
  return text.slice(0, LONGEST).replace(
    /^(?![\p{L}\p{N}_]).?|[^\p{L}\p{M}\p{N}_-]/gu,
    "_",
  );
}

/** A file's or folder's name, to its first dot. */
export function fileStem(path: string): string {
  return /([^./\\]+)[^/\\]*[/\\]*$/.exec(path)?.[1] ?? "";
}
