import {
  call,
  type Code,
  code,
  mentions,
  NOTHING,
  pureConstant,
} from "../code.ts";
import type { Module } from "../module.ts";
import { upperFirst } from "../names.ts";
import { DEPTH, IS_BOUND, type Routine, type WireType } from "./wire_type.ts";

/** The private functions and constants of one wire type, with their signatures. */
export class Routines {
  readonly #module: Module;
  readonly #name: string;
  readonly #owner: WireType;
  readonly #helpers = new Map<string, Code>();

  /** `name` goes in the name of each. */
  constructor(codec: Module, name: string, owner: WireType) {
    this.#module = codec;
    this.#name = upperFirst(name);
    this.#owner = owner;
  }

  /** One that takes `isBound` has `depth` before it, as the runtime passes both. */
  size(body: () => Code): Routine {
    const { nests, hasBound } = this.#owner;
    const name = this.helper("size", (name) => {
      const statements = body();
      const parameter = (variable: Code, type: Code): Code =>
        code`${
          mentions(statements, variable) ? NOTHING : code`_`
        }${variable}«${type}»`;
      return definition(
        name,
        [
          this.#value(),
          nests || hasBound ? parameter(DEPTH, code`: number`) : NOTHING,
          hasBound ? parameter(IS_BOUND, code`?: boolean`) : NOTHING,
        ],
        code`number`,
        statements,
      );
    });
    const rest = hasBound
      ? [nests ? DEPTH : 0, IS_BOUND]
      : nests
      ? [DEPTH]
      : [];
    return { name, call: (value) => call(name, value, ...rest) };
  }

  /** `isEmpty` marks the parameters that a value of no bytes has no use for. */
  write(body: () => Code, isEmpty = false): Routine {
    const parameters = (): Code[] => [
      code`${isEmpty ? code`_` : NOTHING}data«: ${
        this.#module.scope.global("Uint8Array")
      }»`,
      code`at«: number»`,
      this.#value(),
      this.#step(),
    ];
    return this.define("write", () => [parameters(), code`number`], body);
  }

  /** With `takesCount`, the caller gives the length. */
  read(
    body: () => Code,
    { isEmpty = false, takesCount = false } = {},
  ): Routine {
    const unused = isEmpty ? code`_` : NOTHING;
    const parameters = (): Code[] => [
      code`${unused}source«: ${this.#module.scope.runtimeType("Source")}»`,
      takesCount ? code`count«: number»` : NOTHING,
      code`${unused}${this.#step()}`,
    ];
    return this.define("read", () => [parameters(), this.#owner.type()], body);
  }

  define(
    verb: string,
    signature: () => [Code[], Code],
    body: () => Code,
    passesDepth = this.#owner.nests,
  ): Routine {
    const name = this.helper(verb, (name) => {
      const [parameters, returns] = signature();
      const depth = passesDepth ? code`depth«: number»` : NOTHING;
      return definition(name, [...parameters, depth], returns, body());
    });
    return {
      name,
      call: (...args) => call(name, ...args, passesDepth ? DEPTH : NOTHING),
    };
  }

  /** A function that the runtime makes once, by the call `made`. */
  made(verb: string, made: () => Code): Code {
    return this.helper(
      verb,
      (name) => pureConstant(name, made()),
    );
  }

  helper(verb: string, define: (name: Code) => Code): Code {
    let found = this.#helpers.get(verb);
    found ??= this.#module.scope.helper(verb + this.#name, define);
    this.#helpers.set(verb, found);
    return found;
  }

  /** Runs `body` so that its failures gain this value's step. */
  withStep(body: Code): Code {
    return code`
      try {
        ${body}
      } catch (error) {
        throw ${this.#module.runtime.within}(error, step);
      }
    `;
  }

  #value(): Code {
    return code`value«: ${this.#owner.type()}»`;
  }

  #step(): Code {
    return code`step«: ${this.#module.scope.runtimeType("Step")}»`;
  }
}

function definition(
  name: Code,
  parameters: Code[],
  returns: Code,
  body: Code,
): Code {
  return code`
    function ${call(name, ...parameters)}«: ${returns}» {
      ${body}
    }
  `;
}
