import type * as model from "../../model/model.ts";
import {
  alternatives,
  ambient,
  type Code,
  code,
  join,
  jsdoc,
  list,
  NOTHING,
  objectLiteral,
  type Part,
} from "../code.ts";
import { codecEntries } from "../description.ts";
import { Described } from "./described.ts";
import type { Routine } from "./routines.ts";
import { TagType } from "./tag.ts";
import { type Pass, plus, type WireType } from "./wire_type.ts";

interface Case {
  name: string;
  tag: bigint;
  constant: string | undefined;
  type: WireType;
  isExternal: boolean;
}

const VALUE = code`value`;

/** A tag, then the struct or external type that it stands for. */
export class UnionType extends Described<model.UnionType> {
  readonly #tag = new TagType(this.module, this.definition);

  declare(): Code {
    const { module: codec, definition } = this;
    const cases = this.#cases();
    const classes = cases.map(({ type }) => type.type());
    const tagged = (form: "object" | "init"): Code[] =>
      cases.map(({ name, type }) =>
        list("{;}", [
          code`case: ${name}`,
          code`${form === "init" ? code`value?` : VALUE}: ${type.type(form)}`,
        ])
      );
    return join([
      codec.export(definition, {
        value: this.#value(),
        type: code`type ${this.type()} =${alternatives(classes)};`,
      }),
      codec.exportForm(definition, "object", ...tagged("object")),
      codec.exportForm(
        definition,
        "init",
        this.type(),
        ...tagged("init"),
      ),
      join(cases.flatMap((each) => this.#constant(each)), "\n"),
    ], "\n\n");
  }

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
    return this.definition.cases.map(({ type: id, tag, constant }) => {
      const { name, kind } = this.module.model.types[id]!;
      return {
        name,
        tag,
        constant,
        type: this.module.named(id),
        isExternal: kind === "external",
      };
    });
  }

  #value(): Code {
    const { module: codec, definition: { size } } = this;
    const heading = code`
      const ${this.type()}«: ${codec.scope.runtimeType("Union")}<
        ${this.type()},
        ${this.type("object")},
        ${this.type("init")}
      >»
    `;
    const cases = this.#cases().map(({ name, type }) =>
      code`${list("[]", [name, type.classOf!(), type.converter()])},`
    );
    const description = objectLiteral([
      ...codecEntries(this),
      [code`minimumSize`, code`${size.least}`],
      [code`maximumSize`, code`${size.most}`],
      [
        code`cases`,
        code`
        () => [
          ${cases}
        ]
      `,
      ],
    ]);
    const value = code` = /* @__PURE__ */ ${
      codec.call("defineUnion", description)
    }`;
    return code`${heading}${ambient(NOTHING, value)};`;
  }

  #constant({ name, tag, constant }: Case): Code[] {
    const { scope, names, file } = this.module;
    if (!constant || !this.module.claimConstant(constant)) return [];
    const exported = names.constants(file.id).get(constant)!;
    return [
      scope.export(
        exported,
        jsdoc(`The tag of ${name} in ${this.definition.name}.`),
        {
          value: code`const ${scope.binding(exported)} = ${
            this.#tag.literal(tag)
          };`,
        },
      ),
    ];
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
