import { assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { AdminId, Careless, Id } from "../../../checks/codecs/externals.ts";
import { external, loadShort } from "../../../checks/codecs/load_short.ts";
import { union } from "../../../checks/codecs/short_schema.ts";

const { Rows, Login, Who, Reversed, Pair } = await loadShort({
  Chatty: external("Chatty"),
  Row: "Name:string<200 -State:Chatty",
  Rows: "Rows:[]Row<10",
  Id: external("Id"),
  AdminId: external("AdminId"),
  Who: union("Id AdminId"),
  Reversed: union("AdminId Id"),
  Login: "Who:Who",
  Careless: external("Careless"),
  Pair: "First:uint8 Second:Careless",
});

Deno.test("a decode inside another shares no state with it", () => {
  const long = `7f${"61".repeat(127)}`;
  const rows = (name: string) => bytes(`05 ${long} ${long} ${name} ${long} 00`);
  assertEquals(Rows.unmarshal(rows("02c3a9")).rows[2].name, "é");
  assertRefused(
    () => Rows.unmarshal(rows("02ffff")),
    "ErrBadString",
    "Rows.Rows[2].Name",
  );
});

Deno.test("of two cases where one extends the other, the nearest class wins", () => {
  for (const type of [Who, Reversed]) {
    for (const hex of ["0007", "0107"]) {
      assertBytes(type.marshal(type.unmarshal(bytes(hex))), hex);
    }
  }
  assertBytes(Who.marshal(new class extends AdminId {}()), "0100");
  assertBytes(Who.marshal(new class extends Id {}()), "0000");
});

Deno.test("a copy keeps its case, though the class inherits methods that make its parent", () => {
  const login = Login.unmarshal(bytes("0107"));
  assertEquals(login.toJSON(), { Who: { case: "AdminId", value: 7 } });
  assertBytes(login.clone().marshal(), "0107");
  assertBytes(Login.fromJSON(login.toJSON()).marshal(), "0107");
  assertBytes(Login.fromObject(Login.toObject(login)).marshal(), "0107");
  assertEquals(login.equals(Login.unmarshal(bytes("0007"))), false);
});

Deno.test("a class that writes through the buffer reaches only its own bytes", () => {
  const second = new Careless().unmarshal(bytes("07"));
  const pair = new Pair({ first: 1, second });
  assertBytes(pair.marshal(), "0107");
  const target = bytes("eeeeeeee");
  pair.marshalTo(target, 1);
  assertBytes(target, "ee0107ee");
});

Deno.test("a class that is two cases under two names is not written as the first", async () => {
  const { Twice, Holder } = await loadShort({
    Id: external("Id"),
    SameId: external("SameId"),
    Twice: union("Id SameId"),
    Holder: "Who:Twice",
  });
  const holder = Holder.unmarshal(bytes("0107"));
  assertRefused(() => holder.marshal(), "ErrBadInterface");
  assertRefused(() => Twice.toJSON(holder.who), "ErrBadInterface");
});
