import { Catalog } from "../reference/catalog.ts";
import type { Layout } from "../reference/layout.ts";
import { Random } from "../reference/random.ts";
import { bytesFromJSON } from "../wire.ts";
import { checkEnds, rulesCheck } from "./bad_bytes.ts";
import { checkBadFields, checkBadValue } from "./bad_values.ts";
import { checkDepth, hasTestableDepth } from "./depth.ts";
import { checkEquality } from "./equality.ts";
import { expectCode } from "./expect.ts";
import { checkMade, checkObjectForm, checkStatics } from "./forms.ts";
import type { ImportedModules } from "./generated.ts";
import { mutate } from "./mutate.ts";
import { checkConversions, checkRoundTrip } from "./round_trip.ts";
import { explained, forSamples } from "./samples.ts";
import { checkCopies, checkInstances } from "./sharing.ts";
import { allSubjects, type StructSubject, type Subject } from "./subject.ts";

/** A value and the bytes that it had when the codec was generated. */
export interface Pin {
  /** The type's name in the schema. */
  type: string;
  /** The value's JSON form, as text. */
  json: string;
  /** Its bytes. */
  hex: string;
}

/** A test for any runner. It throws if it fails. */
export interface CodecTest {
  /** The type, and what is checked. */
  name: string;
  /** Runs the checks. */
  run: () => void;
}

/** What is checked, and how. A test that doesn't apply is false. */
type Plan = [what: string, run: (() => void) | false][];

/** The tests of each type in `codec`, and in the modules it imports. */
export function codecTests(
  codec: object,
  layout: Layout,
  pins: Pin[],
  imported?: ImportedModules,
): CodecTest[] {
  const { structs, others } = allSubjects(codec, layout, imported);
  // With no limits of their own, imported types take this one too.
  const unlimited = new Catalog({ types: layout.types, maxDepth: Infinity });
  const named = (subject: Subject, plan: Plan): CodecTest[] => {
    const own = pins.filter(({ type }) => type === subject.name);
    return [...plan, ...commonPlan(subject, own, unlimited)].flatMap((
      [what, run],
    ) => run ? [{ name: `${subject.name}: ${what}`, run }] : []);
  };
  return [
    ...structs.flatMap((subject) => named(subject, structPlan(subject))),
    ...others.flatMap((subject) => named(subject, valuePlan(subject))),
  ];
}

function structPlan(subject: StructSubject): Plan {
  return [
    ["the default value round-trips", () => testDefault(subject)],
    ["random values round-trip", () => testInstances(subject)],
    [
      "values that break a rule are refused",
      subject.fields.length > 0 &&
      (() =>
        forSamples(subject, 0, (json) => checkBadFields(subject, json), 1)),
    ],
  ];
}

function valuePlan(subject: Subject): Plan {
  return [
    [
      subject.kind === "alias"
        ? "random values round-trip"
        : "each case round-trips with its tag",
      () => testValues(subject),
    ],
    [
      "values that break a rule are refused",
      subject.kind === "union"
        ? () => testUnknownCase(subject)
        : () => forSamples(subject, 0, (json) => checkBadValue(subject, json)),
    ],
  ];
}

function commonPlan(subject: Subject, pins: Pin[], unlimited: Catalog): Plan {
  return [
    [
      "pinned bytes hold",
      pins.length > 0 && (() => pins.forEach((pin) => testPin(subject, pin))),
    ],
    [
      "cut and trailing bytes are refused",
      () => forSamples(subject, 4, (_, bytes) => checkEnds(subject, bytes)),
    ],
    ["bytes that break a rule are refused", () => testRules(subject)],
    [
      "nesting stops at max_depth",
      hasTestableDepth(subject) && (() => checkDepth(subject, unlimited)),
    ],
  ];
}

function testDefault(subject: StructSubject): void {
  const value = new subject.type();
  const bytes = subject.encode(value.toJSON());
  explained("the default value", bytes, () => {
    checkRoundTrip(subject, value, bytes);
    checkInstances(subject, value, bytes);
    checkStatics(subject, bytes);
  });
}

function testPin(subject: Subject, { json, hex }: Pin): void {
  const bytes = bytesFromJSON(hex, "hex");
  explained(
    "the pinned value",
    bytes,
    () =>
      checkConversions(subject, subject.type.fromJSON(JSON.parse(json)), bytes),
  );
}

function testInstances(subject: StructSubject): void {
  const { type } = subject;
  forSamples(subject, 40, (json, bytes) => {
    checkRoundTrip(subject, type.fromJSON(json), bytes);
  });
  // These cost more, and a few values show what they look for.
  forSamples(subject, 2, (json, bytes) => {
    const value = type.fromJSON(json);
    checkMade(subject, bytes);
    checkEquality(subject, value, bytes);
    checkObjectForm(subject, value, bytes);
    checkInstances(subject, value, bytes);
  });
}

function testValues(subject: Subject): void {
  forSamples(subject, 8, (json, bytes) => {
    const value = subject.type.fromJSON(json);
    checkConversions(subject, value, bytes);
    checkMade(subject, bytes);
    checkEquality(subject, value, bytes);
    checkObjectForm(subject, value, bytes);
    checkCopies(subject, value, bytes);
  });
}

function testUnknownCase(subject: Subject): void {
  const { type, writers } = subject;
  const unknown = { ...subject.sample(0) as object, case: "no such case" };
  const refusals = {
    "marshal of no case": () => writers.marshal({}),
    "fromJSON of an unknown case": () => type.fromJSON(unknown),
    "fromObject of an unknown case": () => type.fromObject!(unknown),
  };
  for (const [what, run] of Object.entries(refusals)) {
    expectCode(what, "ErrBadInterface", run);
  }
}

function testRules(subject: Subject): void {
  const checkRules = rulesCheck(subject);
  forSamples(subject, 12, (_, bytes, seed) => {
    checkRules(bytes);
    const random = new Random(seed);
    for (let left = subject.rounds(8); left > 0; left--) {
      subject.compare(mutate(random, bytes, bytes), left % 4 === 0);
    }
  });
}
