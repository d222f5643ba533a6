import type { IntegerEncoding } from "../../model/model.ts";
import { integerShape, integerSize } from "../../model/sizes.ts";
import { type Code, code, NOTHING } from "../code.ts";
import { isBigint, tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";
import { returnEnd, type WireType } from "./wire_type.ts";

/** Writes the code for the integer that a union or an enum starts with. */
export class TagCode {
  readonly integer: WireType;
  readonly #module: Module;
  readonly #encoding: IntegerEncoding;

  constructor(codec: Module, encoding: IntegerEncoding) {
    this.integer = codec.wireType(integerShape(encoding));
    this.#module = codec;
    this.#encoding = encoding;
  }

  literal(tag: bigint): Code {
    return tagLiteral(this.#encoding, tag);
  }

  sizeOf(tag: bigint): number {
    return integerSize(this.#encoding, tag);
  }

  /** The statements that write a known tag and then `next`, and return the position. */
  writeThen(tag: bigint, next: Code[]): Code {
    const { signed, form } = this.#encoding;
    if (this.sizeOf(tag) > 1 || (signed && form === "varint")) {
      const write = this.integer.write(this.literal(tag), code`step`);
      return returnEnd([write, ...next]);
    }
    return code`
      data[at++] = ${Number(tag)};
      ${returnEnd(next)}
    `;
  }

  read(): Code {
    const { bits, signed, form } = this.#encoding;
    return bits === 32 && !signed && form === "varint"
      ? code`${this.#module.runtime.readVarintTag}(source, step)`
      : this.integer.read(code`step`);
  }

  /** The statements that read `tag`, run `accept`, and refuse the tag if that doesn't return. */
  readThen(name: string, accept: Code): Code {
    const { width } = this.#encoding;
    const start = width ? code`source.at - ${width}` : code`start`;
    return code`
      ${width ? NOTHING : code`const start = source.at;`}
      const tag = ${this.read()};
      ${accept}
      throw ${this.#module.runtime.unknownTag}(${name}, tag, step, ${start});
    `;
  }

  /** The statements that return whether `value`, of any type, is one of `tags`. */
  isAmong(tags: readonly bigint[]): Code {
    const { least, most } = endsOf(tags);
    if (most - least >= tags.length) {
      return code`
        switch (value) {
          ${tags.map((tag) => code`case ${this.literal(tag)}:`)}
            return true;
        }
        return false;
      `;
    }
    const test = isBigint(this.#encoding) ? "isWithin" : "isIntegerWithin";
    const ends = [least, most].map((end) => this.literal(end));
    return code`return ${this.#module.call(test, code`value`, ...ends)};`;
  }

  /** Whether engines jump straight to the case, in a `switch` over `tags`. */
  isDense(tags: readonly bigint[]): boolean {
    const { least, most } = endsOf(tags);
    return !isBigint(this.#encoding) && most - least < 3 * tags.length &&
      least > -(2 ** 30) && most < 2 ** 30;
  }
}

function endsOf(tags: readonly bigint[]): { least: bigint; most: bigint } {
  return {
    least: tags.reduce((a, b) => a < b ? a : b),
    most: tags.reduce((a, b) => a > b ? a : b),
  };
}
