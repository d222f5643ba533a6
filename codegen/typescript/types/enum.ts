import type * as model from "../../model/model.ts";
import {
  ambient,
  below,
  type Code,
  code,
  identifier,
  locals,
  objectLiteral,
  type Part,
} from "../code.ts";
import { enumKeys } from "../names.ts";
import { isBigint } from "./integer.ts";
import { Named } from "./named.ts";
import { TagType } from "./tag.ts";

/** An enum. A module that imports one has its own functions for it, as they are short. */
export class EnumType extends Named<model.EnumType> {
  readonly #tag = new TagType(this.module, this.definition);
  readonly #keys = enumKeys(this.definition.values.map(({ name }) => name)).map(
    (key) => identifier(key),
  );
  readonly #literals = this.definition.values.map(({ tag }) =>
    this.#tag.literal(tag)
  );

  declare(): Code {
    const name = this.type();
    const entries = this.#keys.map((
      key,
      index,
    ): [Code, Code] => [key, this.#literals[index]!]);
    const declared = code`
      const ${name}: {
        ${entries.map(([key, literal]) => code`readonly ${key}: ${literal};`)}
      };
    `;
    return this.module.export(this.definition, {
      value: ambient(
        declared,
        code`const ${name} = ${objectLiteral(entries)}« as const»;`,
      ),
      type: code`type ${name} =${
        below(code`(typeof ${name})[keyof typeof ${name}]`)
      };`,
    });
  }

  defaultValue(): Code {
    return code`${this.type()}.${this.#keys[0]!}`;
  }

  size(value: Code): Code {
    return this.#tag.size(value);
  }

  write(value: Code, step: Part): Code {
    const { name } = this.definition;
    return this.routines.write(() =>
      code`
        if (!${this.#isMember(code`value`)}) {
          ${
        this.module.throw(
          "notMember",
          name,
          isBigint(this.definition.tag) ? "bigint" : "number",
          locals`value, step`,
        )
      }
        }
        return ${this.#tag.write(code`value`, code`step`)};
      `
    ).call(locals`data, at`, value, step);
  }

  read(step: Part): Code {
    return this.routines.read(() =>
      this.#tag.readThen(code`if (${this.#isMember(code`tag`)}) return tag;`)
    )
      .call(code`source`, step);
  }

  nthKey(index: Code): Code {
    return code`${
      this.module.scope.global("Object")
    }.values(${this.type()})[${index}]«!»`;
  }

  #isMember(value: Code): Code {
    return this.routines.define(
      "is",
      () => [[code`value«: unknown»`], code`value is ${this.type()}`],
      () =>
        code`
          switch (value) {
            ${this.#literals.map((literal) => code`case ${literal}:`)}
              return true;
          }
          return false;
        `,
    ).call(value);
  }
}
