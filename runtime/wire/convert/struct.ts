// The value operations of a struct, each as one loop over its fields.

import { asSubclass, type StructClass } from "../classes/subclass.ts";
import { notInstance, type Step, within } from "../core/fault.ts";
import {
  type Compare,
  type Conversion,
  type Convert,
  type Converter,
  converter,
  type Descend,
  type Untyped,
} from "./converter.ts";
import { checkKeys, checkPresent } from "./json.ts";
import { keeps } from "./scalars.ts";

/** One property of a generated class. An operation that its converter lacks passes over it. */
export type Member = [
  name: string,
  property: string,
  converter: Partial<Converter>,
  ...more: unknown[],
];

/** What a struct's converter needs to know. */
export interface StructShape<T> {
  /** Its class. */
  readonly type: StructClass<T>;
  /** The type's name in the schema. */
  readonly name: string;
  /** Its own properties, then the promoted. A function, as a field's class may be declared later. */
  readonly members: () => Member[];
  /** Reads its own properties, several times faster than a loop over their names. */
  readonly values: (value: T) => unknown[];
  /** Counts one more level, if the struct is recursive. */
  readonly descend?: Descend | undefined;
  /** Whether `fromObject` needs each field on the wire that is not optional. */
  readonly requiresFields?: boolean | undefined;
}

type Struct = StructShape<Untyped>;

/** A member, as one operation takes it. */
interface Field {
  /** Its place among the members. */
  index: number;
  name: string;
  property: string;
  convert: Convert;
  equals: Compare;
  isRequired: boolean;
}

function fieldsOf(
  { members, requiresFields = false }: Struct,
  operation: Conversion | "equals",
): Field[] {
  return members().flatMap(([name, property, converter], index) =>
    !converter[operation] ? [] : {
      index,
      name,
      property,
      convert: converter[operation === "equals" ? "clone" : operation]!,
      equals: converter.equals!,
      isRequired: requiresFields && !converter.isOptional,
    }
  );
}

function valuesOf(struct: Struct, value: Untyped, step: Step): unknown[] {
  const { type, values } = struct;
  // The first test is the quicker, where the class is not a constant.
  if (value?.constructor === type || value instanceof type) {
    return values(value);
  }
  throw notInstance(struct.name, value, step);
}

function cloning(struct: Struct, equals: Compare): Convert {
  const { type, descend } = struct;
  let fields: Field[] | undefined;
  return (value, step, depth, pool) => {
    fields ??= fieldsOf(struct, "clone");
    // Asked once, as reading a property is slow in code that meets many classes.
    const isPlain = value?.constructor === type;
    const values = isPlain
      ? struct.values(value)
      : valuesOf(struct, value, step);
    let copy: Untyped;
    try {
      // This copy is already right for primitives and links.
      copy = new type(value as never);
    } catch (error) {
      // `equals` names an embedded struct that the constructor can't read.
      equals(value, value, step, 0);
      throw error;
    }
    try {
      if (descend) depth = descend(depth);
      for (let at = 0; at < fields.length; at++) {
        const { index, name, property, convert } = fields[at]!;
        const own = values[index];
        if (keeps(convert, own)) continue;
        copy[property] = convert(own, name, depth, pool);
      }
    } catch (error) {
      throw within(error, step);
    }
    return isPlain ? copy : asSubclass(type, value.constructor, copy);
  };
}

function comparing(struct: Struct): Compare {
  const { descend } = struct;
  let fields: Field[] | undefined;
  return (left, right, step, depth) => {
    fields ??= fieldsOf(struct, "equals");
    const values = valuesOf(struct, left, step);
    const others = valuesOf(struct, right, step);
    try {
      if (descend) depth = descend(depth);
      for (let at = 0; at < fields.length; at++) {
        const { index, name, convert, equals } = fields[at]!;
        const own = values[index];
        if (keeps(convert, own) && own === others[index]) continue;
        if (!equals(own, others[index], name, depth)) return false;
      }
    } catch (error) {
      throw within(error, step);
    }
    return true;
  };
}

/** JSON has the schema's names as keys, and the object form the class's. */
function toPlain(struct: Struct, conversion: "toJSON" | "toObject"): Convert {
  const { descend } = struct;
  const isJSON = conversion === "toJSON";
  let fields: Field[] | undefined;
  let blank: object | undefined;
  return (value, step, depth, pool) => {
    if (!fields) {
      fields = fieldsOf(struct, conversion);
      if (isJSON) blank = blankFor(fields);
    }
    const values = valuesOf(struct, value, step);
    const plain: Untyped = blank ? { ...blank } : {};
    try {
      if (descend) depth = descend(depth);
      for (let at = 0; at < fields.length; at++) {
        const { index, name, property, convert } = fields[at]!;
        const own = values[index];
        plain[isJSON ? name : property] = keeps(convert, own)
          ? own
          : convert(own, name, depth, pool);
      }
    } catch (error) {
      throw within(error, step);
    }
    return plain;
  };
}

/**
 * An object with every key, if one is inherited. Until such a key is an own one,
 * assigning it sets the prototype (`__proto__`), or throws where that is frozen.
 */
function blankFor(fields: Field[]): object | undefined {
  if (!fields.some(({ name }) => name in {})) return undefined;
  return Object.fromEntries(fields.map(({ name }) => [name, null]));
}

/** The inverse of `toPlain`. Given `clone`, it reads the object form, which may be an instance. */
function fromPlain(struct: Struct, clone?: Convert): Convert {
  const { type, descend } = struct;
  let fields: Field[] | undefined;
  let keys: string[] | undefined;
  return (plain, step, depth, pool) => {
    if (clone && plain instanceof type) return clone(plain, step, depth, pool);
    fields ??= fieldsOf(struct, clone ? "fromObject" : "fromJSON");
    keys ??= fields.map(({ name, property }) => clone ? property : name);
    checkKeys(plain, keys, step, clone && struct.name);
    const init: Untyped = {};
    try {
      if (descend) depth = descend(depth);
      for (let at = 0; at < fields.length; at++) {
        const { name, property, convert, isRequired } = fields[at]!;
        const given = plain[keys[at]!];
        if (isRequired || !clone) checkPresent(given, name);
        // The constructor fills what is left out. Only null clears a promoted field.
        else if (given === undefined) continue;
        init[property] = convert(given, name, depth, pool) ?? null;
      }
    } catch (error) {
      throw within(error, step);
    }
    return new type(init as never);
  };
}

/** The converter of a struct. */
export function structOf<T>(
  { type, name, members, values, descend, requiresFields }: StructShape<T>,
): Converter {
  // Descriptions differ in their keys, and the engine is faster with one kind.
  const struct = { type, name, members, values, descend, requiresFields };
  const equals = comparing(struct);
  const clone = cloning(struct, equals);
  const conversions: Record<Conversion, Convert> = {
    clone,
    toJSON: toPlain(struct, "toJSON"),
    fromJSON: fromPlain(struct),
    toObject: toPlain(struct, "toObject"),
    fromObject: fromPlain(struct, clone),
  };
  return converter((name) => conversions[name], equals);
}
