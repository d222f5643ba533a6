// What `.x` files use without declaring it, since RPC's C library has it.

import { parseTokens } from "./parse_tokens.ts";
import type { Problems } from "./problems.ts";
import { scan } from "./scan.ts";
import type { Named, Specification } from "./syntax.ts";

const SPELLINGS = {
  "bool": "bool_t",
  "signed char": "char int8_t",
  "signed short": "short int16_t",
  "int": "long int32_t enum_t",
  "hyper": "int64_t quad_t longlong_t",
  "unsigned char": "uint8_t u_int8_t u_char",
  "unsigned short": "uint16_t u_int16_t u_short",
  "unsigned int":
    "uint32_t u_int32_t u_int u_long rpcprog_t rpcvers_t rpcproc_t rpcprot_t rpcport_t",
  "unsigned hyper": "uint64_t u_int64_t u_hyper u_quad_t u_longlong_t",
};

const LIBRARY = `
  const FALSE = 0;
  const TRUE = 1;
  const AUTH_NONE = 0;
  const AUTH_SYS = 1;
  const AUTH_SHORT = 2;
  const AUTH_DH = 3;
  const RPCSEC_GSS = 6;
  const MAXNETNAMELEN = 255;
  typedef opaque netobj<1024>;
  typedef opaque des_block[8];
  struct authsys_parms {
    unsigned int stamp;
    string machinename<255>;
    unsigned int uid;
    unsigned int gid;
    unsigned int gids<16>;
  };
` + Object.entries(SPELLINGS).flatMap(([type, names]) =>
  names.split(" ").map((name) =>
    `typedef ${type} ${name};`
  )
).join("\n");

/** The library's types and constants, but for the names that `own` declares. */
export function libraryBeside(
  own: Specification,
  problems: Problems,
): Specification {
  const library: Specification = { types: [], constants: [] };
  parseTokens([...scan(LIBRARY, "RPC's library", problems)], library, problems);
  return {
    types: without(library.types, own.types),
    constants: without(library.constants, own.constants),
  };
}

function without<Item extends Named>(all: Item[], taken: Named[]): Item[] {
  const names = new Set(taken.map(({ name }) => name.text));
  return all.filter(({ name }) => !names.has(name.text));
}
