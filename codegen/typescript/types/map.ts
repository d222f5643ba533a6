import type { MapShape } from "../../model/model.ts";
import { call, type Code, code, locals } from "../code.ts";
import type { Part } from "./collection.ts";
import { INDEX, KEY, Keyed } from "./keyed.ts";
import type { WireType } from "./wire_type.ts";

export class MapType extends Keyed<MapShape> {
  readonly #item = this.inner(this.shape.item, "Item");

  protected class(): Code {
    return this.module.scope.global("Map");
  }

  protected parts(): Part[] {
    return [
      { name: KEY, type: this.key, all: code`value.keys()` },
      { name: code`item`, type: this.#item, all: code`value.values()` },
    ];
  }

  protected countItems(): Code {
    return code`
      const entries = ${this.module.call("mapEntries", locals`value, step`)};
      const count = entries.length;
    `;
  }

  protected add(key: Code, item: (type: WireType) => Code): Code {
    return code`${call(code`entries.set`, key, item(this.#item))};`;
  }

  protected entry(): { take: Code; writeRest: Code; keys: Code } {
    return {
      take: code`const { 0: key, 1: item } = entries[index]«!»;`,
      writeRest: code`at = ${this.#item.write(code`item`, INDEX)};`,
      keys: code`entries.map(([key]) => key)`,
    };
  }
}
