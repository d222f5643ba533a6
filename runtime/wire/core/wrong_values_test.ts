// Puts one wrong or wrapped value anywhere in a random message. The reference
// codec gives the bytes of the plain message.

import type { Random, Shape } from "@ranger/runtime/reference";
import { assert, assertEquals } from "@std/assert";
import { hex } from "../../../checks/codecs/bytes.ts";
import { DISGUISES } from "../../../checks/random/disguises.ts";
import {
  forSeeds,
  manySubjects,
  type Place,
  placesOf,
  type Value,
} from "../../../checks/random/places.ts";
import { RangerError } from "../../error.ts";
import type { Subject } from "../../testing/subject.ts";
import type { Form } from "../../testing/values.ts";

const ABSENCES: [string, (place: Place) => void][] = [
  ["undefined", (place) => place.set(undefined)],
  ["null", (place) => place.set(null)],
  ["a hole", (place) => place.remove()],
];

interface Trial {
  /** What was put where. */
  label: string;
  kind: string;
  message: Value;
  /** The bytes of the plain message. */
  expected: Uint8Array;
  isValid: boolean;
  /** Whether the message itself was replaced, rather than a part of it. */
  isWhole: boolean;
  /** Whether a required part is missing, so that a default may take its place. */
  isLeftOut: boolean;
}

function isSpelled({ catalog }: Subject, shape: Shape): boolean {
  const held = shape.kind === "optional" ? catalog.resolve(shape.item) : shape;
  return held.kind === "bytes" && !!held.text;
}

function trialOf(
  subject: Subject,
  seed: number,
  random: Random,
  form: Form,
): Trial {
  const json = subject.sample(seed, { budget: random.pick([20, 300]) });
  const instance = subject.type.fromJSON(json);
  const holder = {
    message: form === "object" ? subject.type.toObject!(instance) : instance,
  };
  const places = placesOf(subject, holder, form);
  // The disguise comes first, so that those that fit few places get their turn.
  for (;;) {
    const absence = random.below(10) === 0 && random.pick(ABSENCES);
    const { name, fits, put, isValid = false } = random.pick(DISGUISES);
    const fitting = places.filter(({ value, shape }) =>
      // For a present optional, an absence would be another valid message. So
      // would a string for bytes that have a spelling.
      absence
        ? shape.kind !== "optional" || value === undefined
        : fits(value) && !(name === "a string" && isSpelled(subject, shape))
    );
    if (fitting.length === 0) continue;
    const place = random.pick(fitting);
    if (absence) absence[1](place);
    else place.set(put(place.value));
    const kind = absence ? absence[0] : name;
    return {
      label: `${kind} at ${place.path}`,
      kind,
      message: holder.message,
      expected: subject.encode(json),
      isValid: !absence && isValid,
      isWhole: place === places[0],
      isLeftOut: !!absence && place.shape.kind !== "optional",
    };
  }
}

/** Fails unless `run` returns `expected` or refuses. Returns whether it agreed. */
function agrees(
  { label, isValid }: Trial,
  method: string,
  run: () => unknown,
  expected: unknown,
): boolean {
  let found: unknown;
  try {
    found = run();
  } catch (cause) {
    if (cause instanceof RangerError && !isValid) return false;
    throw new Error(`${method} threw for ${label}`, { cause });
  }
  assertEquals(found, expected, `${method} gave a wrong answer for ${label}`);
  return true;
}

/** Calls the class's method, which a wrapper around the whole message could hide. */
function methodsOf({ type }: Subject): Value {
  const { prototype } = type as Value;
  return new Proxy({}, {
    get: (_, name) => (message: Value, ...rest: unknown[]) =>
      prototype
        ? prototype[name].call(message, ...rest)
        : (type as Value)[name](message, ...rest),
  });
}

function checkWriting(subject: Subject, trial: Trial): boolean {
  const { message, expected } = trial;
  const call = methodsOf(subject);
  const size = call.size(message);
  assert(Number.isInteger(size), `size gave ${size} for ${trial.label}`);
  const writes: Record<string, () => Uint8Array> = {
    marshalTo() {
      const data = new Uint8Array(expected.length + 99);
      return data.subarray(1, 1 + call.marshalTo(message, data, 1));
    },
    toJSON: () => subject.encode(call.toJSON(message)),
    toObject: () =>
      call.marshal(subject.type.fromObject!(subject.type.toObject!(message))),
  };
  for (const [method, write] of Object.entries(writes)) {
    agrees(trial, method, () => hex(write()), hex(expected));
  }
  return agrees(
    trial,
    "marshal and size",
    () => [hex(call.marshal(message)), size],
    [hex(expected), expected.length],
  );
}

function checkInstance(subject: Subject, trial: Trial, seed: number): void {
  const { message, expected } = trial;
  const call = methodsOf(subject);
  const type: Value = subject.type;
  const plain = type.unmarshal(expected);
  const other = subject.encode(subject.sample(~seed));
  const isSame = hex(other) === hex(expected);
  const bytesOf = (value: Value) => hex(call.marshal(value));
  agrees(trial, "clone", () => bytesOf(call.clone(message)), hex(expected));
  agrees(trial, "equals", () => call.equals(message, plain), true);
  agrees(
    trial,
    "equals of another",
    () => call.equals(message, type.unmarshal(other)),
    isSame,
  );
  // What is no instance equals nothing, and has no fields to give or take.
  if (trial.isWhole && !trial.isValid && trial.kind !== "a proxy") return;
  agrees(trial, "equals, reversed", () => plain.equals(message), true);
  // The constructor gives a default to a field that is null or left out.
  if (!trial.isLeftOut) {
    const made = () => bytesOf(new type({ ...message }));
    agrees(trial, "the constructor", made, hex(expected));
  }
  agrees(
    { ...trial, isValid: false },
    "unmarshal",
    () => bytesOf(call.unmarshal(message, other)),
    hex(other),
  );
}

const subjects = await manySubjects(12);

Deno.test("each method agrees with the plain value or throws RangerError", () => {
  const tried = new Set<string>();
  let refused = 0;
  forSeeds(subjects, 25, (subject, seed, random) => {
    const trial = trialOf(subject, seed, random, "instance");
    tried.add(trial.kind);
    if (!checkWriting(subject, trial)) refused++;
    if (typeof subject.type === "function") checkInstance(subject, trial, seed);
  });
  assertEquals(DISGUISES.filter(({ name }) => !tried.has(name)), []);
  assert(refused > 0);
});

Deno.test("fromObject agrees with the plain value or throws RangerError", () => {
  forSeeds(subjects, 25, (subject, seed, random) => {
    const form = random.pick(["object", "object", "instance"] as const);
    const trial = trialOf(subject, seed, random, form);
    const made = () =>
      hex(subject.writers.marshal(subject.type.fromObject!(trial.message)));
    // What is left out gets a default, which is not the plain value's.
    if (trial.isLeftOut && trial.kind !== "null") return;
    agrees(trial, "fromObject", made, hex(trial.expected));
  });
});
