// A decoder builds the default value of every `marshal: false` field, though no
// byte pays for it. In a struct that repeats, that multiplies.

import type { Field, Shape, TypeId } from "./model.ts";
import { partsOf, shapesOf } from "./parts.ts";
import { quote } from "../schema/diagnostic.ts";
import {
  MAX_FREE_VALUES,
  MAX_QUIET_VALUES_PER_BYTE,
} from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { weightOf } from "./defaults.ts";
import { greatest, sum, times } from "./figures.ts";
import type { FigureOf } from "./graph.ts";

/** Warns of types for which little input builds many values off the wire. */
export function checkOffWireCost(analysis: Analysis): void {
  const { types, wire } = analysis;
  const once = mostOffWire(analysis, false);
  const repeated = mostOffWire(analysis, true);
  const costliest = costliestStructs(analysis);
  // An alias that is used counts as a part of the types that use it.
  const usedAliases = new Set(
    types.filter(({ kind }) => kind !== "alias").flatMap(shapesOf).flatMap(
      aliasesIn,
    ),
  );
  analysis.reportCauses(wire, ({ id, name }) => {
    const culprit = costliest[id]!;
    const total = repeated(id);
    if (
      usedAliases.has(id) || !(total > once(id) + MAX_FREE_VALUES) ||
      costPerByte(analysis, culprit) <= MAX_QUIET_VALUES_PER_BYTE
    ) return false;
    const { least } = types[culprit]!.size;
    return `each ${quote(types[culprit]!.name)} takes as little as ${least} ${
      least === 1 ? "byte" : "bytes"
    } of input, yet builds ${
      offWireWeight(analysis, culprit)
    } values and bytes for \`marshal: false\` fields, so decoding one ${
      quote(name)
    } can build ${
      total > Number.MAX_SAFE_INTEGER ? "enough to exhaust memory" : total
    }; make the large field \`optional\`, or lower a limit`;
  }, "warn");
}

function aliasesIn(shape: Shape): (TypeId | undefined)[] {
  return [shape.alias, ...partsOf(shape).flatMap(aliasesIn)];
}

/** What a struct's default value holds off the wire. */
function offWireWeight({ defaults }: Analysis, id: TypeId): number {
  const weight = defaults.wholeWeight(id) - defaults.weight(id);
  // An endless default is an error, which is reported already.
  return Number.isFinite(weight) ? weight : 0;
}

function costPerByte(analysis: Analysis, id: TypeId): number {
  if (analysis.types[id]!.kind !== "struct") return 0;
  const weight = offWireWeight(analysis, id);
  return weight && weight / analysis.types[id]!.size.least;
}

/** For each type, the struct within it that costs most for each byte. */
function costliestStructs(analysis: Analysis): TypeId[] {
  const { types, wire } = analysis;
  const found = types.map(({ id }) => id);
  for (const group of wire.groups) {
    const costliest = group.flatMap((id) => [
      ...wire.held(id).map((held) => found[held]!),
      id,
    ]).reduce((a, b) =>
      costPerByte(analysis, b) > costPerByte(analysis, a) ? b : a
    );
    for (const id of group) found[id] = costliest;
  }
  return found;
}

/** For each type, the most that one value holds off the wire. */
function mostOffWire(
  { wire, defaults }: Analysis,
  countsRepeats: boolean,
): FigureOf {
  return wire.most((type, of) => {
    const ofShape = (shape: Shape): number => {
      if (shape.kind === "named") return of(shape.type);
      const repeats = countsRepeats && "length" in shape;
      return times(
        repeats ? Number(shape.length.max ?? 0) : 1,
        sum(partsOf(shape).map(ofShape)),
      );
    };
    const ofField = (field: Field): number =>
      field.onWire
        ? ofShape(field.shape)
        : weightOf(field.shape, defaults.wholeWeight);
    const most = type.kind === "struct"
      ? sum(type.fields.map(ofField))
      : greatest(shapesOf(type).map(ofShape));
    const isEndless = countsRepeats && wire.isRecursive(type.id);
    return times(isEndless ? Infinity : 1, most);
  });
}
