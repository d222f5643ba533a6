// Frameworks wrap a Map or Set in a proxy, a draft or a class of their own. So a
// collection is known by its tag, and read through its own methods.

import { engineCode } from "../core/engine_error.ts";
import { badValue, Fault, isPlainObject, type Step } from "../core/fault.ts";

function contents<T>(
  collection: Iterable<T> & { size: number },
  name: "Map" | "Set",
  step: Step,
): T[] {
  const tag: unknown = Object(collection)[Symbol.toStringTag];
  if (tag !== name || typeof collection[Symbol.iterator] !== "function") {
    const fix = name === "Map" && isPlainObject(collection)
      ? "convert it with new Map(Object.entries())"
      : `convert it with new ${name}()`;
    throw badValue(`a ${name}`, collection, step, undefined, fix);
  }
  const type = name === "Map" ? Map : Set;
  const isBuiltIn =
    collection[Symbol.iterator] === type.prototype[Symbol.iterator];
  let found: T[];
  try {
    found = [...collection];
  } catch (cause) {
    // A built-in method refuses a bare proxy. What a class's own throws passes.
    if (!isBuiltIn && engineCode(cause) !== "ErrBadValue") throw cause;
    const fault = new Fault("ErrBadValue", (cause as Error).message, step);
    fault.cause = cause;
    throw fault;
  }
  // Only the built-in class is sure to list each key once, and a map's as pairs.
  const distinct = isBuiltIn ? found.length : new Set<unknown>(
    name === "Map"
      ? (found as unknown[]).filter(Array.isArray).map(([key]) => key)
      : found,
  ).size;
  if (distinct === found.length && distinct === collection.size) return found;
  const reason =
    `the ${name} does not list each of its keys once; copy it into a plain ${name}`;
  throw new Fault("ErrBadValue", reason, step);
}

/** The entries of what must be a `Map`. */
export function mapEntries<K, V>(map: Map<K, V>, step: Step): [K, V][] {
  return contents(map, "Map", step);
}

/** The items of what must be a `Set`. */
export function setItems<K>(set: Set<K>, step: Step): K[] {
  return contents(set, "Set", step);
}
