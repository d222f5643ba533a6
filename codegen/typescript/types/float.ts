import type { FloatShape } from "../../model/model.ts";
import { type Code, code } from "../code.ts";
import type { Module } from "../module.ts";
import { Scalar } from "./scalar.ts";

const SUFFIXES = { canonical: "", refused: "NoNaN" } as const;

export class FloatType extends Scalar {
  constructor(codec: Module, { bits, nan, size }: FloatShape) {
    super(codec, size, {
      write: `writeFloat${bits}${SUFFIXES[nan]}`,
      read: `readFloat${bits}${SUFFIXES[nan]}`,
    });
  }

  type(): Code {
    return code`number`;
  }

  defaultValue(): Code {
    return code`0`;
  }
}
