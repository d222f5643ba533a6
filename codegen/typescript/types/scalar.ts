import type {
  BoolShape,
  FloatShape,
  IntegerEncoding,
  IntegerShape,
} from "../../model/model.ts";
import { type Code, code } from "../code.ts";
import type { RuntimeName } from "../scope.ts";
import { Unnamed } from "./base.ts";

/** What follows `read` and `write` in the names of the runtime's functions. */
export type Encoded<Name = RuntimeName> = Name extends `read${infer Rest}`
  ? `write${Rest}` extends RuntimeName ? Rest : never
  : never;

/** What ends the name of a function for each byte order. */
export const ORDERS = { little: "", big: "BE" } as const;

/** A number or bool, which functions of the runtime write and read. */
export abstract class Scalar<S extends IntegerShape | BoolShape | FloatShape>
  extends Unnamed<S> {
  protected abstract encoded(): Encoded;

  override size(_value: Code): Code {
    return code`${this.sizes.most}`;
  }

  override writer(): Code {
    return this.runtime[`write${this.encoded()}`];
  }

  override reader(): Code {
    return this.runtime[`read${this.encoded()}`];
  }
}

/** The encoding of a bool, or of an optional's flag. */
export function flagEncoded({ width, byteOrder }: IntegerEncoding): Encoded {
  return width === 1 ? "Bool" : `Bool32${ORDERS[byteOrder]}`;
}

export class BoolType extends Scalar<BoolShape> {
  spell(): Code {
    return code`boolean`;
  }

  converter(): Code {
    return this.runtime.convertBool;
  }

  defaultValue(): Code {
    return code`false`;
  }

  protected encoded(): Encoded {
    return flagEncoded(this.shape.flag);
  }
}

export class FloatType extends Scalar<FloatShape> {
  spell(): Code {
    return code`number`;
  }

  converter(): Code {
    return this.runtime[`convertFloat${this.shape.bits}`];
  }

  defaultValue(): Code {
    return code`0`;
  }

  protected encoded(): Encoded {
    const { bits, nan, byteOrder } = this.shape;
    return `Float${bits}${nan === "refused" ? "NoNaN" : ""}${
      ORDERS[byteOrder]
    }`;
  }
}
