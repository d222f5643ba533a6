import type { ArrayShape } from "../../model/model.ts";
import { call, type Code, code, locals, NOTHING } from "../code.ts";
import { Collection, type Part } from "./collection.ts";
import type { WireType } from "./wire_type.ts";

/** Under this many items, a fast loop costs more than it saves. */
const LEAST_FOR_FAST_LOOP = 32;

export class ArrayType extends Collection<ArrayShape> {
  protected readonly item: WireType = this.inner(this.shape.item, "Item");

  length(value: Code): Code {
    return code`${value}.length`;
  }

  protected parts(): Part[] {
    return [{ name: code`item`, type: this.item, all: code`value` }];
  }

  protected ofLength(length: number): Code {
    if (length === 0) return code`[]`;
    const array = this.module.scope.global("Array");
    return call(
      code`${array}.from`,
      code`{ length: ${length} }`,
      code`() => ${this.item.defaultValue()}`,
    );
  }

  // Each field takes the length, and loops, in code of its own. The engine compiles
  // code for the kinds of array that it has met, so shared code is slow for all.
  protected countItems(): Code {
    return code`
      ${this.module.call("checkArray", locals`value, step`)};
      const count = value.length;
    `;
  }

  protected writeItems(): Code {
    const fast = this.#canBeLong() && this.item.writeMany?.();
    if (!fast) return this.writeEach();
    return code`
      let index = 0;
      if (count >= ${LEAST_FOR_FAST_LOOP}) {
        ${fast}
      }
      ${this.writeEach(NOTHING)}
    `;
  }

  protected readItems(): Code {
    const many = this.#canBeLong() && this.item.readMany?.();
    if (many) return this.routines.withStep(code`return ${many};`);
    const array = this.module.scope.global("Array");
    const reserved = this.module.call("reserve", locals`source, count`);
    return code`
      ${this.expectStrings()}
      ${
      this.routines.withStep(
        this.readEach(
          call(code`new ${array}«<${this.item.type()}>»`, reserved),
        ),
      )
    }
    `;
  }

  /** The statements that write one item at a time, from where `start` sets `index`. */
  protected writeEach(start: Code = code`let index = 0`): Code {
    return this.routines.withStep(code`
      for (${start}; index < count; index++) {
        at = ${this.item.write(code`value[index]«!»`, code`index`)};
      }
      return at;
    `);
  }

  /** The statements that fill the array `empty`, one item at a time. */
  protected readEach(empty: Code): Code {
    return code`
      const items = ${empty};
      for (let index = 0; index < count; index++) {
        items[index] = ${this.item.read(code`index`)};
      }
      return items;
    `;
  }

  #canBeLong(): boolean {
    return this.shape.length.range.most >= LEAST_FOR_FAST_LOOP;
  }
}
