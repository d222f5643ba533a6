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
export {
  readBool,
  readBool32,
  readBool32BE,
  writeBool,
  writeBool32,
  writeBool32BE,
} from "./wire/numbers/bool.ts";
export {
  equalBytes,
  putBytes,
  readBytes,
  readFixedBytes,
  writeBytes,
  writeFixedBytes,
} from "./wire/bytes/bytes.ts";
export type { Codec, TypeCodec } from "./wire/core/codec.ts";
export { mapEntries, setItems } from "./wire/collections/collection.ts";
export type { BytePool } from "./wire/bytes/byte_pool.ts";
export {
  byBase58,
  countBase58,
  hexOfBase58,
  nthBase58,
  putBase58,
  readBase58,
} from "./wire/bytes/base58_key.ts";
export type { OneofCase, OneofShape } from "./wire/convert/oneof.ts";
export {
  convertBase58,
  convertBase58Key,
  convertUtf8,
} from "./wire/convert/spellings.ts";
export { convertBytes, convertHex } from "./wire/convert/bytes.ts";
export {
  atOwnDepth,
  type Compare,
  type Conversion,
  type Convert,
  type Converter,
  type Descend,
  type Untyped,
} from "./wire/convert/converter.ts";
export { externalOf } from "./wire/convert/external.ts";
export { mapOf, setOf } from "./wire/convert/keyed.ts";
export { listedOf } from "./wire/convert/listed.ts";
export { arrayOf, tupleOf, typedArrayOf } from "./wire/convert/lists.ts";
export { optionalOf } from "./wire/convert/optional.ts";
export {
  convertBigint,
  convertBool,
  convertFloat32,
  convertFloat64,
  convertInteger,
  convertString,
  enumOf,
} from "./wire/convert/scalars.ts";
export type { Member, StructShape } from "./wire/convert/struct.ts";
export type { Case } from "./wire/convert/union.ts";
export type { Description } from "./wire/classes/type_codec.ts";
export {
  keepFields,
  type Role,
  type RoleMember,
  withRoles,
} from "./wire/convert/roles.ts";
export {
  defineClass,
  type StructDescription,
} from "./wire/classes/define_class.ts";
export {
  defineAlias,
  defineOneof,
  defineUnion,
} from "./wire/classes/define_value.ts";
export type {
  AnyBuffer,
  Bytes,
  Exact,
  ExternalInit,
  ExternalObject,
  Field,
  Given,
  InitForm,
  Loosened,
  Needed,
  ObjectForm,
  Whole,
  WholeForm,
  Widened,
} from "./wire/classes/forms.ts";
export { withField } from "./wire/classes/embed.ts";
export {
  externalSize,
  readExternal,
  writeExternal,
} from "./wire/classes/external.ts";
export { descend, notInstance, type Step, within } from "./wire/core/fault.ts";
export {
  readFloat32,
  readFloat32BE,
  readFloat32NoNaN,
  readFloat32NoNaNBE,
  readFloat64,
  readFloat64BE,
  readFloat64NoNaN,
  readFloat64NoNaNBE,
  writeFloat32,
  writeFloat32BE,
  writeFloat32NoNaN,
  writeFloat32NoNaNBE,
  writeFloat64,
  writeFloat64BE,
  writeFloat64NoNaN,
  writeFloat64NoNaNBE,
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
  readVarintTag,
  unzigzag,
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
  readInt64BE,
  readStaticInt64,
  readStaticUint64,
  readUint64,
  readUint64BE,
  varint64Size,
  writeInt64,
  writeInt64BE,
  writeStaticInt64,
  writeStaticUint64,
  writeUint64,
  writeUint64BE,
} from "./wire/numbers/integer64.ts";
export {
  reserveNumbers,
  viewOf,
  wordVarint,
  wordVarintSize,
} from "./wire/collections/integer_array.ts";
export {
  readInt128,
  readInt128BE,
  readInt256,
  readInt256BE,
  readStaticInt128,
  readStaticInt256,
  readStaticUint128,
  readStaticUint256,
  readUint128,
  readUint128BE,
  readUint256,
  readUint256BE,
  wideUvarintSize,
  wideVarintSize,
  writeInt128,
  writeInt128BE,
  writeInt256,
  writeInt256BE,
  writeStaticInt128,
  writeStaticInt256,
  writeStaticUint128,
  writeStaticUint256,
  writeUint128,
  writeUint128BE,
  writeUint256,
  writeUint256BE,
} from "./wire/numbers/integer_wide.ts";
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
  checkTuple,
  type Limit,
  matchLengths,
  prefixedSize,
  readLength,
  writeLength,
} from "./wire/lengths/length.ts";
export { reserve } from "./wire/core/reserve.ts";
export { NOWHERE } from "./wire/core/marshal.ts";
export type {
  Alias,
  AnyCodec,
  From,
  Methods,
  Oneof,
  To,
  TypeValue,
  Union,
  Unmarshal,
} from "./wire/classes/members.ts";
export { nthString } from "./wire/text/nth_string.ts";
export {
  compactSize,
  readCompactLength,
  readLength16,
  readLength16BE,
  readLength32,
  readLength32BE,
  readLength8,
  writeCompactLength,
  writeLength16,
  writeLength16BE,
  writeLength32,
  writeLength32BE,
  writeLength8,
} from "./wire/lengths/prefix.ts";
export { putWordVarint, putWordVarint64 } from "./wire/numbers/put_word.ts";
export { readFixedString, readString } from "./wire/text/read_string.ts";
export {
  isIntegerWithin,
  isWithin,
  notEqual,
  outOfRange,
  skipBytes,
} from "./wire/core/rule.ts";
export type { StructClass } from "./wire/classes/subclass.ts";
export type { Source, TextReader } from "./wire/core/source.ts";
export {
  type Class,
  nearestClass,
  notCase,
  notMember,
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
  type Reverse,
  type TypedArray,
  type TypedArrayClass,
} from "./wire/collections/typed_array.ts";
export { countBytes, countTyped } from "./wire/bytes/typed_length.ts";
export { putWords, takeWords } from "./wire/collections/word_list.ts";
export {
  countString,
  lengthOf,
  putString,
  stringSize,
  utf8Length,
  utf8Size,
  writeString,
} from "./wire/text/write_string.ts";
export {
  readInt16BE,
  readInt32BE,
  readUint16BE,
  readUint32BE,
  writeInt16BE,
  writeInt32BE,
  writeUint16BE,
  writeUint32BE,
} from "./wire/numbers/integer_big_endian.ts";
export {
  keysFromHex,
  readListed,
  writeListed,
} from "./wire/collections/listed.ts";
export { reverseItems } from "./wire/collections/reverse_items.ts";
export {
  checkPadding,
  paddedSize,
  putPadding,
} from "./wire/lengths/padding.ts";
export { type Choice, type Choose, chooser } from "./wire/unions/chooser.ts";
export { classIndexer, indexer } from "./wire/unions/indexer.ts";
export { type AnyCase, listedTag, notOneof } from "./wire/unions/oneof.ts";

export * from "./wire/earlier/mod.ts";
