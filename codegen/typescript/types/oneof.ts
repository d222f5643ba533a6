import type * as model from "../../model/model.ts";
import {
  call,
  type Code,
  code,
  hanging,
  lines,
  list,
  NOTHING,
  type Part,
} from "../code.ts";
import { type Arm, FEW_CASES, switchOn, Union } from "./union.ts";

/** A union whose value is a plain object with its case's name. */
export class OneofType extends Union<model.OneofType> {
  protected readonly refusal = "notOneof";

  defaultValue(): Code {
    const { cases, defaultIndex } = this.definition;
    const chosen = cases[defaultIndex]!;
    return call(this.define("default", () => {
      const held = this.typeOf(chosen)?.defaultValue();
      const tag = this.tag?.literal(chosen.tag) ?? NOTHING;
      return [
        [],
        this.type(),
        code`return ${this.caseValue(chosen, held, tag)};`,
      ];
    }));
  }

  protected caseValue(
    { name, isOther }: model.UnionCase,
    held: Code | undefined,
    tag: Code,
  ): Code {
    return list("{}", [
      code`case: ${name}`,
      isOther ? code`tag: ${tag}` : NOTHING,
      held ? code`value:${hanging(held)}` : NOTHING,
    ]);
  }

  protected byCase(arm: Arm): Code {
    const { module: codec, definition: { cases } } = this;
    const isFew = cases.length <= FEW_CASES;
    // A `switch` on names tests them in turn, but only it narrows the type.
    const value = isFew ? code`value` : code`tagged`;
    const subject = isFew
      ? code`value?.case`
      : call(this.#placeOf(), code`tagged?.case`);
    const arms = cases.map((each, index): [Part, Code, boolean] => [
      isFew ? each.name : index,
      arm(each, code`${value}.value`, code`${value}.tag`),
      each.isOther,
    ]);
    const widen = code`const tagged«: ${
      codec.scope.runtimeType("AnyCase")
    }» = value;`;
    return code`
      ${isFew ? NOTHING : widen}
      ${switchOn(subject, arms)}
    `;
  }

  #placeOf(): Code {
    return this.constant("placeIn", () => {
      const names = this.definition.cases.map(({ name }) => code`${name}`);
      return this.module.call("indexer", lines(names));
    });
  }
}
