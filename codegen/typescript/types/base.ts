// What the classes of all shapes and named types share.

import type { NamedType, Range, Shape } from "../../model/model.ts";
import { partsOf } from "../../model/parts.ts";
import { integerName, isLevel } from "../../model/rules.ts";
import { type Code, code, NOTHING, type Part } from "../code.ts";
import { typeOf } from "../forms.ts";
import type { Module, Runtime } from "../module.ts";
import { upperFirst } from "../names.ts";
import { Routines } from "./routines.ts";
import { DEPTH, type Routine, type WireType } from "./wire_type.ts";

/**
 * Each of sizing, writing and reading has an expression and a function, and either
 * calls the other by default. So a class overrides one of each pair, or both.
 */
abstract class Base implements WireType {
  readonly module: Module;
  readonly runtime: Runtime;
  readonly sizes: Range;
  readonly nests: boolean;
  readonly hasBound: boolean;
  protected readonly routines: Routines;

  /** `name` goes in the names of its functions. */
  constructor(codec: Module, name: string, subject: Shape | NamedType) {
    this.module = codec;
    this.runtime = codec.runtime;
    this.sizes = subject.size;
    this.nests = codec.reaches.recursion(subject, codec.file.id);
    this.hasBound = codec.reaches.bounds(subject, codec.file.id);
    this.routines = new Routines(codec, name, this);
  }

  abstract type(): Code;
  abstract defaultValue(length?: number): Code;

  size(value: Code): Code {
    return this.sizer().call(value);
  }

  sizer(): Routine {
    return this.routines.size(() => code`return ${this.size(code`value`)};`);
  }

  write(value: Code, step: Part): Code {
    return this.writer().call(code`data`, code`at`, value, step);
  }

  writer(): Routine {
    return this.routines.write(() =>
      code`return ${this.write(code`value`, code`step`)};`
    );
  }

  read(step: Part, length: Code = NOTHING): Code {
    return this.reader().call(code`source`, length, step);
  }

  reader(): Routine {
    return this.routines.read(() => code`return ${this.read(code`step`)};`);
  }
}

/** A shape that is no named type. */
export abstract class Unnamed<S extends Shape> extends Base {
  protected readonly shape: S;

  /** `lead` goes before the shape in the names of its functions. */
  constructor(codec: Module, shape: S, lead = "") {
    super(codec, lead + shapeName(codec, shape), shape);
    this.shape = shape;
  }

  type(): Code {
    return typeOf(this.module, this.shape);
  }
}

/** A type that a schema names, and that its module exports. */
export abstract class Named<T extends NamedType> extends Base {
  readonly definition: T;

  constructor(codec: Module, definition: T) {
    super(codec, definition.name, definition);
    this.definition = definition;
  }

  type(): Code {
    return this.module.reference(this.definition.id);
  }

  /** The statement that counts a level, if it is recursive. A reader gives an `offset`. */
  protected descend(...offsetAndStep: Part[]): Code {
    const { module: codec, definition } = this;
    if (!definition.recursive || !isLevel(definition)) return NOTHING;
    const { maxDepth } = codec.file;
    return code`depth = ${
      codec.call("descend", DEPTH, maxDepth, ...offsetAndStep)
    };`;
  }
}

/** What a shape's functions are named after, as in `readOptionalPointArray`. */
function shapeName(codec: Module, shape: Shape): string {
  const id = shape.kind === "named" ? shape.type : shape.alias;
  if (id !== undefined) return upperFirst(codec.model.types[id]!.name);
  const kind = upperFirst(
    shape.kind === "integer" ? integerName(shape.encoding) : shape.kind,
  );
  // A map goes by its items, and a tuple by its last.
  const part = partsOf(shape).at(-1);
  if (!part) return kind;
  const held = shapeName(codec, part);
  return shape.kind === "optional" ? kind + held : held + kind;
}
