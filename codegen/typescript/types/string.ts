import type { StringShape } from "../../model/model.ts";
import { type Code, code, NOTHING, type Part } from "../code.ts";
import { Run } from "./sequence.ts";
import { IS_BOUND } from "./wire_type.ts";

export class StringType extends Run<StringShape> {
  protected readonly put = "putString";
  protected readonly take = "readFixedString";

  override size(value: Code): Code {
    return this.shape.length.prefix === "varint" && !this.isPadded
      ? this.module.call("stringSize", value, IS_BOUND)
      : this.sizeFor(this.module.call("utf8Size", value, IS_BOUND));
  }

  override write(value: Code, step: Part): Code {
    if (!this.isUsual) return super.write(value, step);
    return code`${this.runtime.writeString}(data, at, ${value}, ${this.prefix.max}, ${step})`;
  }

  override read(step: Part, length?: Code): Code {
    if (!this.isUsual) return super.read(step, length);
    return code`${this.runtime.readString}(source, ${this.prefix.max}, ${step})`;
  }

  length(value: Code): Code {
    return this.module.call("utf8Length", value);
  }

  nthKey(index: Code): Code {
    return this.module.call(
      "nthString",
      index,
      this.shape.length.min || NOTHING,
    );
  }

  protected ofLength(length: number): Code {
    return length ? code`" ".repeat(${length})` : code`""`;
  }

  protected countItems(): Code {
    return code`const count = ${this.runtime.countString}(value, ${this.prefix.max}, step);`;
  }
}
