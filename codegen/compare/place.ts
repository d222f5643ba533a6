import type { Shape } from "../model/model.ts";
import type { Change, Comparison, Meeting } from "./comparison.ts";
import { spell } from "./describe.ts";
import type { Side } from "./side.ts";

/** A point within a meeting, where changes are noted. */
export class Place {
  readonly comparison: Comparison;
  readonly meeting: Meeting;
  readonly path: string;
  readonly old: Side;
  readonly next: Side;

  constructor(comparison: Comparison, meeting: Meeting, path = meeting.path) {
    this.comparison = comparison;
    this.meeting = meeting;
    this.path = path;
    this.old = comparison.old;
    this.next = comparison.next;
  }

  /** The place of a field, a case or a value, or of the items `[]` or keys `[key]`. */
  within(...steps: readonly string[]): Place {
    const path = steps.map((step) => step[0] === "[" ? step : `.${step}`);
    return new Place(this.comparison, this.meeting, this.path + path.join(""));
  }

  note(verdict: Change["verdict"], text: string): Change {
    this.meeting.isBroken ||= verdict === "breaking";
    return this.comparison.note(verdict, this.path, text);
  }

  /** Notes another way to write something. Unless it is breaking, old values keep their bytes. */
  noteEncoding(verdict: Change["verdict"], text: string): void {
    const same = verdict === "breaking" ? "" : ", which has the same bytes";
    this.note(verdict, text + same);
  }

  noteRetyped(
    old: Shape,
    next: Shape,
    verdict: Change["verdict"] = "breaking",
  ): void {
    const areStatic = [this.old, this.next].every(({ model }) =>
      model.files.every(({ integers }) => integers === "fixed")
    );
    const usual = areStatic ? "fixed" : "varint";
    const from = spell(old, this.old, usual);
    const to = spell(next, this.next, usual);
    this.noteEncoding(verdict, `retyped from ${from} to ${to}`);
  }
}
