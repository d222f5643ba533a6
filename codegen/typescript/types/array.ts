import type { ArrayShape } from "../../model/model.ts";
import { call, type Code, code, NOTHING } from "../code.ts";
import { Collection, type Column } from "./collection.ts";
import type { FastLoops, WireType } from "./wire_type.ts";

/** Under this many items, a fast loop costs more than it saves. */
const LEAST_FOR_FAST_LOOP = 32;

export class ArrayType extends Collection<ArrayShape> {
  protected readonly item: WireType = this.module.wireType(this.shape.item);

  length(value: Code): Code {
    return code`${value}.length`;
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

  // Each array takes the length, and loops, in code of its own. The engine compiles
  // code for the kinds of array that it has met, so shared code is slow for all.
  protected countItems(): Code {
    return code`
      ${this.runtime.checkArray}(value, step);
      const count = value.length;
    `;
  }

  protected writeItems(): Code {
    const write = this.item.write(code`value[index]«!»`, code`index`);
    return this.loop(code`at = ${write};`, code`at`, this.fastLoops().write);
  }

  protected readItems(): Code {
    const fast = this.fastLoops().read;
    const reserved = code`${
      this.runtime[fast ? "reserveNumbers" : "reserve"]
    }(source, count)`;
    const array = code`new ${
      this.module.scope.global("Array")
    }«<${this.item.type()}>»`;
    return code`
      ${this.expectStrings()}
      ${this.fill(call(array, reserved), fast)}
    `;
  }

  /** The statements that fill the array `empty` and return it. */
  protected fill(empty: Code, fast?: Code): Code {
    return code`
      const items = ${empty};
      ${
      this.loop(
        code`items[index] = ${this.item.read(code`index`)};`,
        code`items`,
        fast,
      )
    }
    `;
  }

  /** The statements that run `each` for every item that `fast` leaves, and return `result`. */
  protected loop(each: Code, result: Code, fast?: Code): Code {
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
