// The code that holds the fields of a tie to one length.

import type { Field, NodeId } from "../../model/model.ts";
import { type Code, code } from "../code.ts";
import type { Module } from "../module.ts";
import type { WireType } from "./wire_type.ts";

/** A field of a tie, and the variable that holds its value. */
export interface Tied {
  field: Field;
  type: WireType;
  variable: Code;
}

export class TieCode {
  readonly #module: Module;
  readonly #byId: Map<NodeId | undefined, Tied>;

  constructor(codec: Module, tied: Tied[]) {
    this.#module = codec;
    this.#byId = new Map(tied.map((each) => [each.field.id, each]));
  }

  /** The length of the earlier field, for one that has no prefix of its own. */
  givenLength({ shape, matches }: Field): Code | undefined {
    const isGiven = "length" in shape && shape.length.prefix === "none" &&
      !shape.length.fixed;
    return isGiven ? lengthOf(this.#byId.get(matches)!) : undefined;
  }

  /** A field that is too long for its tie is bound to fail, and must not pass `maximumSize` first. */
  guards(): Code[] {
    const codec = this.#module;
    return [...this.#byId.values()].flatMap((
      { field: { shape, tie }, variable },
    ) =>
      "length" in shape && shape.length.range.most > tie!.range.most
        ? code`
          if (${codec.call("lengthOf", variable)} > ${tie!.range.most}) {
            data = ${codec.runtime.NOWHERE};
          }
        `
        : []
    );
  }

  /** The statements that compare the lengths. A reader gives an `offset`. */
  checks(offset: Code): Code[] {
    const done = new Set<NodeId>();
    return [...this.#byId.values()].flatMap((one) => {
      const { id, matches } = one.field;
      const other = this.#byId.get(matches);
      // Two fields that name each other are compared once.
      if (!other || (done.has(other.field.id) && other.field.matches === id)) {
        return [];
      }
      done.add(id);
      const lengths = [one, other].flatMap((
        each,
      ) => [lengthOf(each), each.field.name]);
      return code`${this.#module.call("matchLengths", ...lengths, offset)};`;
    });
  }
}

function lengthOf({ type, variable }: Tied): Code {
  return type.length!(variable);
}
