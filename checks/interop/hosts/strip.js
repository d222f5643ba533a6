// Takes from a new context all that ES2020's library lacks.

const TypedArray = Object.getPrototypeOf(Uint8Array);
const OF_ARRAYS =
  "at findLast findLastIndex toReversed toSorted toSpliced with";
const LATER = [
  [Object, "hasOwn groupBy"],
  [Array, "fromAsync"],
  [Array.prototype, OF_ARRAYS],
  [TypedArray.prototype, OF_ARRAYS],
  [Uint8Array, "fromBase64 fromHex"],
  [Uint8Array.prototype, "setFromBase64 setFromHex toBase64 toHex"],
  [ArrayBuffer.prototype, "detached maxByteLength resizable resize transfer"],
  [String.prototype, "at isWellFormed replaceAll toWellFormed"],
  [Map, "groupBy"],
  [Set.prototype, "difference intersection isSubsetOf union"],
  [Promise, "any try withResolvers"],
  [Error, "captureStackTrace isError"],
  [
    globalThis,
    "AggregateError Atomics FinalizationRegistry Intl Iterator SharedArrayBuffer WeakRef WebAssembly console eval",
  ],
];
for (const [holder, names] of LATER) {
  for (const name of names.split(" ")) delete holder[name];
}
