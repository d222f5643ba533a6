/**
 * The reference codec: a plain walk over a schema's layout, between bytes and
 * the JSON form. It is the oracle of generated tests and the engine of the
 * command line. It serves `@ranger/cli`, and is not meant for programs to call.
 *
 * @module
 */

export { base58Bytes, base58Text } from "./reference/base58.ts";
export { Catalog } from "./reference/catalog.ts";
export { components } from "./reference/components.ts";
export { decode, type DecodeOptions } from "./reference/decode.ts";
export { encode } from "./reference/encode.ts";
export type { Externals } from "./reference/externals.ts";
export { type Figure, type FigureOf, Graph } from "./reference/graph.ts";
export {
  type IntegerRange,
  integerRange,
  isInteger,
  isIntegerKind,
  isVarint,
} from "./reference/integers.ts";
export { Numeral } from "./reference/json_form.ts";
export {
  bareName,
  type Field,
  type FloatShape,
  type IntegerKind,
  type IntegerShape,
  type Layout,
  type LengthPrefix,
  type Limits,
  type NamedType,
  type Names,
  propertyOf,
  type SequenceShape,
  type Shape,
  type Spelling,
  type Tagged,
  type TaggedType,
  type Word,
} from "./reference/layout.ts";
export { heldBy, namesIn, namesUsedBy } from "./reference/parts.ts";
export { Random } from "./reference/random.ts";
export { sample, type SampleOptions } from "./reference/sample.ts";
export type { Span } from "./reference/span.ts";
export type { LengthRange, Tie } from "./reference/ties.ts";
export { pathText } from "./reference/walker.ts";
export { countStrings } from "./wire/text/nth_string.ts";
