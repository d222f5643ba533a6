import type { MapShape, SetShape } from "../../model/model.ts";
import { call, type Code, code, list, NOTHING } from "../code.ts";
import { distinctKeys } from "../distinct_keys.ts";
import { Collection, type Column } from "./collection.ts";
import { DEPTH } from "./wire_type.ts";

/** A set that is held as a list of its keys, or a map as a list of `[key, item]`. */
export class ListedType extends Collection<MapShape | SetShape> {
  readonly #key = this.module.wireType(this.shape.key);
  readonly #item = this.shape.kind === "map"
    ? this.module.wireType(this.shape.item)
    : undefined;

  length(value: Code): Code {
    return code`${value}.length`;
  }

  sorter(): Code {
    return this.module.call("byBytes", this.#key.writer());
  }

  protected columns(): Column[] {
    const all = code`value`;
    if (!this.#item) return [{ type: this.#key, all }];
    return [
      { type: this.#key, all, one: code`item[0]` },
      { type: this.#item, all, one: code`item[1]` },
    ];
  }

  protected ofLength(length: number): Code {
    if (length === 0) return code`[]`;
    const { module: codec } = this;
    const keys = length === 1
      ? list("[]", [this.#key.defaultValue()])
      : codec.call(
        "keysFromHex",
        distinctKeys(codec.model, this.shape, length),
        this.#key.reader(),
      );
    if (!this.#item) return keys;
    const entry = (key: Code): Code =>
      list("[]", [key, this.#item!.defaultValue()]);
    return length === 1
      ? list("[]", [entry(this.#key.defaultValue())])
      : call(code`${keys}.map`, code`(key) => ${entry(code`key`)}`);
  }

  protected countItems(): Code {
    return code`
      ${this.runtime.checkArray}(value, step);
      const count = value.length;
    `;
  }

  protected writeItems(): Code {
    return code`return ${this.runtime.writeListed}(data, at, value, count, step, ${
      this.nests ? DEPTH : 0
    }, ${this.#key.writer()}, ${this.#item?.writer() ?? NOTHING});`;
  }

  protected readItems(): Code {
    const read = code`${this.runtime.readListed}(source, count, step, ${
      this.nests ? DEPTH : 0
    }, ${this.#key.writer()}, ${this.#key.reader()}, ${
      this.#item?.reader() ?? NOTHING
    })`;
    return code`
      ${this.expectStrings()}
      return ${read};
    `;
  }
}
