import { components } from "./components.ts";

/** The figure that is known so far for each node. */
export type FigureOf<Key> = (key: Key) => number;

/** Works out a node's figure from those of the nodes that it holds. */
export type Figure<Key, Node> = (node: Node, of: FigureOf<Key>) => number;

/** Which nodes hold which, such as the types of a schema. */
export class Graph<Key extends string | number, Node> {
  /** Nodes that reach each other, each group after those that it reaches. */
  readonly groups: Key[][];
  readonly #nodes: ReadonlyMap<Key, Node>;
  readonly #held = new Map<Key, Key[]>();
  readonly #groupOf = new Map<Key, Key[]>();
  /** For each node, the nodes of its own group that hold it. */
  readonly #holders = new Map<Key, Key[]>();

  /** Each key that `held` gives must be in `nodes`. */
  constructor(
    nodes: ReadonlyMap<Key, Node>,
    held: (node: Node, key: Key) => Key[],
  ) {
    this.#nodes = nodes;
    for (const [key, node] of nodes) {
      this.#held.set(key, [...new Set(held(node, key))]);
      this.#holders.set(key, []);
    }
    this.groups = components(this.#held);
    for (const group of this.groups) {
      for (const key of group) this.#groupOf.set(key, group);
    }
    for (const [holder, keys] of this.#held) {
      for (const key of keys) {
        if (this.inOneGroup(holder, key)) this.#holders.get(key)!.push(holder);
      }
    }
  }

  /** The nodes that it holds directly. */
  held(key: Key): Key[] {
    return this.#held.get(key)!;
  }

  /** The node, and each other that it both reaches and is reached by. */
  groupOf(key: Key): Key[] {
    return this.#groupOf.get(key)!;
  }

  /** Whether two nodes are the same, or each reaches the other. */
  inOneGroup(key: Key, other: Key): boolean {
    return this.groupOf(key) === this.groupOf(other);
  }

  /** Whether a node reaches itself. */
  isRecursive(key: Key): boolean {
    return this.#holders.get(key)!.length > 0;
  }

  /**
   * A figure for each node. Nodes that hold each other count each other as 0, and
   * then all get what `combine` makes of their figures: by default, the greatest.
   */
  most(
    figure: Figure<Key, Node>,
    combine: (total: number, figure: number) => number = Math.max,
  ): FigureOf<Key> {
    const figures = new Map<Key, number>();
    const of: FigureOf<Key> = (key) => figures.get(key) ?? 0;
    for (const group of this.groups) {
      const found = group.reduce<number>(
        (total, key) => combine(total, figure(this.#nodes.get(key)!, of)),
        0,
      );
      for (const key of group) figures.set(key, found);
    }
    return of;
  }

  /** The least figure for each node. One that always holds itself gets Infinity. */
  least(figure: Figure<Key, Node>): FigureOf<Key> {
    const figures = new Map<Key, number>();
    const of: FigureOf<Key> = (key) => figures.get(key) ?? Infinity;
    for (const group of this.groups) {
      // A Set visits what is added while it is walked: a queue without repeats.
      const pending = new Set([...group].reverse());
      for (const key of pending) {
        pending.delete(key);
        const found = figure(this.#nodes.get(key)!, of);
        if (!(found < of(key))) continue;
        figures.set(key, found);
        for (const holder of this.#holders.get(key)!) pending.add(holder);
      }
    }
    return of;
  }
}
