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

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    cached(groups, keyOf(item), (): Item[] => []).push(item);
  }
  return groups;
}
