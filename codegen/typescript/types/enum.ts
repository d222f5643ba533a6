import type * as model from "../../model/model.ts";
import { call, type Code, code, identifier, lines, list } from "../code.ts";
import { isBigint } from "../forms.ts";
import { enumKeys, type Form } from "../names.ts";
import { Named } from "./base.ts";
import { TagCode } from "./tag.ts";

/** An enum. A module that imports one has its own functions for it, as they are short. */
export class EnumType extends Named<model.EnumType> {
  readonly #tag = new TagCode(this.module, this.definition.tag);
  readonly #firstKey = identifier(enumKeys(this.definition)[0]!);

  override spell(form: Form): Code {
    const name = super.spell("instance");
    return form === "init" && isBigint(this.definition.tag)
      ? code`${name} | number`
      : name;
  }

  override converter(): Code {
    const { name, values } = this.definition;
    return this.constant("convert", () => {
      const rows = values.map(({ name, tag }) =>
        list("[]", [name, this.#tag.literal(tag)])
      );
      return this.module.call("enumOf", name, lines(rows));
    });
  }

  defaultValue(): Code {
    return code`${this.type()}.${this.#firstKey}`;
  }

  override size(value: Code): Code {
    return this.#tag.integer.size(value);
  }

  protected override writeBody(): Code {
    const { name, tag } = this.definition;
    const type = isBigint(tag) ? "bigint" : "number";
    return code`
      if (!${this.#isMember(code`value`)}) {
        throw ${this.runtime.notMember}(${name}, ${type}, value, step);
      }
      return ${this.#tag.integer.write(code`value`, code`step`)};
    `;
  }

  protected override readBody(): Code {
    return this.#tag.readThen(
      this.definition.name,
      code`if (${this.#isMember(code`tag`)}) return tag;`,
    );
  }

  nthKey(index: Code): Code {
    const object = this.module.scope.global("Object");
    return code`${object}.values(${this.type()})[${index}]«!»`;
  }

  #isMember(value: Code): Code {
    const test = this.define("is", () => [
      [code`value«: unknown»`],
      code`value is ${this.type()}`,
      this.#tag.isAmong(this.definition.values.map(({ tag }) => tag)),
    ]);
    return call(test, value);
  }
}
