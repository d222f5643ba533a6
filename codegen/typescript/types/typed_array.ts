import type { ByteOrder, FloatShape, IntegerShape } from "../../model/model.ts";
import { hasRange } from "../../model/rules.ts";
import { type Code, code, join, NOTHING } from "../code.ts";
import type { Global } from "../scope.ts";
import { ArrayType } from "./array.ts";

/** What a typed array needs to know of its items. */
interface Items {
  array: Global;
  /** Their size, if they have as many bytes on the wire as in memory. */
  width: number | undefined;
  byteOrder: ByteOrder;
  /** The runtime's test for an array with items that need a check of their own. */
  suspect: "always" | "hasNaN32" | "hasNaN64" | undefined;
  startsAtZero: boolean;
}

function itemsOf(item: IntegerShape | FloatShape): Items {
  if (item.kind === "float") {
    const { bits, byteOrder } = item;
    return {
      array: `Float${bits}Array`,
      width: bits / 8,
      byteOrder,
      suspect: `hasNaN${bits}`,
      startsAtZero: true,
    };
  }
  const { encoding: { bits, signed, width, byteOrder }, min, max, equals } =
    item;
  const sign = signed ? "Int" : "Uint";
  return {
    array: `${bits === 64 ? "Big" : ""}${sign}${bits}Array` as Global,
    width: width === bits / 8 ? width : undefined,
    byteOrder,
    suspect: hasRange(item) || equals !== undefined ? "always" : undefined,
    startsAtZero: equals === undefined ? min <= 0n && max >= 0n : equals === 0n,
  };
}

/** An array of numbers, held as a typed array. Its bytes are a plain array's. */
export class TypedArrayType extends ArrayType {
  readonly #items = itemsOf(this.shape.item as IntegerShape | FloatShape);
  readonly #class = this.module.scope.global(this.#items.array);

  override spell(): Code {
    return code`${this.#class}<${this.module.scope.runtimeType("AnyBuffer")}>`;
  }

  override converter(): Code {
    const { module: codec, item } = this;
    return codec.call(
      "typedArrayOf",
      this.#class,
      item.converter(),
      item.writer(),
    );
  }

  protected override ofLength(length: number): Code {
    const zeros = code`new ${this.#class}(${length || NOTHING})`;
    return length === 0 || this.#items.startsAtZero
      ? zeros
      : code`${zeros}.fill(${this.item.defaultValue()})`;
  }

  protected override countItems(): Code {
    return code`const count = ${this.runtime.countTyped}(value, ${this.#items.array}, step);`;
  }

  protected override writeItems(): Code {
    const { width, suspect } = this.#items;
    if (width === undefined || suspect === "always") return super.writeItems();
    const put = this.runtime.putTypedArray;
    const rest = this.#withByteOrder([suspect && this.runtime[suspect]]);
    return code`
      if (${put}(data, at, value, ${width} * count, ${rest})) {
        return at + ${width} * count;
      }
      ${this.writeEach()}
    `;
  }

  protected override readItems(): Code {
    const { runtime } = this;
    const { width, suspect } = this.#items;
    const empty =
      code`new ${this.#class}(${runtime.reserveTyped}(source, count))`;
    if (width === undefined) {
      return code`
        const items = ${empty};
        ${this.readEach(this.fastLoops().read)}
      `;
    }
    const read = runtime.readTypedArray;
    const rest = this.#withByteOrder([
      suspect && runtime[suspect],
      suspect && this.item.reader(),
    ]);
    return this.withStep(code`
      const value = ${read}(source, count, ${this.#class}, ${rest});
      if (value) return value;
      const items = ${empty};
      for (let index = 0; index < count; index++) {
        items[index] = ${this.item.read(code`index`)};
      }
      return items;
    `);
  }

  /** The last arguments of a bulk copy. Absent checks are spelled only if one follows them. */
  #withByteOrder(checks: (Code | undefined)[]): Code {
    if (this.#items.byteOrder === "little") {
      return join(checks.filter((check) => check !== undefined), ", ");
    }
    const spelled = checks.map((check) => check ?? code`undefined`);
    return join([...spelled, this.runtime.reverseItems], ", ");
  }
}
