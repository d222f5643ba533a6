import { hasRange, integerRange } from "../../model/rules.ts";
import type {
  IntegerEncoding,
  IntegerShape,
  Range,
} from "../../model/model.ts";
import { type Code, code, locals } from "../code.ts";
import type { Module } from "../module.ts";
import { readMany, writeMany } from "./integer_loops.ts";
import { equalsRule, type Rule, RuledType } from "./ruled.ts";
import { Scalar, type ScalarFunctions } from "./scalar.ts";
import type { Place, WireType } from "./wire_type.ts";

const FORM_PREFIXES = { fixed: "Static", varint: "" } as const;

/** Whether its values are bigints, rather than numbers. */
export function isBigint({ bits }: IntegerEncoding): boolean {
  return bits > 32;
}

/** The compiler holds these names against the runtime, so a new width must have them. */
function functionsOf(encoding: IntegerEncoding): ScalarFunctions {
  const { bits, signed, form } = encoding;
  const sign = signed ? "Int" : "Uint";
  const name = bits === 8
    ? `${sign}${bits}` as const
    : `${FORM_PREFIXES[form]}${sign}${bits}` as const;
  return { write: `write${name}`, read: `read${name}` };
}

/** A number or a bigint, as the values of `encoding` are. */
export function tagLiteral(encoding: IntegerEncoding, value: bigint): Code {
  return code`${isBigint(encoding) ? value : Number(value)}`;
}

/** An integer of any width and sign, as a varint or at its full width. */
export class IntegerType extends Scalar {
  readonly #encoding: IntegerEncoding;
  readonly #isBigint: boolean;

  static withRules(
    codec: Module,
    shape: IntegerShape,
    { name }: Place,
  ): WireType {
    const { id, encoding, size, min, max, equals } = shape;
    const integer = new IntegerType(codec, encoding, size);
    const ranged = hasRange(shape)
      ? new RuledType(codec, integer, {
        key: `${id} range`,
        name,
        ...integer.#rangeRule(min, max),
      })
      : integer;
    if (equals === undefined) return ranged;
    return new RuledType(
      codec,
      ranged,
      equalsRule(codec, integer.literal(equals), { key: `${id}`, name }),
    );
  }

  constructor(codec: Module, encoding: IntegerEncoding, sizes: Range) {
    super(codec, sizes, functionsOf(encoding));
    this.#encoding = encoding;
    this.#isBigint = isBigint(encoding);
  }

  literal(value: bigint): Code {
    return tagLiteral(this.#encoding, value);
  }

  type(): Code {
    return this.#isBigint ? code`bigint` : code`number`;
  }

  defaultValue(): Code {
    return this.literal(0n);
  }

  override size(value: Code): Code {
    const { bits, signed } = this.#encoding;
    if (bits > 64) {
      return this.module.call(
        signed ? "wideVarintSize" : "wideUvarintSize",
        value,
      );
    }
    const zigzagSize = this.#isBigint ? "varint64Size" : "varintSize";
    return this.module.call(signed ? zigzagSize : "uvarintSize", value);
  }

  nthKey(index: Code): Code {
    return this.#countFrom(
      this.#isBigint ? 0n : integerRange(this.#encoding).min,
      index,
    );
  }

  writeMany(): Code | undefined {
    return writeMany(this.module, this.#encoding);
  }

  readMany(): Code | undefined {
    return readMany(this.module, this.#encoding, this.functions().read);
  }

  #countFrom(first: bigint, index: Code): Code {
    const count = this.#isBigint
      ? code`${this.module.scope.global("BigInt")}(${index})`
      : index;
    if (first === 0n) return count;
    return first < 0n
      ? code`${count} - ${this.literal(-first)}`
      : code`${count} + ${this.literal(first)}`;
  }

  #rangeRule(min: bigint, max: bigint): Omit<Rule, "key" | "name"> {
    const [least, most] = [this.literal(min), this.literal(max)];
    const isWithin = this.module.call("isWithin", code`value`, least, most);
    return {
      holds: isWithin,
      refuse: (offset) =>
        this.module.throw(
          "outOfRange",
          least,
          most,
          locals`value, step`,
          offset,
        ),
      defaultValue: () => this.literal(min > 0n ? min : max < 0n ? max : 0n),
      nthKey: (index) => this.#countFrom(min, index),
    };
  }
}
