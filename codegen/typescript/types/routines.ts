import { call, type Code, code, locals, NOTHING, type Part } from "../code.ts";
import type { Module } from "../module.ts";
import { upperFirst } from "../names.ts";
import type { Pass, WireType } from "./wire_type.ts";

/** A private function of the module. It is defined once, if it is used. */
export interface Routine {
  name: Code;
  /** A call that passes `depth` along, if the function takes it. */
  call(...args: Part[]): Code;
}

/** The functions of a type that needs statements, with their signatures. */
export class Routines {
  readonly #module: Module;
  readonly #key: string;
  readonly #name: string;
  readonly #owner: WireType;

  /** `key` tells the type from all others, and `name` goes in its functions' names. */
  constructor(codec: Module, key: string, name: string, owner: WireType) {
    this.#module = codec;
    this.#key = key;
    this.#name = upperFirst(name);
    this.#owner = owner;
  }

  size(pass: Pass, body: () => Code): Routine {
    return this.define(pass, () => [[this.#value()], code`number`], body);
  }

  /** `isEmpty` marks the parameters that a value of no bytes has no use for. */
  write(body: () => Code, isEmpty = false): Routine {
    const data = (): Code =>
      code`${isEmpty ? code`_data` : code`data`}«: ${
        this.#module.scope.global("Uint8Array")
      }»`;
    return this.define(
      "write",
      () => [
        [data(), code`at«: number»`, this.#value(), this.#step()],
        code`number`,
      ],
      body,
    );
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
      return code`
        function ${call(name, ...parameters, depth)}«: ${returns}» {
          ${body()}
        }
      `;
    });
    return {
      name,
      call: (...args) =>
        call(name, ...args, passesDepth ? code`depth` : NOTHING),
    };
  }

  helper(verb: string, define: (name: Code) => Code): Code {
    return this.#module.scope.helper(
      `${verb} ${this.#key}`,
      verb + this.#name,
      define,
    );
  }

  /** Runs `body` so that its failures gain this value's step. */
  withStep(body: Code): Code {
    return code`
      try {
        ${body}
      } catch (error) {
        throw ${this.#module.call("within", locals`error, step`)};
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
