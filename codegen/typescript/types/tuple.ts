import type { TupleShape } from "../../model/model.ts";
import { type Code, code, list, NOTHING } from "../code.ts";
import type { Form } from "../names.ts";
import { Unnamed } from "./base.ts";
import { returnEnd, returnSum, type WireType } from "./wire_type.ts";

export function tupleType(items: WireType[], form: Form): Code {
  const types = list("[]", items.map((item) => item.type(form)));
  return code`${form === "init" ? code`readonly ` : NOTHING}${types}`;
}

/** Items in a row, held as an array. */
export class TupleType extends Unnamed<TupleShape> {
  readonly #items = this.shape.items.map((item) => this.module.wireType(item));
  protected override readonly isEmpty: boolean = this.#items.length === 0;

  spell(form: Form): Code {
    return tupleType(this.#items, form);
  }

  converter(): Code {
    return this.module.call(
      "tupleOf",
      ...this.#items.map((item) => item.converter()),
    );
  }

  defaultValue(): Code {
    return list("[]", this.#items.map((item) => item.defaultValue()));
  }

  protected override sizeBody(): Code {
    return returnSum(
      this.#items.map((item, index) =>
        this.module.size(item, code`value[${index}]`)
      ),
    );
  }

  protected override writeBody(): Code {
    const writes = this.#items.map((item, index) =>
      item.write(code`value[${index}]`, index)
    );
    return code`
      ${this.runtime.checkTuple}(value, ${writes.length}, step);
      ${this.withStep(returnEnd(writes))}
    `;
  }

  protected override readBody(): Code {
    const reads = this.#items.map((item, index) => item.read(index));
    return this.withStep(code`return ${list("[]", reads)};`);
  }
}
