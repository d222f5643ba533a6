import type * as model from "../../model/model.ts";
import { call, type Code, code, isNamed, type Part } from "../code.ts";
import type { Form } from "../names.ts";
import { Named } from "./base.ts";

/** A class from a module that is no part of the schema. */
export class ExternalType extends Named<model.ExternalType> {
  override spell(form: Form): Code {
    const name = super.spell("instance");
    if (form === "instance") return name;
    const wrapper = form === "object" ? "ExternalObject" : "ExternalInit";
    return code`${this.module.scope.runtimeType(wrapper)}<typeof ${name}>`;
  }

  override converter(): Code {
    return this.module.call("externalOf", this.type());
  }

  defaultValue(): Code {
    const type = this.type();
    if (!isNamed(type, "Array")) return code`new ${type}()`;
    // Linters take a bare `new Array()` for the global.
    const body = code`
      const init = ${type};
      return new init();
    `;
    return call(this.define("default", () => [[], type, body]));
  }

  override size(value: Code): Code {
    return this.module.call("externalSize", value);
  }

  override write(value: Code, step: Part): Code {
    return code`${this.runtime.writeExternal}(data, at, ${value}, ${this.type()}, ${step})`;
  }

  override read(step: Part): Code {
    return code`${this.runtime.readExternal}(source, ${this.type()}, ${step})`;
  }
}
