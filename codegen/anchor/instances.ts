// The defined types that an IDL uses. A generic one has an instance for each
// list of arguments.

import { type Type, UNIT } from "../definition/definition.ts";
import { spend } from "../definition/nodes.ts";
import { quote, SchemaError } from "../schema/diagnostic.ts";
import { type Budget, isSpent, MAX_SHAPE_NESTING } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import { OVER_BUDGET, type Yaml } from "../schema/yaml.ts";

/** A type or a constant, as a generic type may be given. */
export interface Argument {
  /** A constant has none. */
  readonly type: Type | undefined;
  /** As in `Vec<Pair<u8, 4>>`. Arguments that are spelled alike are the same. */
  readonly spelling: string;
  /** How deep its spelling nests. */
  readonly depth: number;
}

/** The arguments of a generic type, by the names of its parameters. */
export type Bindings = ReadonlyMap<string, Argument>;

export interface Instance {
  /** The type's name with its arguments. */
  readonly key: string;
  /** The type's definition. */
  readonly node: Node;
  readonly bindings: Bindings;
}

export class Instances {
  readonly #definitions: ReadonlyMap<string, Node>;
  readonly #budget: Budget;
  readonly #keys = new Set<string>();
  readonly #unread: Instance[] = [];

  /** Expanding stops once `budget` is spent. */
  constructor(definitions: ReadonlyMap<string, Node>, budget: Budget) {
    this.#definitions = definitions;
    this.#budget = budget;
  }

  /** Notes that `origin` uses a defined type, and returns the reference. */
  use(name: string, args: readonly Argument[], origin: Node): Argument {
    const key = args.length === 0
      ? name
      : `${name}<${args.map(({ spelling }) => spelling).join(", ")}>`;
    const depth = args.reduce(
      (most, each) => Math.max(most, each.depth + 1),
      0,
    );
    if (depth > MAX_SHAPE_NESTING) {
      stop(
        origin,
        `the arguments of ${
          quote(name)
        } nest past the limit of ${MAX_SHAPE_NESTING} levels; a generic type can't hold itself with ever larger arguments`,
      );
    }
    this.spend(key, origin);
    return {
      type: this.#instance(name, key, args, origin),
      spelling: key,
      depth,
    };
  }

  #instance(
    name: string,
    key: string,
    args: readonly Argument[],
    origin: Node,
  ): Type {
    const node = this.#definitions.get(name);
    // `toSchema` reports an unknown type, for every reader.
    if (!node) return { kind: "named", key: name, origin };
    const parameters = parametersOf(node);
    if (parameters.length !== args.length) {
      origin.error(
        `${quote(name)} has ${parameters.length} generic parameter${
          parameters.length === 1 ? "" : "s"
        }, but is given ${args.length}`,
      );
      return UNIT;
    }
    if (!this.#keys.has(key)) {
      this.#keys.add(key);
      if (args.length > 0) this.spend(node.value!, origin);
      const bindings = new Map(parameters.map((each, at) => [each, args[at]!]));
      this.#unread.push({ key, node, bindings });
    }
    return { kind: "named", key, origin };
  }

  /** The last one to be used comes first, so endless expansion soon gets too deep. */
  *unread(): Iterable<Instance> {
    while (this.#unread.length > 0) yield this.#unread.pop()!;
  }

  /** Counts a part of the IDL that expanding repeats. */
  spend(repeated: Yaml, origin: Node): void {
    spend(repeated, this.#budget);
    if (isSpent(this.#budget)) {
      stop(origin, `with its generics expanded, the IDL ${OVER_BUDGET}`);
    }
  }
}

/** The names of a type's generic parameters. An old IDL lists just those. */
export function parametersOf(definition: Node): string[] {
  return definition.get("generics").items().map((node) =>
    (node.value instanceof Map ? node.get("name") : node).text("T") ?? ""
  );
}

function stop(origin: Node, message: string): never {
  origin.error(message);
  throw new SchemaError(
    origin.report.diagnostics().filter(({ severity }) => severity === "error"),
  );
}
