import type { SetShape } from "../../model/model.ts";
import { type Code, code, locals, NOTHING } from "../code.ts";
import type { Part } from "./collection.ts";
import { KEY, Keyed } from "./keyed.ts";

export class SetType extends Keyed<SetShape> {
  protected class(): Code {
    return this.module.scope.global("Set");
  }

  protected parts(): Part[] {
    return [{ name: KEY, type: this.key, all: code`value` }];
  }

  protected countItems(): Code {
    return code`
      const keys = ${this.module.call("setItems", locals`value, step`)};
      const count = keys.length;
    `;
  }

  protected add(key: Code): Code {
    return code`entries.add(${key});`;
  }

  protected entry(): { take: Code; writeRest: Code; keys: Code } {
    return {
      take: code`const key = keys[index]«!»;`,
      writeRest: NOTHING,
      keys: code`keys`,
    };
  }
}
