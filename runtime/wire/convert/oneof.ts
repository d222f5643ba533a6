import { type Step, within } from "../core/fault.ts";
import { notOneof } from "../unions/oneof.ts";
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

/** One case of a oneof, with a converter for each of the keys `value` and `tag` that it has. */
export type OneofCase = [
  name: string,
  value?: Converter | undefined,
  tag?: Converter,
];

/** What a oneof's converter needs to know. */
export interface OneofShape {
  /** The type's name in the schema. */
  readonly name: string;
  /** A function, since what a case holds may be declared later. */
  readonly cases: () => OneofCase[];
  /** Counts one more level, if the oneof is recursive. */
  readonly descend?: Descend | undefined;
}

/** A case, with one operation of its value and of its tag. */
interface Case<Operation> {
  name: string;
  value: Operation | undefined;
  tag: Operation | undefined;
  keys: string[];
  /** Whether its value is an optional. */
  isOptional: boolean;
}

/** Makes the function that finds a value's case, for one operation. */
function finder<Operation>(
  shape: OneofShape,
  pick: (converter: Converter) => Operation,
): (tagged: Untyped, step: Step) => Case<Operation> {
  let byName: Map<unknown, Case<Operation>> | undefined;
  // Most values have the case of the one before, which spares the lookup.
  let last: Case<Operation> | undefined;
  return (tagged, step) => {
    const chosen = tagged?.case;
    if (last !== undefined && last.name === chosen) return last;
    byName ??= new Map(
      shape.cases().map(([name, value, tag]) => [name, {
        name,
        value: value && pick(value),
        tag: tag && pick(tag),
        keys: ["case", ...tag ? ["tag"] : [], ...value ? ["value"] : []],
        isOptional: value?.isOptional ?? false,
      }]),
    );
    last = byName.get(chosen);
    if (last) return last;
    throw notOneof(shape.name, tagged, step);
  };
}

function enter(descend: Descend, depth: number, step: Step): number {
  try {
    return descend(depth);
  } catch (error) {
    throw within(error, step);
  }
}

/** Refuses a key that the case lacks, or that it needs and is not given. */
function checkParts(
  tagged: Untyped,
  { value, tag, keys, isOptional }: Case<Convert>,
  isJSON: boolean,
  step: Step,
): void {
  checkKeys(tagged, keys, step);
  try {
    if (tag) checkPresent(tagged.tag, "tag");
    if (value && (isJSON || !isOptional)) checkPresent(tagged.value, "value");
  } catch (error) {
    throw within(error, step);
  }
}

function converting(shape: OneofShape, conversion: Conversion): Convert {
  const { descend } = shape;
  const find = finder(shape, (converter) => converter[conversion]);
  const isJSON = conversion === "fromJSON";
  const checksParts = isJSON || conversion === "fromObject";
  return (tagged, step, depth, pool) => {
    if (descend) depth = enter(descend, depth, step);
    const found = find(tagged, step);
    if (checksParts) checkParts(tagged, found, isJSON, step);
    const { name, value, tag } = found;
    const held = value?.(tagged.value, step, depth, pool);
    if (!tag) return value ? { case: name, value: held } : { case: name };
    const other = { case: name, tag: tag(tagged.tag, step, depth, pool) };
    return value ? { ...other, value: held } : other;
  };
}

function comparing(shape: OneofShape): Compare {
  const { descend } = shape;
  const find = finder(shape, ({ equals }) => equals);
  return (left, right, step, depth) => {
    if (descend) depth = enter(descend, depth, step);
    const { name, value, tag } = find(left, step);
    if (right?.case !== name) {
      find(right, step);
      return false;
    }
    return (!tag || tag(left.tag, right.tag, step, depth)) &&
      (!value || value(left.value, right.value, step, depth));
  };
}

/** The converter of a oneof, which has the same shape in every form. */
export function oneofOf(shape: OneofShape): Converter {
  return converter((name) => converting(shape, name), comparing(shape));
}
