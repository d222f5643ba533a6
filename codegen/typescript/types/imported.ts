import type { StructType, UnionType } from "../../model/model.ts";
import {
  call,
  type Code,
  code,
  identifier,
  NOTHING,
  type Part,
} from "../code.ts";
import { Named } from "./base.ts";
import { IS_BOUND, type WireType } from "./wire_type.ts";

/**
 * A struct or union of another file. Its own module's functions are called
 * directly, with depth counted from 0 against that file's `max_depth`.
 */
export class ImportedType extends Named<StructType | UnionType> {
  readonly #local: WireType;

  /** `local` is the class that its own file has for it. */
  constructor(local: Named<StructType | UnionType>) {
    super(local.module, local.definition);
    this.#local = local;
  }

  defaultValue(): Code {
    return this.#local.defaultValue();
  }

  override size(value: Code): Code {
    return call(
      this.#member("size"),
      value,
      0,
      this.hasBound ? IS_BOUND : NOTHING,
    );
  }

  override write(value: Code, step: Part): Code {
    return code`${this.#member("write")}(data, at, ${value}, ${step}, 0)`;
  }

  override read(step: Part): Code {
    return call(this.#member("read"), code`source`, step, 0);
  }

  #member(name: "size" | "write" | "read"): Code {
    return code`${this.type()}.$codec.${identifier(name)}`;
  }
}
