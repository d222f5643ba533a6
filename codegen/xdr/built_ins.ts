// The types and constants that RFC 4506 and rpcgen's C library have without a declaration.

import type { ScalarName, Type } from "../definition/definition.ts";

/** The types that are keywords. `unsigned` may come before an integer's. */
export const KEYWORD_TYPES: ReadonlyMap<string, ScalarName> = new Map([
  ["char", "int8"],
  ["short", "int16"],
  ["int", "int32"],
  ["long", "int32"],
  ["hyper", "int64"],
  ["float", "float32"],
  ["double", "float64"],
  ["bool", "bool"],
]);

const SCALARS: Partial<Record<ScalarName, string>> = {
  bool: "bool_t",
  int8: "int8_t",
  int16: "int16_t",
  int32: "int32_t enum_t",
  int64: "int64_t quad_t longlong_t",
  uint8: "uint8_t u_int8_t u_char",
  uint16: "uint16_t u_int16_t u_short",
  uint32:
    "uint32_t u_int32_t u_int u_long rpcprog_t rpcvers_t rpcproc_t rpcprot_t rpcport_t",
  uint64: "uint64_t u_int64_t u_hyper u_quad_t u_longlong_t",
};

/** A definition may declare a type of one of these names, which then wins. */
export const LIBRARY_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ...Object.entries(SCALARS).flatMap(([name, spellings]) =>
    spellings.split(" ").map((spelling): [string, Type] => [
      spelling,
      { kind: "scalar", name: name as ScalarName },
    ])
  ),
  ["netobj", { kind: "bytes", maxLength: 1024n }],
  ["des_block", { kind: "bytes", length: 8n }],
]);

/** XDR defines `bool` as an enum of these. */
export const BOOL_VALUES: ReadonlyMap<string, bigint> = new Map([
  ["FALSE", 0n],
  ["TRUE", 1n],
]);

/** NFS uses RPC's flavours of authentication without declaring them. */
export const LIBRARY_CONSTANTS: ReadonlyMap<string, bigint> = new Map([
  ...BOOL_VALUES,
  ["AUTH_NONE", 0n],
  ["AUTH_SYS", 1n],
  ["AUTH_SHORT", 2n],
  ["AUTH_DH", 3n],
  ["RPCSEC_GSS", 6n],
]);
