// What only code from earlier releases calls.

export {
  cloneExternal,
  equalExternals,
  externalFromJSON,
  externalToJSON,
} from "../convert/external.ts";
export { unknownName } from "../classes/tag.ts";
export {
  bigintFromJSON,
  floatFromJSON,
  floatToJSON,
  objectFromJSON,
} from "../convert/json.ts";
export { marshal, marshalTo, size } from "../core/marshal.ts";
export { unmarshal, unmarshalFrom } from "../core/unmarshal.ts";
export { countItems } from "../lengths/length.ts";
export { defineStruct, type Sizes, takenBy } from "./define_struct.ts";
export {
  type ReadInteger,
  readVarints,
  readWords,
  type WriteInteger,
  writeVarints,
  writeWords,
} from "./integer_array.ts";
export { fromJSON, listFromJSON, mapFromJSON, sortedEntries } from "./json.ts";
export { readBulkString } from "./strings.ts";
export {
  cloneMap,
  equalLists,
  equalMaps,
  equalOptionals,
  equals,
  walk,
} from "./values.ts";
