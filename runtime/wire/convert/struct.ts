import type { Converter, Operation } from "../core/codec.ts";
import { notInstance, type Step, within } from "../core/fault.ts";
import { checkKeys } from "./json.ts";
import { asSubclass, type StructClass } from "../classes/subclass.ts";

/** An instance, seen as its properties. */
export type Properties = Record<string, unknown>;

/** One property of a generated class. roles.ts says what a `role` means. */
export type Member = [
  name: string,
  property: string,
  convert: Converter,
  role?: string,
];

/** What a struct's converter needs to know. */
export interface StructShape {
  /** The type's name in the schema. */
  readonly name: string;
  /** The properties that an operation takes. A function, as a field's class may be declared later. */
  readonly members: (operation: Operation) => Member[];
  /** Counts one more level, if the struct is recursive. */
  readonly descend?: (depth: number) => number;
}

/** One field for one operation: its key in the input and in the result, its step and its converter. */
type Move = [from: string, to: string, step: Step, convert: Converter];

/** The converter of a struct. */
export function structOf<T>(
  type: StructClass<T>,
  { name, members, descend }: StructShape,
): Converter {
  const known: { [Key in Operation]?: Move[] } = {};
  // Apart from the loop below, whose stack frame is repeated at each level of nesting.
  const check = (value: unknown, operation: Operation, step: Step): Move[] => {
    // JSON has the schema's names, and the other forms the class's.
    const moves = known[operation] ??= members(operation).map((
      [name, property, convert],
    ) => [
      operation === "fromJSON" ? name : property,
      operation === "toJSON" ? name : property,
      name,
      convert,
    ]);
    if (operation.startsWith("from")) {
      checkKeys(
        value,
        moves.map(([from]) => from),
        step,
        operation === "fromObject" && name,
      );
    } else if (!(value instanceof type)) throw notInstance(name, value, step);
    return moves;
  };
  return (value, operation, step, depth) => {
    if (operation === "fromObject" && value instanceof type) {
      operation = "clone";
    }
    const fields = check(value, operation, step);
    let converted: Properties = {};
    try {
      if (descend) depth = descend(depth);
      for (let index = 0; index < fields.length; index++) {
        const field = fields[index]!;
        const given = (value as Properties)[field[0]];
        // The constructor fills what the object form leaves out.
        if (given === undefined && operation === "fromObject") continue;
        // Assigning this key would set the prototype, unless it is an own one.
        if (field[1] === "__proto__") {
          converted = { ...converted, [field[1]]: 0 };
        }
        converted[field[1]] = field[3](given, operation, field[2], depth);
      }
    } catch (error) {
      throw within(error, step);
    }
    if (operation.startsWith("to")) return converted;
    return asSubclass(type, value!.constructor, new type(converted as never));
  };
}
