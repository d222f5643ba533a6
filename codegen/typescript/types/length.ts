import { prefixSize } from "../../model/sizes.ts";
import type { Length, LengthPrefix } from "../../model/model.ts";
import { type Code, code, NOTHING } from "../code.ts";
import type { Module } from "../module.ts";
import type { RuntimeName } from "../scope.ts";
import { ORDERS } from "./scalar.ts";
import type { Size } from "./wire_type.ts";

/** What follows `write` and `read` in the runtime's functions for a prefix. */
function encoded({ prefix, byteOrder }: Length) {
  if (prefix === "compact_size") return "CompactLength";
  if (prefix === "uint8") return "Length8";
  if (prefix === "uint16") return `Length16${ORDERS[byteOrder]}` as const;
  if (prefix === "uint32") return `Length32${ORDERS[byteOrder]}` as const;
  return "Length";
}

/** The runtime's function for the size of each prefix whose size varies. */
const SIZES: Partial<Record<LengthPrefix, RuntimeName>> = {
  varint: "uvarintSize",
  compact_size: "compactSize",
};

/** Writes the code for the length of a sequence. That code calls the length `count`. */
export class LengthCode {
  /** The `max_length`, as a bigint only where a number would round it. */
  readonly max: number | bigint;
  /** Whether it is a varint with no `min_length`, which the runtime has shortcuts for. */
  readonly isUsual: boolean;
  /** Whether the reader's caller gives it, from an earlier field. */
  readonly isGiven: boolean;
  readonly #module: Module;
  readonly #length: Length;

  constructor(codec: Module, length: Length) {
    const { prefix, fixed, min, max = Infinity } = length;
    this.max = max > Number.MAX_SAFE_INTEGER ? max : Number(max);
    this.isUsual = prefix === "varint" && min === 0;
    this.isGiven = prefix === "none" && !fixed;
    this.#module = codec;
    this.#length = length;
  }

  /** The size of the prefix for `count`. */
  size(count: Code): Size {
    const { prefix, range } = this.#length;
    const longest = prefixSize(prefix, range.most);
    const size = SIZES[prefix];
    return !size || longest === 1 ? longest : this.#module.call(size, count);
  }

  /** The statements that check `count` and write it. */
  write(): Code {
    const codec = this.#module;
    const { prefix, fixed, min, range } = this.#length;
    if (fixed) {
      return code`${codec.runtime.checkLength}(count, ${min}, step);`;
    }
    const limited = prefix === "none"
      ? code`${codec.runtime.checkMaxLength}(count, ${this.max}, step)`
      : code`at = ${
        codec.runtime[`write${encoded(this.#length)}`]
      }(data, at, count, ${this.max}, step)`;
    // With more keys than their type has values, some key will be refused.
    const guard = range.most < Number(this.max)
      ? code`if (count > ${range.most}) data = ${codec.runtime.NOWHERE};`
      : NOTHING;
    return code`
      ${guard}
      ${limited};
      ${this.#checkMin(NOTHING)}
    `;
  }

  /** The statements that read `count` and check it. */
  read(): Code {
    const codec = this.#module;
    const { prefix, fixed, min } = this.#length;
    if (fixed) return code`const count = ${min};`;
    if (prefix === "none") {
      return code`
        ${codec.runtime.checkMaxLength}(count, ${this.max}, step, source.at);
        ${this.#checkMin(code`source.at`)}
      `;
    }
    return code`
      ${min > 0 ? code`const start = source.at;` : NOTHING}
      const count = ${
      codec.runtime[`read${encoded(this.#length)}`]
    }(source, ${this.max}, step);
      ${this.#checkMin(code`start`)}
    `;
  }

  #checkMin(offset: Code): Code {
    const { min } = this.#length;
    if (min === 0) return NOTHING;
    return code`${this.#module.runtime.checkMinLength}(count, ${min}, step, ${offset});`;
  }
}
