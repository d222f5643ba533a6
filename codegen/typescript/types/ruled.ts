import { base58Text } from "@ranger/runtime/reference";
import { bytesFromJSON } from "@ranger/runtime/wire";
import type { BoolShape, BytesShape, IntegerShape } from "../../model/model.ts";
import { hasRange } from "../../model/rules.ts";
import { type Code, code, join, NOTHING } from "../code.ts";
import { tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";
import { Unnamed } from "./base.ts";
import { countFrom, widened } from "./integer.ts";
import type { WireType } from "./wire_type.ts";

type RuledShape = IntegerShape | BoolShape | BytesShape;

/** A rule on one value: `min` and `max`, or `equals`. */
interface Rule {
  /** Whether `value`, of any JavaScript type, obeys the rule. */
  holds: Code;
  /** The statement that refuses `value`. A reader gives an offset. */
  refuse(offset: Code): Code;
  defaultValue: Code;
  nthKey?(index: Code): Code;
}

/** `base`, with the rules of its shape. Bytes may be held as text. */
export function withRules(
  codec: Module,
  shape: RuledShape,
  base: WireType,
  isText = false,
): WireType {
  const isRanged = shape.kind === "integer" &&
    hasRange({ ...shape, encoding: widened(shape.encoding) });
  const ranged = isRanged
    ? new RuledType(codec, shape, base, rangeRule(codec, shape))
    : base;
  if (shape.equals === undefined) return ranged;
  return new RuledType(codec, shape, ranged, equalsRule(codec, shape, isText));
}

function rangeRule(codec: Module, { encoding, min, max }: IntegerShape): Rule {
  const ends = join([min, max].map((end) => tagLiteral(encoding, end)), ", ");
  return {
    holds: code`${codec.runtime.isWithin}(value, ${ends})`,
    refuse: (offset) =>
      code`throw ${codec.runtime.outOfRange}(${ends}, value, step, ${offset});`,
    defaultValue: tagLiteral(encoding, min > 0n ? min : max < 0n ? max : 0n),
    nthKey: (index) => countFrom(codec, encoding, min, index),
  };
}

function equalsRule(codec: Module, shape: RuledShape, isText: boolean): Rule {
  const expected = shape.kind === "integer"
    ? tagLiteral(shape.encoding, shape.equals!)
    : isText && shape.kind === "bytes" && shape.text === "base58"
    ? code`${base58Text(bytesFromJSON(shape.equals, ""))}`
    : code`${shape.equals!}`;
  const isArray = shape.kind === "bytes" && !isText;
  return {
    holds: isArray
      ? code`${codec.runtime.hasBytes}(value, ${expected})`
      : code`value === ${expected}`,
    refuse: (offset) =>
      code`throw ${codec.runtime.notEqual}(${expected}, value, step, ${offset});`,
    defaultValue: isArray
      ? codec.call("bytesFromJSON", expected, "")
      : expected,
  };
}

/** An integer, bool or bytes that must also obey a rule. */
class RuledType extends Unnamed<RuledShape> {
  readonly #base: WireType;
  readonly #rule: Rule;

  constructor(codec: Module, shape: RuledShape, base: WireType, rule: Rule) {
    super(codec, shape, shape.alias === undefined ? "Ruled" : "");
    this.#base = base;
    this.#rule = rule;
  }

  override type(form?: Form): Code {
    return this.#base.type(form);
  }

  spell(form: Form): Code {
    return this.#base.spell(form);
  }

  converter(): Code {
    return this.#base.converter();
  }

  defaultValue(): Code {
    return this.#rule.defaultValue;
  }

  override size(value: Code): Code {
    return this.#base.size(value);
  }

  length(value: Code): Code {
    return this.#base.length!(value);
  }

  nthKey(index: Code): Code {
    return this.#rule.nthKey?.(index) ?? this.#rule.defaultValue;
  }

  protected override writeBody(): Code {
    const write = this.#base.write(code`value`, code`step`);
    return code`
      if (${this.#rule.holds}) {
        return ${write};
      }
      // A wrong type is the better fault to report, and writing finds it.
      data = ${this.runtime.NOWHERE};
      ${write};
      ${this.#rule.refuse(NOTHING)}
    `;
  }

  protected override readBody(): Code {
    return code`
      const start = source.at;
      const value = ${this.#base.read(code`step`)};
      if (${this.#rule.holds}) {
        return value;
      }
      ${this.#rule.refuse(code`start`)}
    `;
  }
}
