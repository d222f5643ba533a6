import type { Slot } from "./line_up.ts";
import type { Place } from "./place.ts";

/** Compares which of the paired fields must have one length. */
export function compareTies(place: Place, pairs: [Slot, Slot][]): void {
  const reversed = pairs.map(([old, next]): [Slot, Slot] => [next, old]);
  for (const [{ steps }, other] of tiedOnlyIn(reversed)) {
    const text = `must now have the length of ${other}`;
    place.within(...steps).note("breaking", text);
  }
  for (const [{ steps }, other] of tiedOnlyIn(pairs)) {
    const text = `no longer has to have the length of ${other}`;
    place.within(...steps).note("wider", text);
  }
}

/** The first slots that are tied to an earlier one, while their partners' lengths may differ. */
function tiedOnlyIn(pairs: [Slot, Slot][]): [slot: Slot, other: string][] {
  const firsts = new Map<string, [Slot, Slot]>();
  return pairs.flatMap(([slot, partner]): [Slot, string][] => {
    if (!slot.tie) return [];
    const [first, firstPartner] = firsts.get(tieOf(slot)) ?? [slot, partner];
    firsts.set(tieOf(slot), [first, firstPartner]);
    return lengthOf(firstPartner) === lengthOf(partner)
      ? []
      : [[slot, first.steps.at(-1)!]];
  });
}

/** One struct may be opened twice, so the way to it is part of a tie's key. */
function tieOf({ tie, steps }: Slot): string {
  return tie ? `${steps.slice(0, -1)} ${tie.fields[0]}` : `${steps}`;
}

/** Equal for slots that have one length in every value, by a tie or by their limits. */
function lengthOf(slot: Slot): string | number {
  const range = "length" in slot.shape && slot.shape.length.range;
  return range && range.least === range.most ? range.least : tieOf(slot);
}
