import type { BytesShape } from "../../model/model.ts";
import { type Code, code, locals } from "../code.ts";
import type { Module } from "../module.ts";
import { equalsRule, RuledType } from "./ruled.ts";
import { Sequence } from "./sequence.ts";
import { type Pass, type Place, plus, type WireType } from "./wire_type.ts";

/** Bytes as a key. They are held as hex, since a `Map` compares arrays by identity. */
export class HexKeyType extends Sequence<BytesShape> {
  static withRules(codec: Module, shape: BytesShape, place: Place): WireType {
    const hex = new HexKeyType(codec, shape, place);
    if (shape.equals === undefined) return hex;
    const rule = equalsRule(codec, code`${shape.equals}`, {
      key: `${shape.id} as a key`,
      name: place.name,
    });
    return new RuledType(codec, hex, rule);
  }

  size(value: Code, pass: Pass): Code {
    const length = this.length(value);
    return code`${plus(this.prefix.size(length, pass), length)}`;
  }

  length(value: Code): Code {
    return code`${value}.length / 2`;
  }

  nthKey(index: Code): Code {
    return this.module.call("nthHex", index, this.shape.length.min);
  }

  protected ofLength(length: number): Code {
    return code`"00".repeat(${length})`;
  }

  protected countItems(): Code {
    return code`const count = ${
      this.module.call("countHex", locals`value, step`)
    };`;
  }

  protected writeItems(): Code {
    return code`return ${
      this.module.call("putHex", locals`data, at, value, count`)
    };`;
  }

  protected readItems(): Code {
    return code`return ${
      this.module.call("readHex", locals`source, count, step`)
    };`;
  }
}
