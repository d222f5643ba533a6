// The values that an enum has, or that a union can switch on.

import type { Origin } from "../definition/definition.ts";
import { quote } from "../schema/diagnostic.ts";
import {
  integerEncoding,
  type IntegerName,
  integerRange,
} from "../schema/integers.ts";
import type { Constants } from "./constants.ts";
import type { Constant, Declared, Syntax } from "./syntax.ts";

const HIGHEST_INT = 2n ** 31n - 1n;
const BOOL_NAMES = new Map([[0n, "FALSE"], [1n, "TRUE"]]);

export interface Discriminant {
  /** The `input`, unless that is XDR's own `int32`. */
  readonly input?: IntegerName | undefined;
  /** For an enum or bool, the first name of each value. */
  readonly names?: ReadonlyMap<bigint, string>;
}

/** Works out each enum and each chain of typedefs once, however many unions use it. */
export class Discriminants {
  readonly #types: ReadonlyMap<string, Declared>;
  readonly #constants: Constants;
  readonly #enums = new Map<readonly Constant[], Discriminant>();
  /** The type that each typedef leads to in the end. */
  readonly #ends = new Map<Declared, Syntax>();

  constructor(types: ReadonlyMap<string, Declared>, constants: Constants) {
    this.#types = types;
    this.#constants = constants;
  }

  /** Returns nothing if a union can't switch on `declared`, which is reported. */
  of(declared: Declared, origin: Origin): Discriminant | undefined {
    const type = this.#endOf(declared);
    if (type.kind === "enum") return this.ofEnum(type.values);
    if (type.kind === "scalar" && !type.name.startsWith("float")) {
      if (type.name === "bool") return { names: BOOL_NAMES };
      return type.name === "int32" ? {} : { input: type.name as IntegerName };
    }
    origin.error(
      type.kind === "reference" && !this.#types.has(type.name.text)
        ? `unknown type ${quote(type.name.text)}; add it to the definition`
        : "a union can't switch on this type; use an integer, a `bool` or an enum",
    );
    return undefined;
  }

  ofEnum(values: readonly Constant[]): Discriminant {
    const known = this.#enums.get(values);
    if (known) return known;
    const names = new Map<bigint, string>();
    for (const value of values) {
      const tag = this.#constants.of(value);
      if (tag !== undefined && !names.has(tag)) names.set(tag, value.name.text);
    }
    // C lets an enum have values such as 0x80000000.
    const isUnsigned = [...names.keys()].some((tag) => tag > HIGHEST_INT);
    const found = { names, input: isUnsigned ? "uint32" : undefined } as const;
    this.#enums.set(values, found);
    return found;
  }

  #endOf(declared: Declared): Syntax {
    const chain = new Set<Declared>();
    let end = declared.type;
    let next: Declared | undefined = declared;
    while (next && !chain.has(next)) {
      chain.add(next);
      end = this.#ends.get(next) ?? next.type;
      next = end.kind === "reference"
        ? this.#types.get(end.name.text)
        : undefined;
    }
    for (const link of chain) this.#ends.set(link, end);
    return end;
  }
}

/** Whether a discriminant can have the value `tag`. If not, that is reported. */
export function checkTag(
  { input = "int32", names }: Discriminant,
  tag: bigint,
  origin: Origin,
): boolean {
  const { min, max } = integerRange(integerEncoding(input, "fixed"));
  if (names ? names.has(tag) : tag >= min && tag <= max) return true;
  origin.error(
    names
      ? `the discriminant has no value ${tag}; remove this case, or add the value to its enum`
      : `${tag} is not from ${min} to ${max}, so its type can't hold it; change the number`,
  );
  return false;
}
