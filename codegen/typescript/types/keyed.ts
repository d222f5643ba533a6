import type { KeyShape, MapShape, SetShape } from "../../model/model.ts";
import { unreachable } from "../../model/unreachable.ts";
import { call, type Code, code, generic, NOTHING } from "../code.ts";
import type { Form } from "../names.ts";
import { Collection, type Column } from "./collection.ts";
import type { WireType } from "./wire_type.ts";

const KEY = code`key`;
const INDEX = code`index`;

/** A `Map` or `Set`: distinct keys in a fixed order, and for a map an item after each. */
export class KeyedType extends Collection<MapShape | SetShape> {
  readonly #key = this.module.wireType(this.shape.key, true);
  readonly #item = this.shape.kind === "map"
    ? this.module.wireType(this.shape.item)
    : undefined;
  readonly #class = this.module.scope.global(this.#item ? "Map" : "Set");
  readonly #isByValue = this.shape.order === "value";
  /** Base58 does not sort as its bytes do, but hex does. */
  readonly #isBase58 = this.shape.key.kind === "bytes" &&
    this.shape.key.text === "base58";

  spell(form: Form): Code {
    const name = this.#item ? "Map" : "Set";
    return generic(
      this.module.scope.global(form === "init" ? `Readonly${name}` : name),
      this.#key.type(form),
      this.#item?.type(form) ?? NOTHING,
    );
  }

  converter(): Code {
    const { module: codec, runtime } = this;
    const key = this.#key.converter();
    const item = this.#item?.converter() ?? NOTHING;
    const sort = this.#isByValue
      ? runtime[this.#isBase58 ? "byBase58" : "byValue"]
      : codec.call("byBytes", this.#key.writer());
    return codec.call(this.#item ? "mapOf" : "setOf", key, item, sort);
  }

  override length(value: Code): Code {
    return code`${value}.size`;
  }

  protected columns(): Column[] {
    if (!this.#item) return [{ type: this.#key, all: code`value` }];
    return [
      { type: this.#key, all: code`value.keys()` },
      { type: this.#item, all: code`value.values()` },
    ];
  }

  protected ofLength(length: number): Code {
    if (length === 0) return code`new ${this.#class}()`;
    const make = this.define("default", () => {
      const key = this.#key.nthKey!(INDEX);
      const body = code`
        const entries«: ${this.type()}» = new ${this.#class}();
        for (let index = 0; index < count; index++) {
          ${this.#add(key, (item) => item.defaultValue())};
        }
        return entries;
      `;
      return [[code`count«: number»`], this.type(), body];
    });
    return call(make, length);
  }

  protected override countItems(): Code {
    const list = this.runtime[this.#item ? "mapEntries" : "setItems"];
    return code`
      const entries = ${list}(value, step);
      const count = entries.length;
    `;
  }

  protected writeItems(): Code {
    const item = this.#item;
    const loop = this.withStep(code`
      for (let index = 0; index < count; index++) {
        const ${item ? code`{ 0: key, 1: item }` : KEY} = entries[index]«!»;
        starts.push(at);
        at = ${this.#key.write(KEY, INDEX)};
        ${item ? code`at = ${item.write(code`item`, INDEX)};` : NOTHING}
      }
    `);
    const keys = item || this.#isBase58
      ? code`entries.map((${item ? code`[key]` : KEY}) => ${this.#rank()})`
      : code`entries`;
    const ranks = this.#isByValue ? keys : NOTHING;
    return code`
      const starts«: number[]» = [];
      ${loop}
      ${this.runtime.sortEntries}(data, starts, at, ${ranks});
      return at;
    `;
  }

  protected readItems(): Code {
    const order = this.#isByValue
      ? this.module.call("ValueOrder")
      : code`${this.runtime.KeyOrder}(source, ${this.#startsWithVarint()})`;
    const rank = this.#isByValue ? code`, ${this.#rank()}` : NOTHING;
    const loop = this.withStep(code`
      for (let index = 0; index < count; index++) {
        const start = source.at;
        const key = ${this.#key.read(INDEX)};
        order.check(start, index${rank});
        ${this.#add(KEY, (item) => item.read(INDEX))};
      }
      return entries;
    `);
    return code`
      ${this.expectStrings()}
      const entries«: ${this.type()}» = new ${this.#class}();
      const order = new ${order};
      ${loop}
    `;
  }

  /** What the order by value compares. */
  #rank(): Code {
    return this.#isBase58 ? this.module.call("hexOfBase58", KEY) : KEY;
  }

  #add(key: Code, itemOf: (item: WireType) => Code): Code {
    return this.#item
      ? call(code`entries.set`, key, itemOf(this.#item))
      : call(code`entries.add`, key);
  }

  /** A lenient reader must see through the padding of such a key. */
  #startsWithVarint(): boolean {
    const key = this.shape.key as KeyShape;
    switch (key.kind) {
      case "integer":
        return key.encoding.form === "varint";
      case "bytes":
      case "string":
        return key.length.prefix === "varint";
      case "named": {
        const type = this.module.model.types[key.type]!;
        return type.kind === "enum" && type.tag.form === "varint";
      }
      default:
        return unreachable(key);
    }
  }
}
