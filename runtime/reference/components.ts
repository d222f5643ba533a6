import { last } from "./last.ts";

/**
 * Groups a graph's nodes into those that reach each other, each group after the
 * groups that it reaches. Tarjan's method, without recursion.
 */
export function components<Node extends string | number>(
  edges: ReadonlyMap<Node, readonly Node[]>,
): Node[][] {
  const groups: Node[][] = [];
  const open: Node[] = [];
  // A node's place in `open`, and Infinity once its group is closed.
  const places = new Map<Node, number>();
  const walk: { node: Node; next: number; lowest: number }[] = [];
  const enter = (node: Node): void => {
    places.set(node, open.length);
    walk.push({ node, next: 0, lowest: open.length });
    open.push(node);
  };
  for (const root of edges.keys()) {
    if (!places.has(root)) enter(root);
    for (let top = last(walk); top; top = last(walk)) {
      const target = edges.get(top.node)![top.next++];
      if (target !== undefined) {
        const place = places.get(target);
        if (place === undefined) enter(target);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      walk.pop();
      if (top.lowest === places.get(top.node)) {
        const group = open.splice(top.lowest);
        for (const node of group) places.set(node, Infinity);
        groups.push(group);
      } else {
        const parent = last(walk)!;
        parent.lowest = Math.min(parent.lowest, top.lowest);
      }
    }
  }
  return groups;
}
