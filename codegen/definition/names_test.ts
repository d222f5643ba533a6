import { assertEquals } from "@std/assert";
import type { Member } from "./definition.ts";
import { fileStem, Names, packageName, pascalCase } from "./names.ts";

function named(...members: (string | Omit<Member, "origin">)[]): string[] {
  const origin = { error() {}, warn() {} };
  return new Names(["bytes"]).claimAll(
    members.map((each) => ({
      origin,
      ...typeof each === "string" ? { name: each } : each,
    })),
  );
}

Deno.test("a name keeps only as much of its path and arguments as makes it unique", () => {
  assertEquals(named("a::b::Key", "Pair<u8, 4>"), ["Key", "Pair"]);
  assertEquals(named("a::Key", "a::my_mod::Key", "Key"), [
    "AKey",
    "MyModKey",
    "Key",
  ]);
  assertEquals(named("a::x::Key", "b::x::Key"), ["AXKey", "BXKey"]);
  assertEquals(
    named("m::Pair<m::Key, u8>", "m::Pair<u32, 4>", "m::Pair<u32, 8>"),
    ["PairKey", "PairU32_4", "PairU32_8"],
  );
  assertEquals(named("a::Key", "b::Key", "AKey"), ["AKey_2", "BKey", "AKey"]);
});

Deno.test("a reserved name gains `_`, and a repeated one a number", () => {
  assertEquals(named("bytes", "pad", "pad", "pad"), [
    "bytes_",
    "pad",
    "pad_2",
    "pad_3",
  ]);
  assertEquals(named("pad", "pad", "pad_2", "bytes", "bytes_"), [
    "pad",
    "pad_3",
    "pad_2",
    "bytes__2",
    "bytes_",
  ]);
});

Deno.test("the definition's names beat derived ones, but not reserved ones", () => {
  assertEquals(named({ name: "PoolData", invented: "derived" }, "PoolData"), [
    "PoolData_2",
    "PoolData",
  ]);
  assertEquals(named("Pubkey", { name: "Pubkey", invented: "reserved" }), [
    "Pubkey_",
    "Pubkey",
  ]);
  assertEquals(
    named({ name: "AnyEvent", invented: "reserved" }, {
      name: "AnyEvent",
      invented: "derived",
    }),
    ["AnyEvent", "AnyEvent_"],
  );
});

Deno.test("any text becomes a legal name", () => {
  assertEquals(named("max-age", "0", "", "r#type", "größe"), [
    "max_age",
    "_0",
    "_",
    "type",
    "größe",
  ]);
  const long = "x".repeat(300);
  assertEquals(named(long, long).map(({ length }) => length), [192, 194]);
});

Deno.test("derived names and packages", () => {
  assertEquals(
    ["swap_v2", "swapV2", "CREATE_ACCOUNT", "NFT"].map(pascalCase),
    ["SwapV2", "SwapV2", "CreateAccount", "NFT"],
  );
  assertEquals(
    ["a/format__sui.yaml.snap", "a.b/stellar-xdr/", "C:\\x\\.sui.yaml"].map(
      fileStem,
    ),
    ["format__sui", "stellar-xdr", "sui"],
  );
  assertEquals(["../my pool", "", "a.d"].map(packageName), [
    "___my_pool",
    "_",
    "a_d",
  ]);
});
