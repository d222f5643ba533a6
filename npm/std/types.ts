// `@std/testing/types`, on the library that it descends from.

export { assert as assertType } from "conditional-type-checks";

/**
 * Whether two types are identical, which is how the compiler compares the
 * conditions of two generic functions. The library's own test is laxer than
 * `@std`'s: it takes `Uint8Array<any>` for `Uint8Array`.
 */
export type IsExact<A, B> = (<X>() => X extends A ? "in" : "out") extends
  (<X>() => X extends B ? "in" : "out") ? true
  : false;
