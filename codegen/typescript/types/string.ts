import type { StringShape } from "../../model/model.ts";
import { type Code, code, NOTHING } from "../code.ts";
import { Run } from "./run.ts";
import { IS_BOUND } from "./wire_type.ts";

export class StringType extends Run<StringShape> {
  protected readonly put = "putString";
  protected readonly take = "readFixedString";
  protected override readonly shortcut = this.isUsual && "String";

  spell(): Code {
    return code`string`;
  }

  converter(): Code {
    return this.runtime.convertString;
  }

  override size(value: Code): Code {
    return this.shape.length.prefix === "varint" && !this.isPadded
      ? this.module.call("stringSize", value, IS_BOUND)
      : this.sizeFor(this.module.call("utf8Size", value, IS_BOUND));
  }

  override length(value: Code): Code {
    return this.module.call("utf8Length", value);
  }

  nthKey(index: Code): Code {
    const { min } = this.shape.length;
    return this.module.call("nthString", index, min || NOTHING);
  }

  protected ofLength(length: number): Code {
    return length ? code`" ".repeat(${length})` : code`""`;
  }

  protected countItems(): Code {
    const { runtime, max } = this;
    return code`const count = ${runtime.countString}(value, ${max}, step);`;
  }
}
