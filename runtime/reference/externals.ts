// Only an external type's own class knows its bytes and its JSON form.

import type { Json, Marshaler, MarshalerClass } from "../marshaler.ts";
import { bytesFromJSON, bytesToJSON } from "../wire.ts";

/** The classes of external types, by their names in the layout. */
export type Externals = ReadonlyMap<string, MarshalerClass>;

interface WithJSON {
  fromJSON(json: unknown): Marshaler;
  prototype: { toJSON(): Json };
}

/** The class, if it can both write and read a JSON form of its own. */
export function ownJSON(type: MarshalerClass): WithJSON | undefined {
  const { fromJSON, prototype } = type as Partial<WithJSON>;
  const hasBoth = typeof fromJSON === "function" &&
    typeof prototype?.toJSON === "function";
  return hasBoth ? type as unknown as WithJSON : undefined;
}

export function jsonOfExternal(type: MarshalerClass, value: Marshaler): Json {
  const own = ownJSON(type);
  return own ? own.prototype.toJSON.call(value) : bytesToJSON(value.marshal());
}

export function externalOf(type: MarshalerClass, json: unknown): Marshaler {
  const made = ownJSON(type)?.fromJSON(json);
  if (made instanceof type) return made;
  // An inherited `fromJSON` may make the parent class.
  const value = new type();
  value.unmarshal(
    made ? (made as Marshaler).marshal() : bytesFromJSON(json, ""),
  );
  return value;
}
