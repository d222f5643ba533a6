import type { Range } from "../../model/model.ts";
import { call, type Code, code, locals, type Part } from "../code.ts";
import type { Module } from "../module.ts";
import type { RuntimeName } from "../scope.ts";
import type { WireType } from "./wire_type.ts";

/** The runtime's functions for one scalar. */
export interface ScalarFunctions {
  write: RuntimeName;
  read: RuntimeName;
}

/** A number or bool, which functions of the runtime write and read. */
export abstract class Scalar implements WireType {
  readonly nests = false;
  readonly sizes: Range;
  protected readonly module: Module;
  readonly #functions: ScalarFunctions;

  constructor(codec: Module, sizes: Range, functions: ScalarFunctions) {
    this.sizes = sizes;
    this.module = codec;
    this.#functions = functions;
  }

  abstract type(): Code;
  abstract defaultValue(): Code;

  size(_value: Code): Code {
    return code`${this.sizes.most}`;
  }

  write(value: Code, step: Part): Code {
    return call(this.functions().write, locals`data, at`, value, step);
  }

  read(step: Part): Code {
    return call(this.functions().read, code`source`, step);
  }

  functions(): { write: Code; read: Code } {
    const { scope } = this.module;
    return {
      write: scope.runtime(this.#functions.write),
      read: scope.runtime(this.#functions.read),
    };
  }
}
