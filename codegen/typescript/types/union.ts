import { cached } from "../../maps.ts";
import type { UnionCase, UnionType } from "../../model/model.ts";
import {
  block,
  type Code,
  code,
  join,
  lines,
  NOTHING,
  type Part,
} from "../code.ts";
import { dataLiteral } from "../data_literal.ts";
import { Named } from "./base.ts";
import { TagCode } from "./tag.ts";
import { plus, returnEnd, type Size, type WireType } from "./wire_type.ts";

/** Up to this many cases, testing each in turn beats looking one up. */
export const FEW_CASES = 8;

/** The statements for a case, given the value that it holds and its `tag` property. */
export type Arm = (each: UnionCase, held: Code, tag: Code) => Code;

/** What interfaces and oneofs share: a tag, unless the bytes tell the case, then what it holds. */
export abstract class Union<T extends UnionType> extends Named<T> {
  protected readonly tag: TagCode | undefined = this.definition.tag &&
    new TagCode(this.module, this.definition.tag);
  /** With no tag, a case that holds nothing must be the only one. */
  protected override readonly isEmpty: boolean = !this.tag &&
    !this.definition.cases[0]!.shape;

  /** The runtime's fault for a value that is no case. */
  protected abstract readonly refusal: "notCase" | "notOneof";
  /** The statements that run `arm` for the case of `value`. */
  protected abstract byCase(arm: Arm): Code;
  /** The value of a case that holds `held`. One with `tag: other` has its `tag`. */
  protected abstract caseValue(
    each: UnionCase,
    held: Code | undefined,
    tag: Code,
  ): Code;

  protected override sizeBody(): Code {
    const arms = new Map<Size, Code>();
    const arm: Arm = (each, held, tag) => {
      const type = this.typeOf(each);
      const size = type ? this.module.size(type, held) : 0;
      const total = plus(this.#tagSize(each, tag), size);
      return cached(arms, total, () => code`return ${total};`);
    };
    return code`
      ${this.descend()}
      ${this.byCase(arm)}
      return NaN;
    `;
  }

  protected override writeBody(): Code {
    const arm: Arm = (each, held, tag) => {
      const type = this.typeOf(each);
      const writes = type ? [type.write(held, code`step`)] : [];
      if (!this.tag) return returnEnd(writes);
      return each.isOther
        ? this.#writeOther(this.tag, tag, writes)
        : this.tag.writeThen(each.tag, writes);
    };
    return code`
      ${this.descend(code`undefined`, code`step`)}
      ${this.byCase(arm)}
      throw ${this.runtime[this.refusal]}(${this.definition.name}, value, step);
    `;
  }

  protected override readBody(): Code {
    return code`
      ${this.descend(code`source.at`, code`step`)}
      ${this.tag ? this.#readTagged(this.tag) : this.#readUntagged()}
    `;
  }

  protected typeOf({ shape }: UnionCase): WireType | undefined {
    return shape && this.module.wireType(shape);
  }

  #read(each: UnionCase): Code {
    return code`return ${
      this.caseValue(each, this.typeOf(each)?.read(code`step`), code`tag`)
    };`;
  }

  #readTagged(tag: TagCode): Code {
    const { name, cases } = this.definition;
    const listed = cases.filter(({ isOther }) => !isOther);
    const tags = listed.map((each) => each.tag);
    const isDirect = tags.length <= FEW_CASES || tag.isDense(tags);
    const labels = tags.map((each) => tag.literal(each));
    const placeOf = (): Code =>
      this.constant(
        "placeOfTagIn",
        () => this.module.call("indexer", lines(labels)),
      );
    const known = switchOn(
      isDirect ? code`tag` : code`${placeOf()}(tag)`,
      listed.map((each, at) => [isDirect ? labels[at]! : at, this.#read(each)]),
    );
    const other = cases.find(({ isOther }) => isOther);
    if (!other) return tag.readThen(name, known);
    return code`
      const tag = ${tag.read()};
      ${known}
      ${this.#read(other)}
    `;
  }

  #readUntagged(): Code {
    const { name, choice } = this.definition;
    const choose = this.constant(
      "choose",
      () => this.module.call("chooser", name, dataLiteral(choice)),
    );
    const chosen = code`${choose}(source, step)`;
    const reads = this.definition.cases.map((each) => this.#read(each));
    const last = reads.pop()!;
    if (this.isEmpty) return last;
    const others = reads.length
      ? switchOn(chosen, [...reads.entries()])
      : code`${chosen};`;
    return join([others, last], "\n");
  }

  #tagSize({ isOther, tag }: UnionCase, other: Code): Size {
    if (!this.tag) return 0;
    return isOther
      ? this.module.size(this.tag.integer, other)
      : this.tag.sizeOf(tag);
  }

  /** The case of `tag: other` holds its own tag, which must be no listed one. */
  #writeOther(tag: TagCode, other: Code, writes: Code[]): Code {
    const { name, cases } = this.definition;
    const listed = cases.flatMap((each) => each.isOther ? [] : each.tag);
    const isListed = this.define("isListedIn", () => [
      [code`value«: unknown»`],
      code`boolean`,
      tag.isAmong(listed),
    ]);
    const check = code`
      if (${isListed}(tag)) {
        throw ${this.runtime.listedTag}(${name}, tag, step);
      }
    `;
    return code`
      const tag = ${other};
      ${listed.length ? check : NOTHING}
      ${returnEnd([tag.integer.write(code`tag`, code`step`), ...writes])}
    `;
  }
}

/**
 * A `switch`, or nothing if it has no case. Neighbours that have one body share it.
 * A `true` after a body puts it in a block.
 */
export function switchOn(subject: Code, cases: [Part, Code, boolean?][]): Code {
  if (cases.length === 0) return NOTHING;
  const arms = cases.map(([label, body, isBlock], index) => {
    if (body === cases[index + 1]?.[1]) return code`case ${label}:`;
    if (isBlock) return block([body], code`case ${label}:`);
    return code`
      case ${label}:
        ${body}
    `;
  });
  return code`
    switch (${subject}) {
      ${arms}
    }
  `;
}
