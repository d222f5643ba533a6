import type { ArrayShape } from "../../model/model.ts";
import { call, type Code, code, NOTHING } from "../code.ts";
import type { Form } from "../names.ts";
import { Collection, type Column } from "./collection.ts";
import type { FastLoops, WireType } from "./wire_type.ts";

/** Under this many items, a fast loop costs more than it saves. */
const LEAST_FOR_FAST_LOOP = 32;

export class ArrayType extends Collection<ArrayShape> {
  protected readonly item: WireType = this.module.wireType(this.shape.item);

  spell(form: Form): Code {
    return this.arrayType(this.shape.item, form);
  }

  converter(): Code {
    return this.module.call("arrayOf", this.item.converter());
  }

  protected columns(): Column[] {
    return [{ type: this.item, all: code`value` }];
  }

  protected ofLength(length: number): Code {
    if (length === 0) return code`[]`;
    const { item } = this;
    return call(
      code`${this.module.scope.global("Array")}.from`,
      code`{ length: ${length} }`,
      code`() => ${item.defaultValue()}`,
    );
  }

  protected writeItems(): Code {
    return this.writeEach(this.fastLoops().write);
  }

  protected readItems(): Code {
    const fast = this.fastLoops().read;
    const array = this.module.scope.global("Array");
    const reserve = this.runtime[fast ? "reserveNumbers" : "reserve"];
    const typed = code`${array}«<${this.item.type()}>»`;
    return code`
      ${this.expectStrings()}
      const items = new ${typed}(${reserve}(source, count));
      ${this.readEach(fast)}
    `;
  }

  protected writeEach(fast?: Code): Code {
    const write = this.item.write(code`value[index]«!»`, code`index`);
    return this.#loop(code`at = ${write};`, code`at`, fast);
  }

  /** The statements that fill `items` and return it. */
  protected readEach(fast?: Code): Code {
    const read = this.item.read(code`index`);
    return this.#loop(code`items[index] = ${read};`, code`items`, fast);
  }

  /** The statements that run `each` for every item that `fast` leaves, and return `result`. */
  #loop(each: Code, result: Code, fast?: Code): Code {
    const plain = this.withStep(code`
      for (${fast ? NOTHING : code`let index = 0`}; index < count; index++) {
        ${each}
      }
      return ${result};
    `);
    if (!fast) return plain;
    return code`
      let index = 0;
      if (count >= ${LEAST_FOR_FAST_LOOP}) {
        ${fast}
      }
      ${plain}
    `;
  }

  protected fastLoops(): FastLoops {
    const canBeLong = this.shape.length.range.most >= LEAST_FOR_FAST_LOOP;
    return canBeLong && this.item.loops?.() || {};
  }
}
