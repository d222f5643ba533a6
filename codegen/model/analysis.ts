import type { Node } from "../schema/node.ts";
import type { Declarations } from "../schema/read_types.ts";
import { Defaults } from "./defaults.ts";
import { TypeGraph, typesIn } from "./graph.ts";
import { Lengths } from "./lengths.ts";
import type {
  Field,
  Model,
  NamedType,
  Shape,
  StructType,
  TypeId,
  UnionCase,
} from "./model.ts";
import { partsOf, shapesOf } from "./parts.ts";
import { Sizes } from "./sizes.ts";

/**
 * What follows from a schema's declarations, valid or not. It fills in their
 * figures, which makes them the model, and the whole-schema rules read it.
 */
export class Analysis {
  readonly files: Model["files"];
  readonly types: Model["types"];
  /** Which types hold which on the wire. */
  readonly wire: TypeGraph;
  /** The same, with the fields that are off the wire. */
  readonly all: TypeGraph;
  readonly lengths: Lengths;
  readonly defaults: Defaults;
  readonly declarations: Declarations;

  constructor(declarations: Declarations) {
    const { files, types } = this.declarations = declarations;
    this.files = files;
    this.types = types;
    this.wire = new TypeGraph(types, (type) => shapesOf(type).flatMap(typesIn));
    this.all = new TypeGraph(
      types,
      (type) => allShapesOf(type).flatMap(typesIn),
    );
    this.lengths = new Lengths(this.wire, types);
    this.defaults = new Defaults(types, this.wire, this.all, this.lengths);
    this.#fillInFigures(new Sizes(this.wire, this.lengths));
  }

  /** Every field, with its struct. */
  *fields(): Iterable<[Field, StructType]> {
    for (const type of this.types) {
      if (type.kind !== "struct") continue;
      for (const field of type.fields) yield [field, type];
    }
  }

  /** Every shape, once. */
  shapes(): Set<Shape> {
    const shapes = new Set(this.types.flatMap(allShapesOf));
    // A Set visits what is added while it is walked.
    for (const shape of shapes) {
      for (const part of partsOf(shape)) shapes.add(part);
    }
    return shapes;
  }

  /** Where a shape, field or case is written. */
  nodeOf({ id }: Shape | Field | UnionCase): Node {
    return this.declarations.nodes[id]!;
  }

  nodeOfType(id: TypeId): Node {
    return this.declarations.typeNodes[id]!;
  }

  /** Reports the types that have an error, but not those that merely hold one. */
  reportCauses(
    graph: TypeGraph,
    errorOf: (type: NamedType) => string | false,
    severity: "error" | "warn" = "error",
  ): void {
    const failed = new Set<TypeId>();
    for (const group of graph.groups) {
      const inherited = group.some((id) =>
        graph.held[id]!.some((held) => failed.has(held))
      );
      for (const id of group) {
        const message = errorOf(this.types[id]!);
        if (message || inherited) failed.add(id);
        if (message && !inherited) {
          this.nodeOfType(id)[severity](message);
        }
      }
    }
  }

  #fillInFigures(sizes: Sizes): void {
    const { wire, all, lengths, defaults } = this;
    for (const shape of this.shapes()) {
      fillIn(shape, { size: sizes.ofShape(shape) });
      if ("length" in shape) fillIn(shape.length, { range: lengths.of(shape) });
    }
    for (const [field, owner] of this.fields()) {
      fillIn(field, {
        size: sizes.ofField(field),
        tie: lengths.tieOf(field),
        leadsBack: !field.onWire &&
          typesIn(field.shape).some((id) => all.inOneGroup(id, owner.id)),
      });
    }
    for (const type of this.types) {
      fillIn(type, {
        size: sizes.ofType(type.id),
        recursive: wire.isRecursive(type.id),
        defaultWeight: defaults.weight(type.id),
      });
      if (type.kind === "union") {
        fillIn(type, { defaultIndex: defaults.caseOf(type.id) ?? 0 });
      }
    }
  }
}

/** The shapes of a type, with those of fields that are off the wire. */
export function allShapesOf(type: NamedType): Shape[] {
  return type.kind === "struct"
    ? type.fields.map(({ shape }) => shape)
    : shapesOf(type);
}

/** The one way in which a node of the model changes after it is read. */
export function fillIn<T extends object>(node: T, figures: Partial<T>): void {
  Object.assign(node, figures);
}
