import { oneof, testChanges, union } from "../../checks/codecs/short_schema.ts";

const TREE = "Kids:[]T<2";
const WRAPPED = { T: "In:W", W: TREE };
const REGROUPED = [
  "safe T: fields regrouped, with the same bytes",
  "safe W: type added",
];
const LIST = "Next:List? Item:";

testChanges("max_depth", [
  [TREE, "Kids:[]T<3", "wider T.Kids: limit raised from 2 to 3"],
  [
    TREE,
    { T: TREE, max_depth: 255 },
    "breaking max_depth: limit lowered from 256 to 255",
  ],
  [
    TREE,
    { T: TREE, max_depth: 257 },
    "wider max_depth: limit raised from 256 to 257",
  ],
  [
    "A:uint8",
    { T: "A:uint8", max_depth: 9 },
    "safe max_depth: limit lowered from 256 to 9",
  ],
  [
    { T: TREE, Top: "A:U", U: union("T") },
    { T: TREE, Top: "A:U", U: union("T Top") },
    "wider U.Top: case added with the tag 1",
    "breaking max_depth: more types count toward it, so old values can count 257 levels; raise the limit to that",
  ],
  [
    { T: "A:U", U: union("E"), E: "" },
    { T: "A:U", U: union("E T"), E: "", max_depth: 1 },
    "wider U.T: case added with the tag 1",
    "safe max_depth: limit lowered from 256 to 1",
  ],
]);

testChanges("a struct that joins or leaves a cycle", [
  [
    TREE,
    WRAPPED,
    ...REGROUPED,
    "breaking max_depth: more types count toward it, so old values can count 512 levels; raise the limit to that",
  ],
  [
    TREE,
    { ...WRAPPED, max_depth: 512 },
    ...REGROUPED,
    "safe max_depth: limit raised from 256 to 512",
  ],
  [
    WRAPPED,
    { T: TREE, W: TREE },
    REGROUPED[0]!,
    "wider max_depth: values can now nest deeper",
  ],
]);

testChanges("each file counts its own depth", [
  [
    { T: TREE, Other: "" },
    { Other: "", imports: { trees: { T: TREE, max_depth: 9 } } },
    "safe T: type moved to trees.T",
    "breaking trees.max_depth: more types count toward it, so old values can count 256 levels; raise the limit to that",
  ],
  [{ T: "A:trees.T", imports: { trees: TREE } }, {
    T: "A:trees.T",
    imports: { trees: { T: TREE, max_depth: 9 } },
  }, "breaking trees.max_depth: limit lowered from 256 to 9"],
  [{ T: "A:trees.T", imports: { trees: TREE } }, {
    T: "A:trees.T",
    imports: { trees: TREE },
    max_depth: 1,
  }, "safe max_depth: limit lowered from 256 to 1"],
  [
    { Top: "A:T", T: TREE },
    { Top: "A:trees.T", imports: { trees: TREE } },
    "safe T: type moved to trees.T",
  ],
  [
    { Top: "A:T", T: TREE, max_depth: 300 },
    { Top: "A:trees.T", imports: { trees: TREE }, max_depth: 300 },
    "safe T: type moved to trees.T",
    "breaking trees.max_depth: more types count toward it, so old values can count 300 levels; raise the limit to that",
  ],
  [
    { List: `${LIST}T`, T: TREE },
    { List: `${LIST}trees.T`, imports: { trees: TREE } },
    "safe T: type moved to trees.T",
    "wider max_depth: values can now nest deeper",
  ],
  [
    { List: `${LIST}trees.T`, imports: { trees: TREE } },
    { List: `${LIST}T`, T: TREE },
    "safe trees.T: type moved to T",
    "breaking max_depth: more types count toward it, so old values can count 512 levels; raise the limit to that",
  ],
]);

testChanges("a recursive oneof counts a level", [
  [
    { U: oneof("End More:U") },
    { U: oneof("End More:U"), max_depth: 255 },
    "breaking max_depth: limit lowered from 256 to 255",
  ],
  [
    { U: union("E T"), E: "", T: "Next:U" },
    { U: oneof("E:E T:T"), E: "", T: "Next:U" },
    "safe U: changed from interface to oneof",
    "breaking max_depth: more types count toward it, so old values can count 513 levels; raise the limit to that",
  ],
]);
