import type { KeyShape, NodeId, Shape } from "./model.ts";
import { partsOf } from "./parts.ts";
import { MAX_QUIET_COLLIDING_KEYS } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { unreachable } from "./unreachable.ts";

/** Among this few different keys, too few hash alike to matter. */
const FEW_KEYS = 2 ** 16;
/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED_STRING = 16_383;

/** Which keys a sender can make collide, and how a schema rules them out. */
interface Collision {
  readonly keys: string;
  readonly fix: string;
}

/** Warns of large maps and sets whose keys a sender can make V8 hash alike. */
export function checkKeyHashes(analysis: Analysis): void {
  const seen = new Set<NodeId>();
  const visit = (shape: Shape): void => {
    if (seen.has(shape.id)) return;
    seen.add(shape.id);
    partsOf(shape).forEach(visit);
    if (!("key" in shape)) return;
    const { max = 0n } = shape.length;
    if (max <= MAX_QUIET_COLLIDING_KEYS) return;
    if (analysis.lengths.keyCount(shape.key) <= FEW_KEYS) return;
    const collision = collisionOf(shape.key);
    if (!collision) return;
    analysis.nodeOf(shape).warn(
      `a sender can choose ${collision.keys} that hash alike, and then this ${shape.kind} of up to ${max} takes quadratic time to decode; for untrusted input, lower \`max_length\` to ${MAX_QUIET_COLLIDING_KEYS}, or ${collision.fix}`,
    );
  };
  for (const [field] of analysis.fields()) if (field.onWire) visit(field.shape);
}

function collisionOf(key: KeyShape): Collision | undefined {
  switch (key.kind) {
    case "integer":
      // Integers of every width are hashed with no secret seed.
      return { keys: "integer keys", fix: "use `bytes` or `string` keys" };
    case "string":
      return longKeys(key.length.max, LONGEST_HASHED_STRING);
    case "bytes":
      // These are held as hex, with two characters for each byte.
      return longKeys(key.length.max, Math.floor(LONGEST_HASHED_STRING / 2));
    case "named":
      return undefined;
    default:
      return unreachable(key);
  }
}

function longKeys(
  max: bigint | undefined,
  safeBytes: number,
): Collision | undefined {
  if (max !== undefined && max <= safeBytes) return undefined;
  return {
    keys: `keys of over ${safeBytes} bytes`,
    fix: `limit the keys to ${safeBytes} bytes`,
  };
}
