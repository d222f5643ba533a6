import type { ErrorCode } from "../error.ts";
import type { Json } from "../marshaler.ts";

/** A value to put in a valid one's place. */
export interface Trial {
  what: string;
  /** The value, as its JSON form would be. */
  json: Json;
  /** The code that it must give. With none, it keeps the rule that it is near. */
  code: ErrorCode | undefined;
  /** Set if only one method can be given it, or would meet this fault first. */
  only?: "marshal" | "fromJSON";
  /** Set if a typed array can't hold it. */
  untyped?: boolean;
  /** Set for a rule that the first release's classes don't check. */
  recent?: boolean;
}
