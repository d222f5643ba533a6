import { testChanges, union } from "../../checks/codecs/short_schema.ts";

const REGROUPED = "safe T: fields regrouped, with the same bytes";

const gone = (path: string, now: string, name: string) =>
  `breaking ${path}: now read as ${now}, while the name ${name} has gone to another field`;
const taken = (path: string, now: string, name: string) =>
  `breaking ${path}: now read as ${now}, while the name ${name} comes from another field`;

testChanges("names that join or leave the wire", [
  [
    "Amount:uint8 -Fee:uint8",
    "-Amount:uint8 Fee:uint8",
    gone("T.Amount", "Fee", "Amount"),
  ],
  [
    "Amount:uint8",
    "-Amount:uint8 Fee:uint8",
    gone("T.Amount", "Fee", "Amount"),
  ],
  ["Amount:uint8 -Fee:uint8", "Fee:uint8", taken("T.Amount", "Fee", "Fee")],
  [
    "Amount:uint8 -Fee:uint8",
    "Total:uint8 -Tip:uint8",
    "safe T.Amount: field renamed to Total",
  ],
  [
    "Amount:uint8 -Fee:uint8",
    { T: "In:P", P: "-Amount:uint8 Fee:uint8" },
    REGROUPED,
    gone("T.Amount", "In.Fee", "Amount"),
    "safe P: type added",
  ],
  [
    "Amount:uint8 -Fee:uint8",
    { T: "In:P", P: "Amount:uint8 -Fee:uint8" },
    REGROUPED,
    "safe P: type added",
  ],
  [{ T: "Amount:uint8 +In:P", P: "-Fee:uint8" }, {
    T: "Fee:uint8 +In:P",
    P: "-Amount:uint8",
  }, gone("T.Amount", "Fee", "Amount")],
  [{ T: "-A:bool In:P", P: "-B:bool" }, { T: "-B:bool In:P", P: "-A:bool" }],
  [
    { T: "Mark:E N:uint8", E: "" },
    { T: "N:E Mark:uint8", E: "" },
    "breaking T.Mark: field moved from position 1 to 2",
    "breaking T.N: field moved from position 2 to 1",
    "breaking T.Mark: retyped from E to uint8",
    "breaking T.N: retyped from uint8 to E",
  ],
]);

testChanges("names that are traded while fields are regrouped", [
  [
    "From:uint32 To:uint32",
    { T: "Route:Route", Route: "To:Acct From:Acct", Acct: "N:uint32" },
    REGROUPED,
    gone("T.From", "Route.To.N", "From"),
    gone("T.To", "Route.From.N", "To"),
    "safe Route: type added",
    "safe Acct: type added",
  ],
  [
    "X:uint8 Y:uint8",
    { T: "At:P", P: "Y:uint8 Z:uint8" },
    REGROUPED,
    taken("T.X", "At.Y", "Y"),
    gone("T.Y", "At.Z", "Y"),
    "safe P: type added",
  ],
  [
    { T: "From:A To:A", A: "N:bool" },
    { T: "In:P", P: "To:A From:A", A: "N:bool" },
    REGROUPED,
    gone("T.From", "In.To", "From"),
    gone("T.To", "In.From", "To"),
    "safe P: type added",
  ],
  [
    "X:uint8 Y:uint8",
    { T: "X:P", P: "Y:uint8 Z:uint8" },
    REGROUPED,
    gone("T.Y", "X.Z", "Y"),
    "safe P: type added",
    taken("T.X", "X.Y", "Y"),
  ],
  [
    { T: "X:bool Old:P", P: "X:bool" },
    { T: "New:P X:bool", P: "X:bool" },
    "breaking T.Old: field removed",
    "breaking T.New: field added",
  ],
]);

testChanges("names that are traded between the structs of one value", [
  [
    { T: "Amount:uint8 In:P", P: "Fee:uint8 Z:bool" },
    { T: "Fee:uint8 In:P", P: "Amount:uint8 Z:bool" },
    gone("T.Amount", "Fee", "Amount"),
    gone("P.Fee", "Amount", "Fee"),
  ],
  [
    { T: "+A:P B:[]Q<2", P: "X:uint8", Q: "Y:int8" },
    { T: "+A:P B:[]Q<2", P: "Z:uint8", Q: "X:int8" },
    gone("P.X", "Z", "X"),
    taken("Q.Y", "X", "X"),
  ],
  [
    { P: "X:uint8", Q: "Y:int8" },
    { P: "Z:uint8", Q: "X:int8" },
    "safe P.X: field renamed to Z",
    "safe Q.Y: field renamed to X",
  ],
  [
    { T: "A:U", U: union("P Q"), P: "X:uint8", Q: "Y:int8" },
    { T: "A:U", U: union("P Q"), P: "Z:uint8", Q: "X:int8" },
    "safe P.X: field renamed to Z",
    "safe Q.Y: field renamed to X",
  ],
]);

testChanges("names that change their style", [
  [
    "id:uint8 -ID:uint8",
    "-id:uint8 ID:uint8",
    "safe T.id: field renamed to ID",
    "breaking T.id: now stands for other bytes",
    "breaking T.ID: now stands for other bytes",
  ],
  [
    "From:uint8 To:uint8",
    "to:uint8 from:uint8",
    gone("T.From", "to", "From"),
    gone("T.To", "from", "To"),
  ],
  [
    { T: "BlockID:uint8 In:P", P: "BlockID:int8" },
    { T: "block_id:uint8 In:P", P: "block_id:int8" },
    "safe T.BlockID: field renamed to block_id",
    "safe P.BlockID: field renamed to block_id",
  ],
]);
