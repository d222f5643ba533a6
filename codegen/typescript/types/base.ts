// What the classes of all shapes and named types share.

import { cached } from "../../maps.ts";
import type { NamedType, Range, Shape } from "../../model/model.ts";
import { partsOf } from "../../model/parts.ts";
import { integerName, isLevel } from "../../model/rules.ts";
import {
  call,
  type Code,
  code,
  hanging,
  mentions,
  NOTHING,
  type Part,
} from "../code.ts";
import { differsIn } from "../forms.ts";
import type { Module, Runtime } from "../module.ts";
import { type Form, upperFirst } from "../names.ts";
import { DEPTH, IS_BOUND, type WireType } from "./wire_type.ts";

/**
 * Each of sizing, writing and reading has an expression, and a function with a body.
 * By default the expression calls the function, and the body returns the
 * expression. So a class overrides one of each pair, or both.
 */
abstract class Base implements WireType {
  readonly module: Module;
  readonly sizes: Range;
  readonly nests: boolean;
  readonly hasBound: boolean;
  protected readonly runtime: Runtime;
  /** Whether it has no parts, so that its functions touch no bytes. */
  protected readonly isEmpty: boolean = false;
  /** Whether the reader's caller gives its length, from an earlier field. */
  protected readonly takesCount: boolean = false;
  readonly #name: string;
  readonly #helpers = new Map<string, Code>();

  /** `name` goes in the names of its functions. */
  constructor(codec: Module, name: string, subject: Shape | NamedType) {
    this.module = codec;
    this.runtime = codec.runtime;
    this.sizes = subject.size;
    this.nests = codec.reaches.recursion(subject, codec.file.id);
    this.hasBound = codec.reaches.bounds(subject, codec.file.id);
    this.#name = upperFirst(name);
  }

  abstract spell(form: Form): Code;
  abstract converter(): Code;
  abstract defaultValue(length?: number): Code;

  type(form: Form = "instance"): Code {
    return this.spell(form);
  }

  size(value: Code): Code {
    return this.hasBound
      ? call(this.sizer(), value, this.nests ? DEPTH : 0, IS_BOUND)
      : call(this.sizer(), value, this.#depth());
  }

  write(value: Code, step: Part): Code {
    const depth = this.#depth();
    return code`${this.writer()}(data, at, ${value}, ${step}, ${depth})`;
  }

  read(step: Part, length: Code = NOTHING): Code {
    return code`${this.reader()}(source, ${length}, ${step}, ${this.#depth()})`;
  }

  protected sizeBody(): Code {
    return code`return ${this.size(code`value`)};`;
  }

  protected writeBody(): Code {
    return code`return ${this.write(code`value`, code`step`)};`;
  }

  protected readBody(): Code {
    return code`return ${this.read(code`step`)};`;
  }

  /** One that takes `isBound` has `depth` before it, as the runtime passes both. */
  sizer(): Code {
    return this.define("size", () => {
      const body = this.sizeBody();
      const [depth, isBound] = [DEPTH, IS_BOUND].map((variable) =>
        mentions(body, variable) ? variable : code`_${variable}`
      );
      const parameters = [
        code`value«: ${this.type()}»`,
        this.nests || this.hasBound ? code`${depth!}«: number»` : NOTHING,
        this.hasBound ? code`${isBound!}«?: boolean»` : NOTHING,
      ];
      return [parameters, code`number`, body];
    });
  }

  writer(): Code {
    const { scope } = this.module;
    const unused = this.isEmpty ? code`_` : NOTHING;
    return this.define("write", () => {
      const parameters = [
        code`${unused}data«: ${scope.global("Uint8Array")}»`,
        code`at«: number»`,
        code`value«: ${this.type()}»`,
        code`step«: ${scope.runtimeType("Step")}»`,
        this.nests ? code`depth«: number»` : NOTHING,
      ];
      return [parameters, code`number`, this.writeBody()];
    });
  }

  reader(): Code {
    const { scope } = this.module;
    const unused = this.isEmpty ? code`_` : NOTHING;
    return this.define("read", () => {
      const parameters = [
        code`${unused}source«: ${scope.runtimeType("Source")}»`,
        this.takesCount ? code`count«: number»` : NOTHING,
        code`${unused}step«: ${scope.runtimeType("Step")}»`,
        this.nests ? code`depth«: number»` : NOTHING,
      ];
      return [parameters, this.type(), this.readBody()];
    });
  }

  /** The name of a private function, which is written only if something uses it. */
  protected define(
    verb: string,
    parts: () => [parameters: Code[], returns: Code, body: Code],
  ): Code {
    return this.#helper(verb, (name) => {
      const [parameters, returns, body] = parts();
      return code`
        function ${call(name, ...parameters)}«: ${returns}» {
          ${body}
        }
      `;
    });
  }

  constant(verb: string, make: () => Code): Code {
    return this.#helper(verb, (name) => {
      const made = hanging(code`/* @__PURE__ */ ${make()}`);
      return code`const ${name} =${made};`;
    });
  }

  /** Runs `body` so that the failures of its parts gain this value's step. */
  protected withStep(body: Code): Code {
    return this.isEmpty ? body : code`
      try {
        ${body}
      } catch (error) {
        throw ${this.runtime.within}(error, step);
      }
    `;
  }

  #helper(verb: string, define: (name: Code) => Code): Code {
    const name = verb + this.#name;
    return cached(
      this.#helpers,
      verb,
      () => this.module.scope.helper(name, define),
    );
  }

  #depth(): Code {
    return this.nests ? DEPTH : NOTHING;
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

  override type(form: Form = "instance"): Code {
    const { module: codec, shape } = this;
    if (shape.alias === undefined) return this.spell(form);
    const differs = differsIn(form, shape, codec.model);
    return codec.reference(shape.alias, differs ? form : "instance");
  }
}

/** A type that a schema names, and that its module exports. */
export abstract class Named<T extends NamedType> extends Base {
  readonly definition: T;

  constructor(codec: Module, definition: T) {
    super(codec, definition.name, definition);
    this.definition = definition;
  }

  spell(form: Form): Code {
    return this.module.reference(this.definition.id, form);
  }

  converter(): Code {
    return code`${this.type()}.$codec.convert`;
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
