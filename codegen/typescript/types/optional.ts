import type { OptionalShape, Range } from "../../model/model.ts";
import { type Code, code, conditional, locals, type Part } from "../code.ts";
import { typeOf } from "../forms.ts";
import type { Module } from "../module.ts";
import { Routines } from "./routines.ts";
import { type Pass, type Place, plus, type WireType } from "./wire_type.ts";

function isAbsent(value: Code): Code {
  return code`${value} === undefined || ${value} === null`;
}

/** A presence byte, then the value if that is 1. */
export class OptionalType implements WireType {
  readonly sizes: Range;
  readonly nests: boolean;
  readonly #module: Module;
  readonly #shape: OptionalShape;
  readonly #item: WireType;
  readonly #routines: Routines;

  constructor(codec: Module, shape: OptionalShape, place: Place) {
    this.#item = codec.wireType(shape.item, place);
    this.sizes = shape.size;
    this.nests = this.#item.nests;
    this.#module = codec;
    this.#shape = shape;
    this.#routines = new Routines(
      codec,
      `shape ${shape.id}`,
      `Optional${place.name}`,
      this,
    );
  }

  type(): Code {
    return typeOf(this.#module, this.#shape);
  }

  defaultValue(): Code {
    return code`undefined`;
  }

  size(value: Code, pass: Pass): Code {
    const size = this.#module.size(this.#item, value, pass);
    return conditional(isAbsent(value), 1, plus(1, size));
  }

  // A function, so that a getter is asked once for both the byte and the value.
  write(value: Code, step: Part): Code {
    return this.#routines.write(() =>
      code`
        if (${isAbsent(code`value`)}) {
          return ${
        this.#module.call("writeBool", locals`data, at, false, step`)
      };
        }
        at = ${this.#module.call("writeBool", locals`data, at, true, step`)};
        return ${this.#item.write(code`value`, code`step`)};
      `
    ).call(locals`data, at`, value, step);
  }

  read(step: Part): Code {
    const isPresent = this.#module.call("readBool", code`source`, step);
    return conditional(isPresent, this.#item.read(step), code`undefined`);
  }
}
