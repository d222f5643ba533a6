// A schema may allow a deeper stack, a longer string or a larger Map than the
// engine does, and a value may be a proxy that can't be read. Engines mark these
// errors by their words alone. Each pattern holds a class and the very words of
// V8, SpiderMonkey, JavaScriptCore or Hermes, so that a getter's own error fits none.

import type { ErrorCode } from "../../error.ts";

const TOO_DEEP =
  /^(RangeError: Maximum call stack size exceeded|InternalError: too much recursion)/;

/** A revoked proxy or draft of Immer's, or a proxy that a built-in method refuses. */
const UNREADABLE =
  /^(TypeError: |Error: \[Immer).*(a proxy that has been revoked|on a revoked proxy$|Proxy (handler is null|has (already )?been revoked)|called on (incompatible|non-(Map|Set) object)|Non-(Map|Set) object called on)/i;

const TOO_LARGE =
  /^(RangeError: (invalid (string|(typed )?array) length|(Map|Set) maximum size exceeded|Array buffer allocation failed|Out of memory$|String length exceeds limit)|InternalError: allocation|\w*Error: Cannot create a string longer than)/i;

/** The code for an error that the engine itself raised. */
export function engineCode(error: unknown): ErrorCode | undefined {
  // Not `instanceof`: under Jest, the host's errors are of another realm.
  const { name, message } = Object(error);
  if (typeof name !== "string" || typeof message !== "string") return undefined;
  const text = `${name}: ${message}`;
  if (TOO_DEEP.test(text)) return "ErrTooDeep";
  if (UNREADABLE.test(text)) return "ErrBadValue";
  return TOO_LARGE.test(text) ? "ErrTooMany" : undefined;
}
