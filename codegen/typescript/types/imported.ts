import type { StructType, UnionType } from "../../model/model.ts";
import { call, type Code, code, NOTHING, type Part } from "../code.ts";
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

  override converter(): Code {
    const { module: codec, definition } = this;
    return codec.reaches.recursion(definition, definition.file)
      ? codec.call("atOwnDepth", super.converter())
      : super.converter();
  }

  defaultValue(): Code {
    return this.#local.defaultValue();
  }

  override size(value: Code): Code {
    const isBound = this.hasBound ? IS_BOUND : NOTHING;
    return call(code`${this.type()}.$codec.size`, value, 0, isBound);
  }

  override write(value: Code, step: Part): Code {
    const write = code`${this.type()}.$codec.write`;
    return code`${write}(data, at, ${value}, ${step}, 0)`;
  }

  override read(step: Part): Code {
    return call(code`${this.type()}.$codec.read`, code`source`, step, 0);
  }
}
