// Finds a case in constant time, for unions that have too many to test in turn.

import { type Class, nearestClass } from "../classes/tag.ts";

/** Makes the function that gives a key's index in `keys`. */
export function indexer(keys: unknown[]): (key: unknown) => number | undefined {
  const indexes = new Map(keys.map((key, index) => [key, index]));
  return (key) => indexes.get(key);
}

/** As `nearestClass`. `list` is a function, since a class may be declared later. */
export function classIndexer(list: () => Class[]): (value: unknown) => number {
  let classes: Class[] | undefined;
  const indexes = new Map<unknown, number | undefined>();
  return (value) => {
    if (!classes) {
      for (const [index, { prototype }] of (classes = list()).entries()) {
        // A class that is listed twice is left for `nearestClass` to refuse.
        indexes.set(prototype, indexes.has(prototype) ? undefined : index);
      }
    }
    let prototype = value ?? null;
    while (prototype !== null) {
      prototype = Object.getPrototypeOf(prototype);
      const index = indexes.get(prototype);
      if (index !== undefined) return index;
    }
    return nearestClass(value, classes);
  };
}
