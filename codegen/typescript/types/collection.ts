import type {
  ArrayShape,
  MapShape,
  SetShape,
  Shape,
} from "../../model/model.ts";
import { type Code, code, generic, NOTHING } from "../code.ts";
import type { Form } from "../names.ts";
import { hasSmallItems } from "../reach.ts";
import { Sequence } from "./sequence.ts";
import { IS_BOUND, knownSum, plus, type WireType } from "./wire_type.ts";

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

  override size(value: Code): Code {
    const sizes = this.columns().map(({ type }) => type.sizes);
    return sizes.every(({ least, most }) => least === most)
      ? this.#sizeAt(value, knownSum(sizes.map(({ most }) => most)))
      : super.size(value);
  }

  protected override sizeBody(): Code {
    const columns = this.columns();
    const sizes = columns.map(({ type, one = code`item` }) =>
      this.module.size(type, one)
    );
    const loops = columns.flatMap(({ all }, index) =>
      typeof sizes[index] === "number" ? [] : code`
          for (const item of ${all}) {
            total += ${sizes[index]!};
          }
        `
    );
    const known = this.#sizeAt(code`value`, knownSum(sizes));
    if (loops.length === 0) return code`return ${known};`;
    const most = knownSum(columns.map(({ type }) => type.sizes.most));
    const bound = this.#sizeAt(code`value`, most);
    const shortcut = code`if (${IS_BOUND}) return ${bound};`;
    return code`
      ${hasSmallItems(this.shape) ? shortcut : NOTHING}
      let total = ${known};
      ${loops}
      return total;
    `;
  }

  // Each array takes the length, and loops, in code of its own. The engine compiles
  // code for the kinds of array that it has met, so shared code is slow for all.
  protected countItems(): Code {
    return code`
      ${this.runtime.checkArray}(value, step);
      const count = value.length;
    `;
  }

  /** The type of an array of `item`. */
  protected arrayType(item: Shape | Code, form: Form): Code {
    const type = item.kind === "code"
      ? item
      : this.module.wireType(item).type(form);
    if (form === "init") {
      return generic(this.module.scope.global("ReadonlyArray"), type);
    }
    const isUnion = item.kind === "optional" && item.alias === undefined;
    return isUnion ? code`(${type})[]` : code`${type}[]`;
  }

  /** The statement that speeds up the strings within, if there can be any. */
  protected expectStrings(): Code {
    const { module: codec } = this;
    return codec.reaches.strings(this.shape, codec.file.id)
      ? code`${codec.runtime.expectStrings}(source);`
      : NOTHING;
  }

  /** The size of the prefix, and of `each` bytes for every entry. */
  #sizeAt(value: Code, each: number): Code {
    const count = this.length(value);
    const prefix = this.prefixSize(count);
    return code`${each ? plus(prefix, code`${each} * ${count}`) : prefix}`;
  }
}
