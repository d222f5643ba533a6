import type * as model from "../../model/model.ts";
import { call, type Code, code, join, lines, NOTHING } from "../code.ts";
import { type Arm, FEW_CASES, switchOn, Union } from "./union.ts";

const VALUE = code`value`;

/** A union whose value is an instance of its case's class. */
export class InterfaceType extends Union<model.InterfaceType> {
  protected readonly refusal = "notCase";

  defaultValue(): Code {
    const { cases, defaultIndex } = this.definition;
    return this.typeOf(cases[defaultIndex]!)!.defaultValue();
  }

  protected caseValue(_each: model.UnionCase, held: Code): Code {
    return held;
  }

  protected byCase(arm: Arm): Code {
    const { module: codec, definition: { cases } } = this;
    const classes = cases.map(({ type }) => codec.reference(type));
    // An external class may extend another case's, and then both would match.
    const hasExternal = cases.some(({ type }) =>
      codec.model.types[type]!.kind === "external"
    );
    if (cases.length <= (hasExternal ? 1 : FEW_CASES)) {
      const branches = cases.map((each, index) =>
        code`
          if (value instanceof ${classes[index]!}) {
            ${arm(each, VALUE, NOTHING)}
          }
        `
      );
      return join(branches, "\n");
    }
    const placeOf = this.constant(
      "placeIn",
      () => code`${codec.runtime.classIndexer}(() => ${lines(classes)})`,
    );
    const arms = cases.map((each, index): [number, Code] => [
      index,
      arm(each, code`value« as ${classes[index]!}»`, NOTHING),
    ]);
    return switchOn(call(placeOf, VALUE), arms);
  }
}
