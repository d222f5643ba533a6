import { enumeration, testChanges } from "../../checks/codecs/short_schema.ts";

const SAME = "which has the same bytes";

testChanges("integers", [
  [
    "A:uint16 B:int32",
    "A:uint64 B:int256",
    "wider T.A: varint widened from uint16 to uint64",
    "wider T.B: varint widened from int32 to int256",
  ],
  ["A:uint64", "A:uint128", "wider T.A: varint widened from uint64 to uint128"],
  ["A:uint8", "A:uint16", "breaking T.A: retyped from uint8 to uint16"],
  ["A:uint32", "A:uint16", "breaking T.A: retyped from uint32 to uint16"],
  ["A:uint16", "A:int32", "breaking T.A: retyped from uint16 to int32"],
  [
    "A:uint64!",
    "A:uint128!",
    "breaking T.A: retyped from static uint64 to static uint128",
  ],
  [
    "A:uint16",
    "A:uint16!",
    "breaking T.A: retyped from uint16 to static uint16",
  ],
  ["A:uint8", "A:uint8?", "breaking T.A: retyped from uint8 to optional uint8"],
  ["A:bool", "A:uint8", "breaking T.A: retyped from bool to uint8"],
  [
    "A:uint8,max=127",
    "A:uint16,max=127",
    `safe T.A: retyped from uint8 to uint16, ${SAME}`,
  ],
  [
    "A:uint8,max=128",
    "A:uint16,max=128",
    "breaking T.A: retyped from uint8 to uint16",
  ],
  [
    "A:uint8,max=127",
    "A:int8",
    `wider T.A: retyped from uint8 to int8, ${SAME}`,
  ],
  [
    "A:uint8,max=1",
    "A:int16,max=1",
    "breaking T.A: retyped from uint8 to int16",
  ],
  [
    "A:uint64,max=9",
    "A:uint16,max=9",
    `safe T.A: retyped from uint64 to uint16, ${SAME}`,
  ],
  [
    "A:uint8,equals=1",
    "A:uint32,equals=1",
    `safe T.A: retyped from uint8 to uint32, ${SAME}`,
  ],
]);

testChanges("rules", [
  ["A:uint8", "A:uint8,max=100", "breaking T.A: max lowered from 255 to 100"],
  ["A:uint8,max=100", "A:uint8", "wider T.A: max raised from 100 to 255"],
  ["A:int8,min=-3", "A:int8,min=-2", "breaking T.A: min raised from -3 to -2"],
  ["A:int8,min=-3", "A:int8,min=-4", "wider T.A: min lowered from -3 to -4"],
  ["A:uint8", "A:uint8,min=0,max=255"],
  [
    "A:uint128,max=18446744073709551617",
    "A:uint128,max=18446744073709551616",
    "breaking T.A: max lowered from 18446744073709551617 to 18446744073709551616",
  ],
  [
    "A:uint8 B:bool C:bytes=1",
    "A:uint8,equals=1 B:bool,equals=true C:bytes=1,equals=ab",
    "breaking T.A: must now equal 1",
    "breaking T.B: must now equal true",
    "breaking T.C: must now equal ab",
  ],
  [
    "A:uint8,equals=1 B:bool,equals=false C:bytes=1,equals=AB",
    "A:uint8 B:bool C:bytes=1",
    "wider T.A: no longer has to equal 1",
    "wider T.B: no longer has to equal false",
    "wider T.C: no longer has to equal ab",
  ],
  ["A:uint8,equals=1", "A:uint8,equals=2", "breaking T.A: must now equal 2"],
  [
    "A:uint8,equals=1",
    "A:uint8,max=2",
    "wider T.A: max lowered from 255 to 2",
    "wider T.A: no longer has to equal 1",
  ],
  [
    "A:uint8,equals=3",
    "A:uint8,max=2",
    "breaking T.A: max lowered from 255 to 2",
    "wider T.A: no longer has to equal 3",
  ],
  [
    "A:string<5",
    "A:string<5,min_length=1",
    "breaking T.A: min_length raised from 0 to 1",
  ],
  [
    "A:string<5,min_length=2",
    "A:string<5,min_length=1",
    "wider T.A: min_length lowered from 2 to 1",
  ],
]);

testChanges("sequences", [
  ["A:string<5", "A:string<4", "breaking T.A: limit lowered from 5 to 4"],
  [
    "A:bytes<18446744073709551615",
    "A:bytes<18446744073709551614",
    "breaking T.A: limit lowered from 18446744073709551615 to 18446744073709551614",
  ],
  [
    "A:[]uint16<5",
    "A:[]uint32<6",
    "wider T.A[]: varint widened from uint16 to uint32",
    "wider T.A: limit raised from 5 to 6",
  ],
  [
    "A:bytes=4",
    "A:bytes<4",
    "breaking T.A: changed from length 4 to max_length 4",
  ],
  ["A:bytes=4", "A:bytes=5", "breaking T.A: changed from length 4 to length 5"],
  [
    "A:string<4",
    "A:bytes<4",
    `wider T.A: retyped from string to bytes, ${SAME}`,
  ],
  ["A:bytes<4", "A:string<4", "breaking T.A: retyped from bytes to string"],
  [
    "A:bytes<4",
    "A:[]uint8<4",
    `safe T.A: retyped from bytes to array of uint8, ${SAME}`,
  ],
  ["A:bytes<4", "A:[]int8<4", "breaking T.A[]: retyped from uint8 to int8"],
  ["A:[]float32<4", "A:[]float32<4,typed_array=true"],
  [
    "A:{}uint16<4",
    "A:[]uint16<4",
    `wider T.A: retyped from set of uint16 to array of uint16, ${SAME}`,
  ],
  [
    "A:[]uint16<4",
    "A:{}uint16<4",
    "breaking T.A: retyped from array of uint16 to set of uint16",
  ],
  [
    { T: "A:{uint16}E<4", E: "" },
    { T: "A:{}uint16<4", E: "" },
    `safe T.A: retyped from map of uint16 to E to set of uint16, ${SAME}`,
  ],
  [
    "A:{uint16}bool<4",
    "A:{}uint16<4",
    "breaking T.A: retyped from map of uint16 to bool to set of uint16",
  ],
  [
    "A:{uint16}bool<4",
    "A:{uint32}bool<4",
    "wider T.A[key]: varint widened from uint16 to uint32",
  ],
  ["A:{}uint8<999", "A:{}uint8<256", "safe T.A: limit lowered from 999 to 256"],
]);

const AS_HEX = "now held as hex instead of text";

testChanges("a string must not turn into a string of hex", [
  [
    { T: "A:{K}bool<4", K: "=string<4" },
    { T: "A:{K}bool<4", K: "=bytes<4" },
    `breaking T.A[key]: ${AS_HEX}`,
    `wider K: retyped from string to bytes, ${SAME}`,
  ],
  [
    { T: "A:{}S<4", S: "=string<4", B: "=bytes<4" },
    { T: "A:{}B<4", S: "=string<4", B: "=bytes<4" },
    `breaking T.A[]: ${AS_HEX}`,
  ],
  [
    { T: "A:[]S<1", S: "=string<4" },
    { T: "A:{}B<1", B: "=bytes<4" },
    `breaking T.A[]: ${AS_HEX}`,
    "safe S: type removed",
    "safe B: type added",
  ],
  [
    { T: "A:{uint8}S<4", S: "=string<4" },
    { T: "A:{uint8}S<4", S: "=bytes<4" },
    `wider S: retyped from string to bytes, ${SAME}`,
  ],
]);

const prefixed = (
  limit: number,
  from: string,
  to: string,
  agree: boolean,
): [string, string, string] => [
  `A:bytes<${limit},length_prefix=${from}`,
  `A:bytes<${limit},length_prefix=${to}`,
  agree
    ? `safe T.A: length prefix changed from ${from} to ${to}, ${SAME}`
    : `breaking T.A: length prefix changed from ${from} to ${to}`,
];

testChanges("length prefixes", [
  prefixed(127, "varint", "uint8", true),
  prefixed(128, "varint", "uint8", false),
  prefixed(127, "compact_size", "varint", true),
  prefixed(128, "compact_size", "varint", false),
  prefixed(252, "uint8", "compact_size", true),
  prefixed(253, "uint8", "compact_size", false),
  prefixed(1, "uint8", "uint16", false),
  prefixed(1, "uint16", "uint32", false),
  [
    "A:bytes<9,length_prefix=uint8",
    "A:bytes<999",
    `safe T.A: length prefix changed from uint8 to varint, ${SAME}`,
    "wider T.A: limit raised from 9 to 999",
  ],
  [
    "A:bytes<9 B:bytes<9~A",
    "A:bytes<9 B:bytes<9~A,length_prefix=none",
    "breaking T.B: length prefix changed from varint to none",
  ],
  [
    "A:bytes=4 B:bytes=4",
    "A:bytes=4 B:bytes<9~A,length_prefix=none",
    "safe T.B: changed from length 4 to max_length 9",
  ],
  [
    "A:bytes<9 B:bytes<9 C:bytes<9~A,length_prefix=none",
    "A:bytes<9 B:bytes<9 C:bytes<9~B,length_prefix=none",
    "breaking T.C: must now have the length of B",
    "wider T.C: no longer has to have the length of A",
  ],
]);

testChanges("formats", [
  ...["bcs", "borsh", "bitcoin"].map(
    (format): [string, { format: string; T: string }] => {
      const T = "A:uint8 B:bool? C:bytes=4 D:int64! E:[]int8=2";
      return [T, { format, T }];
    },
  ),
  ["A:string<999", { format: "bcs", T: "A:string<999" }],
  [
    "A:uint32",
    { format: "bcs", T: "A:uint32" },
    "breaking T.A: retyped from uint32 to static uint32",
  ],
  [
    { format: "bcs", T: "A:uint32 B:uint32" },
    { format: "bcs", T: "A:uint64 B:uint32,static=false" },
    "breaking T.A: retyped from uint32 to uint64",
    "breaking T.B: retyped from uint32 to varint uint32",
  ],
  [
    "A:bytes<99",
    { format: "bitcoin", T: "A:bytes<99" },
    `safe T.A: length prefix changed from varint to compact_size, ${SAME}`,
  ],
  [
    "A:bytes<99",
    { format: "borsh", T: "A:bytes<99" },
    "breaking T.A: length prefix changed from varint to uint32",
  ],
  [
    "A:float32",
    { format: "borsh", T: "A:float32" },
    "breaking T.A: NaN is now refused",
  ],
  [
    { format: "borsh", T: "A:float64" },
    "A:float64",
    "wider T.A: NaN is now allowed",
  ],
  ["A:float32", "A:float64", "breaking T.A: retyped from float32 to float64"],
]);

/** A set that moves to `borsh` with its own prefix, and its key's in another file. */
function reordered(key: string | object, limit: number, isSame: boolean) {
  const types = {
    T: `A:{}keys.K<${limit},length_prefix=uint32`,
    imports: { keys: { K: key } },
  };
  const change = isSame
    ? "safe T.A: keys now ascend by value, which gives the same order"
    : "breaking T.A: keys now ascend by value";
  return [types, { ...types, format: "borsh" }, change] satisfies [
    object,
    object,
    string,
  ];
}

testChanges("key order", [
  reordered("=uint8", 9, true),
  reordered("=int8", 9, false),
  reordered("=int8", 1, true),
  reordered("=int8,min=0", 9, true),
  reordered("=int8,max=-1", 9, true),
  reordered("=int16,max=-1,min=-2", 9, false),
  reordered("=uint32!,max=255", 9, true),
  reordered("=uint32!,max=256", 9, false),
  reordered("=uint32!,min=255,max=256", 9, false),
  reordered("=uint32,max=255", 9, true),
  reordered("=uint32,max=256", 9, false),
  reordered("=bytes=32", 9, true),
  reordered("=bytes<2", 9, false),
  reordered("=string<1", 9, true),
  reordered("=string<3,min_length=3", 9, true),
  reordered("=string<3,min_length=2", 9, false),
  reordered(enumeration("A B:255", "uint16"), 9, true),
  reordered(enumeration("A:1 B:256", "uint16"), 9, false),
]);

const GONE = "type removed, with its exported value";

testChanges("aliases", [
  [
    "A:bytes=32 B:bytes=32",
    { T: "A:Hash B:Hash", Hash: "=bytes=32" },
    "safe Hash: type added",
  ],
  [{ T: "A:Hash", Hash: "=bytes=32" }, "A:bytes=32", "safe Hash: type removed"],
  [{ T: "A:List", List: "=[]uint8<3" }, "A:[]uint8<3", `safe List: ${GONE}`],
  [{ T: "A:Keys", Keys: "={}uint8<3" }, "A:{}uint8<3", `safe Keys: ${GONE}`],
  [{ T: "A:bool", Table: "={uint8}bool<3" }, "A:bool", `safe Table: ${GONE}`],
  [
    { T: "A:bool", List: "=[]uint8<3,length_prefix=none" },
    "A:bool",
    "safe List: type removed",
  ],
  // An alias that comes is not taken for one that goes, nor does it hide a rename.
  [
    { List: "=[]uint8<3", P: "X:bool" },
    { Lists: "=[]bool<2", Q: "Y:bool" },
    "safe P: type renamed to Q",
    "safe P.X: field renamed to Y",
    `safe List: ${GONE}`,
    "safe Lists: type added",
  ],
  [
    "A:bytes=32",
    { T: "A:Hash", Hash: "=bytes=20" },
    "breaking T.A: changed from length 32 to length 20",
    "safe Hash: type added",
  ],
  [{ T: "A:Name B:[]Name<2", Name: "=string<9" }, {
    T: "A:Name B:[]Name<2",
    Name: "=string<8",
  }, "breaking Name: limit lowered from 9 to 8"],
  [
    { T: "A:Hash", Hash: "=bytes=32" },
    { T: "A:Digest", Digest: "=bytes=32" },
    "safe Hash: type renamed to Digest",
  ],
  [{ T: "A:Hash B:Hash", Hash: "=bytes=32" }, {
    T: "A:Hash B:Root",
    Hash: "=bytes=32",
    Root: "=bytes=32",
  }, "safe Root: type added"],
  [{ T: "A:Name", Name: "=string<999" }, {
    T: "A:Name,length_prefix=uint16",
    Name: "=string<999",
  }, "breaking T.A: length prefix changed from varint to uint16"],
  [
    { T: "A:[]Row<2", Row: "Cells:[]uint8<3" },
    { T: "A:[]Row<2", Row: "=[]uint8<3" },
    "safe Row: fields regrouped, with the same bytes",
    "safe T.A[]: fields regrouped, with the same bytes",
  ],
  [
    { T: "A:Box", Box: "B:bytes=4" },
    { T: "A:Hash", Hash: "=bytes=4" },
    "safe T: fields regrouped, with the same bytes",
    "safe Box: type renamed to Hash",
    "safe Box: fields regrouped, with the same bytes",
  ],
  [{ T: "A:Cents", Cents: "=uint64", Dollars: "=uint64" }, {
    T: "A:Dollars",
    Cents: "=uint64",
    Dollars: "=uint64",
  }, "breaking T.A: retyped from Cents to Dollars"],
  [{ T: "A:Hash", Hash: "=bytes=4", Digest: "=bytes=4" }, {
    T: "A:Hash",
    Hash: "=Digest",
    Digest: "=bytes=4",
  }],
]);

const xdr = (T: string) => ({ format: "xdr", T });

testChanges("byte order", [
  ["A:uint8 B:uint32 C:string<999", {
    byte_order: "big",
    T: "A:uint8 B:uint32 C:string<999",
  }],
  [
    "A:uint16! B:float32 C:bytes<9,length_prefix=uint16",
    {
      byte_order: "big",
      T: "A:uint16! B:float32 C:bytes<9,length_prefix=uint16",
    },
    "breaking T.A: retyped from static uint16 to big-endian uint16",
    "breaking T.B: retyped from float32 to big-endian float32",
    "breaking T.C: length prefix changed from uint16 to big-endian uint16",
  ],
  [
    { E: enumeration("A B", "uint16") },
    { byte_order: "big", E: enumeration("A B", "uint16") },
    "breaking E: input changed from uint16 to big-endian uint16",
  ],
]);

testChanges("the widths and padding of XDR", [
  [
    xdr("A:int16"),
    xdr("A:int32"),
    `wider T.A: retyped from big-endian int16 in 4 bytes to big-endian int32, ${SAME}`,
  ],
  [
    {
      format: "borsh",
      byte_order: "big",
      T: "A:uint32 B:bool C:int64? D:bytes=8 E:bytes=3 F:string<8",
    },
    xdr("A:uint32 B:bool C:int64? D:bytes=8 E:bytes=3 F:string<8"),
    "breaking T.B: flag changed from uint8 to big-endian uint8 in 4 bytes",
    "breaking T.C: flag changed from uint8 to big-endian uint8 in 4 bytes",
    "breaking T.E: now padded to a multiple of 4 bytes",
    "breaking T.F: now padded to a multiple of 4 bytes",
  ],
  [
    xdr("A:bytes=4"),
    xdr("A:[]uint8=4"),
    "breaking T.A[]: retyped from uint8 to big-endian uint8 in 4 bytes",
  ],
]);

const BY_VALUE = "keys now ascend by value";

testChanges("key_order, and keys of any type", [
  [
    "A:{}uint32!<9,byte_order=big",
    "A:{}uint32!<9,byte_order=big,key_order=value",
    `safe T.A: ${BY_VALUE}, which gives the same order`,
  ],
  [
    "A:{}int32!<9,byte_order=big",
    "A:{}int32!<9,byte_order=big,key_order=value",
    `breaking T.A: ${BY_VALUE}`,
  ],
  [
    "A:{}(int8)<9",
    "A:{}int8<9,key_order=value",
    `breaking T.A: ${BY_VALUE}`,
    "safe T.A[]: fields regrouped, with the same bytes",
  ],
  [
    { T: "A:{P}bool<9", P: "X:uint16" },
    { T: "A:{P}bool<9", P: "X:uint32" },
    "wider P.X: varint widened from uint16 to uint32",
  ],
  [
    "A:{uint8}bool<9",
    "A:[](uint8;bool)<9",
    `wider T.A: retyped from map of uint8 to bool to array of tuple [uint8, bool], ${SAME}`,
  ],
]);

testChanges("text", [
  [
    "A:bytes=32",
    "A:bytes=32,text=base58",
    "safe T.A: text changed from hex to base58",
  ],
  [
    { T: "A:{}K<9", K: "=bytes=32" },
    { T: "A:{}K<9", K: "=bytes=32,text=base58" },
    "breaking T.A[]: now held as base58 instead of hex",
    "safe K: text changed from hex to base58",
  ],
]);
