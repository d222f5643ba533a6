import type { FileId, Model, NamedType, Shape } from "../model/model.ts";
import { shapesOf } from "../model/parts.ts";
import { isLevel } from "../model/rules.ts";
import { Counterparts } from "./counterparts.ts";
import { Side, type SideName } from "./side.ts";

/** How many fields a lineup may visit. Past that, regrouped fields are reported as breaking. */
const LEAST_VISITS = 200_000;
const VISITS_PER_FIELD = 50;

/** One difference. `wider` is safe for old bytes, but old readers refuse some new ones. */
export interface Change {
  verdict: "breaking" | "wider" | "safe";
  path: string;
  text: string;
}

/** How one schema describes a meeting's bytes. */
interface View {
  readonly shape: Shape;
  readonly file: FileId;
  /** Whether it counts toward that file's `max_depth`. */
  readonly counts: boolean;
}

/** One run of bytes, as the old schema and the new one each describe it. */
export interface Meeting extends Record<SideName, View> {
  /** `level` is a recursive struct that only one schema has here. It holds meetings, and is not compared. */
  readonly kind: "types" | "shapes" | "level";
  readonly id: number;
  readonly path: string;
  readonly holders: Set<Meeting>;
  readonly holds: Set<Meeting>;
  readonly namings: Naming[];
  isBroken: boolean;
}

/** The names that lead to one field in each schema. With no `path`, those of the fields with no bytes. */
export interface Naming extends Record<SideName, readonly string[]> {
  readonly path?: string;
  /** The line that calls it a rename, if one does. */
  readonly rename?: Change | undefined;
}

/** The meetings so far, and what was found in them. */
export class Comparison {
  readonly old: Side;
  readonly next: Side;
  readonly counterparts: Counterparts;
  readonly changes: Change[] = [];
  /** Each is entered once, which is what ends recursion. */
  readonly meetings = new Map<string, Meeting>();
  readonly waiting: Meeting[] = [];
  /** The groups that fields moved out of or into. */
  readonly opened = new Set<NamedType | Shape>();
  /** How many more fields may be visited by opening structs, which can multiply them. */
  visits = LEAST_VISITS;

  constructor(old: Model, next: Model) {
    this.old = new Side(old);
    this.next = new Side(next);
    this.counterparts = new Counterparts(this.old, this.next);
    for (const type of [...this.old.used, ...this.next.used]) {
      this.visits += VISITS_PER_FIELD * shapesOf(type).length;
    }
  }

  note(verdict: Change["verdict"], path: string, text: string): Change {
    const change = { verdict, path, text };
    this.changes.push(change);
    return change;
  }

  /** Queues two types, if they are one type or can be by a rename. Returns whether they are. */
  meetTypes(old: NamedType, next: NamedType, holder?: Meeting): boolean {
    const { counterparts } = this;
    if (counterparts.canPair(old, next)) counterparts.pair(old, next);
    if (!counterparts.areOne(old, next)) return false;
    const [key, path] = [`types ${old.id}`, this.old.label(old)];
    if (!this.meetings.has(key) && path !== this.next.label(next)) {
      const verb = old.name === next.name ? "moved" : "renamed";
      this.note("safe", path, `type ${verb} to ${this.next.label(next)}`);
    }
    // An alias meets as its shape, which counts any struct that it opens.
    const isAlias = old.kind === "alias" || next.kind === "alias";
    this.#enter(key, holder, {
      kind: isAlias ? "shapes" : "types",
      path,
      old: viewOf(old, !isAlias),
      next: viewOf(next, !isAlias),
    });
    return true;
  }

  meetShapes(old: Shape, next: Shape, holder: Meeting, path: string): void {
    const [from, to] = [holder.old.file, holder.next.file];
    this.#enter(`shapes ${old.id} ${next.id} in ${from} ${to}`, holder, {
      kind: "shapes",
      path,
      old: { shape: old, file: from, counts: false },
      next: { shape: next, file: to, counts: false },
    });
  }

  /** The meeting inside a struct that only one of the schemas has at this point. */
  open(holder: Meeting, side: SideName, struct: NamedType): Meeting {
    if (!struct.recursive) return holder;
    return this.#enter(`${side} ${struct.id} in ${holder.id}`, holder, {
      kind: "level",
      path: holder.path,
      old: { ...holder.old, counts: false },
      next: { ...holder.next, counts: false },
      [side]: viewOf(struct, true),
    });
  }

  #enter(
    key: string,
    holder: Meeting | undefined,
    description: Pick<Meeting, "kind" | "path" | SideName>,
  ): Meeting {
    let meeting = this.meetings.get(key);
    if (!meeting) {
      meeting = {
        ...description,
        id: this.meetings.size,
        holders: new Set(),
        holds: new Set(),
        namings: [],
        isBroken: false,
      };
      this.meetings.set(key, meeting);
      if (meeting.kind !== "level") this.waiting.push(meeting);
    }
    if (holder) meeting.holders.add(holder);
    holder?.holds.add(meeting);
    return meeting;
  }
}

function viewOf(type: NamedType, canCount: boolean): View {
  const { id, file, size } = type;
  // The model's own ids are never negative.
  const shape: Shape = type.kind === "alias"
    ? type.shape
    : { kind: "named", id: -1 - id, type: id, alias: undefined, size };
  const counts = canCount && isLevel(type) && type.recursive;
  return { shape, file, counts };
}

/** The verdict on a change, by whether it shuts out old values or lets in new ones. */
export function verdictOf(
  refusesOld: boolean,
  allowsMore = false,
): Change["verdict"] {
  return refusesOld ? "breaking" : allowsMore ? "wider" : "safe";
}
