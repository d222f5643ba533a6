// `@std/testing/types`, on the library that it descends from.

export { assert as assertType, type IsExact } from "conditional-type-checks";
