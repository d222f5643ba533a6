// A definition's types, in the keys of a schema.

import { BUILT_IN_TYPES } from "../schema/built_ins.ts";
import type { Yaml } from "../schema/yaml.ts";
import type { Declarations } from "./declarations.ts";
import {
  type Case,
  type Extent,
  type Field,
  type Member,
  needsName,
  type Origin,
  type Type,
} from "./definition.ts";
import { Names, pascalCase } from "./names.ts";

type Keys = Record<string, Yaml | undefined>;

/** The origins of the entries or items of a mapping or list. */
export type Origins = Map<Yaml, ReadonlyMap<string | number, Origin>>;

/** Where a type stands: the name that it gets if it needs one, and its member's origin. */
interface Site {
  readonly name: string;
  readonly origin: Origin;
}

/** Returns a schema's `types`, and notes where its parts came from in `origins`. */
export function writeTypes(declarations: Declarations, origins: Origins): Yaml {
  return new TypeWriter(declarations, origins).write();
}

/** A mapping of the keys that have a value. */
export function mapping(keys: Keys): Map<string, Yaml> {
  const found = new Map<string, Yaml>();
  for (const [key, value] of Object.entries(keys)) {
    if (value !== undefined) found.set(key, value);
  }
  return found;
}

/** The `comment` for a definition's text, if there is any. */
export function commentOf(text = ""): string | undefined {
  // A comment that starts with a small letter would continue from the name.
  return text.trim().replace(/^(?=\p{Ll})/u, " ") || undefined;
}

class TypeWriter {
  readonly #declarations: Declarations;
  readonly #origins: Origins;
  readonly #types = new Map<string, Yaml>();
  readonly #typeOrigins = new Map<string, Origin>();
  readonly #names = new Names(BUILT_IN_TYPES.keys());
  readonly #namesByKey: ReadonlyMap<string, string>;

  constructor(declarations: Declarations, origins: Origins) {
    this.#declarations = declarations;
    this.#origins = origins.set(this.#types, this.#typeOrigins);
    const names = this.#names.claimAll([...declarations.values()]);
    this.#namesByKey = new Map(
      [...declarations.keys()].map((key, index) => [key, names[index]!]),
    );
  }

  write(): Yaml {
    for (const { key, origin, type, comment } of this.#declarations.values()) {
      const name = this.#namesByKey.get(key)!;
      this.#declare(type, { name, origin }, comment);
    }
    return this.#types;
  }

  #declare(type: Type, site: Site, comment?: string): string {
    // This keeps its place ahead of the types that its parts declare.
    this.#types.set(site.name, null);
    this.#typeOrigins.set(site.name, site.origin);
    const body = this.#body(type, site);
    this.#types.set(
      site.name,
      mapping({ comment: commentOf(comment), ...body }),
    );
    return site.name;
  }

  #body(type: Type, site: Site): Keys {
    if (!needsName(type)) return this.#shape(type, site);
    if (type.kind === "struct") {
      return {
        fields: this.#list(
          type.fields,
          (field, name) => this.#field(field, name, site),
        ),
      };
    }
    let next = 0n;
    const cases = this.#list(type.cases, (each, name) => {
      const { tag = next } = each;
      const written = tag === next ? undefined : String(tag);
      if (tag !== "other") next = tag + 1n;
      return this.#case(each, name, written, site);
    });
    const listKey = type.kind === "enum" ? "values" : "cases";
    return { [type.kind]: mapping({ input: type.input, [listKey]: cases }) };
  }

  #list<Item extends Member>(
    members: readonly Item[],
    write: (member: Item, name: string) => Yaml,
  ): Yaml {
    const names = new Names().claimAll(members);
    const list = members.map((member, index) => write(member, names[index]!));
    this.#origins.set(
      list,
      new Map(members.map(({ origin }, index) => [index, origin])),
    );
    return list;
  }

  #field(field: Field, name: string, owner: Site): Yaml {
    return mapping({
      name,
      ...this.#shape(field.type, within(owner, name, field.origin)),
      hidden: field.hidden ? "true" : undefined,
      comment: commentOf(field.comment),
    });
  }

  #case(each: Case, name: string, tag: string | undefined, owner: Site): Yaml {
    const keys = mapping({
      ...each.type && this.#shape(each.type, within(owner, name, each.origin)),
      tag,
      comment: commentOf(each.comment),
    });
    if (keys.size === 0) return name;
    const isOnlyNumber = keys.size === 1 && tag && tag !== "other";
    return new Map([[name, isOnlyNumber ? tag : shortForm(keys)]]);
  }

  /** The keys of a field, case or alias that holds `type`. */
  #shape(type: Type, site: Site): Keys {
    const part = (item: Type): Yaml =>
      shortForm(mapping(this.#shape(item, site)));
    switch (type.kind) {
      case "scalar":
        return { value_type: type.name, require: rules(type) };
      case "bytes":
        return { value_type: "bytes", text: type.text, require: rules(type) };
      case "named":
        return { value_type: this.#namesByKey.get(type.key) };
      case "optional":
        return { ...this.#shape(type.item, site), optional: "true" };
      case "array":
        return {
          structure_type: "array",
          value_type: part(type.item),
          require: rules(type),
        };
      case "map":
        return {
          structure_type: "map",
          key_type: part(type.key),
          value_type: part(type.item),
          require: rules(type),
        };
      case "tuple":
        return { tuple: type.items.map(part) };
      case "struct":
      case "enum":
      case "oneof": {
        const name = this.#names.claim(site.name);
        return { value_type: this.#declare(type, { ...site, name }) };
      }
    }
  }
}

function within(owner: Site, member: string, origin: Origin): Site {
  return { name: owner.name + pascalCase(member), origin };
}

/** Just the type's name, if that is all and YAML won't read it as nothing. */
function shortForm(keys: Map<string, Yaml>): Yaml {
  const name = keys.size === 1 && keys.get("value_type");
  return typeof name === "string" && !/^null$/i.test(name) ? name : keys;
}

function rules(
  { length, maxLength, equals }: Extent & { kind?: string; equals?: string },
): Yaml | undefined {
  const keys = mapping({
    length: length?.toString(),
    max_length: maxLength?.toString(),
    equals,
  });
  return keys.size > 0 ? keys : undefined;
}
