import type { BytesShape } from "../../model/model.ts";
import { type Code, code, type Part } from "../code.ts";
import { BytesType } from "./bytes.ts";

/** Bytes with no prefix that are always the same, and that no value holds: a discriminator. */
export class HiddenBytesType extends BytesType {
  static suits({ length, size }: BytesShape): boolean {
    return length.fixed && length.min === size.most;
  }

  override defaultValue(): Code {
    return this.constant(
      "hidden",
      () => this.module.call("bytesFromJSON", this.shape.equals!, ""),
    );
  }

  override write(value: Code): Code {
    return code`${this.runtime.putBytes}(data, at, ${value}, ${this.sizes.most})`;
  }

  override read(step: Part): Code {
    return code`${this.runtime.skipBytes}(source, ${this.defaultValue()}, ${step})`;
  }
}
