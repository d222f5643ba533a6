import type { StringShape } from "../../model/model.ts";
import { type Code, code, locals, NOTHING, type Part } from "../code.ts";
import { Sequence } from "./sequence.ts";
import { type Pass, plus } from "./wire_type.ts";

export class StringType extends Sequence<StringShape> {
  size(value: Code, pass: Pass): Code {
    if (pass === "size" && this.shape.length.prefix === "varint") {
      return this.module.call("stringSize", value);
    }
    // A UTF-16 code unit takes at most three bytes.
    const length = pass === "size"
      ? this.length(value)
      : code`3 * ${value}.length`;
    return code`${plus(this.prefix.size(length, pass), length)}`;
  }

  override write(value: Code, step: Part): Code {
    if (!this.prefix.isUsual) return super.write(value, step);
    return this.module.call(
      "writeString",
      locals`data, at`,
      value,
      this.prefix.max,
      step,
    );
  }

  override read(step: Part, length?: Code): Code {
    if (!this.prefix.isUsual) return super.read(step, length);
    return this.module.call("readString", code`source`, this.prefix.max, step);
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
    return code`const count = ${
      this.module.call("countString", code`value`, this.prefix.max, code`step`)
    };`;
  }

  protected writeItems(): Code {
    return code`return ${
      this.module.call("putString", locals`data, at, value, count`)
    };`;
  }

  protected readItems(): Code {
    return code`return ${
      this.module.call("readFixedString", locals`source, count, step`)
    };`;
  }
}
