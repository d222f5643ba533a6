import type { StructType, UnionType } from "../../model/model.ts";
import { type Code, code, locals, type Part } from "../code.ts";
import { Named } from "./named.ts";
import type { Routine } from "./routines.ts";
import type { Pass } from "./wire_type.ts";

/** A struct or union of this file. It has functions of its own, and describes them to the runtime. */
export abstract class Described<
  T extends StructType | UnionType = StructType | UnionType,
> extends Named<T> {
  abstract sizer(pass: Pass): Routine;
  abstract writer(): Routine;
  abstract reader(): Routine;

  size(value: Code, pass: Pass): Code {
    return this.sizer(pass).call(value);
  }

  write(value: Code, step: Part): Code {
    return this.writer().call(locals`data, at`, value, step);
  }

  read(step: Part): Code {
    return this.reader().call(code`source`, step);
  }
}
