// What a schema may ask of the generator. docs/schema.md states these.

/** This and the next two count all the files that a schema reaches. */
export const MAX_SCHEMA_BYTES = 8 * 1024 * 1024;
/** Nodes and characters, once every YAML alias is expanded. */
export const MAX_NODES = 1_000_000;
export const MAX_CHARACTERS = 16 * 1024 * 1024;
export const MAX_YAML_NESTING = 64;
/** Brackets, macros and includes in each other, in a definition that is not YAML. */
export const MAX_SOURCE_NESTING = 64;
export const MAX_NAME_LENGTH = 200;
/** Types held in each other, and those of them that are embedded. */
export const MAX_TYPE_NESTING = 2048;
export const MAX_EMBEDDING = 32;
/** Arrays, maps, sets, tuples and optionals in each other, through aliases. */
export const MAX_SHAPE_NESTING = 32;
/** The shapes within one shape, counting each use of an alias anew. */
export const MAX_SHAPE_PARTS = 1024;
/** The keys in the default value of a map or set that is held as a list. */
export const MAX_DEFAULT_LISTED_KEYS = 1024;
/** Base58 takes quadratic time. */
export const MAX_BASE58_BYTES = 128;
export const DEFAULT_MAX_DEPTH = 256;
/** Leaves room on the smallest stack that engines give by default. */
export const HIGHEST_MAX_DEPTH = 1024;
/** For a fixed length, and for the values and bytes of a default value. */
export const MAX_FIXED_SIZE = 2 ** 30;
/** How many values that take no bytes `FEW_BYTES` of input may decode to. */
export const MAX_FREE_VALUES = 65_536;
export const FEW_BYTES = 16;
/** More off-wire values than this for each byte of input get a warning. */
export const MAX_QUIET_VALUES_PER_BYTE = 64;
/** A map or set that may have more keys that hash alike than this gets a warning. */
export const MAX_QUIET_COLLIDING_KEYS = 4096;
/** The same for keys that are too long to hash, since each pair costs a whole comparison. */
export const MAX_QUIET_LONG_KEYS = 256;

/** What the files read so far have left of the limits on size. */
export interface Budget {
  bytes: number;
  nodes: number;
  characters: number;
}

export function fullBudget(): Budget {
  return {
    bytes: MAX_SCHEMA_BYTES,
    nodes: MAX_NODES,
    characters: MAX_CHARACTERS,
  };
}

export function isSpent({ bytes, nodes, characters }: Budget): boolean {
  return Math.min(bytes, nodes, characters) < 0;
}
