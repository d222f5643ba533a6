/**
 * What generated tests, fuzzers and benchmarks call. Generated codecs never
 * load it. Its names are kept working for files that any release generated,
 * and are not meant for programs to call.
 *
 * @module
 */

export type { Limit } from "./wire.ts";
export type {
  Field,
  FloatShape,
  IntegerKind,
  IntegerShape,
  Layout,
  LengthPrefix,
  Limits,
  NamedType,
  Names,
  SequenceShape,
  Shape,
  Spelling,
  Tagged,
  TaggedType,
  Word,
} from "./reference/layout.ts";
export { type CodecBenchmark, codecBenchmarks } from "./testing/benchmarks.ts";
export { Fuzzer } from "./testing/fuzzer.ts";
export type { ImportedModules } from "./testing/generated.ts";
export { type CodecTest, codecTests, type Pin } from "./testing/tests.ts";
