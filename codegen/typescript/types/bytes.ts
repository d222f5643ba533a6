import type { BytesShape } from "../../model/model.ts";
import { type Code, code, locals, NOTHING, type Part } from "../code.ts";
import type { Module } from "../module.ts";
import { equalsRule, RuledType } from "./ruled.ts";
import { Sequence } from "./sequence.ts";
import { type Pass, type Place, plus, type WireType } from "./wire_type.ts";

export class BytesType extends Sequence<BytesShape> {
  static withRules(codec: Module, shape: BytesShape, place: Place): WireType {
    const bytes = new BytesType(codec, shape, place);
    const { id, equals } = shape;
    if (equals === undefined) return bytes;
    return new RuledType(
      codec,
      bytes,
      equalsRule(codec, code`${equals}`, {
        key: `${id}`,
        name: place.name,
        holds: codec.call("hasBytes", code`value`, equals),
        defaultValue: () => codec.call("bytesFromJSON", equals, ""),
      }),
    );
  }

  size(value: Code, pass: Pass): Code {
    const length = this.length(value);
    return pass === "size" && this.shape.length.prefix === "varint"
      ? this.module.call("prefixedSize", length)
      : code`${plus(this.prefix.size(length, pass), length)}`;
  }

  override write(value: Code, step: Part): Code {
    const { fixed } = this.shape.length;
    if (!fixed && !this.prefix.isUsual) return super.write(value, step);
    const name = fixed ? "writeFixedBytes" : "writeBytes";
    return this.module.call(
      name,
      locals`data, at`,
      value,
      this.prefix.max,
      step,
    );
  }

  override read(step: Part, length?: Code): Code {
    const { fixed } = this.shape.length;
    if (!fixed && !this.prefix.isUsual) return super.read(step, length);
    return this.module.call(
      fixed ? "readFixedBytes" : "readBytes",
      code`source`,
      this.prefix.max,
      step,
    );
  }

  length(value: Code): Code {
    return code`${value}.length`;
  }

  protected ofLength(length: number): Code {
    return code`new ${this.module.scope.global("Uint8Array")}(${
      length || NOTHING
    })`;
  }

  protected countItems(): Code {
    return code`const count = ${
      this.module.call("countBytes", locals`value, step`)
    };`;
  }

  protected writeItems(): Code {
    return code`return ${
      this.module.call("putBytes", locals`data, at, value, count`)
    };`;
  }

  protected readItems(): Code {
    return code`return ${
      this.module.call("readFixedBytes", locals`source, count, step`)
    };`;
  }
}
