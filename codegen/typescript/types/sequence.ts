import type {
  BytesShape,
  SequenceShape,
  StringShape,
} from "../../model/model.ts";
import { type Code, code } from "../code.ts";
import type { RuntimeName } from "../scope.ts";
import { Unnamed } from "./base.ts";
import { LengthCode } from "./length.ts";
import { plus } from "./wire_type.ts";

/** What bytes, strings, arrays, maps and sets share: a length, then that many items. */
export abstract class Sequence<S extends SequenceShape> extends Unnamed<S> {
  protected readonly prefix: LengthCode = new LengthCode(
    this.module,
    this.shape.length,
  );

  protected override readonly takesCount: boolean = this.prefix.isGiven;

  abstract length(value: Code): Code;

  /** A new, valid value of this length. */
  protected abstract ofLength(length: number): Code;
  /** The statements that check the type of `value` and set `count`. */
  protected abstract countItems(): Code;
  /** The statements that write `count` items and return the position after them. */
  protected abstract writeItems(): Code;
  /** The statements that read `count` items and return the value. */
  protected abstract readItems(): Code;

  defaultValue(length: number = this.shape.length.range.least): Code {
    return this.ofLength(length);
  }

  protected override writeBody(): Code {
    return code`
      ${this.countItems()}
      ${this.prefix.write()}
      ${this.writeItems()}
    `;
  }

  protected override readBody(): Code {
    return code`
      ${this.prefix.read()}
      ${this.readItems()}
    `;
  }
}

/** Bytes or a string: a run of bytes, which zeros may pad. */
export abstract class Run<S extends BytesShape | StringShape>
  extends Sequence<S> {
  protected readonly isPadded: boolean = this.shape.padTo > 1 &&
    !(this.shape.length.fixed &&
      this.shape.length.min % this.shape.padTo === 0);
  /** Whether one call to the runtime handles its prefix and its bytes. */
  protected readonly isUsual: boolean = this.prefix.isUsual && !this.isPadded;

  /** The runtime's functions that write and read `count` bytes. */
  protected abstract readonly put: RuntimeName;
  protected abstract readonly take: RuntimeName;

  override size(value: Code): Code {
    return this.sizeFor(this.length(value));
  }

  protected sizeFor(length: Code): Code {
    const bytes = this.isPadded
      ? this.module.call("paddedSize", length, this.shape.padTo)
      : length;
    return code`${plus(this.prefix.size(length), bytes)}`;
  }

  protected writeItems(): Code {
    const put = code`${this.runtime[this.put]}(data, at, value, count)`;
    if (!this.isPadded) return code`return ${put};`;
    return code`
      at = ${put};
      return ${this.runtime.putPadding}(data, at, count, ${this.shape.padTo});
    `;
  }

  protected readItems(): Code {
    const take = code`${this.runtime[this.take]}(source, count, step)`;
    if (!this.isPadded) return code`return ${take};`;
    return code`
      const end = ${this.runtime.checkPadding}(source, count, ${this.shape.padTo}, step);
      const value = ${take};
      source.at = end;
      return value;
    `;
  }
}
