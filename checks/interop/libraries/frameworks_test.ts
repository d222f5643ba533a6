// Messages as state libraries hand them over: in proxies, drafts and frozen results.

import { assert, assertEquals } from "@std/assert";
import { current, enableMapSet, freeze, produce } from "immer";
import * as mobx from "mobx";
import * as vue from "vue";
import { assertBytes, assertRefused, bytes } from "../../codecs/bytes.ts";
import { loadShort } from "../../codecs/load_short.ts";
import type { Value } from "../../random/places.ts";
import { union } from "../../codecs/short_schema.ts";

const SCHEMA = {
  Name: "=string<8",
  Line: "Count:uint8",
  Free: "",
  Payment: union("Free Line"),
  Counts: "Counts:{Name}uint8<4",
  Cart: "ByName:{Name}Line<4 Marks:{}uint8<4 Lines:[]Line<4 Payment:Payment " +
    "Data:bytes<4 Sizes:[]uint16!<4,typed_array=true",
};
const { Cart, Counts, Line, Payment } = await loadShort(SCHEMA);

const HEX = "01 0161 01  02 0203  01 04  01 05  01 06  01 0700";
/** After {@linkcode edit}. */
const EDITED = "02 0161 09 0162 01  02 0103  02 04 08  01 00  01 06  01 0700";

const cart = (): Value => Cart.unmarshal(bytes(HEX));
const objectForm = (): Value => Cart.toObject(cart());

/** Changes each container, and a struct inside one. `line` makes a new struct. */
function edit(state: Value, line = (count: number) => new Line({ count })) {
  state.byName.set("b", line(1));
  state.byName.get("a").count = 9;
  state.marks.delete(2);
  state.marks.add(1);
  state.lines.push(line(8));
  (state.payment.value ?? state.payment).count = 0;
}

const editObject = (state: Value) => edit(state, (count) => ({ count }));

/** Every method of `value` agrees with the plain message of `hex`. */
function assertActsAs(value: Value, hex: string): void {
  const type = value.constructor;
  const plain = type.unmarshal(bytes(hex));
  const target = new Uint8Array(plain.size());
  assertEquals([value.size(), value.marshalTo(target)], [
    target.length,
    target.length,
  ]);
  assertBytes(target, hex);
  assertBytes(value.marshal(), hex);
  assertBytes(value.clone().marshal(), hex);
  assertBytes(type.fromObject(value).marshal(), hex);
  assertEquals(value.toJSON(), plain.toJSON());
  // structuredClone throws on a proxy, so this shows that none is left.
  assertEquals(structuredClone(type.toObject(value)), type.toObject(plain));
  assert(value.equals(plain) && plain.equals(value));
  assert(!value.equals(new type()));
}

function assertObjectIs(object: unknown, hex: string): void {
  assertActsAs(Cart.fromObject(object), hex);
}

enableMapSet();
mobx.configure({ enforceActions: "never" });

Deno.test("a map from each library marshals with its entries", () => {
  const map = () => new Map([["a", 1]]);
  const check = (counts: unknown) =>
    assertActsAs(new Counts({ counts }), "01 0161 01");
  check(vue.reactive(map()));
  check(mobx.observable.map(map()));
  produce(map(), check);
  produce(new Map(), (draft) => check(draft.set("a", 1)));
});

Deno.test("Vue: an instance, its fields and its object form may be reactive or readonly", () => {
  const wrappers: ((value: Value) => Value)[] = [
    vue.reactive,
    vue.shallowReactive,
    vue.readonly,
    (value) => vue.readonly(vue.reactive(value)),
    (value) => vue.ref(value).value,
  ];
  for (const wrap of wrappers) {
    assertActsAs(wrap(cart()), HEX);
    assertActsAs(new Cart({ ...wrap(cart()) }), HEX);
    assertObjectIs(wrap(objectForm()), HEX);
    assertBytes(Payment.marshal(wrap(cart()).payment), "0105");
  }
  assertRefused(
    () => new Counts({ counts: vue.ref(new Map()) }).marshal(),
    "ErrBadValue",
    "Counts.Counts",
  );
});

Deno.test("Vue: a computed marshal follows edits and unmarshal", () => {
  const state = vue.reactive(cart());
  const marshalled = vue.computed(() => state.marshal());
  assertBytes(marshalled.value, HEX);
  edit(state);
  assertBytes(marshalled.value, EDITED);
  assertActsAs(state, EDITED);
  state.unmarshal(bytes(HEX));
  assertBytes(marshalled.value, HEX);
});

Deno.test("Vue: decoding into a readonly instance fails", () => {
  for (const wrap of [vue.readonly, vue.shallowReadonly]) {
    const line = wrap(new Line({ count: 1 }));
    assertRefused(() => line.unmarshal(bytes("07")), "ErrBadValue", "Line");
    assertActsAs(line, "01");
  }
});

Deno.test("Vue: an effect that decodes into an instance does not depend on it", () => {
  const line = vue.reactive(new Line());
  vue.effect(() => line.unmarshal(bytes("07")));
  line.count = 8;
  assertActsAs(line, "08");
});

Deno.test("MobX: an instance may hold observable maps, sets and arrays", () => {
  const value = cart();
  for (const key of ["byName", "marks", "lines"]) {
    value[key] = mobx.observable(value[key]);
    assert(mobx.isObservable(value[key]));
  }
  assertActsAs(value, HEX);
  edit(value);
  assertActsAs(value, EDITED);
});

Deno.test("MobX: a reaction to an observable instance follows edits and unmarshal", () => {
  class Store extends Cart {
    constructor() {
      super();
      const { observable } = mobx;
      const fields = {
        byName: observable,
        marks: observable,
        lines: observable,
      };
      mobx.makeObservable(this as Value, fields);
    }
  }
  const store: Value = (Store as Value).unmarshal(bytes(HEX));
  assert(mobx.isObservableMap(store.byName));
  assertActsAs(store, HEX);
  let latest = new Uint8Array();
  const stop = mobx.autorun(() => latest = store.marshal());
  mobx.runInAction(() => edit(store));
  assertBytes(latest, EDITED);
  mobx.runInAction(() => store.unmarshal(bytes(HEX)));
  assertBytes(latest, HEX);
  stop();
});

Deno.test("MobX: an instance can be made observable, as it has no base class", () => {
  const line = mobx.makeAutoObservable(new Line({ count: 1 }));
  const seen: number[] = [];
  const stop = mobx.autorun(() => seen.push(line.marshal()[0]));
  line.count = 2;
  line.unmarshal(bytes("03"));
  stop();
  assertEquals(seen, [1, 2, 3]);
});

Deno.test("MobX: the object form may be observable all the way down", () => {
  const state = mobx.observable(objectForm());
  assertObjectIs(state, HEX);
  editObject(state);
  assertObjectIs(state, EDITED);
  assertObjectIs(mobx.toJS(state), EDITED);
});

Deno.test("Immer: the object form works as a draft, and as a frozen result", () => {
  const base = freeze(objectForm(), true);
  let escaped: unknown;
  const result: Value = produce(base, (draft: Value) => {
    assertObjectIs(escaped = draft, HEX);
    editObject(draft);
    assertObjectIs(draft, EDITED);
    assertObjectIs(current(draft), EDITED);
  });
  assert(Object.isFrozen(result.lines));
  assertObjectIs(result, EDITED);
  assertObjectIs(base, HEX);
  assertRefused(() => Cart.fromObject(escaped), "ErrBadValue");
});

Deno.test("Immer: an instance works as a draft, and as a frozen result", () => {
  const base = Cart.unmarshal(bytes(HEX));
  let escaped: Value;
  const result: Value = produce(base, (draft: Value) => {
    assertActsAs(draft, HEX);
    edit(draft);
    assertActsAs(draft, EDITED);
    escaped = { ...draft };
  });
  assertActsAs(result, EDITED);
  assertActsAs(base, HEX);
  assertRefused(() => result.unmarshal(bytes(HEX)), "ErrBadValue", "Cart");
  assertActsAs(
    produce(result, (draft: Value) => void draft.unmarshal(bytes(HEX))),
    HEX,
  );
  // A draft is of no use once its recipe has returned.
  for (const key of ["byName", "marks", "lines", "payment"]) {
    const stale = new Cart({ [key]: escaped[key] });
    assertRefused(() => stale.marshal(), "ErrBadValue");
    assertRefused(() => stale.clone(), "ErrBadValue");
  }
});
