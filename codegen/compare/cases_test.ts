import {
  enumeration,
  oneof,
  testChanges,
  union,
} from "../../checks/codecs/short_schema.ts";

const SAME = "which has the same bytes";
const AB = { A: "N:uint8", B: "N:uint8" };

testChanges("enum values", [
  [
    { E: enumeration("A B") },
    { E: enumeration("A C D") },
    "safe E.B: value renamed to C",
    "wider E.D: value added with the tag 2",
  ],
  [
    { E: enumeration("A B") },
    { E: enumeration("B") },
    "breaking E.A: value with the tag 0 removed",
    "breaking E.B: tag moved from 1 to 0",
  ],
  [{ E: enumeration("A B") }, { E: enumeration("B:1 A:0") }],
  [
    { E: enumeration("A B") },
    { E: enumeration("B A") },
    "breaking E.A: tag moved from 0 to 1",
    "breaking E.B: tag moved from 1 to 0",
  ],
  [
    { E: enumeration("A") },
    { E: enumeration("B A") },
    "breaking E.A: tag moved from 0 to 1",
    "wider E.B: value added with the tag 0",
  ],
  [
    { E: enumeration("Buy Sell") },
    { E: enumeration("BUY SELL") },
    "safe E.Buy: value renamed to BUY",
    "safe E.Sell: value renamed to SELL",
  ],
  [
    { E: enumeration("Buy Sell") },
    { E: enumeration("SELL BUY") },
    "breaking E.Buy: tag moved from 0 to 1",
    "breaking E.Sell: tag moved from 1 to 0",
    "wider E.SELL: value added with the tag 0",
    "wider E.BUY: value added with the tag 1",
  ],
]);

testChanges("cases", [
  [
    { U: union("A"), ...AB },
    { U: union("A B"), ...AB },
    "wider U.B: case added with the tag 1",
  ],
  [
    { U: union("A B"), ...AB },
    { U: union("A"), ...AB },
    "breaking U.B: case with the tag 1 removed",
  ],
  [
    { U: union("A B"), ...AB },
    { U: union("B A"), ...AB },
    "breaking U.A: tag moved from 0 to 1",
    "breaking U.B: tag moved from 1 to 0",
  ],
  [
    { U: union("A"), ...AB },
    { U: union("B"), ...AB },
    "breaking U.A: the tag 0 now stands for B",
  ],
  [
    { U: union("A"), A: "N:uint8" },
    { U: union("B"), ...AB },
    "breaking U.A: the tag 0 now stands for B",
    "safe B: type added",
  ],
  [
    { U: union("A"), ...AB },
    { U: union("B"), B: "N:uint8" },
    "breaking U.A: the tag 0 now stands for B",
    "breaking A: type removed",
  ],
  [
    { U: union("A"), A: "N:uint8" },
    { U: union("B"), B: "N:uint8" },
    "safe A: type renamed to B",
  ],
  [{ U: union("IsA:A"), A: "" }, {
    U: { interface: { input: "uint8", cases: [{ A: { fields: [] } }] } },
  }],
]);

testChanges("constants", [
  [
    { U: union("Buy:A Sell:B"), ...AB },
    { U: union("Sell:A Buy:B"), ...AB },
    "breaking U.A: the name Buy moved from the tag 0 to 1",
    "breaking U.B: the name Sell moved from the tag 1 to 0",
  ],
  [
    { U: union("Buy:A Sell:B"), ...AB },
    { U: union("Sell:B2 Buy:A2"), A2: "N:uint8", B2: "N:uint8" },
    "breaking U.A: the name Buy moved from the tag 0 to 1",
    "breaking U.B: the name Sell moved from the tag 1 to 0",
    "wider U.B2: case added with the tag 0",
    "wider U.A2: case added with the tag 1",
    "safe A: type renamed to A2",
    "safe B: type renamed to B2",
  ],
  [
    { U: union("Buy:A Sell:B"), ...AB },
    { U: union("Sell Buy"), Buy: "N:uint8", Sell: "N:uint8" },
    "breaking U.A: the name Buy moved from the tag 0 to 1",
    "breaking U.B: the name Sell moved from the tag 1 to 0",
    "wider U.Sell: case added with the tag 0",
    "wider U.Buy: case added with the tag 1",
    "safe A: type renamed to Buy",
    "safe B: type renamed to Sell",
  ],
  [
    { U: union("Buy:A"), ...AB },
    { U: union("Old:A Buy:B"), ...AB },
    "breaking U.A: the name Buy moved from the tag 0 to 1",
    "wider U.B: case added with the tag 1",
  ],
  [
    { U: union("Buy:A"), V: union("Sell:B"), ...AB },
    { U: union("Sell:A"), V: union("Buy:B"), ...AB },
    "breaking U.A: the constant Buy now stands for another case",
    "breaking V.B: the constant Sell now stands for another case",
  ],
  [
    { U: union("Buy:A Sell:B"), ...AB },
    { U: union("Bid:A B"), ...AB },
    "safe U.A: constant renamed from Buy to Bid",
  ],
]);

testChanges("the encoding of tags", [
  [
    { E: enumeration("A") },
    { E: enumeration("A", "uint16") },
    "breaking E: input changed from uint8 to uint16",
  ],
  [{ E: enumeration("A B:127") }, {
    format: "bcs",
    E: enumeration("A B:127", null),
  }, `safe E: input changed from uint8 to varint, ${SAME}`],
  [{ E: enumeration("A B:128") }, {
    format: "bcs",
    E: enumeration("A B:128", null),
  }, "breaking E: input changed from uint8 to varint"],
  [
    { format: "bcs", U: union("A", null), ...AB },
    { format: "borsh", U: union("A 200:B", null), ...AB },
    `safe U: input changed from varint to uint8, ${SAME}`,
    "wider U.B: case added with the tag 200",
  ],
  [{ U: union("A"), ...AB }, { format: "bitcoin", U: union("A", null), ...AB }],
]);

testChanges("oneofs", [
  [
    { U: oneof("Stop Wait:uint16") },
    { U: oneof("Halt Wait:uint32 Say:string<9") },
    "safe U.Stop: case renamed to Halt",
    "wider U.Wait: varint widened from uint16 to uint32",
    "wider U.Say: case added with the tag 2",
  ],
  [
    { U: oneof("Buy:uint8 Sell:uint8") },
    { U: oneof("Sell:uint8 Buy:uint8") },
    "breaking U.Buy: tag moved from 0 to 1",
    "breaking U.Sell: tag moved from 1 to 0",
  ],
  [
    { U: oneof("Stop") },
    { U: oneof("Stop:uint8") },
    "breaking U.Stop: retyped from nothing to uint8",
  ],
  [
    { U: oneof("Stop Wait:uint8"), E: "", ...AB },
    { U: oneof("Stop:E Wait:A"), E: "", ...AB },
    "safe U.Stop: fields regrouped, with the same bytes",
    "safe U.Wait: fields regrouped, with the same bytes",
  ],
  [
    { U: oneof("Pay:A"), ...AB },
    { U: oneof("Pay:B"), ...AB },
    "breaking U.Pay: retyped from A to B",
  ],
  [
    { U: oneof("Buy Sell"), V: oneof("On Off") },
    { U: oneof("On Off"), V: oneof("Up Down") },
    "safe U.Buy: case renamed to On",
    "safe U.Sell: case renamed to Off",
    "safe V.On: case renamed to Up",
    "safe V.Off: case renamed to Down",
    "breaking U: now has the cases that V had",
    "breaking V: its cases now belong to U",
  ],
]);

testChanges("an enum, an interface and a oneof can have the same bytes", [
  [
    { T: "A:E", E: enumeration("On Off") },
    { T: "A:E", E: oneof("On Off Dim:uint8") },
    "safe E: changed from enum to oneof",
    "wider E.Dim: case added with the tag 2",
  ],
  [
    { E: oneof("On Dim:uint8") },
    { E: enumeration("On Dim") },
    "safe E: changed from oneof to enum",
    "breaking E.Dim: retyped from uint8 to nothing",
  ],
  [
    { U: union("A B"), ...AB },
    { U: oneof("A:A B:B"), ...AB },
    "safe U: changed from interface to oneof",
  ],
]);

const OTHER = { U: oneof("A Rest@other") };

testChanges("the case for every other tag", [
  [{ U: oneof("A") }, OTHER, "wider U.Rest: case added with the tag other"],
  [
    OTHER,
    { U: oneof("A") },
    "breaking U.Rest: case with the tag other removed",
  ],
  [
    OTHER,
    { U: oneof("A B Rest@other") },
    "breaking U.B: case added with the tag 1, which Rest took",
  ],
  [
    { U: oneof("A B Rest@other") },
    OTHER,
    "breaking U.B: case with the tag 1 removed",
  ],
  [
    OTHER,
    { U: oneof("A Rest@other", "int8") },
    "breaking U: input changed from uint8 to int8",
  ],
  [
    { format: "xdr", ...OTHER },
    { format: "xdr", U: oneof("A Rest@other", "int32") },
    `wider U: input changed from big-endian uint8 in 4 bytes to big-endian int32, ${SAME}`,
  ],
]);

testChanges("signed tags", [
  [
    { U: oneof("A B@127") },
    { U: oneof("A B@127", "int8") },
    `safe U: input changed from uint8 to int8, ${SAME}`,
  ],
  [
    { U: oneof("A@255") },
    { U: oneof("A@-1", "int8") },
    "breaking U: input changed from uint8 to int8",
    "breaking U.A: tag moved from 255 to -1",
  ],
]);

const led = (byte: number) => `Kind:uint8,equals=${byte},hidden=true N:uint8`;
const LED = { A: led(1), B: led(2), C: led(3) };
const untagged = (cases: string) => ({ U: oneof(cases, "none"), ...LED });

testChanges("unions with no tag", [
  [untagged("a:A b:B"), untagged("b:B a:A")],
  [untagged("a:A b:B"), untagged("c:C a:A b:B"), "wider U.c: case added"],
  [
    untagged("a:A b:B"),
    untagged("c:C y:B x:A"),
    "safe U.a: case renamed to x",
    "safe U.b: case renamed to y",
    "wider U.c: case added",
  ],
  [
    untagged("a:A b:B"),
    untagged("a:A c:C"),
    "breaking U.b: case removed",
    "wider U.c: case added",
  ],
  [
    untagged("a:A b:B"),
    untagged("b:A a:B"),
    "breaking U.a: retyped from A to B",
    "breaking U.b: retyped from B to A",
  ],
  [
    untagged("a:A b:B"),
    { ...untagged("a:A b:B"), B: led(4) },
    "breaking B.Kind: must now equal 4",
  ],
  [
    untagged("a:A"),
    { U: oneof("a:A"), ...LED },
    "breaking U: input changed from none to uint8",
  ],
]);
