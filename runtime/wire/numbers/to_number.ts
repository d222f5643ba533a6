/** As `Number`, which Hermes 0.12 gets wrong for a bigint of 2^63 or more. */
export function toNumber(value: number | bigint): number {
  return typeof value === "number" ? value : Number(`${value}`);
}
