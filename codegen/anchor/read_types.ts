// An IDL's types, in the grammar before 0.30 or the one since, with generics expanded.

import {
  type Case,
  type Declaration,
  type Field,
  type Type,
  UNIT,
} from "../definition/definition.ts";
import {
  enumeration,
  primitive,
  sequence,
  unnamedFields,
} from "../definition/rust.ts";
import { requiredItems, soleEntry } from "../definition/nodes.ts";
import { quote } from "../schema/diagnostic.ts";
import { MAX_FIXED_SIZE } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import { parseInteger } from "../schema/parse_integer.ts";
import type { Argument, Bindings, Instances } from "./instances.ts";
import { knownKeys, readDocs } from "./keys.ts";

/** No type of an IDL has this key, as Rust's names have no spaces. */
export const PUBKEY: Omit<Declaration, "origin"> = {
  key: "built-in Pubkey",
  name: "Pubkey",
  invented: "reserved",
  type: { kind: "bytes", length: 32n, text: "base58" },
};

/** Stands in for a type whose error has been reported. */
const REFUSED: Argument = { type: UNIT, spelling: "()", depth: 0 };

/** Reads types where generic parameters have the given arguments. A refused one is `()`. */
export class TypeReader {
  readonly #instances: Instances;
  readonly #bindings: Bindings;

  constructor(instances: Instances, bindings: Bindings = new Map()) {
    this.#instances = instances;
    this.#bindings = bindings;
  }

  /** What a type, an account or an event is defined as. */
  definition(node: Node): Type {
    // An old IDL's event has its `fields` with no `type` around them.
    const fields = node.get("fields");
    if (fields.exists) return this.#fields(requiredItems(fields));
    const keys = knownKeys(node.get("type"), "body");
    const kinds = ["struct", "enum", "type", "alias"] as const;
    switch (keys.kind.text("struct") && keys.kind.choice(kinds)) {
      case "struct":
        return this.#fields(keys.fields.items());
      case "enum":
        return enumeration(
          requiredItems(keys.variants).map((node, index) =>
            this.#variant(node, index)
          ),
        );
      case "type":
        return this.type(keys.alias);
      case "alias":
        return this.type(keys.value);
      default:
        return UNIT;
    }
  }

  /** A list of fields with names, or else of bare types. */
  #fields(nodes: readonly Node[]): Type {
    return nodes.some((node) => node.get("name").exists)
      ? { kind: "struct", fields: nodes.map((node) => this.field(node)) }
      : unnamedFields(nodes.map((node) => this.type(node)));
  }

  field(node: Node): Field {
    const { name, docs, type } = knownKeys(node, "field");
    return {
      name: name.text("amount") ?? "",
      comment: readDocs(docs),
      origin: node,
      type: this.type(type),
    };
  }

  #variant(node: Node, index: number): Case {
    const { name, docs, fields } = knownKeys(node, "variant");
    return {
      name: name.text("Open") ?? "",
      comment: readDocs(docs),
      origin: node,
      tag: BigInt(index),
      ...!fields.isNull && { type: this.#fields(fields.items()) },
    };
  }

  type(node: Node): Type {
    const { type, spelling } = this.#read(node);
    if (type) return type;
    node.error(`a type must stand here, not the constant ${quote(spelling)}`);
    return UNIT;
  }

  #read(node: Node): Argument {
    if (typeof node.value === "string") {
      return {
        type: builtIn(node, node.value),
        spelling: node.value,
        depth: 0,
      };
    }
    const entry = soleEntry(node);
    switch (entry?.key) {
      case "option":
        return this.#around(
          entry,
          "Option",
          (item) => ({ kind: "optional", item }),
        );
      case "vec":
        return this.#around(entry, "Vec", sequence);
      case "array":
      case "genericLenArray":
        return this.#array(entry);
      case "defined":
      case "definedWithTypeArgs":
        return this.#defined(entry);
      case "generic":
        return this.#bound(entry);
      case "coption":
        node.error(
          "`coption` is not Borsh: it keeps its value's bytes when it is absent; describe this type in a schema of your own",
        );
        return REFUSED;
      default:
        if (entry) unknownType(entry, entry.key);
        else node.expected("a type");
        return REFUSED;
    }
  }

  #around(node: Node, wrapper: string, wrap: (item: Type) => Type): Argument {
    const { type, spelling, depth } = this.#read(node);
    return {
      type: wrap(type ?? this.type(node)),
      spelling: `${wrapper}<${spelling}>`,
      depth: depth + 1,
    };
  }

  #array(node: Node): Argument {
    const [item, size, other] = node.items();
    if (!item || !size || other) {
      node.expected("a list of a type and a length");
      return REFUSED;
    }
    const generic = node.key === "array" ? size.get("generic") : size;
    const length = generic.exists
      ? this.#constantLength(generic)
      : size.integer(0, MAX_FIXED_SIZE);
    return this.#around(
      item,
      `Array${length}`,
      (type) => sequence(type, length),
    );
  }

  #constantLength(node: Node): bigint | undefined {
    const { type, spelling } = this.#bound(node);
    const length = parseInteger(spelling.replace(/_?usize$/, ""));
    if (length !== undefined && length >= 0 && length <= MAX_FIXED_SIZE) {
      return length;
    }
    return type === UNIT ? undefined : node.error(
      `an array's length must be a whole number from 0 to ${MAX_FIXED_SIZE}, not ${
        quote(spelling)
      }`,
    );
  }

  #defined(node: Node): Argument {
    const keys = typeof node.value === "string"
      ? undefined
      : knownKeys(node, "defined");
    const name = (keys?.name ?? node).text("Pool");
    const args = [...keys?.generics.items() ?? [], ...keys?.args.items() ?? []]
      .map((argument) => this.#argument(argument));
    return name === undefined ? REFUSED : this.#instances.use(name, args, node);
  }

  #argument(node: Node): Argument {
    const { type, value, generic } = knownKeys(node, "argument");
    if (generic.exists) return this.#bound(generic);
    if (!value.exists) return this.#read(type);
    const spelling = value.text("10");
    // A constant may be given as the name of the parameter that holds it.
    return spelling === undefined
      ? REFUSED
      : this.#bindings.get(spelling) ?? { type: undefined, spelling, depth: 0 };
  }

  #bound(node: Node): Argument {
    const name = node.text("T");
    if (name === undefined) return REFUSED;
    const argument = this.#bindings.get(name);
    // Each use repeats the argument, with a node for each of its levels.
    this.#instances.spend(argument?.spelling.split("<") ?? null, node);
    if (argument) return argument;
    node.error(
      `unknown generic parameter ${
        quote(name)
      }; list it in the type's \`generics\``,
    );
    return REFUSED;
  }
}

function builtIn(node: Node, name: string): Type {
  switch (name) {
    case "string":
      return { kind: "scalar", name };
    case "bytes":
      return { kind: name };
    case "pubkey":
    case "publicKey":
      return { kind: "named", key: PUBKEY.key, origin: node };
    default:
      return primitive(name) ?? unknownType(node, name) ?? UNIT;
  }
}

function unknownType(node: Node, name: string): undefined {
  return node.error(
    `an Anchor IDL has no type ${
      quote(name)
    }; its types are bool, u8 to u256, i8 to i256, f32, f64, bytes, string, pubkey, option, vec, array, defined and generic`,
  );
}
