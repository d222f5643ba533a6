import type { OptionalShape } from "../../model/model.ts";
import { type Code, code, conditional, type Part } from "../code.ts";
import type { Form } from "../names.ts";
import { Unnamed } from "./base.ts";
import { flagEncoded } from "./scalar.ts";
import { plus } from "./wire_type.ts";

const IS_ABSENT = code`value === undefined || value === null`;

/** A flag, then the value if that is 1. */
export class OptionalType extends Unnamed<OptionalShape> {
  readonly #item = this.module.wireType(this.shape.item);
  readonly #flag = flagEncoded(this.shape.flag);

  spell(form: Form): Code {
    const absent = form === "init" ? code`null | undefined` : code`undefined`;
    return code`${this.#item.type(form)} | ${absent}`;
  }

  converter(): Code {
    return this.module.call("optionalOf", this.#item.converter());
  }

  defaultValue(): Code {
    return code`undefined`;
  }

  protected override sizeBody(): Code {
    const { width } = this.shape.flag;
    const size = this.module.size(this.#item, code`value`);
    return code`return ${conditional(IS_ABSENT, width, plus(width, size))};`;
  }

  // A function, so that a getter is asked once for both the flag and the value.
  protected override writeBody(): Code {
    const flag = (isPresent: boolean): Code =>
      code`${this.runtime[`write${this.#flag}`]}(data, at, ${isPresent}, step)`;
    return code`
      if (${IS_ABSENT}) {
        return ${flag(false)};
      }
      at = ${flag(true)};
      return ${this.#item.write(code`value`, code`step`)};
    `;
  }

  override read(step: Part): Code {
    const read = this.runtime[`read${this.#flag}`];
    const isPresent = code`${read}(source, ${step})`;
    return conditional(isPresent, this.#item.read(step), code`undefined`);
  }
}
