// Accounts, instructions and events: the types that start with a discriminator.

import type {
  Case,
  Declaration,
  Field,
  Type,
} from "../definition/definition.ts";
import { quote } from "../schema/diagnostic.ts";

export interface Message extends Omit<Declaration, "type"> {
  /** The IDL's name for it, where `name` is the struct's. */
  readonly caseName: string;
  /** In hex. */
  readonly discriminator: string;
  /** What follows the discriminator. */
  readonly fields: readonly Field[];
}

/** A struct for each message of one kind, and the oneof of them all. */
export function declareMessages(
  kind: "Account" | "Instruction" | "Event",
  messages: readonly Message[],
): Declaration[] {
  const union = `Any${kind}`;
  const structs = messages.map((each) => ({ ...each, type: structOf(each) }));
  const cases = distinguishable(messages, union).map(
    ({ key, caseName, origin }): Case => (
      { name: caseName, origin, type: { kind: "named", key, origin } }
    ),
  );
  return cases.length === 0 ? structs : [...structs, {
    key: `built-in ${union}`,
    name: union,
    invented: "reserved",
    comment:
      `Any ${kind.toLowerCase()} of the program, told by its discriminator.`,
    origin: cases[0]!.origin,
    type: { kind: "oneof", input: "none", cases },
  }];
}

function structOf({ discriminator, fields, origin }: Message): Type {
  if (discriminator === "") return { kind: "struct", fields };
  const length = BigInt(discriminator.length / 2);
  const leading: Field = {
    name: "discriminator",
    invented: "derived",
    origin,
    hidden: true,
    type: { kind: "bytes", length, equals: discriminator },
  };
  return { kind: "struct", fields: [leading, ...fields] };
}

/** Those that have a discriminator, of which none may start with another. */
function distinguishable(
  messages: readonly Message[],
  union: string,
): readonly Message[] {
  if (messages.length === 1) return messages;
  const marked = messages.filter(({ discriminator, caseName, origin }) => {
    if (discriminator !== "") return true;
    origin.warn(
      `${quote(caseName)} has an empty discriminator, so ${
        quote(union)
      } leaves it out`,
    );
    return false;
  });
  const sorted = [...marked].sort((a, b) =>
    Number(a.discriminator > b.discriminator) -
    Number(a.discriminator < b.discriminator)
  );
  for (const [index, { caseName, discriminator, origin }] of sorted.entries()) {
    const before = sorted[index - 1];
    if (!before || !discriminator.startsWith(before.discriminator)) continue;
    origin.error(
      `the discriminator of ${quote(caseName)} starts with that of ${
        quote(before.caseName)
      }, so their bytes can't be told apart; change one`,
    );
  }
  return marked;
}
