import type { StructType, UnionType } from "../../model/model.ts";
import {
  call,
  type Code,
  code,
  identifier,
  locals,
  type Part,
} from "../code.ts";
import { Named } from "./named.ts";
import type { Pass } from "./wire_type.ts";

/**
 * A struct or union of another file. Its own module's functions are called
 * directly, with depth counted from 0 against that file's `max_depth`.
 */
export class ImportedType extends Named<StructType | UnionType> {
  defaultValue(): Code {
    const { definition } = this;
    return definition.kind === "union"
      ? this.module.named(definition.defaultCase).defaultValue()
      : code`new ${this.classOf()}()`;
  }

  size(value: Code, pass: Pass): Code {
    return call(this.#member(pass), value, 0);
  }

  write(value: Code, step: Part): Code {
    return call(this.#member("write"), locals`data, at`, value, step, 0);
  }

  read(step: Part): Code {
    return call(this.#member("read"), code`source`, step, 0);
  }

  #member(name: Pass | "write" | "read"): Code {
    return code`${this.classOf()}.$codec.${identifier(name)}`;
  }
}
