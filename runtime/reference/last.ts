/** The last item of a list. Generated tests also run on hosts that have no `at`. */
export function last<Item>(items: ArrayLike<Item>): Item | undefined {
  return items[items.length - 1];
}
