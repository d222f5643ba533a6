import { groupBy } from "../maps.ts";
import type { NamedType } from "../model/model.ts";
import { folded } from "./describe.ts";
import type { Side } from "./side.ts";

/**
 * Which new type each old one has become. It is one to one, so two types can
 * neither merge nor trade places unnoticed.
 */
export class Counterparts {
  /** Each pair is here both ways round. */
  readonly #partners = new Map<NamedType, NamedType>();
  /** The types whose names both schemas have. */
  readonly #namesakes = new Set<NamedType>();
  /** The loose names that several types could take. Their uses decide which does. */
  readonly #contested = new Set<string>();

  /** Pairs the types that kept their names, in whichever file and style. */
  constructor(old: Side, next: Side) {
    const byLabel = groupBy(next.model.types, (type) => next.label(type));
    const namesakeOf = (type: NamedType) => byLabel.get(old.label(type))?.[0];
    for (const type of old.model.types) {
      const namesake = namesakeOf(type);
      if (namesake) this.#namesakes.add(type).add(namesake);
    }
    const kept = old.used.filter(namesakeOf)
      .map((type) => [type, namesakeOf(type)!] as const);
    for (const [from, to] of kept) {
      if (from.kind === to.kind) this.pair(from, to);
    }
    // An alias may keep the name of a type that was renamed or moved, or give it back.
    for (const [type, namesake] of kept) {
      if (type.kind === namesake.kind) continue;
      const [from, to] = [old.resolve(type), next.resolve(namesake)];
      const isSameType = from.kind === to.kind &&
        (from.name === to.name ||
          this.isLoose(type.kind === "alias" ? from : to));
      if (!isSameType || !this.pair(from, to)) this.pair(type, namesake);
    }
    const loose = (types: readonly NamedType[]) =>
      groupBy(types.filter((type) => this.isLoose(type)), looseName);
    const free = loose(next.model.types);
    for (const [name, gone] of loose(old.used)) {
      const added = free.get(name);
      if (added && gone.length + added.length > 2) this.#contested.add(name);
      else if (added) this.pair(gone[0]!, added[0]!);
    }
  }

  of(type: NamedType): NamedType | undefined {
    return this.#partners.get(type);
  }

  areOne(old: NamedType | undefined, next: NamedType | undefined): boolean {
    return !!old && !!next && this.of(old) === next;
  }

  /** Whether only one schema has the type's name, and it has no counterpart yet. */
  isLoose(type: NamedType): boolean {
    return !this.of(type) && !this.#namesakes.has(type);
  }

  /** Whether `next` could be `old` under another name. */
  canPair(old: NamedType, next: NamedType): boolean {
    if (!this.isLoose(old) || this.of(next)) return false;
    // A type may give way to a copy in another file, which the schema didn't use.
    if (!this.isLoose(next)) return old.name === next.name;
    const [from, to] = [looseName(old), looseName(next)];
    return from === to ||
      !(this.#contested.has(from) || this.#contested.has(to));
  }

  /** Returns false if either has a counterpart already. */
  pair(old: NamedType, next: NamedType): boolean {
    if (this.of(old) || this.of(next)) return false;
    this.#partners.set(old, next).set(next, old);
    return true;
  }
}

/** Equal for types of one kind whose names differ only in package or style. */
function looseName({ kind, name }: NamedType): string {
  return `${kind} ${folded(name)}`;
}
