import type { IntegerEncoding, IntegerShape } from "../../model/model.ts";
import { integerRange } from "../../model/rules.ts";
import { type Code, code } from "../code.ts";
import { isBigint, tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";
import { fastLoops } from "./integer_loops.ts";
import { type Encoded, Scalar } from "./scalar.ts";
import type { FastLoops } from "./wire_type.ts";

/** The integer that an encoding is written as, which may be wider than its values. */
export function widened(encoding: IntegerEncoding): IntegerEncoding {
  const bits = 8 * encoding.width as IntegerEncoding["bits"];
  return bits > encoding.bits ? { ...encoding, bits } : encoding;
}

/** The integer that lies `index` past `first`. */
export function countFrom(
  codec: Module,
  encoding: IntegerEncoding,
  first: bigint,
  index: Code,
): Code {
  const count = isBigint(encoding)
    ? code`${codec.scope.global("BigInt")}(${index})`
    : index;
  if (first === 0n) return count;
  return first < 0n
    ? code`${count} - ${tagLiteral(encoding, -first)}`
    : code`${count} + ${tagLiteral(encoding, first)}`;
}

/** An integer of any width and sign, as a varint or at its full width. */
export class IntegerType extends Scalar<IntegerShape> {
  readonly #encoding = widened(this.shape.encoding);

  spell(form: Form): Code {
    if (!isBigint(this.#encoding)) return code`number`;
    return form === "init" ? code`bigint | number` : code`bigint`;
  }

  converter(): Code {
    const { runtime } = this;
    return isBigint(this.#encoding)
      ? runtime.convertBigint
      : runtime.convertInteger;
  }

  defaultValue(): Code {
    return tagLiteral(this.#encoding, 0n);
  }

  override size(value: Code): Code {
    const { bits, signed } = this.#encoding;
    if (bits > 64) {
      return this.module.call(
        signed ? "wideVarintSize" : "wideUvarintSize",
        value,
      );
    }
    const zigzagSize = bits === 64 ? "varint64Size" : "varintSize";
    return this.module.call(signed ? zigzagSize : "uvarintSize", value);
  }

  nthKey(index: Code): Code {
    const encoding = this.#encoding;
    const first = isBigint(encoding) ? 0n : integerRange(encoding).min;
    return countFrom(this.module, encoding, first, index);
  }

  loops(): FastLoops {
    return fastLoops(this.module, this.#encoding);
  }

  /** The compiler holds these names against the runtime, so a new width must have them. */
  protected encoded(): Encoded {
    const { bits, signed, form, byteOrder } = this.#encoding;
    const sign = signed ? "Int" : "Uint";
    if (bits === 8 || form === "varint") return `${sign}${bits}`;
    return byteOrder === "big" ? `${sign}${bits}BE` : `Static${sign}${bits}`;
  }
}
