import type { TupleShape } from "../../model/model.ts";
import { type Code, code, list } from "../code.ts";
import { Unnamed } from "./base.ts";
import { returnEnd, returnSum } from "./wire_type.ts";

/** Items in a row, held as an array. */
export class TupleType extends Unnamed<TupleShape> {
  readonly #items = this.shape.items.map((item) => this.module.wireType(item));
  protected override readonly isEmpty: boolean = this.#items.length === 0;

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
