import { type Step, within } from "../core/fault.ts";
import { notOneof } from "../unions/oneof.ts";
import {
  type Conversion,
  type Convert,
  type Converter,
  converter,
  type Untyped,
} from "./converter.ts";
import { checkKeys, objectFromJSON } from "./json.ts";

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
  readonly descend?: ((depth: number) => number) | undefined;
}

interface Case {
  name: string;
  value: Converter | undefined;
  tag: Converter | undefined;
  keys: string[];
}

function caseOf([name, value, tag]: OneofCase): [string, Case] {
  const keys = ["case", ...tag ? ["tag"] : [], ...value ? ["value"] : []];
  return [name, { name, value, tag, keys }];
}

/** The converter of a oneof, which has the same shape in every form. */
export function oneofOf({ name, cases, descend }: OneofShape): Converter {
  let byName: Map<unknown, Case> | undefined;
  const find = (tagged: Untyped, step: Step): Case => {
    const found = (byName ??= new Map(cases().map(caseOf))).get(tagged?.case);
    if (found) return found;
    throw notOneof(name, tagged, step);
  };
  const enter = (depth: number, step: Step): number => {
    try {
      return descend ? descend(depth) : depth;
    } catch (error) {
      throw within(error, step);
    }
  };
  const converting =
    (how: Conversion): Convert => (tagged, step, depth, pool) => {
      depth = enter(depth, step);
      const { name, value, tag, keys } = find(tagged, step);
      if (how === "fromJSON") objectFromJSON(tagged, keys, step);
      else if (how === "fromObject") checkKeys(tagged, keys, step);
      const held = value?.[how](tagged.value, step, depth, pool);
      if (!tag) return value ? { case: name, value: held } : { case: name };
      const other = {
        case: name,
        tag: tag[how](tagged.tag, step, depth, pool),
      };
      return value ? { ...other, value: held } : other;
    };
  return converter(converting, (left, right, step, depth) => {
    depth = enter(depth, step);
    const found = find(left, step);
    if (left.case !== right?.case) return !find(right, step);
    const { value, tag } = found;
    return (!tag || tag.equals(left.tag, right.tag, step, depth)) &&
      (!value || value.equals(left.value, right.value, step, depth));
  });
}
