// deno-lint-ignore-file no-explicit-any
// A random `.x` file, with the same types built from @stellar/js-xdr's parts.

import { Buffer } from "node:buffer";
import { Random } from "@ranger/runtime/reference";
import xdr from "@stellar/js-xdr";

const STRUCTS = 4;
/** Where js-xdr lists the types that it makes. */
const CONTEXT = { results: {} };

export interface RandomType {
  /** What a declaration calls it. */
  name: string;
  theirs: any;
  /** One value, as Ranger's JSON and as js-xdr holds it. */
  draw(): [json: unknown, value: any];
}

type Declared = Omit<RandomType, "name">;

export class RandomXdr {
  text = "";
  readonly structs: RandomType[] = [];
  readonly #random: Random;
  #names = 0;

  constructor(seed: number) {
    this.#random = new Random(seed);
    while (this.structs.length < STRUCTS) this.structs.push(this.#struct(3));
  }

  #newName(): string {
    return `n${this.#names++}`;
  }

  #several<T>(most: number, make: () => T): T[] {
    return Array.from({ length: 1 + this.#random.below(most) }, make);
  }

  #bytes(length: number): Buffer {
    return Buffer.from(
      Array.from(
        { length },
        () => this.#random.pick([0, 255, this.#random.below(256)]),
      ),
    );
  }

  #type(depth: number): RandomType {
    const same = (value: unknown): [unknown, unknown] => [value, value];
    const wide = (
      theirs: any,
      value: bigint,
    ): [string, unknown] => [String(value), new theirs(value)];
    const word = () => this.#bytes(8);
    const fraction = () => word().readInt16BE() / 64;
    const scalars: RandomType[] = [
      { name: "int", theirs: xdr.Int, draw: () => same(word().readInt32BE()) },
      {
        name: "unsigned int",
        theirs: xdr.UnsignedInt,
        draw: () => same(word().readUInt32BE()),
      },
      {
        name: "hyper",
        theirs: xdr.Hyper,
        draw: () => wide(xdr.Hyper, word().readBigInt64BE()),
      },
      {
        name: "unsigned hyper",
        theirs: xdr.UnsignedHyper,
        draw: () => wide(xdr.UnsignedHyper, word().readBigUInt64BE()),
      },
      { name: "float", theirs: xdr.Float, draw: () => same(fraction()) },
      { name: "double", theirs: xdr.Double, draw: () => same(fraction() / 3) },
      {
        name: "bool",
        theirs: xdr.Bool,
        draw: () => same(this.#random.pick([false, true])),
      },
    ];
    if (depth === 0) return this.#random.pick(scalars);
    return this.#random.pick([
      () => this.#random.pick(scalars),
      () => this.#enum(),
      () => this.#struct(depth - 1),
      () => this.#union(depth - 1),
    ])();
  }

  /** A declaration of `name`, in any of its forms. */
  #declaration(name: string, depth: number): [text: string, Declared] {
    const random = this.#random;
    const size = 1 + random.below(6);
    const isFixed = random.pick([false, true]);
    const bound = isFixed ? `[${size}]` : random.pick([`<${size}>`, "<>"]);
    const length = () => isFixed ? size : random.below(size + 1);
    const form = random.pick([
      "plain",
      "plain",
      "array",
      "optional",
      "opaque",
      "string",
    ]);
    if (form === "opaque") {
      return [`opaque ${name}${bound}`, {
        theirs: new (isFixed ? xdr.Opaque : xdr.VarOpaque)(size),
        draw: () => {
          const data = this.#bytes(length());
          return [data.toString("hex"), data];
        },
      }];
    }
    if (form === "string") {
      return [`string ${name}<>`, {
        theirs: new xdr.String(),
        draw: () => {
          const text = this.#several(
            5,
            () => random.pick(["", "a", "é", "€", "😀"]),
          ).join("");
          return [text, Buffer.from(text)];
        },
      }];
    }
    const item = this.#type(depth);
    if (form === "plain") return [`${item.name} ${name}`, item];
    if (form === "optional") {
      return [`${item.name} *${name}`, {
        theirs: new xdr.Option(item.theirs),
        draw: () => random.below(3) ? item.draw() : [null, undefined],
      }];
    }
    return [`${item.name} ${name}${bound}`, {
      theirs: new (isFixed ? xdr.Array : xdr.VarArray)(item.theirs, size),
      draw: () => {
        const items = Array.from({ length: length() }, item.draw);
        return [items.map(([json]) => json), items.map(([, value]) => value)];
      },
    }];
  }

  #struct(depth: number): RandomType {
    const name = this.#newName();
    const fields = this.#several(4, () => {
      const field = this.#newName();
      const [text, type] = this.#declaration(field, depth);
      return { field, text, ...type };
    });
    this.text += `struct ${name} { ${
      fields.map(({ text }) => `${text};`).join(" ")
    } };\n`;
    const theirs = xdr.Struct.create(
      CONTEXT,
      name,
      fields.map(({ field, theirs }) => [field, theirs]),
    );
    const draw = (): [unknown, unknown] => {
      const drawn = fields.map(({ field, draw }) => [field, draw()] as const);
      const side = (index: 0 | 1) =>
        Object.fromEntries(drawn.map(([field, pair]) => [field, pair[index]]));
      return [side(0), new theirs(side(1))];
    };
    return { name, theirs, draw };
  }

  #enum(): RandomType {
    const name = this.#newName();
    const tags = new Set(this.#several(4, () => this.#bytes(4).readInt32BE()));
    const values = [...tags].map((tag) => [this.#newName(), tag] as const);
    this.text += `enum ${name} { ${
      values.map((value) => value.join(" = ")).join(", ")
    } };\n`;
    const theirs = xdr.Enum.create(CONTEXT, name, Object.fromEntries(values));
    const draw = (): [unknown, unknown] => {
      const [value] = this.#random.pick(values);
      return [value, theirs.fromName(value)];
    };
    return { name, theirs, draw };
  }

  /** It switches on an enum, whose last value is left to `default`. */
  #union(depth: number): RandomType {
    const name = this.#newName();
    const kind = this.#enum();
    const arms = Object.keys(kind.theirs.members()).map((label) => {
      const [text, type] = this.#random.below(4)
        ? this.#declaration(`${label}_arm`, depth)
        : ["void", undefined];
      return { label, text, type };
    });
    const written = arms.map(({ label, text }, index) =>
      `${
        index > 0 && index === arms.length - 1 ? "default" : `case ${label}`
      }: ${text};`
    );
    this.text += `union ${name} switch (${kind.name} kind) { ${
      written.join(" ")
    } };\n`;
    const theirs = xdr.Union.create(CONTEXT, name, {
      switchOn: kind.theirs,
      switches: arms.map((
        { label, type },
      ) => [label, type ? `${label}_arm` : xdr.Void]),
      arms: Object.fromEntries(
        arms.flatMap(({ label, type }) =>
          type ? [[`${label}_arm`, type.theirs]] : []
        ),
      ),
    });
    const draw = (): [unknown, unknown] => {
      const { label, type } = this.#random.pick(arms);
      const [json, value] = type?.draw() ?? [];
      return [
        { case: label, ...type && { value: json } },
        new theirs(label, value),
      ];
    };
    return { name, theirs, draw };
  }
}
