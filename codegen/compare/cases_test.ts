import {
  enumeration,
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
