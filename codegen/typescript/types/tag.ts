import type { EnumType, UnionType } from "../../model/model.ts";
import { integerSize } from "../../model/sizes.ts";
import { type Code, code, locals, NOTHING } from "../code.ts";
import type { Module } from "../module.ts";
import { IntegerType } from "./integer.ts";

/** The integer that a union or an enum starts with. */
export class TagType extends IntegerType {
  readonly #owner: UnionType | EnumType;

  constructor(codec: Module, owner: UnionType | EnumType) {
    super(codec, owner.tag, owner.size);
    this.#owner = owner;
  }

  sizeOf(tag: bigint): number {
    return integerSize(this.#owner.tag, tag);
  }

  /** The statements that read `tag`, run `accept`, and refuse the tag if that doesn't return. */
  readThen(accept: Code): Code {
    const { name, tag: { form, bits } } = this.#owner;
    const isFixed = form === "fixed";
    const start = isFixed ? code`source.at - ${bits / 8}` : code`start`;
    return code`
      ${isFixed ? NOTHING : code`const start = source.at;`}
      const tag = ${this.read(code`step`)};
      ${accept}
      ${this.module.throw("unknownTag", name, locals`tag, step`, start)}
    `;
  }
}
