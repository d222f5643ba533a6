import {
  type NamedType,
  namesUsedBy,
  type Shape,
} from "@ranger/runtime/reference";
import { quote } from "./diagnostic.ts";
import { FEW_BYTES, MAX_FREE_VALUES } from "./limits.ts";

/** Values that take no bytes, as empty structs do. */
interface FreeValues {
  /** Whether the value itself takes no bytes. */
  empty: boolean;
  /** The most in one value. */
  total: number;
  /** The most that come with one byte of input. */
  burst: number;
}

/** Finds a type's fault, if any. It must see types in the catalog's order. */
export function freeValueRule(): (type: NamedType) => string | false {
  const NONE = { empty: false, total: 0, burst: 0 };
  const found = new Map<string, FreeValues>();
  // A type that is still unknown is in a cycle, which repeats without end.
  const ofName = (name: string): FreeValues =>
    found.get(name) ?? { ...NONE, total: Infinity };
  const ofShape = (shape: Shape): FreeValues => {
    if (shape.kind === "named") return ofName(shape.type);
    if (!("item" in shape)) return NONE;
    const item = ofShape(shape.item);
    if (shape.kind === "optional") return { ...item, empty: false };
    // The field's own limit: a tied length is compared only after its items are made.
    const most = Number((shape.kind === "array" && shape.length) || shape.max);
    // With no limit there is another fault, which is reported already.
    const total = item.total && most < Infinity ? item.total * most : 0;
    const costless = item.empty && shape.kind === "array";
    return {
      empty: costless && shape.length !== undefined,
      total,
      burst: costless ? total : item.burst,
    };
  };
  const most = (parts: FreeValues[], key: "total" | "burst"): number =>
    parts.reduce((most, part) => Math.max(most, part[key]), 0);
  const sum = (parts: FreeValues[]): number =>
    parts.reduce((sum, { total }) => sum + total, 0);
  const ofType = (type: NamedType): FreeValues => {
    if (type.kind !== "struct") {
      const cases = namesUsedBy(type).map(ofName);
      return {
        empty: false,
        total: most(cases, "total"),
        burst: most(cases, "burst"),
      };
    }
    const fields = type.fields.map(ofShape);
    const paying = fields.filter(({ empty }) => !empty);
    const own = paying.length === 0 ? 1 : 0;
    return {
      empty: own === 1,
      total: own + sum(fields),
      burst: own + sum(fields.filter(({ empty }) => empty)) +
        most(paying, "burst"),
    };
  };
  return (type) => {
    const free = ofType(type);
    found.set(type.name, free);
    return Math.min(free.total, free.burst * FEW_BYTES) > MAX_FREE_VALUES &&
      `a few bytes could decode to over ${MAX_FREE_VALUES} values, as ${
        quote(type.name)
      } holds that many empty structs; lower a limit, or store a count`;
  };
}
