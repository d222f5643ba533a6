import { testChanges } from "../../checks/codecs/short_schema.ts";

const REGROUPED = "safe T: fields regrouped, with the same bytes";

testChanges("fields that are added, removed, moved or renamed", [
  ["A:uint8 B:bytes<2", "A:byte! B:bytes<2"],
  ["A:uint8", "A:uint8 B:uint8", "breaking T.B: field added"],
  ["A:uint8 B:uint8", "B:uint8", "breaking T.A: field removed"],
  [
    "A:uint8 B:uint8",
    "B:uint8 C:uint8",
    "breaking T.A: field removed",
    "breaking T.C: field added",
  ],
  [
    "A:uint8 B:uint8",
    "B:uint8 A:uint8",
    "breaking T.A: field moved from position 1 to 2",
    "breaking T.B: field moved from position 2 to 1",
  ],
  [
    "A:uint8 B:uint8 C:uint8",
    "C:uint8 A:uint8 B:uint8",
    "breaking T.A: field moved from position 1 to 2",
    "breaking T.B: field moved from position 2 to 3",
    "breaking T.C: field moved from position 3 to 1",
  ],
  ["A:uint8 B:uint8", "A:uint8 C:uint8", "safe T.B: field renamed to C"],
  ["A:uint8 -B:string", "-C:bool A:uint8"],
  [{ T: "A:P", P: "X:bool" }, { T: "+A:P", P: "X:bool" }],
]);

testChanges("fields that move in and out of structs", [
  [
    { T: "X:P", P: "A:E", E: "" },
    { T: "X:Q", Q: "B:E", E: "" },
    "safe P: type renamed to Q",
    "safe P.A: field renamed to B",
  ],
  [
    "X:uint8 Y:bool",
    { U: "X:uint8 In:P", P: "Y:bool" },
    "safe T: type renamed to U",
    REGROUPED,
    "safe P: type added",
  ],
  [
    { T: "A:E", E: "" },
    { T: "In:W", W: "A:E", E: "" },
    REGROUPED,
    "safe W: type added",
  ],
  [
    "X:uint8 Y:bool",
    { T: "At:P", P: "X:uint8 Y:bool" },
    REGROUPED,
    "safe P: type added",
  ],
  [{ T: "At:P", P: "X:uint8 Y:bool" }, {
    T: "X:uint8 Y:bool",
    P: "X:uint8 Y:bool",
  }, REGROUPED],
  [
    { T: "At:P", P: "X:uint8 Y:bool" },
    "X:uint8 Y:bool",
    REGROUPED,
    "breaking P: type removed",
  ],
  [
    { T: "A:P Z:int8", P: "X:uint8 Y:bool" },
    { T: "X:uint8 B:Q", P: "X:uint8 Y:bool", Q: "Y:bool Z:int8" },
    REGROUPED,
    "safe Q: type added",
  ],
  [
    "From:uint32 To:uint32",
    { T: "Route:Route", Route: "From:Acct To:Acct", Acct: "N:uint32" },
    REGROUPED,
    "safe Route: type added",
    "safe Acct: type added",
  ],
  [
    "X:uint8 Y:bool",
    { T: "At:P", P: "Left:uint8 Y:bool" },
    REGROUPED,
    "safe T.X: field renamed to Left",
    "safe P: type added",
  ],
  [
    { T: "A:P", P: "X:bool" },
    { T: "A:W", W: "Inner:P", P: "X:bool" },
    REGROUPED,
    "safe W: type added",
  ],
  [
    { T: "A:P B:P", P: "X:bool" },
    { T: "A:W B:Q", W: "Inner:Q", Q: "X:bool" },
    REGROUPED,
    "safe P: type renamed to Q",
    "safe W: type added",
  ],
  [
    "A:[]uint16<3",
    { T: "A:[]P<3", P: "X:uint16" },
    "safe T.A[]: fields regrouped, with the same bytes",
    "safe P: type added",
  ],
  [{ T: "A:bool", E: "" }, { T: "Mark:E A:bool", E: "" }, REGROUPED],
  [
    "X:uint16 Y:bytes<4",
    { T: "At:P", P: "X:uint16 Y:bytes<3" },
    REGROUPED,
    "breaking T.Y: limit lowered from 4 to 3",
    "safe P: type added",
  ],
  [
    { T: "A:P B:bool", P: "X:bool" },
    { T: "A:P", P: "X:bool B:bool" },
    "breaking T.B: field removed",
    "breaking P.B: field added",
  ],
]);

testChanges("ties", [
  [
    "A:bytes<4 B:bytes<4",
    "A:bytes<4~B B:bytes<4",
    "breaking T.B: must now have the length of A",
  ],
  [
    "A:bytes<4~B B:bytes<4",
    "A:bytes<4 B:bytes<4",
    "wider T.B: no longer has to have the length of A",
  ],
  ["A:bytes<4~B B:bytes<4", "A:bytes<4 B:bytes<4~A"],
  ["A:bytes=4 B:bytes=4", "A:bytes=4 B:bytes=4~A"],
  [
    "A:bytes<4 B:bytes<4~A C:bytes<4",
    "A:bytes<4 B:bytes<4~C C:bytes<4",
    "breaking T.C: must now have the length of B",
    "wider T.B: no longer has to have the length of A",
  ],
  [
    "A:bytes=4 B:bytes<9~A",
    "A:bytes=4 B:bytes<4~A",
    "safe T.B: limit lowered from 9 to 4",
  ],
  [
    "A:bytes=4 B:bytes<4~A",
    "A:bytes=4 B:bytes<9~A",
    "safe T.B: limit raised from 4 to 9",
  ],
  [
    "A:bytes<4 B:bytes<9~A",
    "A:bytes<4 B:bytes<3~A",
    "breaking T.B: limit lowered from 9 to 3",
  ],
  [
    "A:bytes=4 B:bytes<9~A",
    "A:bytes=4 B:bytes=4",
    "breaking T.B: changed from max_length 9 to length 4",
  ],
  [
    { T: "A:bytes<4 B:bytes<4~A C:bytes<4 D:bytes<4~C" },
    { T: "First:P Second:P", P: "X:bytes<4 Y:bytes<4~X" },
    REGROUPED,
    "safe T.A: field renamed to X",
    "safe T.B: field renamed to Y",
    "safe T.C: field renamed to X",
    "safe T.D: field renamed to Y",
    "safe P: type added",
  ],
  [
    { T: "L:P R:P", P: "X:bytes<4 Y:bytes<4~X" },
    {
      T: "A:bytes<4 B:bytes<4~A C:bytes<4~A D:bytes<4~C",
      P: "X:bytes<4 Y:bytes<4~X",
    },
    REGROUPED,
    "safe T.L.X: field renamed to A",
    "safe T.L.Y: field renamed to B",
    "safe T.R.X: field renamed to C",
    "safe T.R.Y: field renamed to D",
    "breaking T.C: must now have the length of A",
    "breaking T.D: must now have the length of A",
  ],
]);

testChanges("tuples", [
  [
    "A:(uint8;uint16)",
    "A:(uint8;uint32)",
    "wider T.A[1]: varint widened from uint16 to uint32",
  ],
  ["A:(uint8;bool)", "A:(uint8;bool;bool)", "breaking T.A[2]: item added"],
  [
    "A:(uint8;bool)",
    "A:(bool;uint8)",
    "breaking T.A[0]: retyped from uint8 to bool",
    "breaking T.A[1]: retyped from bool to uint8",
  ],
  ["A:uint8", "A:(uint8) B:()", REGROUPED],
  [
    "A:(uint8;bool)",
    { T: "A:P", P: "X:uint8 Y:bool" },
    REGROUPED,
    "safe P: type added",
  ],
  [
    { T: "A:(Two;One)", One: "=(uint8)", Two: "=(uint8;uint8)" },
    { T: "A:(One;Two)", One: "=(uint8)", Two: "=(uint8;uint8)" },
    "safe T.A: fields regrouped, with the same bytes",
    "breaking T.A[1][0]: now stands for other bytes",
  ],
  [
    { T: "A:Point", Point: "=(int8;int8)", Size: "=(int8;int8)" },
    { T: "A:Size", Point: "=(int8;int8)", Size: "=(int8;int8)" },
    "breaking T.A: retyped from Point to Size",
  ],
  [
    { T: "A:Point", Point: "=(int8;int8)" },
    "A:(int8;int8)",
    "breaking Point: type removed",
  ],
  [
    { Point: "=(int8;int8)" },
    { Spot: "=(int8;int8)" },
    "safe Point: type renamed to Spot",
  ],
]);

testChanges("hidden fields", [
  [
    "A:uint8,equals=1",
    "A:uint8,equals=1,hidden=true",
    "safe T.A: field is now hidden",
  ],
  [
    "A:uint8,equals=1,hidden=true",
    "A:uint8",
    "safe T.A: field is no longer hidden",
    "wider T.A: no longer has to equal 1",
  ],
  [
    "B:bool",
    "A:uint8,equals=1,hidden=true B:bool",
    "breaking T.A: field added",
  ],
]);
