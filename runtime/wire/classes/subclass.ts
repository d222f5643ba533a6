/** A generated class. */
export type StructClass<T> = new (init?: never) => T;

/** `value` as an instance of `wanted`, if that is a class that extends `type`. */
export function asSubclass<T>(
  type: StructClass<T>,
  wanted: unknown,
  value: T,
): T {
  if (wanted === type) return value;
  const { prototype } = Object(wanted);
  if (!(prototype instanceof type)) return value;
  let instance: object;
  try {
    instance = new (wanted as StructClass<object>)();
  } catch {
    // Its constructor needs arguments, which only its own code could give.
    instance = Object.create(prototype as object);
  }
  return Object.assign(instance, value);
}
