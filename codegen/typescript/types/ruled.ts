import type { Range } from "../../model/model.ts";
import { type Code, code, locals, NOTHING, type Part } from "../code.ts";
import type { Module } from "../module.ts";
import { type Routine, Routines } from "./routines.ts";
import type { Pass, WireType } from "./wire_type.ts";

/** A rule on one value: `min` and `max`, or `equals`. */
export interface Rule {
  /** The shape's id, and what its functions are named after. */
  key: string;
  name: string;
  /** Whether `value`, of any JavaScript type, obeys the rule. */
  holds: Code;
  /** The statement that refuses `value`. A reader gives an offset. */
  refuse(offset: Code): Code;
  defaultValue(): Code;
  nthKey(index: Code): Code;
}

/** The rule `equals`, where `value` is compared by `holds` and shown as `expected`. */
export function equalsRule(
  codec: Module,
  expected: Code,
  {
    key,
    name,
    holds = code`value === ${expected}`,
    defaultValue = () => expected,
  }:
    & Pick<Rule, "key" | "name">
    & Partial<Rule>,
): Rule {
  return {
    key,
    name,
    holds,
    refuse: (offset) =>
      codec.throw("notEqual", expected, locals`value, step`, offset),
    defaultValue,
    nthKey: defaultValue,
  };
}

/** An integer, bool or bytes that must also obey a rule. */
export class RuledType implements WireType {
  readonly nests = false;
  readonly sizes: Range;
  readonly #module: Module;
  readonly #base: WireType;
  readonly #rule: Rule;
  readonly #routines: Routines;

  constructor(codec: Module, base: WireType, rule: Rule) {
    this.sizes = base.sizes;
    this.#module = codec;
    this.#base = base;
    this.#rule = rule;
    this.#routines = new Routines(codec, `rule ${rule.key}`, rule.name, this);
  }

  type(): Code {
    return this.#base.type();
  }

  defaultValue(): Code {
    return this.#rule.defaultValue();
  }

  size(value: Code, pass: Pass): Code {
    return this.#base.size(value, pass);
  }

  write(value: Code, step: Part): Code {
    return this.#writer().call(locals`data, at`, value, step);
  }

  read(step: Part): Code {
    return this.#reader().call(code`source`, step);
  }

  length(value: Code): Code {
    return this.#base.length!(value);
  }

  nthKey(index: Code): Code {
    return this.#rule.nthKey(index);
  }

  functions(): { write: Code; read: Code } {
    return { write: this.#writer().name, read: this.#reader().name };
  }

  #writer(): Routine {
    return this.#routines.write(() => {
      const write = this.#base.write(code`value`, code`step`);
      return code`
        if (${this.#rule.holds}) {
          return ${write};
        }
        // A wrong type is the better fault to report, and writing finds it.
        data = ${this.#module.scope.runtime("NOWHERE")};
        ${write};
        ${this.#rule.refuse(NOTHING)}
      `;
    });
  }

  #reader(): Routine {
    return this.#routines.read(() =>
      code`
        const start = source.at;
        const value = ${this.#base.read(code`step`)};
        if (${this.#rule.holds}) {
          return value;
        }
        ${this.#rule.refuse(code`start`)}
      `
    );
  }
}
