import { assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { revoked } from "../../../checks/random/disguises.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const codec = await loadShort({
  Inner: "Amount:uint64 Fee:uint8",
  Outer: "+Inner:Inner",
  Top: "+Outer:Outer",
  Maybe: "=float32?",
  Optionals: "Float:float32? Inner:Inner? Alias:Maybe",
  Wrapper: "+Optionals:Optionals",
  _data: "",
  _source: "",
  _value: "",
  _step: "",
  _init: "",
  Empties: "A:_data B:_source C:_value D:_step E:_init N:uint8",
});
const { Inner, Outer, Top, Optionals, Wrapper, Empties } = codec;

Deno.test("the constructor and fromObject set a promoted field, at any depth", () => {
  for (const type of [Outer, Top]) {
    assertBytes(new type({ amount: 5n }).marshal(), "0500");
    assertBytes(type.fromObject({ amount: 5 }).marshal(), "0500");
  }
});

Deno.test("a promoted field leaves the struct that was passed beside it unchanged", () => {
  const inner = new Inner({ amount: 1n, fee: 2 });
  const outer = new Outer({ inner });
  assertBytes(new Outer({ inner, amount: 5n }).marshal(), "0502");
  assertBytes(new Top({ inner, amount: 5n }).marshal(), "0502");
  assertBytes(new Top({ outer, amount: 5n }).marshal(), "0502");
  assertBytes(Top.fromObject({ outer, amount: 5n }).marshal(), "0502");
  assertBytes(outer.marshal(), "0102");
});

Deno.test("an embedded struct of the wrong type is kept, for marshal to refuse", () => {
  for (const inner of [0, false, "", { amount: 1n }]) {
    for (const init of [{ inner }, { inner, fee: 1 }]) {
      assertRefused(
        () => new Outer(init).marshal(),
        "ErrBadValue",
        "Outer.Inner",
      );
    }
  }
});

Deno.test("unmarshal refuses a receiver whose held struct is a revoked proxy", async () => {
  const { Cached, Holder } = await loadShort({
    Cached: "N:uint8 -Cache:uint8",
    Holder: "Cached:Cached",
  });
  const holder = new Holder({ cached: revoked(new Cached()) });
  assertRefused(() => holder.unmarshal(bytes("01")), "ErrBadValue");
});

Deno.test("null for an optional is absent", () => {
  const init = { float: null, inner: null, alias: null };
  const optionals = new Optionals({ float: 1 });
  for (
    const value of [
      new Optionals(init),
      Optionals.fromObject(init),
      new Wrapper(init).optionals,
      new Wrapper({ optionals, float: null }).optionals,
    ]
  ) {
    assertEquals(value, new Optionals());
    assertEquals(value.toJSON(), { Float: null, Inner: null, Alias: null });
  }
});

Deno.test("empty structs may have the names of unused parameters", () => {
  const value = Empties.fromJSON(Empties.unmarshal(bytes("07")).toJSON());
  assertBytes(value.clone().marshal(), "07");
  for (const name of ["_data", "_source", "_value", "_step", "_init"]) {
    const empty = codec[name].unmarshal(bytes(""));
    assertEquals([empty.size(), empty.equals(new codec[name]())], [0, true]);
  }
});
