/** The entry for `key`, which is made and added if it is not there yet. */
export function cached<Key, Value>(
  entries: {
    get(key: Key): Value | undefined;
    set(key: Key, value: Value): void;
  },
  key: Key,
  make: () => Value,
): Value {
  let found = entries.get(key);
  if (found === undefined) entries.set(key, found = make());
  return found;
}
