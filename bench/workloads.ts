// What is measured: a cell is one operation on one workload.

/** Bytes from live networks and from their tools' tests. real/sources.ts picks them. */
export const REAL = [
  "Accounts",
  "Instructions",
  "Solana",
  "Sui",
  "Effects",
  "Envelopes",
  "Metas",
  "LedgerClose",
] as const;
/** No peer reads a whole Sui checkpoint, so Ranger is held against itself there. */
export const DEFINED = [...REAL, "Checkpoint"] as const;
export type Defined = typeof DEFINED[number];

/** Every library encodes these in its own format. */
export const MESSAGES = ["Small", "Ledger", "Text", "Numbers"] as const;
/** Every library must give these the same bytes. */
export const SAME_BYTES = ["Legacy", "Segwit", "Borsh", "BCS"] as const;
/** Their values are drawn from a seed. */
export const SEEDED = [...MESSAGES, "Blob", "Vectors", ...SAME_BYTES] as const;
export type Seeded = typeof SEEDED[number];

export const WORKLOADS = [...DEFINED, ...SEEDED] as const;
export type Workload = typeof WORKLOADS[number];

export const CLASSES = ["borrowed", "owned"] as const;
export type Class = typeof CLASSES[number];
export const DIRECTIONS = ["encode", "decode"] as const;
export type Coding = `${Class} ${typeof DIRECTIONS[number]}`;

/** Ranger's methods that are timed against its own owned decode. */
export const METHODS = [
  "lenient",
  "marshal",
  "equals",
  "clone",
  "toJSON",
  "fromJSON",
] as const;
export type Method = typeof METHODS[number];

/** From bytes to a value whose keys are base58 strings. */
export const TO_STRINGS = "to strings";

export type Operation = Coding | Method | typeof TO_STRINGS;

export function isIn<T extends string>(
  group: readonly T[],
  name: string,
): name is T {
  return group.includes(name as T);
}

export function hasSameBytes(workload: Workload): boolean {
  return isIn([...DEFINED, ...SAME_BYTES], workload);
}

export function classesOf(workload: Workload): readonly Class[] {
  return hasSameBytes(workload) ? ["owned"] : CLASSES;
}

export function operationsIn(classes: readonly Class[]): Coding[] {
  return classes.flatMap((kind) =>
    DIRECTIONS.map((direction): Coding => `${kind} ${direction}`)
  );
}

export const OPERATIONS: Operation[] = [
  ...operationsIn(CLASSES),
  ...METHODS,
  TO_STRINGS,
];

function extrasOf(workload: Workload): readonly Operation[] {
  if (workload === "Checkpoint") return METHODS;
  if (isIn(["Accounts", "Solana"], workload)) return [TO_STRINGS];
  return isIn([...MESSAGES, ...SAME_BYTES], workload)
    ? ["equals", "clone", "toJSON"]
    : [];
}

/** All that is timed on a workload, though not every entrant takes part in each. */
export function operationsOn(workload: Workload): Operation[] {
  return [...operationsIn(classesOf(workload)), ...extrasOf(workload)];
}
