import {
  enumeration,
  testChanges,
  union,
} from "../../checks/codecs/short_schema.ts";

const MONEY = { Cents: "N:uint64", Dollars: "N:uint64" };
const ENUMS = {
  Color: enumeration("Red Green"),
  Access: enumeration("Read Write"),
};
const external = (from: string) => ({ external: { from, export: "Id" } });

testChanges(
  "a type is renamed only if its name is gone and the new one is new",
  [
    [
      { T: "A:P", P: "X:uint8" },
      { T: "A:Q", Q: "X:uint8" },
      "safe P: type renamed to Q",
    ],
    [
      { T: "A:Color", ...ENUMS },
      { T: "A:Access", ...ENUMS },
      "breaking T.A: retyped from Color to Access",
    ],
    [
      { T: "A:{}Color<2", ...ENUMS },
      { T: "A:{}Access<2", ...ENUMS },
      "breaking T.A[]: retyped from Color to Access",
    ],
    [
      { T: "A:Cents", ...MONEY },
      { T: "A:Dollars", ...MONEY },
      "breaking T.A: retyped from Cents to Dollars",
    ],
    [
      { T: "A:Cents?", Cents: "N:uint64" },
      { T: "A:Dollars?", ...MONEY },
      "breaking T.A: retyped from Cents to Dollars",
      "safe Dollars: type added",
    ],
    [
      { T: "A:Cents", ...MONEY },
      { T: "A:W", W: "In:Dollars", ...MONEY },
      "safe T: fields regrouped, with the same bytes",
      "breaking T.A: retyped from Cents to Dollars",
      "safe W: type added",
    ],
    [
      { T: "A:Cents B:bool", ...MONEY },
      { T: "G:G", G: "A:Dollars B:bool", ...MONEY },
      "safe T: fields regrouped, with the same bytes",
      "breaking T.A: retyped from Cents to Dollars",
      "safe G: type added",
    ],
    [
      { T: "A:Cents", Cents: "N:uint64", Dollars: "=uint64" },
      { T: "A:Dollars", Cents: "N:uint64", Dollars: "=uint64" },
      "safe T: fields regrouped, with the same bytes",
      "breaking T.A.N: retyped from Cents to Dollars",
    ],
    [
      { T: "A:Cents B:Dollars", ...MONEY },
      { T: "A:Money B:Money", Money: "N:uint64" },
      "safe Cents: type renamed to Money",
      "breaking T.B: retyped from Dollars to Money",
      "breaking Dollars: type removed",
    ],
    [
      { T: "A:P B:P", P: "N:bool" },
      { T: "A:Q B:R", Q: "N:bool", R: "N:bool" },
      "safe P: type renamed to Q",
      "breaking T.B: retyped from P to R",
      "safe R: type added",
    ],
    [
      { T: "A:P", P: "X:bool" },
      { T: "A:P", P: "=Q", Q: "X:bool" },
      "safe P: type renamed to Q",
    ],
    [
      { T: "A:P", P: "=Q", Q: "X:bool" },
      { T: "A:P", P: "X:bool" },
      "safe Q: type renamed to P",
    ],
    [
      { T: "A:Cents", ...MONEY },
      { T: "A:Cents", ...MONEY, Cents: "=Dollars" },
      "breaking Cents: retyped from Cents to Dollars",
      "breaking T.A: retyped from Cents to Dollars",
    ],
    [
      { P: enumeration("A") },
      { P: "A:uint8" },
      "breaking P: retyped from enum to struct",
    ],
  ],
);

testChanges("types that trade names", [
  [
    { T: "A:Cents B:Dollars", ...MONEY },
    { T: "A:DOLLARS B:CENTS", CENTS: "N:uint64", DOLLARS: "N:uint64" },
    "safe Cents: type renamed to CENTS",
    "safe Dollars: type renamed to DOLLARS",
    "breaking T.A: retyped from Cents to DOLLARS",
    "breaking T.B: retyped from Dollars to CENTS",
  ],
  [
    ENUMS,
    { Color: ENUMS.Access, Access: ENUMS.Color },
    "safe Color.Red: value renamed to Read",
    "safe Color.Green: value renamed to Write",
    "safe Access.Read: value renamed to Red",
    "safe Access.Write: value renamed to Green",
    "breaking Color: now has the values that Access had",
    "breaking Access: now has the values that Color had",
  ],
  [
    { Req: "N:uint8" },
    { OldReq: "N:uint8", Req: "Code:uint8" },
    "safe Req.N: field renamed to Code",
    "safe OldReq: type added",
    "breaking Req: its fields now belong to OldReq",
  ],
  [
    { P: "N:uint8", Q: "N:uint8" },
    { P: "Count:uint8", Q: "N:uint8" },
    "safe P.N: field renamed to Count",
  ],
]);

testChanges("a type that nothing uses is known by its likeness", [
  [
    { T: "A:P", P: "X:uint8" },
    { U: "A:Q", Q: "X:uint8" },
    "safe T: type renamed to U",
    "safe P: type renamed to Q",
  ],
  [
    { T: "A:P", P: "X:uint8" },
    { U: "B:Q", Q: "Y:uint8" },
    "safe T: type renamed to U",
    "safe T.A: field renamed to B",
    "safe P: type renamed to Q",
    "safe P.X: field renamed to Y",
  ],
  [
    { T: "A:uint8", P: "X:bool" },
    { T: "A:uint8", Q: "X:float32" },
    "safe P: type renamed to Q",
    "breaking P.X: retyped from bool to float32",
  ],
  [
    { T: "A:uint8", P: "X:bool" },
    { T: "A:uint8", Q: "Y:float32" },
    "breaking P: type removed",
    "safe Q: type added",
  ],
  [
    { Req: "N:uint32" },
    { Ack: "Code:uint32", Request: "N:uint32 M:uint32" },
    "breaking Req: type removed",
    "safe Ack: type added",
    "safe Request: type added",
  ],
  [
    { Req: "N:uint32" },
    { Ack: "N:uint32", Request: "N:uint32 M:uint32" },
    "breaking Req: type removed",
    "safe Ack: type added",
    "safe Request: type added",
  ],
  [
    { Req: "N:uint32" },
    { Ack: "Code:uint32", Call: "Count:uint32 M:uint32" },
    "breaking Req: type removed",
    "safe Ack: type added",
    "safe Call: type added",
  ],
  [
    { Req: "N:uint32" },
    { Ack: "Code:uint32", Call: "N:uint32" },
    "safe Req: type renamed to Call",
    "safe Ack: type added",
  ],
  [
    { Buy: "N:bool", Sell: "N:bool" },
    { SellOrder: "N:bool", BuyOrder: "N:bool" },
    "safe Buy: type renamed to BuyOrder",
    "safe Sell: type renamed to SellOrder",
  ],
  [
    { P: "N:bool", Q: "N:bool" },
    { R: "N:bool" },
    "safe P: type renamed to R",
    "breaking Q: type removed",
  ],
  [{ P: "N:bool", Q: "N:bool" }, { Q: "N:bool" }, "breaking P: type removed"],
  [
    { U: union("A"), A: "", E: enumeration("X") },
    { A: "" },
    "breaking U: type removed",
    "safe E: type removed",
  ],
]);

const KEY = { Key: "B:bytes=32" };
const importing = (common: Record<string, string>) => ({
  T: "A:common.Key",
  imports: { common },
});

testChanges("imports", [
  [{ T: "A:Key", Key: "N:bool", imports: { common: KEY } }, {
    T: "A:Flag",
    Flag: "N:bool",
    imports: { common: KEY },
  }, "safe Key: type renamed to Flag"],
  [
    { T: "A:Key", Key: "=bool", imports: { common: { Key: "=bool" } } },
    importing({ Key: "=bool" }),
    "safe Key: type moved to common.Key",
  ],
  [
    { T: "A:Key", ...KEY },
    importing(KEY),
    "safe Key: type moved to common.Key",
  ],
  [
    importing(KEY),
    { T: "A:Key", ...KEY },
    "safe common.Key: type moved to Key",
  ],
  [
    { T: "A:bool", ...KEY },
    { T: "A:bool", imports: { common: KEY } },
    "safe Key: type moved to common.Key",
  ],
  [
    { T: "A:Key", ...KEY, imports: { common: KEY } },
    importing(KEY),
    "safe Key: type moved to common.Key",
  ],
  [
    { T: "A:Key", ...KEY },
    { ...importing(KEY), Key: "=common.Key" },
    "safe Key: type moved to common.Key",
  ],
  [
    importing(KEY),
    { T: "A:shared.Key", imports: { shared: KEY } },
    "safe common.Key: type moved to shared.Key",
  ],
  [
    importing(KEY),
    importing({ Key: "B:bytes=33" }),
    "breaking common.Key.B: changed from length 32 to length 33",
  ],
  [
    importing({ ...KEY, Unused: "A:bool" }),
    importing({ ...KEY, Other: "A:int8" }),
  ],
  [
    importing(KEY),
    "A:bytes=32",
    "safe T: fields regrouped, with the same bytes",
    "safe common.Key: type no longer imported",
  ],
  [
    { T: "A:Key", Key: "N:uint32" },
    importing({ format: "bcs", Key: "N:uint32" }),
    "safe Key: type moved to common.Key",
    "breaking Key.N: retyped from uint32 to static uint32",
  ],
  [{ T: "A:m.Cents", imports: { m: MONEY } }, {
    T: "A:m.Dollars",
    imports: { m: MONEY },
  }, "breaking T.A: retyped from m.Cents to m.Dollars"],
  [
    { T: "A:a.Key B:b.Key", imports: { a: KEY, b: KEY } },
    { T: "A:b.Key B:a.Key", imports: { a: KEY, b: KEY } },
    "breaking T.A: retyped from a.Key to b.Key",
    "breaking T.B: retyped from b.Key to a.Key",
  ],
  [
    { T: "A:a.Key B:b.Key", imports: { a: KEY, b: KEY } },
    { T: "A:c.Key B:d.Key", imports: { d: KEY, c: KEY } },
    "safe a.Key: type moved to c.Key",
    "safe b.Key: type moved to d.Key",
  ],
]);

testChanges("external types", [
  [
    { X: external("a") },
    { X: external("b") },
    "breaking X: external class changed from Id from a to Id from b, whose bytes no schema shows",
  ],
  [{ X: external("./id.ts") }, { X: external("./id.js") }],
  [{ X: external("./id.mts") }, { X: external("./lib/../id.mjs") }],
  [{ X: external("ids/id.ts") }, { X: external("ids/id.js") }],
  [
    { X: external("id.ts") },
    { X: external("id.js") },
    "breaking X: external class changed from Id from id.ts to Id from id.js, whose bytes no schema shows",
  ],
  [{ T: "A:X", X: external("./id.ts") }, {
    T: "A:ids.X",
    imports: { "lib/ids": { X: external("../id.ts") } },
  }, "safe X: type moved to ids.X"],
  [
    { T: "A:X", X: external("./id.ts") },
    { T: "A:ids.X", imports: { "lib/ids": { X: external("./id.ts") } } },
    "safe X: type moved to ids.X",
    "breaking X: external class changed from Id from ./id.ts to Id from ./lib/id.ts, whose bytes no schema shows",
  ],
]);

testChanges("of two renamed twins, the one that is held stays the one held", [
  [
    { Held: "N:uint8", Spare: "N:uint8", Outer: "F:Held?" },
    { Kept: "N:uint8", Extra: "N:uint8", Top: "F:Kept?" },
    "safe Spare: type renamed to Extra",
    "safe Outer: type renamed to Top",
    "safe Held: type renamed to Kept",
  ],
  [
    { Leaf: "", Inner: "F:Leaf?", Outer: "F:Inner?" },
    { Leaf: "", Low: "F:Leaf?", Top: "F:Low?" },
    "safe Outer: type renamed to Top",
    "safe Inner: type renamed to Low",
  ],
]);
