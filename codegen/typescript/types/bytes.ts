import type { BytesShape } from "../../model/model.ts";
import { type Code, code, NOTHING, type Part } from "../code.ts";
import { Run } from "./sequence.ts";

export class BytesType extends Run<BytesShape> {
  protected readonly put = "putBytes";
  protected readonly take = "readFixedBytes";
  /** What follows `write` and `read`, if one call to the runtime does it all. */
  readonly #shortcut = this.shape.length.fixed && !this.isPadded
    ? "FixedBytes" as const
    : this.isUsual && "Bytes" as const;

  override size(value: Code): Code {
    return this.isUsual
      ? this.module.call("prefixedSize", this.length(value))
      : super.size(value);
  }

  override write(value: Code, step: Part): Code {
    if (!this.#shortcut) return super.write(value, step);
    return code`${
      this.runtime[`write${this.#shortcut}`]
    }(data, at, ${value}, ${this.prefix.max}, ${step})`;
  }

  override read(step: Part, length?: Code): Code {
    if (!this.#shortcut) return super.read(step, length);
    return code`${
      this.runtime[`read${this.#shortcut}`]
    }(source, ${this.prefix.max}, ${step})`;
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
    return code`const count = ${this.runtime.countBytes}(value, step);`;
  }
}

/** Bytes as a key. They are held as text, since a `Map` compares arrays by identity. */
export class TextKeyType extends Run<BytesShape> {
  readonly #text = this.shape.text === "base58" ? "Base58" : "Hex";
  protected readonly put = `put${this.#text}` as const;
  protected readonly take = `read${this.#text}` as const;

  override type(): Code {
    return code`string`;
  }

  length(value: Code): Code {
    return this.#text === "Hex"
      ? code`${value}.length / 2`
      : this.module.call("countBase58", value, "");
  }

  nthKey(index: Code): Code {
    return this.module.call(`nth${this.#text}`, index, this.shape.length.min);
  }

  protected ofLength(length: number): Code {
    return code`${this.#text === "Hex" ? "00" : "1"}.repeat(${length})`;
  }

  protected countItems(): Code {
    return code`const count = ${
      this.runtime[`count${this.#text}`]
    }(value, step);`;
  }
}
