import type { Range, SequenceShape } from "../../model/model.ts";
import { type Code, code, locals, NOTHING, type Part } from "../code.ts";
import { typeOf, typeOfKey } from "../forms.ts";
import type { Module } from "../module.ts";
import { LengthCode } from "./length.ts";
import { Routines } from "./routines.ts";
import type { Pass, Place, WireType } from "./wire_type.ts";

/** What bytes, strings, arrays, maps and sets share: a length, then that many items. */
export abstract class Sequence<S extends SequenceShape> implements WireType {
  readonly sizes: Range;
  readonly nests: boolean;
  protected readonly module: Module;
  protected readonly shape: S;
  protected readonly place: Place;
  protected readonly prefix: LengthCode;
  protected readonly routines: Routines;

  constructor(codec: Module, shape: S, place: Place) {
    this.sizes = shape.size;
    this.nests = codec.reaches.recursion.ofShape(shape, place.holder);
    this.module = codec;
    this.shape = shape;
    this.place = place;
    this.prefix = new LengthCode(codec, shape.length);
    this.routines = new Routines(
      codec,
      `shape ${shape.id} ${!!place.isKey}`,
      place.name,
      this,
    );
  }

  abstract size(value: Code, pass: Pass): Code;
  abstract length(value: Code): Code;

  /** A new, valid value of this length. */
  protected abstract ofLength(length: number): Code;
  /** The statements that check the type of `value` and set `count`. */
  protected abstract countItems(): Code;
  /** The statements that write `count` items and return the position after them. */
  protected abstract writeItems(): Code;
  /** The statements that read `count` items and return the value. */
  protected abstract readItems(): Code;

  type(): Code {
    return (this.place.isKey ? typeOfKey : typeOf)(this.module, this.shape);
  }

  defaultValue(length: number = this.shape.length.range.least): Code {
    return this.ofLength(length);
  }

  write(value: Code, step: Part): Code {
    return this.routines.write(() =>
      code`
        ${this.countItems()}
        ${this.prefix.write()}
        ${this.writeItems()}
      `
    ).call(locals`data, at`, value, step);
  }

  read(step: Part, length: Code = NOTHING): Code {
    return this.routines.read(() =>
      code`
        ${this.prefix.read()}
        ${this.readItems()}
      `, { takesCount: this.prefix.isGiven }).call(code`source`, length, step);
  }
}
