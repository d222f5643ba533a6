/**
 * What generated code calls. These names are kept working for code that any
 * release generated, and are not meant for programs to call.
 *
 * @module
 */

export type {
  Json,
  Marshaler,
  MarshalerClass,
  UnionType,
  UnmarshalOptions,
} from "./marshaler.ts";
export { uvarintSize } from "./uvarint_size.ts";
export { readBool, writeBool } from "./wire/numbers/bool.ts";
export {
  equalBytes,
  putBytes,
  readBytes,
  readFixedBytes,
  writeBytes,
  writeFixedBytes,
} from "./wire/bytes/bytes.ts";
export type {
  Codec,
  Converter,
  Operation,
  TypeCodec,
} from "./wire/core/codec.ts";
export { mapEntries, setItems } from "./wire/collections/collection.ts";
export {
  arrayOf,
  atOwnDepth,
  mapOf,
  optionalOf,
  setOf,
  typedArrayOf,
} from "./wire/convert/containers.ts";
export { externalOf } from "./wire/convert/external.ts";
export {
  convertBigint,
  convertBool,
  convertBytes,
  convertFloat32,
  convertFloat64,
  convertHex,
  convertInteger,
  convertString,
  enumOf,
} from "./wire/convert/scalars.ts";
export {
  keepFields,
  type Role,
  type RoleMember,
  takenBy,
} from "./wire/convert/roles.ts";
export type { Member, Properties, StructShape } from "./wire/convert/struct.ts";
export {
  defineStruct,
  type StructDescription,
} from "./wire/classes/define_struct.ts";
export {
  type Case,
  defineUnion,
  type UnionDescription,
} from "./wire/classes/define_union.ts";
export { withField } from "./wire/classes/embed.ts";
export {
  cloneExternal,
  externalFromJSON,
  externalSize,
  externalToJSON,
  readExternal,
  writeExternal,
} from "./wire/classes/external.ts";
export { descend, notInstance, type Step, within } from "./wire/core/fault.ts";
export {
  readFloat32,
  readFloat32NoNaN,
  readFloat64,
  readFloat64NoNaN,
  writeFloat32,
  writeFloat32NoNaN,
  writeFloat64,
  writeFloat64NoNaN,
} from "./wire/numbers/float.ts";
export {
  bytesFromJSON,
  bytesToJSON,
  countHex,
  hasBytes,
  nthHex,
  putHex,
  readHex,
} from "./wire/bytes/hex.ts";
export {
  readInt16,
  readInt32,
  readInt8,
  readStaticInt16,
  readStaticInt32,
  readStaticUint16,
  readStaticUint32,
  readUint16,
  readUint32,
  readUint8,
  varintSize,
  writeInt16,
  writeInt32,
  writeInt8,
  writeStaticInt16,
  writeStaticInt32,
  writeStaticUint16,
  writeStaticUint32,
  writeUint16,
  writeUint32,
  writeUint8,
  zigzag,
} from "./wire/numbers/integer.ts";
export {
  readInt64,
  readStaticInt64,
  readStaticUint64,
  readUint64,
  varint64Size,
  writeInt64,
  writeStaticInt64,
  writeStaticUint64,
  writeUint64,
} from "./wire/numbers/integer64.ts";
export {
  type ReadInteger,
  readVarints,
  readWords,
  viewOf,
} from "./wire/collections/integer_array.ts";
export {
  readInt128,
  readInt256,
  readStaticInt128,
  readStaticInt256,
  readStaticUint128,
  readStaticUint256,
  readUint128,
  readUint256,
  wideUvarintSize,
  wideVarintSize,
  writeInt128,
  writeInt256,
  writeStaticInt128,
  writeStaticInt256,
  writeStaticUint128,
  writeStaticUint256,
  writeUint128,
  writeUint256,
} from "./wire/numbers/integer_wide.ts";
export {
  bigintFromJSON,
  floatFromJSON,
  floatToJSON,
  objectFromJSON,
} from "./wire/convert/json.ts";
export {
  byBytes,
  byValue,
  type Key,
  KeyOrder,
  sortEntries,
  type SortKeys,
  ValueOrder,
} from "./wire/collections/key_order.ts";
export {
  checkArray,
  checkLength,
  checkMaxLength,
  checkMinLength,
  countItems,
  type Limit,
  matchLengths,
  prefixedSize,
  readLength,
  writeLength,
} from "./wire/lengths/length.ts";
export { reserve } from "./wire/core/reserve.ts";
export { marshal, marshalTo, NOWHERE, size } from "./wire/core/marshal.ts";
export type {
  AnyBuffer,
  AnyCodec,
  Bytes,
  ExternalInit,
  ExternalObject,
  From,
  Methods,
  Union,
  Unmarshal,
} from "./wire/classes/members.ts";
export { nthString } from "./wire/text/nth_string.ts";
export {
  compactSize,
  readCompactLength,
  readLength16,
  readLength32,
  readLength8,
  writeCompactLength,
  writeLength16,
  writeLength32,
  writeLength8,
} from "./wire/lengths/prefix.ts";
export { putWordVarint, putWordVarint64 } from "./wire/numbers/put_word.ts";
export { readFixedString, readString } from "./wire/text/read_string.ts";
export { isWithin, notEqual, outOfRange } from "./wire/core/rule.ts";
export type { StructClass } from "./wire/classes/subclass.ts";
export type { Source, TextReader } from "./wire/core/source.ts";
export {
  type Class,
  nearestClass,
  notCase,
  notMember,
  unknownName,
  unknownTag,
} from "./wire/classes/tag.ts";
export { expectStrings } from "./wire/text/text_window.ts";
export {
  always,
  hasNaN32,
  hasNaN64,
  putTypedArray,
  readTypedArray,
  reserveTyped,
  type TypedArray,
  type TypedArrayClass,
} from "./wire/collections/typed_array.ts";
export { countBytes, countTyped } from "./wire/bytes/typed_length.ts";
export { unmarshal, unmarshalFrom } from "./wire/core/unmarshal.ts";
export { putWords, takeWords } from "./wire/collections/word_list.ts";
export {
  countString,
  lengthOf,
  putString,
  stringSize,
  utf8Length,
  writeString,
} from "./wire/text/write_string.ts";

// Only code from earlier releases calls these.
export {
  type WriteInteger,
  writeVarints,
  writeWords,
} from "./wire/earlier/integer_array.ts";
export {
  fromJSON,
  listFromJSON,
  mapFromJSON,
  sortedEntries,
} from "./wire/earlier/json.ts";
export { readBulkString } from "./wire/earlier/strings.ts";
export {
  cloneMap,
  equalExternals,
  equalLists,
  equalMaps,
  equalOptionals,
  equals,
  walk,
} from "./wire/earlier/values.ts";
