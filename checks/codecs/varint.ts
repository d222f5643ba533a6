/** The bytes of an unsigned varint, worked out apart from the runtime. */
export function varint(value: number): number[] {
  const rest = Math.floor(value / 128);
  return rest ? [value % 128 + 128, ...varint(rest)] : [value];
}
