// An external type is foreign code: its counts are checked, it writes into a
// buffer of its own, and what it throws gains the path.

import { RangerError } from "../../error.ts";
import type { Marshaler, MarshalerClass } from "../../marshaler.ts";
import { nameOf, unmarshalFirst } from "../core/any_type.ts";
import { putBytes } from "../bytes/bytes.ts";
import {
  badValue,
  describe,
  Fault,
  notInstance,
  type Step,
  within,
} from "../core/fault.ts";
import { externals } from "../core/reserve.ts";
import { shortRead, type Source } from "../core/source.ts";

/** Schemas can recurse through each other, which no `max_depth` sees. */
const MOST_NESTED = 64;

/** Runs code of an external class, and gives what it throws the path. */
export function callForeign<T>(call: () => T, step: Step, offset?: number): T {
  if (externals.depth === MOST_NESTED) {
    const reason =
      `external types nested past ${MOST_NESTED} levels, or cyclic`;
    throw new Fault("ErrTooDeep", reason, step, offset);
  }
  externals.depth++;
  try {
    return call();
  } catch (error) {
    throw within(adopt(error, offset), step);
  } finally {
    externals.depth--;
  }
}

function adopt(error: unknown, offset: number | undefined): Fault {
  let fault: Fault;
  if (error instanceof RangerError) {
    const at = offset === undefined ? undefined : error.offset ?? offset;
    fault = new Fault(error.code, error.reason, undefined, at);
    // Its path starts with its own type's name, which the field replaces.
    fault.path = error.path.replace(/^[^.[]*/, "");
  } else {
    const reason = error instanceof Error ? error.message : describe(error);
    fault = new Fault("ErrBadValue", reason, undefined, offset);
  }
  fault.cause = error;
  return fault;
}

function isCount(count: unknown): count is number {
  return Number.isSafeInteger(count) && (count as number) > 0;
}

/** The size of an external value. Throws if that can't be right. */
export function externalSize(value: Marshaler): number {
  const size = callForeign(() => value.size(), "");
  if (isCount(size)) return size;
  throw badValue("a size of at least 1", size, "", "ErrMarshalLength");
}

/** Writes an instance of the external class `type`. */
export function writeExternal<T extends Marshaler>(
  data: Uint8Array,
  at: number,
  value: T,
  type: MarshalerClass<T>,
  step: Step,
): number {
  if (!(value instanceof type)) throw notInstance(nameOf(type), value, step);
  const size = callForeign(() => value.size(), step);
  if (!isCount(size)) {
    // An invalid value has no size, and marshalling it says why.
    callForeign(() => value.marshalTo(roomyBuffer(0), 0), step);
    throw badValue("a size of at least 1", size, step, "ErrMarshalLength");
  }
  // A view would let it reach other fields, or earlier messages, through `buffer`.
  const own = new Uint8Array(size);
  const written = callForeign(() => writeOrMeasure(value, own), step);
  if (written !== size) {
    const reason = `promised ${size} bytes, then wrote ${describe(written)}`;
    throw new Fault("ErrMarshalLength", reason, step);
  }
  return putBytes(data, at, own, size);
}

/** Tells a class that outran its own size from one that refused its value. */
function writeOrMeasure(value: Marshaler, view: Uint8Array): number {
  try {
    return value.marshalTo(view, 0);
  } catch (error) {
    const ranOut = error instanceof RangeError ||
      (error instanceof RangerError && error.code === "ErrShortWrite");
    if (!ranOut) throw error;
    const written = value.marshalTo(roomyBuffer(view.length), 0);
    if (written === view.length) throw error;
    return written;
  }
}

function roomyBuffer(size: number): Uint8Array {
  return new Uint8Array(2 * size + 65536);
}

/** Reads an instance of the external class `type`. */
export function readExternal<T extends Marshaler>(
  source: Source,
  type: MarshalerClass<T>,
  step: Step,
): T {
  const { data, at, end, lenient, copy } = source;
  if (at === end) throw shortRead(source, 1, step);
  const { value, size: consumed } = callForeign(
    () => unmarshalFirst(type, data, at, { lenient, copy }),
    step,
    at,
  );
  if (!isCount(consumed) || consumed > end - at) {
    const reason = `consumed ${describe(consumed)} of the ${
      end - at
    } bytes left`;
    throw new Fault("ErrMarshalLength", reason, step, at);
  }
  source.at = at + consumed;
  return value;
}
