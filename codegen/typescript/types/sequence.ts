import type { Length, SequenceShape } from "../../model/model.ts";
import { prefixSize } from "../../model/sizes.ts";
import { type Code, code, join, NOTHING } from "../code.ts";
import { Unnamed } from "./base.ts";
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

/** The `max_length`, as a bigint only where a number would round it. */
function limitOf({ max }: Length): number | bigint {
  return max === undefined || max <= Number.MAX_SAFE_INTEGER
    ? Number(max ?? Infinity)
    : max;
}

/** What bytes, strings, arrays, maps and sets share: a length, then that many items. */
export abstract class Sequence<S extends SequenceShape> extends Unnamed<S> {
  protected readonly max: number | bigint = limitOf(this.shape.length);
  protected override readonly takesCount: boolean =
    this.shape.length.prefix === "none" && !this.shape.length.fixed;

  /** A new, valid value of this length. */
  protected abstract ofLength(length: number): Code;
  /** The statements that check the type of `value` and set `count`. */
  protected abstract countItems(): Code;
  /** The statements that write `count` items and return the position after them. */
  protected abstract writeItems(): Code;
  /** The statements that read `count` items and return the value. */
  protected abstract readItems(): Code;

  length(value: Code): Code {
    return code`${value}.length`;
  }

  defaultValue(length: number = this.shape.length.range.least): Code {
    return this.ofLength(length);
  }

  protected override writeBody(): Code {
    return join(
      [this.countItems(), this.#writeCount(), this.writeItems()],
      "\n",
    );
  }

  protected override readBody(): Code {
    return join([this.#readCount(), this.readItems()], "\n");
  }

  /** The size of the prefix for `count`. */
  protected prefixSize(count: Code): Size {
    const { prefix, range } = this.shape.length;
    const longest = prefixSize(prefix, range.most);
    if (longest === 1) return longest;
    if (prefix === "varint") return this.module.call("uvarintSize", count);
    if (prefix === "compact_size") {
      return this.module.call("compactSize", count);
    }
    return longest;
  }

  #writeCount(): Code {
    const { runtime, max, shape: { length } } = this;
    const { prefix, fixed, min, range: { most } } = length;
    if (fixed) return code`${runtime.checkLength}(count, ${min}, step);`;
    // With more keys than their type has values, some key will be refused.
    const guard = most < Number(max)
      ? code`if (count > ${most}) data = ${runtime.NOWHERE};`
      : NOTHING;
    const write = runtime[`write${encoded(length)}`];
    const limited = prefix === "none"
      ? code`${runtime.checkMaxLength}(count, ${max}, step);`
      : code`at = ${write}(data, at, count, ${max}, step);`;
    return join([guard, limited, this.#checkMin(NOTHING)], "\n");
  }

  #readCount(): Code {
    const { runtime, max, shape: { length } } = this;
    if (length.fixed) return code`const count = ${length.min};`;
    if (this.takesCount) {
      return code`
        ${runtime.checkMaxLength}(count, ${max}, step, source.at);
        ${this.#checkMin(code`source.at`)}
      `;
    }
    return code`
      ${length.min > 0 ? code`const start = source.at;` : NOTHING}
      const count = ${runtime[`read${encoded(length)}`]}(source, ${max}, step);
      ${this.#checkMin(code`start`)}
    `;
  }

  #checkMin(offset: Code): Code {
    const { runtime, shape: { length: { min } } } = this;
    if (min === 0) return NOTHING;
    return code`${runtime.checkMinLength}(count, ${min}, step, ${offset});`;
  }
}
