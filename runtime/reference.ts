/**
 * The reference codec: a plain walk over a schema's layout, between bytes and
 * the JSON form. It is the oracle of generated tests and the engine of the
 * command line. It serves `@ranger/cli`, and is not meant for programs to call.
 *
 * @module
 */

export { Catalog, type LengthRange } from "./reference/catalog.ts";
export { components } from "./reference/components.ts";
export { decode, type DecodeOptions, type Span } from "./reference/decode.ts";
export { encode } from "./reference/encode.ts";
export {
  type Field,
  type IntegerKind,
  type IntegerRange,
  integerRange,
  isIntegerKind,
  isVarint,
  type Layout,
  type NamedType,
  namesIn,
  namesUsedBy,
  propertyOf,
  type Shape,
  type Tagged,
} from "./reference/layout.ts";
export { Random } from "./reference/random.ts";
export { sample, type SampleOptions } from "./reference/sample.ts";
export { type Externals, pathText } from "./reference/walker.ts";
