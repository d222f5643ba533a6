// A schema may allow a deeper stack, a longer string or a larger Map than the
// engine does, and a value may be a proxy that can't be read. Engines mark these
// errors by their words alone. Each pattern holds a class and a whole message of
// V8, SpiderMonkey, JavaScriptCore or Hermes, so that a getter's own error fits none.

import type { ErrorCode } from "../../error.ts";

const STACK =
  /^(RangeError: Maximum call stack size exceeded(\.| \(.*\))?|InternalError: too much recursion)$/;

const REVOKED_PROXY =
  /^TypeError: (Cannot perform '\w+' on a proxy that has been revoked|illegal operation attempted on a revoked proxy|Proxy has already been revoked\. No more .*|.* called on a Proxy that has been revoked|Proxy (handler is null|has been revoked))$/;

/** Immer's maps and sets are no proxies, but it revokes them too. */
const REVOKED_DRAFT =
  /^Error: \[Immer\] Cannot use a proxy that has been revoked/;

/** A built-in method refuses a proxy of its own class. */
const BARE_PROXY =
  /^TypeError: (Method .* called on incompatible receiver .*|.* method called on incompatible \w+|.* called on non-(Map|Set) object|Receiver should be a typed array view|Non-(Map|Set) object called on .*|A TypedArray function was called on a non TypedArray)$/;

const TOO_LARGE =
  /^(RangeError: (invalid (string|(typed )?array) length(: \d+)?|(Map|Set) maximum size exceeded|Array buffer allocation failed|Out of memory|Cannot allocate a data block .*|String length exceeds limit)|InternalError: allocation size overflow|\w*Error: Cannot create a string longer than .*)$/i;

/** The code for an error that the engine itself raised. */
export function engineCode(error: unknown): ErrorCode | undefined {
  // Not `instanceof`: under Jest, the host's errors are of another realm.
  const { name, message } = Object(error);
  if (typeof name !== "string" || typeof message !== "string") return undefined;
  const text = `${name}: ${message}`;
  if (STACK.test(text)) return "ErrTooDeep";
  if (
    REVOKED_PROXY.test(text) || REVOKED_DRAFT.test(text) ||
    BARE_PROXY.test(text)
  ) return "ErrBadValue";
  return TOO_LARGE.test(text) ? "ErrTooMany" : undefined;
}
