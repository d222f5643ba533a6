import type { MapShape, SetShape } from "../../model/model.ts";
import { call, type Code, code, join, list, NOTHING } from "../code.ts";
import { distinctKeys } from "../distinct_keys.ts";
import type { Form } from "../names.ts";
import { Collection, type Column } from "./collection.ts";
import { tupleType } from "./tuple.ts";
import { DEPTH } from "./wire_type.ts";

/** A set that is held as a list of its keys, or a map as a list of `[key, item]`. */
export class ListedType extends Collection<MapShape | SetShape> {
  readonly #key = this.module.wireType(this.shape.key);
  readonly #item = this.shape.kind === "map"
    ? this.module.wireType(this.shape.item)
    : undefined;

  spell(form: Form): Code {
    const entry = this.#item && tupleType([this.#key, this.#item], form);
    return this.arrayType(entry ?? this.shape.key, form);
  }

  converter(): Code {
    return this.module.call(
      "listedOf",
      this.#key.converter(),
      this.module.call("byBytes", this.#key.writer()),
      this.#item?.converter() ?? NOTHING,
    );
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

  protected writeItems(): Code {
    const parts = [this.#key.writer(), this.#item?.writer() ?? NOTHING];
    const { writeListed } = this.runtime;
    return code`return ${writeListed}(data, at, value, ${this.#rest(parts)});`;
  }

  protected readItems(): Code {
    const key = this.#key;
    const parts = [key.writer(), key.reader(), this.#item?.reader() ?? NOTHING];
    return code`
      ${this.expectStrings()}
      return ${this.runtime.readListed}(source, ${this.#rest(parts)});
    `;
  }

  /** The last arguments of both, which end in the functions for its parts. */
  #rest(parts: Code[]): Code {
    const depth = this.nests ? DEPTH : 0;
    return join([code`count`, code`step`, depth, ...parts], ", ");
  }
}
