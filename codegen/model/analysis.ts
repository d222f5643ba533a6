import type { Node } from "../schema/node.ts";
import type { Declarations } from "../schema/read_types.ts";
import { type Defaults, defaultsOf } from "./defaults.ts";
import { fillIn } from "./figures.ts";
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
import { allShapesOf, partsOf, shapesOf, tiedShape } from "./parts.ts";
import { sizesIn } from "./sizes.ts";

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
    const shapes = this.shapes();
    for (const shape of shapes) {
      if ("length" in shape) {
        fillIn(shape.length, { range: this.lengths.of(shape) });
      }
    }
    this.defaults = defaultsOf(types, this.wire, this.all);
    this.#fillInFigures(shapes);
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
        graph.held(id).some((held) => failed.has(held))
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

  #fillInFigures(shapes: Iterable<Shape>): void {
    const { wire, all } = this;
    const sizeOf = sizesIn(wire);
    for (const shape of shapes) fillIn(shape, { size: sizeOf(shape) });
    for (const [field, owner] of this.fields()) {
      fillIn(field, {
        size: field.onWire ? sizeOf(tiedShape(field)) : { least: 0, most: 0 },
        leadsBack: !field.onWire &&
          typesIn(field.shape).some((id) => all.inOneGroup(id, owner.id)),
      });
    }
    for (const type of this.types) {
      fillIn(type, {
        size: sizeOf(type.id),
        recursive: wire.isRecursive(type.id),
      });
    }
  }
}
