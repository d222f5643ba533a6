// `equals` never marshals, so the bytes are an independent judge of it.

import { assert, assertEquals } from "@std/assert";
import { hex } from "../../../checks/codecs/bytes.ts";
import { external, loadShort } from "../../../checks/codecs/load_short.ts";
import {
  forSeeds,
  manySubjects,
  type Place,
  placesOf,
  type Value,
} from "../../../checks/random/places.ts";

const OTHER_NAN = new Float64Array(Uint32Array.of(1, 0xfff80000).buffer)[0]!;
const FLOATS = [0, -0, NaN, OTHER_NAN, 0.1, Math.fround(0.1), 1e-50, -1e-50];

const isFloat = ({ shape }: Place) => shape.kind.startsWith("float");
const isKeyed = ({ shape, value }: Place) =>
  "key" in shape && [...value].length > 1;
const isFloatArray = ({ value }: Place) =>
  (value instanceof Float32Array || value instanceof Float64Array) &&
  value.length > 0;

/** Changes the same place of two equal messages. `pick` draws from a list. */
type Edit = (left: Place, right: Place, pick: <T>(list: T[]) => T) => void;

const EDITS: [name: string, fits: (place: Place) => boolean, edit: Edit][] = [
  ["floats", isFloat, (left, right, pick) => {
    left.set(pick(FLOATS));
    right.set(pick(FLOATS));
  }],
  ["floats in a typed array", isFloatArray, (left, right, pick) => {
    left.value[0] = pick(FLOATS);
    right.value[0] = pick(FLOATS);
  }],
  ["the order of keys", isKeyed, (_, { value, set }) => {
    const reversed = [...value].reverse();
    set(Array.isArray(value) ? reversed : new value.constructor(reversed));
  }],
  ["an integer's -0", ({ value }) => value === 0, (_, right) => right.set(-0)],
  ["null", ({ shape }) => shape.kind === "optional", (_, right) => {
    right.set(null);
  }],
];

const subjects = await manySubjects(12);

Deno.test("equals agrees with the bytes on every valid value", () => {
  const verdicts = new Set<string>();
  forSeeds(subjects, 30, (subject, seed, random) => {
    const make = (seed: number) => {
      const holder = { message: subject.type.fromJSON(subject.sample(seed)) };
      return { holder, places: placesOf(subject, holder, "instance") };
    };
    const [left, right, donor] = [make(seed), make(seed), make(~seed)];
    const graft: typeof EDITS[0] = [
      "a part of another value",
      ({ path }) => donor.places.some((place) => place.path === path),
      (_, right, pick) =>
        right.set(
          pick(donor.places.filter(({ path }) => path === right.path)).value,
        ),
    ];
    const [name, fits, edit] = random.pick(
      [...EDITS, graft].filter(([, fits]) => left.places.some(fits)),
    );
    const index = random.pick(
      [...left.places.keys()].filter((index) => fits(left.places[index]!)),
    );
    edit(
      left.places[index]!,
      right.places[index]!,
      (list) => random.pick(list),
    );
    const [a, b]: Value[] = [left.holder.message, right.holder.message];
    let isSame: boolean;
    try {
      isSame =
        hex(subject.writers.marshal(a)) === hex(subject.writers.marshal(b));
    } catch {
      return;
    }
    const { equals = (a: Value, b: Value) => a.equals(b) }: Value =
      subject.type;
    assertEquals([equals(a, b), equals(b, a)], [isSame, isSame], name);
    verdicts.add(`${name}: ${isSame}`);
  });
  assertEquals([...verdicts].sort(), [
    "a part of another value: false",
    "a part of another value: true",
    "an integer's -0: false",
    "an integer's -0: true",
    "floats in a typed array: false",
    "floats in a typed array: true",
    "floats: false",
    "floats: true",
    "null: false",
    "null: true",
    "the order of keys: true",
  ]);
});

Deno.test("equals stops at the first difference, and compares externals by their bytes", async () => {
  const { T, Id } = await loadShort({
    Id: external("Id"),
    T: "First:uint8 Id:Id",
  });
  const withId = (first: number, byte: number, more = {}) =>
    new T({ first, id: Object.assign(new Id(), { byte }, more) });
  assert(withId(1, 7).equals(withId(1, 7, { note: "not in the bytes" })));
  assert(!withId(1, 7).equals(withId(1, 8)));
  const marshal = () => assert(false, "it went past the difference");
  assert(!withId(1, 7).equals(withId(2, 7, { marshal })));
});
