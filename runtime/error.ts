/** Why a value or its bytes were refused. */
export type ErrorCode =
  | "ErrShortRead"
  | "ErrShortWrite"
  | "ErrTooMany"
  | "ErrTooLarge"
  | "ErrLengthMismatch"
  | "ErrBadInterface"
  | "ErrLeftOverBytes"
  | "ErrMarshalLength"
  | "ErrNonCanonical"
  | "ErrBadString"
  | "ErrBadValue"
  | "ErrTooDeep";

/** The error that a codec throws for an invalid value or invalid bytes. */
export class RangerError extends Error {
  /** Makes `instanceof` hold for an error from another copy of the runtime. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) ||
      (this === RangerError && Object(value).name === "RangerError" &&
        "reason" in Object(value));
  }

  /** The kind of failure. Branch on this, not on the message. */
  readonly code: ErrorCode;
  /** The field that failed, as in `Transaction.Body.Inputs[2].ScriptSig`. */
  readonly path: string;
  /** When reading, the position in the input of the part that was refused. */
  readonly offset: number | undefined;
  /** The message without its path and offset. */
  readonly reason: string;

  /** Makes an error with the message `PATH: REASON (at byte OFFSET)`. */
  constructor(
    code: ErrorCode,
    reason: string,
    details: {
      path?: string | undefined;
      offset?: number | undefined;
      cause?: unknown;
    } = {},
  ) {
    const { path = "", offset, cause } = details;
    const where = offset === undefined ? "" : ` (at byte ${offset})`;
    super(`${path && `${path}: `}${reason}${where}`);
    // Assigning would throw where `Error.prototype` is frozen.
    const own = { writable: true, configurable: true };
    Object.defineProperty(this, "name", {
      ...own,
      enumerable: true,
      value: "RangerError",
    });
    if (cause !== undefined) {
      Object.defineProperty(this, "cause", { ...own, value: cause });
    }
    this.code = code;
    this.path = path;
    this.offset = offset;
    this.reason = reason;
  }
}
