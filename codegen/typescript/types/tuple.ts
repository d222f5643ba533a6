import type { TupleShape } from "../../model/model.ts";
import { type Code, code, list } from "../code.ts";
import { Unnamed } from "./base.ts";
import { returnSum, type Routine } from "./wire_type.ts";

/** Items in a row, held as an array. */
export class TupleType extends Unnamed<TupleShape> {
  readonly #items = this.shape.items.map((item) => this.module.wireType(item));
  readonly #isEmpty = this.#items.length === 0;

  defaultValue(): Code {
    return list("[]", this.#items.map((item) => item.defaultValue()));
  }

  override sizer(): Routine {
    return this.routines.size(() =>
      returnSum(
        this.#items.map((item, index) =>
          this.module.size(item, code`value[${index}]`)
        ),
      )
    );
  }

  override writer(): Routine {
    return this.routines.write(() => {
      const writes = code`
        ${
        this.#items.map((item, index) =>
          code`at = ${item.write(code`value[${index}]`, index)};`
        )
      }
        return at;
      `;
      return code`
        ${this.runtime.checkTuple}(value, ${this.#items.length}, step);
        ${this.#isEmpty ? writes : this.routines.withStep(writes)}
      `;
    }, this.#isEmpty);
  }

  override reader(): Routine {
    return this.routines.read(() => {
      const reads = code`return ${
        list("[]", this.#items.map((item, index) => item.read(index)))
      };`;
      return this.#isEmpty ? reads : this.routines.withStep(reads);
    }, { isEmpty: this.#isEmpty });
  }
}
