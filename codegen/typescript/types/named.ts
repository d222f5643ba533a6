import type { NamedType, Range } from "../../model/model.ts";
import type { Code, Part } from "../code.ts";
import type { Module } from "../module.ts";
import { Routines } from "./routines.ts";
import type { Pass, WireType } from "./wire_type.ts";

/** A type that a schema names, and that its module exports. */
export abstract class Named<T extends NamedType> implements WireType {
  readonly sizes: Range;
  readonly nests: boolean;
  readonly module: Module;
  readonly definition: T;
  protected readonly routines: Routines;

  constructor(codec: Module, definition: T) {
    const { id, name, size, file } = definition;
    this.sizes = size;
    this.nests = file === codec.file.id &&
      codec.reaches.recursion.ofType(definition);
    this.module = codec;
    this.definition = definition;
    this.routines = new Routines(codec, `type ${id}`, name, this);
  }

  abstract defaultValue(): Code;
  abstract size(value: Code, pass: Pass): Code;
  abstract write(value: Code, step: Part): Code;
  abstract read(step: Part): Code;

  type(): Code {
    return this.module.reference(this.definition.id);
  }

  classOf(): Code {
    return this.module.reference(this.definition.id);
  }
}
