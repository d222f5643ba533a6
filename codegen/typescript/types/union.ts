import type * as model from "../../model/model.ts";
import { type Code, code, list, type Part } from "../code.ts";
import { Described } from "./described.ts";
import type { Routine } from "./routines.ts";
import { TagType } from "./tag.ts";
import { type Pass, plus, type WireType } from "./wire_type.ts";

interface Case {
  tag: bigint;
  type: WireType;
  isExternal: boolean;
}

const VALUE = code`value`;

/** A tag, then the struct or external type that it stands for. */
export class UnionType extends Described<model.UnionType> {
  readonly #tag = new TagType(this.module, this.definition);

  defaultValue(): Code {
    return this.module.named(this.definition.defaultCase).defaultValue();
  }

  sizer(pass: Pass): Routine {
    return this.routines.size(
      pass,
      () =>
        this.#byClass(
          "",
          ({ type, tag }, value) =>
            code`return ${
              plus(this.#tag.sizeOf(tag), this.module.size(type, value, pass))
            };`,
        ),
    );
  }

  writer(): Routine {
    return this.routines.write(() =>
      this.#byClass(code`step`, ({ type, tag }, value) =>
        code`
          at = ${this.#tag.write(this.#tag.literal(tag), code`step`)};
          return ${type.write(value, code`step`)};
        `)
    );
  }

  reader(): Routine {
    return this.routines.read(() => {
      const cases = this.#cases().map(({ type, tag }) =>
        code`
          case ${this.#tag.literal(tag)}:
            return ${type.read(code`step`)};
        `
      );
      return this.#tag.readThen(code`
        switch (tag) {
          ${cases}
        }
      `);
    });
  }

  #cases(): Case[] {
    return this.definition.cases.map(({ type: id, tag }) => ({
      tag,
      type: this.module.named(id),
      isExternal: this.module.model.types[id]!.kind === "external",
    }));
  }

  #byClass(step: Part, body: (each: Case, value: Code) => Code): Code {
    const cases = this.#cases();
    const refusal = this.module.throw(
      "notCase",
      this.definition.name,
      VALUE,
      step,
    );
    // An external class may extend another case's, and then both would match.
    if (cases.length > 1 && cases.some(({ isExternal }) => isExternal)) {
      const classes = list("[]", cases.map(({ type }) => type.classOf!()));
      const branches = cases.map((each, index) =>
        code`
          case ${index}:
            ${body(each, code`value« as ${each.type.type()}»`)}
        `
      );
      return code`
        const index = ${this.module.call("nearestClass", VALUE, classes)};
        switch (index) {
          ${branches}
        }
        ${refusal}
      `;
    }
    const branches = cases.map((each) =>
      code`
        if (value instanceof ${each.type.classOf!()}) {
          ${body(each, VALUE)}
        }
      `
    );
    return code`
      ${branches}
      ${refusal}
    `;
  }
}
