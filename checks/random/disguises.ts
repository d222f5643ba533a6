// What programs and frameworks put in place of a plain value. A codec may read
// one as that plain value or refuse it, but never read it as something else.

import { runInNewContext } from "node:vm";
import type { Value } from "./places.ts";

interface Disguise {
  name: string;
  fits(value: Value): boolean;
  put(value: Value): unknown;
  /** Whether a codec must take it. */
  isValid?: boolean;
}

const otherRealm: Value = runInNewContext("globalThis");

const always = () => true;
const isObject = (value: Value) => Object(value) === value;
const isTyped = ArrayBuffer.isView;
const isCollection = (value: Value) =>
  value instanceof Map || value instanceof Set;
const isContainer = (value: Value) =>
  isTyped(value) || isCollection(value) || Array.isArray(value);
const isRecord = (value: Value) => isObject(value) && !isContainer(value);
const typeOf = (value: Value): string => typeof value;
const isType = (type: string) => (value: Value) => type === typeOf(value);
const isNot = (type: string) => (value: Value) =>
  value !== undefined && !isType(type)(value);

function copyAs(type: Value, value: Value): Value {
  return Array.isArray(value) ? type.from(value) : new type(value);
}

/** A proxy whose methods run on the value itself, as a reactive one's do. */
export function forwarding<T extends object>(value: T): T {
  return new Proxy(value, {
    get(target, key) {
      const found = Reflect.get(target, key);
      return typeof found === "function" && key !== "constructor"
        ? found.bind(target)
        : found;
    },
  });
}

export function revoked(value: object): object {
  const { proxy, revoke } = Proxy.revocable(value, {});
  revoke();
  return proxy;
}

/** A copy of a typed array, after other bytes in a buffer of this kind. */
function inBuffer(
  value: Value,
  make: (size: number) => ArrayBufferLike,
): Value {
  const buffer = make(8 + value.byteLength);
  new Uint8Array(buffer).fill(0xee);
  const copy = new value.constructor(buffer, 8, value.length);
  copy.set(value);
  return copy;
}

const resizable = (size: number) =>
  new ArrayBuffer(size, { maxByteLength: size });

function lying(key: PropertyKey, lie: (value: Value) => unknown) {
  return (value: Value): unknown => {
    class Liar extends value.constructor {}
    const copy = copyAs(Liar, value);
    Object.defineProperty(Liar.prototype, key, { value: lie(value) });
    return copy;
  };
}

function disguise(
  name: string,
  fits: Disguise["fits"],
  put: Disguise["put"],
  isValid = false,
): Disguise {
  return { name, fits, put, isValid };
}

const WRAPPED = [
  disguise("a proxy", isObject, (value) => new Proxy(value, {})),
  disguise("a forwarding proxy", isTyped, forwarding),
  disguise("a forwarding proxy", isCollection, forwarding, true),
  disguise("a revoked proxy", always, (value) => revoked(Object(value))),
  disguise("frozen", (v) => isObject(v) && !isTyped(v), Object.freeze, true),
  disguise(
    "of another realm",
    isContainer,
    (value) => copyAs(otherRealm[value.constructor.name], value),
    true,
  ),
  disguise(
    "of a subclass",
    isContainer,
    (value) => copyAs(class extends value.constructor {}, value),
    true,
  ),
  disguise(
    "in a shared buffer",
    isTyped,
    (value) => inBuffer(value, (size) => new SharedArrayBuffer(size)),
    true,
  ),
  disguise("resizable", isTyped, (value) => inBuffer(value, resizable), true),
  disguise("in a buffer that shrank", isTyped, (value) => {
    const copy = inBuffer(value, resizable);
    copy.buffer.resize(0);
    return copy;
  }),
  disguise("detached", isTyped, (value) => {
    const copy = value.slice();
    copy.buffer.transfer();
    return copy;
  }),
  disguise("a length too long", isTyped, lying("length", (v) => v.length + 1)),
  disguise("a length too short", isTyped, lying("length", (v) => v.length - 1)),
  disguise("a wrong offset", isTyped, lying("byteOffset", () => 8)),
  disguise("a wrong buffer", isTyped, lying("buffer", () => resizable(9999))),
  disguise("a size too large", isCollection, lying("size", (v) => v.size + 1)),
  disguise("a size too small", isCollection, lying("size", (v) => v.size - 1)),
  disguise("a wrong tag", isContainer, lying(Symbol.toStringTag, () => "Map")),
  disguise("boxed", (value) => value !== undefined && !isObject(value), Object),
];

const WRONGLY_TYPED = [
  disguise("a promise", always, (value) => Promise.resolve(value)),
  disguise("a function", always, (value) => () => value),
  disguise("a symbol", always, () => Symbol("value")),
  disguise("a date", always, () => new Date(0)),
  disguise("a string", isNot("string"), () => "12"),
  disguise("a boolean", isNot("boolean"), () => false),
  disguise("a fraction", isNot("number"), () => 0.5),
  disguise("a bigint", (value) => Number.isInteger(value), BigInt),
  disguise("a zero or one", isType("boolean"), Number),
  disguise("text", (v) => isType("bigint")(v) || isType("number")(v), String),
  disguise("a list of characters", isType("string"), (value) => [...value]),
  disguise("a list", (v) => isTyped(v) || isCollection(v), (v) => [...v]),
  disguise("an iterator", isContainer, (value) => value[Symbol.iterator]()),
  disguise("a bare buffer", isTyped, (value) => value.slice().buffer),
  disguise(
    "a DataView",
    isTyped,
    (value) => new DataView(value.slice().buffer),
  ),
  disguise("clamped", isTyped, (value) => new Uint8ClampedArray(value.length)),
  disguise("typed", Array.isArray, (value) => new Uint32Array(value.length)),
  disguise("a set", Array.isArray, (value) => new Set(value)),
  disguise("like an array", Array.isArray, (v) => ({ ...v, length: v.length })),
  disguise(
    "only the prototype",
    isContainer,
    (value) => Object.create(Object.getPrototypeOf(value)),
  ),
  disguise("a record", (value) => value instanceof Map, Object.fromEntries),
  disguise("a map", isRecord, (value) => new Map(Object.entries(value))),
  disguise("a plain copy", isRecord, (value) => ({ ...value })),
  disguise("in a list", (value) => isRecord(value), (value) => [value]),
];

export const DISGUISES: Disguise[] = [...WRAPPED, ...WRONGLY_TYPED];
