// What each type can hold on the wire, at any depth.

import type { FileId, Model, NamedType, Shape } from "../model/model.ts";
import { partsOf, shapesOf } from "../model/parts.ts";

/** A question about values, asked of a value's own shape or type and of all within. */
export interface Question {
  shape?(shape: Shape): boolean;
  type?(type: NamedType): boolean;
  /** Whether to look into `held` from a type of `file`. By default, always. */
  follows?(file: FileId, held: NamedType): boolean;
}

/** Answers a question for every type of a model, in time linear in its size. */
export class Reach {
  readonly #model: Model;
  readonly #question: Question;
  readonly #found = new Set<number>();

  constructor(model: Model, question: Question) {
    this.#model = model;
    this.#question = question;
    for (const group of model.groups) {
      if (!group.some((id) => this.#ask(model.types[id]!))) continue;
      for (const id of group) this.#found.add(id);
    }
  }

  ofType({ id }: NamedType): boolean {
    return this.#found.has(id);
  }

  /** The answer for a shape that a type of `file` has. */
  ofShape(shape: Shape, file: FileId): boolean {
    if (shape.kind === "named") return this.ofHeld(shape.type, file);
    return !!this.#question.shape?.(shape) ||
      partsOf(shape).some((part) => this.ofShape(part, file));
  }

  /** The answer for a type that one of `file` holds. */
  ofHeld(id: number, file: FileId): boolean {
    return this.#found.has(id) &&
      (this.#question.follows?.(file, this.#model.types[id]!) ?? true);
  }

  #ask(type: NamedType): boolean {
    return !!this.#question.type?.(type) ||
      shapesOf(type).some((shape) => this.ofShape(shape, type.file));
  }
}

/** The questions that shape generated code. */
export interface Reaches {
  strings: Reach;
  externals: Reach;
  /** What has a bound that is much cheaper than its size. */
  bounds: Reach;
  /** Recursive types of the holder's own file, which count its `max_depth`. */
  recursion: Reach;
  /** Structs with a field off the wire, in themselves or a struct that they always hold. */
  offWire: ReadonlySet<number>;
}

const known = new WeakMap<Model, Reaches>();

/** A model's answers, worked out once however many files it has. */
export function reachesOf(model: Model): Reaches {
  let reaches = known.get(model);
  if (reaches) return reaches;
  reaches = {
    strings: new Reach(model, { shape: ({ kind }) => kind === "string" }),
    externals: new Reach(model, { type: ({ kind }) => kind === "external" }),
    bounds: new Reach(model, {
      shape: (shape) => shape.kind === "string" || hasSmallItems(shape),
    }),
    recursion: new Reach(model, {
      type: ({ recursive }) => recursive,
      follows: (file, held) => file === held.file,
    }),
    offWire: withOffWireFields(model),
  };
  known.set(model, reaches);
  return reaches;
}

/** Up to this size, an item's maximum serves as its bound. */
const SMALL_SIZE = 128;

/** Whether it is a collection whose items vary in size, but not by much. */
export function hasSmallItems(shape: Shape): boolean {
  const sizes = "length" in shape ? partsOf(shape).map(({ size }) => size) : [];
  return sizes.every(({ most }) => most <= SMALL_SIZE) &&
    sizes.some(({ least, most }) => least !== most);
}

function withOffWireFields({ types }: Model): Set<number> {
  const holders = new Map<number, number[]>(types.map(({ id }) => [id, []]));
  const found = new Set<number>();
  for (const type of types) {
    for (const { shape, onWire } of type.kind === "struct" ? type.fields : []) {
      if (!onWire) found.add(type.id);
      else if (shape.kind === "named") holders.get(shape.type)!.push(type.id);
    }
  }
  // A Set visits what is added while it is walked.
  for (const id of found) {
    for (const holder of holders.get(id)!) found.add(holder);
  }
  return found;
}
