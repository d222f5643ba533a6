import type { BytesShape, StringShape } from "../../model/model.ts";
import { type Code, code, type Part } from "../code.ts";
import type { RuntimeName } from "../scope.ts";
import type { Encoded } from "./scalar.ts";
import { Sequence } from "./sequence.ts";
import { plus } from "./wire_type.ts";

/** Bytes or a string: a run of bytes, which zeros may pad. */
export abstract class Run<S extends BytesShape | StringShape>
  extends Sequence<S> {
  protected readonly isPadded: boolean = this.shape.padTo > 1 &&
    !(this.shape.length.fixed &&
      this.shape.length.min % this.shape.padTo === 0);
  /** Whether it has a varint for a prefix, and no `min_length` or padding. */
  protected readonly isUsual: boolean = this.shape.length.prefix === "varint" &&
    this.shape.length.min === 0 && !this.isPadded;

  /** The runtime's functions that write and read `count` bytes. */
  protected abstract readonly put: RuntimeName;
  protected abstract readonly take: RuntimeName;
  /** Set if one call to the runtime handles both the length and the bytes. */
  protected readonly shortcut: Encoded | false = false;

  override size(value: Code): Code {
    return this.sizeFor(this.length(value));
  }

  override write(value: Code, step: Part): Code {
    if (!this.shortcut) return super.write(value, step);
    const write = this.runtime[`write${this.shortcut}`];
    return code`${write}(data, at, ${value}, ${this.max}, ${step})`;
  }

  override read(step: Part, length?: Code): Code {
    if (!this.shortcut) return super.read(step, length);
    const read = this.runtime[`read${this.shortcut}`];
    return code`${read}(source, ${this.max}, ${step})`;
  }

  protected sizeFor(length: Code): Code {
    const bytes = this.isPadded
      ? this.module.call("paddedSize", length, this.shape.padTo)
      : length;
    return code`${plus(this.prefixSize(length), bytes)}`;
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
    const { runtime, shape: { padTo } } = this;
    const take = code`${runtime[this.take]}(source, count, step)`;
    if (!this.isPadded) return code`return ${take};`;
    return code`
      const end = ${runtime.checkPadding}(source, count, ${padTo}, step);
      const value = ${take};
      source.at = end;
      return value;
    `;
  }
}
