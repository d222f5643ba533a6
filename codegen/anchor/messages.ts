// Accounts, instructions and events: the types that start with a discriminator.

import type {
  Declaration,
  Field,
  Member,
  Type,
} from "../definition/definition.ts";
import { quote } from "../schema/diagnostic.ts";

export interface Message extends Member {
  /** The struct's name, where `name` is the IDL's. */
  readonly typeName: string;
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
  const keyOf = ({ name }: Message): string => `${kind} ${name}`;
  const structs = messages.map((message): Declaration => ({
    ...message,
    key: keyOf(message),
    name: message.typeName,
    type: structOf(message),
  }));
  const cases = distinguishable(messages, union).map((message) => {
    const { name, origin } = message;
    const type: Type = { kind: "named", key: keyOf(message), origin };
    return { name, origin, type };
  });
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
  const marked = messages.filter(({ discriminator, name, origin }) => {
    if (discriminator !== "") return true;
    origin.warn(
      `${quote(name)} has an empty discriminator, so ${
        quote(union)
      } leaves it out`,
    );
    return false;
  });
  const sorted = [...marked].sort((a, b) =>
    Number(a.discriminator > b.discriminator) -
    Number(a.discriminator < b.discriminator)
  );
  for (const [index, { name, discriminator, origin }] of sorted.entries()) {
    const before = sorted[index - 1];
    if (!before || !discriminator.startsWith(before.discriminator)) continue;
    origin.error(
      `the discriminator of ${quote(name)} starts with that of ${
        quote(before.name)
      }, so their bytes can't be told apart; change one`,
    );
  }
  return marked;
}
