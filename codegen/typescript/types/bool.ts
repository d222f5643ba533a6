import type { BoolShape } from "../../model/model.ts";
import { type Code, code } from "../code.ts";
import type { Module } from "../module.ts";
import { equalsRule, RuledType } from "./ruled.ts";
import { Scalar } from "./scalar.ts";
import type { Place, WireType } from "./wire_type.ts";

export class BoolType extends Scalar {
  static withRules(
    codec: Module,
    { id, size, equals }: BoolShape,
    { name }: Place,
  ): WireType {
    const bool = new BoolType(codec, size, {
      write: "writeBool",
      read: "readBool",
    });
    if (equals === undefined) return bool;
    return new RuledType(
      codec,
      bool,
      equalsRule(codec, code`${equals}`, { key: `${id}`, name }),
    );
  }

  type(): Code {
    return code`boolean`;
  }

  defaultValue(): Code {
    return code`false`;
  }
}
