import type { BytesShape } from "../../model/model.ts";
import { type Code, code, NOTHING, type Part } from "../code.ts";
import type { Form } from "../names.ts";
import { Run } from "./run.ts";

const CONVERTERS = {
  hex: "convertBytes",
  base58: "convertBase58",
  utf8: "convertUtf8",
} as const;

export class BytesType extends Run<BytesShape> {
  protected readonly put = "putBytes";
  protected readonly take = "readFixedBytes";
  protected override readonly shortcut = this.isUsual
    ? "Bytes"
    : this.shape.length.fixed && !this.isPadded && "FixedBytes";

  spell(form: Form): Code {
    const bytes = this.module.scope.runtimeType("Bytes");
    return form === "init" && this.shape.text !== "hex"
      ? code`${bytes} | string`
      : bytes;
  }

  converter(): Code {
    return this.runtime[CONVERTERS[this.shape.text]];
  }

  override size(value: Code): Code {
    return this.isUsual
      ? this.module.call("prefixedSize", this.length(value))
      : super.size(value);
  }

  protected ofLength(length: number): Code {
    const array = this.module.scope.global("Uint8Array");
    return code`new ${array}(${length || NOTHING})`;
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

  /** Its alias stands for the array. */
  override type(): Code {
    return this.spell();
  }

  spell(): Code {
    return code`string`;
  }

  converter(): Code {
    const { runtime } = this;
    return this.#text === "Hex" ? runtime.convertHex : runtime.convertBase58Key;
  }

  override length(value: Code): Code {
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
    const count = this.runtime[`count${this.#text}`];
    return code`const count = ${count}(value, step);`;
  }
}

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
    const { runtime, sizes } = this;
    return code`${runtime.putBytes}(data, at, ${value}, ${sizes.most})`;
  }

  override read(step: Part): Code {
    const expected = this.defaultValue();
    return code`${this.runtime.skipBytes}(source, ${expected}, ${step})`;
  }
}
