import type { ArrayShape, MapShape, SetShape } from "../../model/model.ts";
import { type Code, code, NOTHING } from "../code.ts";
import { Sequence } from "./sequence.ts";
import {
  knownSum,
  type Pass,
  plus,
  type Routine,
  type WireType,
} from "./wire_type.ts";

/** The keys or the items of a collection called `value`. */
export interface Column {
  type: WireType;
  /** Lists them all, or the entries that hold them. */
  all: Code;
  /** Gives one of them from what `all` lists, which is called `item`. */
  one?: Code;
}

/** What arrays, maps and sets share: items that have types of their own. */
export abstract class Collection<S extends ArrayShape | MapShape | SetShape>
  extends Sequence<S> {
  protected abstract columns(): Column[];

  override size(value: Code, pass: Pass): Code {
    const isUniform = this.columns().every(({ type }) =>
      this.module.isSizeKnown(type.sizes, pass)
    );
    if (!isUniform) return super.size(value, pass);
    return this.#sizeOfKnown(value, pass);
  }

  override sizer(pass: Pass): Routine {
    return this.routines.size(pass, () => {
      const loops = this.columns().flatMap(
        ({ type, all, one = code`item` }) => {
          const size = this.module.size(type, one, pass);
          return typeof size === "number" ? [] : code`
          for (const item of ${all}) {
            total += ${size};
          }
        `;
        },
      );
      const known = this.#sizeOfKnown(code`value`, pass);
      if (loops.length === 0) return code`return ${known};`;
      return code`
        let total = ${known};
        ${loops}
        return total;
      `;
    });
  }

  /** The statement that speeds up the strings within, if there can be any. */
  protected expectStrings(): Code {
    const { module: codec } = this;
    return codec.reaches.strings.ofShape(this.shape, codec.file.id)
      ? code`${codec.call("expectStrings", code`source`)};`
      : NOTHING;
  }

  /** The size of the prefix, and of the columns whose sizes are known. */
  #sizeOfKnown(value: Code, pass: Pass): Code {
    const each = knownSum(
      this.columns().map(({ type }) =>
        this.module.isSizeKnown(type.sizes, pass) ? type.sizes.most : 0
      ),
    );
    const count = this.length(value);
    const prefix = this.prefix.size(count, pass);
    return code`${each ? plus(prefix, code`${each} * ${count}`) : prefix}`;
  }
}
