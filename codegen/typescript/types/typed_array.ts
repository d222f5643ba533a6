import type { Shape } from "../../model/model.ts";
import { type Code, code, locals, NOTHING } from "../code.ts";
import { typedArrayOf } from "../forms.ts";
import { ArrayType } from "./array.ts";
import { hasRange } from "../../model/rules.ts";

/** What a typed array needs to know of its items. */
interface Items {
  /** Their size, unless they are varints. */
  width: number | undefined;
  /** The runtime's test for an array with items that need a check of their own. */
  suspect: "always" | "hasNaN32" | "hasNaN64" | undefined;
}

function itemsOf(item: Shape): Items {
  if (item.kind === "float") {
    const { bits } = item;
    return { width: bits / 8, suspect: `hasNaN${bits}` };
  }
  if (item.kind === "integer") {
    const { bits, form } = item.encoding;
    const width = form === "fixed" ? bits / 8 : undefined;
    const suspect = hasRange(item) || item.equals !== undefined
      ? "always"
      : undefined;
    return { width, suspect };
  }
  throw new TypeError(`Cannot make a typed array of this ${item.kind}`);
}

/** An array of numbers, held as a typed array. Its bytes are a plain array's. */
export class TypedArrayType extends ArrayType {
  readonly #items = itemsOf(this.shape.item);

  protected override ofLength(length: number): Code {
    const zeros = code`new ${this.#class()}(${length || NOTHING})`;
    const { item } = this.shape;
    const isZero = item.kind !== "integer" ||
      (item.equals === undefined
        ? item.min <= 0n && item.max >= 0n
        : item.equals === 0n);
    return length === 0 || isZero
      ? zeros
      : code`${zeros}.fill(${this.item.defaultValue()})`;
  }

  protected override countItems(): Code {
    const count = this.module.call(
      "countTyped",
      code`value`,
      typedArrayOf(this.shape.item),
      code`step`,
    );
    return code`const count = ${count};`;
  }

  protected override writeItems(): Code {
    const { width, suspect } = this.#items;
    if (width === undefined || suspect === "always") return super.writeItems();
    const isSuspect = suspect ? this.module.scope.runtime(suspect) : NOTHING;
    const put = this.module.call(
      "putTypedArray",
      locals`data, at, value`,
      code`${width} * count`,
      isSuspect,
    );
    return code`
      if (${put}) {
        return at + ${width} * count;
      }
      ${this.writeEach()}
    `;
  }

  protected override readItems(): Code {
    const { width, suspect } = this.#items;
    const reserved = this.module.call("reserveTyped", locals`source, count`);
    const loop = this.readEach(code`new ${this.#class()}(${reserved})`);
    if (width === undefined) return this.routines.withStep(loop);
    const checks = suspect
      ? [this.module.scope.runtime(suspect), this.item.functions!().read]
      : [];
    const whole = this.module.call(
      "readTypedArray",
      locals`source, count`,
      this.#class(),
      ...checks,
    );
    return this.routines.withStep(code`
      const value = ${whole};
      if (value) return value;
      ${loop}
    `);
  }

  #class(): Code {
    return this.module.scope.global(typedArrayOf(this.shape.item));
  }
}
