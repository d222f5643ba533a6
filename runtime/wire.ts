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
  UnmarshalOptions,
} from "./marshaler.ts";
export { uvarintSize } from "./uvarint_size.ts";
export { readBool, writeBool } from "./wire/bool.ts";
export {
  readBytes,
  readFixedBytes,
  writeBytes,
  writeFixedBytes,
} from "./wire/bytes.ts";
export type { Codec } from "./wire/codec.ts";
export {
  cloneExternal,
  equalExternals,
  externalFromJSON,
  externalSize,
  externalToJSON,
  readExternal,
  writeExternal,
} from "./wire/external.ts";
export { descend, notInstance, type Step, within } from "./wire/fault.ts";
export {
  readFloat32,
  readFloat64,
  writeFloat32,
  writeFloat64,
} from "./wire/float.ts";
export { bytesFromJSON, bytesToJSON } from "./wire/hex.ts";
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
} from "./wire/integer.ts";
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
} from "./wire/integer64.ts";
export {
  bigintFromJSON,
  floatFromJSON,
  floatToJSON,
  fromJSON,
  listFromJSON,
  mapFromJSON,
  objectFromJSON,
  unknownName,
} from "./wire/json.ts";
export {
  checkLength,
  countItems,
  type Limit,
  matchLengths,
  prefixedSize,
  readLength,
  reserve,
  writeLength,
} from "./wire/length.ts";
export {
  KeyOrder,
  mapEntries,
  sortedEntries,
  sortEntries,
} from "./wire/map.ts";
export { marshal, marshalTo, size } from "./wire/marshal.ts";
export { readBulkString, readString } from "./wire/read_string.ts";
export type { Source } from "./wire/source.ts";
export { notCase, notMember, unknownTag } from "./wire/tag.ts";
export { unmarshal, unmarshalFrom } from "./wire/unmarshal.ts";
export {
  cloneMap,
  equalBytes,
  equalLists,
  equalMaps,
  equalOptionals,
  equals,
  walk,
} from "./wire/values.ts";
export { stringSize, utf8Length, writeString } from "./wire/write_string.ts";
export { nthString } from "./wire/nth_string.ts";
export {
  type ReadInteger,
  readVarints,
  readWords,
  type WriteInteger,
  writeVarints,
  writeWords,
} from "./wire/integer_list.ts";
