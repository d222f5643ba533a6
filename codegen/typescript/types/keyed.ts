import type {
  KeyOrder,
  KeyShape,
  MapShape,
  SetShape,
} from "../../model/model.ts";
import { unreachable } from "../../model/unreachable.ts";
import { type Code, code, locals, NOTHING } from "../code.ts";
import { Collection } from "./collection.ts";
import type { WireType } from "./wire_type.ts";

export const KEY: Code = code`key`;
export const INDEX: Code = code`index`;

/** What maps and sets share: distinct keys, in a fixed order. */
export abstract class Keyed<S extends MapShape | SetShape>
  extends Collection<S> {
  protected readonly key: WireType = this.inner(this.shape.key, "Key");

  /** `Map` or `Set`. */
  protected abstract class(): Code;
  /** The statement that adds `key` to `entries`, with a map's default or next value. */
  protected abstract add(key: Code, item: (type: WireType) => Code): Code;
  /** The statements that set `key` for `index`, and that write what follows it. */
  protected abstract entry(): { take: Code; writeRest: Code; keys: Code };

  length(value: Code): Code {
    return code`${value}.size`;
  }

  protected ofLength(length: number): Code {
    if (length === 0) return code`new ${this.class()}()`;
    return this.routines.define(
      "default",
      () => [[code`count«: number»`], this.type()],
      () =>
        code`
        const entries«: ${this.type()}» = new ${this.class()}();
        for (let index = 0; index < count; index++) {
          ${this.add(this.key.nthKey!(INDEX), (type) => type.defaultValue())}
        }
        return entries;
      `,
      false,
    ).call(length);
  }

  protected writeItems(): Code {
    const { take, writeRest, keys } = this.entry();
    const loop = this.routines.withStep(code`
      for (let index = 0; index < count; index++) {
        ${take}
        starts.push(at);
        at = ${this.key.write(KEY, INDEX)};
        ${writeRest}
      }
    `);
    const sortedBy = this.#byOrder({ bytes: () => NOTHING, value: () => keys });
    return code`
      const starts«: number[]» = [];
      ${loop}
      ${this.module.call("sortEntries", locals`data, starts, at`, sortedBy)};
      return at;
    `;
  }

  protected readItems(): Code {
    const order = this.#byOrder({
      bytes: () =>
        this.module.call(
          "KeyOrder",
          code`source`,
          this.#startsWithVarint(this.shape.key),
        ),
      value: () => this.module.call("ValueOrder"),
    });
    const check = this.#byOrder({
      bytes: () => code`order.check(start, index);`,
      value: () => code`order.check(start, index, key);`,
    });
    const loop = this.routines.withStep(code`
      for (let index = 0; index < count; index++) {
        const start = source.at;
        const key = ${this.key.read(INDEX)};
        ${check}
        ${this.add(KEY, (type) => type.read(INDEX))}
      }
      return entries;
    `);
    return code`
      ${this.expectStrings()}
      const entries«: ${this.type()}» = new ${this.class()}();
      const order = new ${order};
      ${loop}
    `;
  }

  sorter(): Code {
    return this.#byOrder({
      value: () => this.module.scope.runtime("byValue"),
      bytes: () =>
        this.module.call(
          "byBytes",
          this.routines.define(
            "writeKeyOf",
            () => [[
              code`data«: ${this.module.scope.global("Uint8Array")}»`,
              code`at«: number»`,
              code`key«: ${this.key.type()}»`,
              code`step«: ${this.module.scope.runtimeType("Step")}»`,
            ], code`number`],
            () => code`return ${this.key.write(KEY, code`step`)};`,
            false,
          ).name,
        ),
    });
  }

  #byOrder(choices: Record<KeyOrder, () => Code>): Code {
    return choices[this.shape.order]();
  }

  /** A lenient reader must see through the padding of such a key. */
  #startsWithVarint(key: KeyShape): boolean {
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
