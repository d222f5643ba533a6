import type { KeyShape, NodeId, Shape } from "./model.ts";
import { partsOf, shapesOf } from "./parts.ts";
import {
  MAX_QUIET_COLLIDING_KEYS,
  MAX_QUIET_LONG_KEYS,
} from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { unreachable } from "./unreachable.ts";

/** Among this few different keys, too few hash alike to matter. */
const FEW_KEYS = 2 ** 16;
/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED_STRING = 16_383;

/**
 * V8 hashes a string that spells an array index by that number, with no secret.
 * Shorter ones are too few to matter, and longer ones are no index.
 */
const INDEX_DIGITS = { least: 7, most: 10 };

/** Which keys a sender can make collide, and how a schema rules them out. */
interface Collision {
  readonly keys: string;
  /** The greatest `max_length` that gets no warning. */
  readonly quiet: number;
  readonly fix: string;
}

/** Warns of large maps and sets whose keys a sender can make V8 hash alike. */
export function checkKeyHashes(analysis: Analysis): void {
  const seen = new Set<NodeId>();
  const visit = (shape: Shape): void => {
    if (seen.has(shape.id)) return;
    seen.add(shape.id);
    partsOf(shape).forEach(visit);
    if (!("key" in shape) || shape.listed) return;
    if (analysis.lengths.keyCount(shape.key) <= FEW_KEYS) return;
    const { max = 0n } = shape.length;
    const found = collisionsOf(shape.key as KeyShape).filter(({ quiet }) =>
      max > quiet
    );
    if (found.length === 0) return;
    const keys = found.map(({ keys }) => keys).join(", or ");
    const quiet = Math.min(...found.map(({ quiet }) => quiet));
    const fix = found.map(({ fix }) => fix).join(" and ");
    analysis.nodeOf(shape).warn(
      `a sender can choose ${keys} that hash alike, and then this ${shape.kind} of up to ${max} takes quadratic time to decode; for untrusted input, lower \`max_length\` to ${quiet}, or ${fix}`,
    );
  };
  analysis.types.flatMap(shapesOf).forEach(visit);
}

function collisionsOf(key: KeyShape): Collision[] {
  switch (key.kind) {
    case "integer":
      // Integers of every width are hashed with no secret seed.
      return [{
        keys: "integer keys",
        quiet: MAX_QUIET_COLLIDING_KEYS,
        fix: "use keys of `bytes` that are 6 to 8191 long",
      }];
    case "string":
      return textCollisions(key.length, 1, 1);
    case "bytes":
      // These are held as hex, or as base58, where a byte takes one or two characters.
      return textCollisions(key.length, key.text === "base58" ? 1 : 2, 2);
    case "named":
      return [];
    default:
      return unreachable(key);
  }
}

/** For keys that are held as text, with this many characters for each byte. */
function textCollisions(
  { min, max }: { min: number | bigint; max?: bigint | undefined },
  leastPerByte: number,
  mostPerByte: number,
): Collision[] {
  const mayReach = (characters: number): boolean =>
    max === undefined || Number(max) * mostPerByte >= characters;
  const longestIndex = INDEX_DIGITS.most / leastPerByte;
  const longestHashed = Math.floor(LONGEST_HASHED_STRING / mostPerByte);
  const collisions: Collision[] = [];
  if (min <= longestIndex && mayReach(INDEX_DIGITS.least)) {
    collisions.push({
      keys: "keys of decimal digits",
      quiet: MAX_QUIET_COLLIDING_KEYS,
      fix: `make the keys at least ${longestIndex + 1} bytes long`,
    });
  }
  if (mayReach(LONGEST_HASHED_STRING + 1)) {
    collisions.push({
      keys: `keys of over ${longestHashed} bytes`,
      quiet: MAX_QUIET_LONG_KEYS,
      fix: `limit the keys to ${longestHashed} bytes`,
    });
  }
  return collisions;
}
