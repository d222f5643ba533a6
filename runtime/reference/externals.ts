// Only an external type's own class knows its bytes and its JSON form.

import type { Json, Marshaler, MarshalerClass } from "../marshaler.ts";
import { bytesFromJSON, bytesToJSON, equalBytes } from "../wire.ts";
import type { Random } from "./random.ts";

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

/** Room for a value that is longer than its class's default. */
const SPARE_BYTES = 16;

/** What the class reads from its default's bytes, with one changed and more after. */
export function sampleExternal(random: Random, type: MarshalerClass): Json {
  const own = new type().marshal();
  const bytes = random.bytes(own.length + SPARE_BYTES);
  bytes.set(own);
  // A quarter of the samples stay the default, whose JSON is often a special one.
  if (random.below(4) > 0) {
    bytes[random.below(own.length)] = random.below(128);
  }
  const value = new type();
  try {
    const size = value.unmarshalFrom(bytes, 0);
    if (size > 0 && equalBytes(value.marshal(), bytes.subarray(0, size))) {
      return jsonOfExternal(type, value);
    }
  } catch {
    // The change made it invalid, so the default stands.
  }
  return jsonOfExternal(type, new type());
}
