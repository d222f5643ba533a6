import { testChanges } from "../../checks/codecs/short_schema.ts";

const Money = "Amount:uint8";
const REGROUPED = "safe T: fields regrouped, with the same bytes";
const strays = (path: string, now: string, before: string) =>
  `breaking ${path}: now stands for ${now} instead of ${before}`;

testChanges("a promoted property keeps its bytes", [
  [
    { T: "+Price:Money Fee:Money", Money },
    { T: "Price:Money +Fee:Money", Money },
    strays("T.Amount", "Fee.Amount", "Price.Amount"),
  ],
  [
    { T: "+Price:Money", Money },
    { T: "+Price:Money -Amount:uint8", Money },
    strays("T.Amount", "Amount, which has no bytes,", "Price.Amount"),
  ],
  [
    { T: "+Price:Money -amount:uint8", Money },
    { T: "+Price:Money", Money },
    strays("T.amount", "Price.Amount", "amount"),
  ],
  [
    { T: "+Price:Money Amount:uint8", Money },
    { T: "+Price:Money Total:uint8", Money },
    "safe T.Amount: field renamed to Total",
    strays("T.Amount", "Price.Amount", "Amount"),
  ],
  [
    { T: "+Price:Money -Old:Money", Money },
    {
      T: {
        fields: [
          { name: "Price", value_type: "Money" },
          { name: "Old", value_type: "Money", embedded: true, marshal: false },
        ],
      },
      Money,
    },
    strays("T.Amount", "Old.Amount, which has no bytes,", "Price.Amount"),
  ],
  [
    { T: "+In:P Fee:Money", P: "+Price:Money", Money },
    { T: "+In:P +Fee:Money", P: "+Price:Money", Money },
    strays("T.Amount", "Fee.Amount", "In.Price.Amount"),
  ],
  [
    { T: "A:[]P<2", P: "+Price:Money Fee:Money", Money },
    { T: "A:[]W<2", W: "+In:P -Fee:Money", P: "+Price:Money Fee:Money", Money },
    "safe T.A[]: fields regrouped, with the same bytes",
    "safe W: type added",
    "breaking T.A[].Fee: now stands for other bytes",
  ],
]);

testChanges("a promoted property may come, go, or take another route", [
  [{ T: "+Price:Money Fee:Money", Money }, {
    T: "+Price:Money +Fee:Money",
    Money,
  }],
  [{ T: "+Price:Money", Money }, { T: "Price:Money", Money }],
  [{ T: "Amount:uint8", Money }, { T: "+Price:Money", Money }, REGROUPED],
  [
    { T: "+Price:Money", Money },
    { T: "+Cost:Money", Money },
    "safe T.Price: field renamed to Cost",
  ],
]);

testChanges("a property keeps its bytes", [
  [
    "ID:uint8 Id:uint8",
    "Key:uint8 Id:uint8",
    "safe T.ID: field renamed to Key",
    strays("T.ID", "Id", "ID"),
  ],
  [
    { T: "A:P", P: "X:uint8 In:Q", Q: "Y:uint8" },
    {
      T: "A:W",
      W: "Old:P -X:uint8",
      P: "X:uint8 In:Q",
      Q: "Y:uint8",
    },
    REGROUPED,
    "safe W: type added",
    "breaking T.A.X: now stands for other bytes",
  ],
]);
