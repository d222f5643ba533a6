// Whatever `breaking` calls safe is held against real values.

import { Random } from "@ranger/runtime/reference";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  enumeration,
  oneof,
  type Short,
  shortModel,
} from "../../checks/codecs/short_schema.ts";
import {
  ALL_EDITS,
  type Edit,
  edited,
  HARMLESS_EDITS,
} from "../../checks/oracle/random_edit.ts";
import {
  type Drafts,
  parseDraft,
  runSettings,
  schemaDrafts,
} from "../../checks/random/schema.ts";
import { assertSafe } from "../../checks/oracle/verdict_oracle.ts";
import type { Model } from "../model/model.ts";
import { modelOf } from "../model/schema.ts";
import { type Change, compareSchemas } from "./compare.ts";

const TRIES_PER_EDIT = 12;
const STRAYING = /^now stands for .* instead of/;

interface Version {
  files: Drafts;
  model: Model;
}

function versionOf(files: Drafts): Version | undefined {
  const schema = parseDraft(files);
  return schema && { files, model: modelOf(schema) };
}

/** Makes `count` edits, each of which changes the text and leaves a legal schema. */
function afterEdits(
  version: Version,
  edits: Edit[],
  count: number,
  random: Random,
): Version {
  for (let tries = count * TRIES_PER_EDIT; count > 0 && tries > 0; tries--) {
    const files = edited(version.files, edits, random);
    const next = JSON.stringify(files) !== JSON.stringify(version.files) &&
      versionOf(files);
    if (!next) continue;
    version = next;
    count--;
  }
  return version;
}

/** A random schema, and the same after one to three edits. */
function pairOf(
  files: Drafts,
  seed: number,
  edits = ALL_EDITS,
  mostEdits = 3,
): [Version, Version] | undefined {
  const random = new Random(seed);
  const drawn = versionOf(files);
  if (!drawn) return undefined;
  // Earlier edits leave look-alike types and fields for the later ones to confuse.
  const old = afterEdits(drawn, ALL_EDITS, random.below(3), random);
  return [old, afterEdits(old, edits, random.between(1, mostEdits), random)];
}

const isBreaking = ({ verdict }: Change): boolean => verdict === "breaking";

Deno.test("whatever is called safe keeps the values and names of old bytes", async () => {
  const verdicts = { unchanged: 0, safe: 0, breaking: 0 };
  const property = fc.asyncProperty(schemaDrafts, fc.nat(), (draft, seed) => {
    const pair = pairOf(draft, seed);
    fc.pre(pair !== undefined);
    const [old, next] = pair;
    const changes = compareSchemas(old.model, next.model);
    const verdict = changes.some(isBreaking)
      ? "breaking"
      : changes.length > 0
      ? "safe"
      : "unchanged";
    verdicts[verdict]++;
    try {
      assertEquals(compareSchemas(next.model, next.model), []);
      if (verdict !== "breaking") assertSafe(old.model, next.model, changes);
    } catch (cause) {
      throw new Error(JSON.stringify([old.files, next.files, changes]), {
        cause,
      });
    }
  });
  await fc.assert(property, runSettings(150));
  console.log(verdicts);
  assert(
    Object.values(verdicts).every((count) => count >= 5),
    JSON.stringify(verdicts),
  );
});

Deno.test("renames, regrouping, aliases and imports break nothing but depth", async () => {
  const property = fc.asyncProperty(schemaDrafts, fc.nat(), (draft, seed) => {
    // Three can leave nothing to know a type by.
    const pair = pairOf(draft, seed, HARMLESS_EDITS, 2);
    fc.pre(pair !== undefined);
    const [old, next] = pair;
    const broken = compareSchemas(old.model, next.model)
      .filter((change) =>
        isBreaking(change) && !change.path.endsWith("max_depth") &&
        // A field that is renamed or moved can uncover another of its name.
        !STRAYING.test(change.text)
      );
    assert(
      broken.length === 0,
      JSON.stringify([old.files, next.files, broken]),
    );
  });
  // Never a long run: in rare schemas these edits leave a doubt, which is breaking.
  await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
});

const Money = "Amount:uint8";
const led = (byte: number) => `Kind:uint8,equals=${byte},hidden=true`;

/** For each rule, an edit that only that rule calls breaking. */
const BREAKS: [Short, Short][] = [
  ["A:bytes<9", "A:bytes<3"],
  ["A:uint8", "A:int8"],
  ["A:uint8 B:uint8", "B:uint8 A:uint8"],
  [{ T: "A:E", E: enumeration("X Y") }, { T: "A:E", E: enumeration("Y X") }],
  [{ T: "X:uint8 In:P", P: "Y:uint8" }, { T: "Y:uint8 In:P", P: "X:uint8" }],
  [{ T: "+A:Money B:Money", Money }, { T: "A:Money +B:Money", Money }],
  [{ T: "+A:Money", Money }, { T: "+A:Money -amount:uint8", Money }],
  [{ T: "A:{K}bool<4", K: "=string<4" }, { T: "A:{K}bool<4", K: "=bytes<4" }],
  ["A:{}(bool)<2", "A:{}(bool;bool)<2"],
  [{ T: "A:{}K<4", K: "=bytes=2" }, {
    T: "A:{}K<4",
    K: "=bytes=2,text=base58",
  }],
  ["A:{}uint16!<99", "A:{}uint16!<99,key_order=value"],
  ["A:uint16!", "A:uint16!,byte_order=big"],
  ["A:bytes=3", { format: "xdr", T: "A:bytes=3" }],
  [{ U: oneof("A Rest@other") }, { U: oneof("A B Rest@other") }],
  [
    { U: oneof("a:A b:B", "none"), A: led(1), B: led(2) },
    { U: oneof("a:A", "none"), A: led(1), B: led(2) },
  ],
  [
    { T: "A:(Two;One)", One: "=(uint8)", Two: "=(uint8;uint8)" },
    { T: "A:(One;Two)", One: "=(uint8)", Two: "=(uint8;uint8)" },
  ],
  [{ U: oneof("End More:U"), max_depth: 9 }, {
    U: oneof("End More:U"),
    max_depth: 8,
  }],
];

/** The report of a comparison that lacks the rule. A name that was traded then passes for a rename. */
function withoutBreaks(changes: Change[]): Change[] {
  return changes.map((change) => {
    const [, name] = /^now read as (?:\S+\.)?(\S+),/.exec(change.text) ?? [];
    const text = name ? `field renamed to ${name}` : change.text;
    return { ...change, verdict: "wider", text };
  });
}

Deno.test("the oracle would catch the loss of each rule", () => {
  for (const pair of BREAKS) {
    const [old, next] = [shortModel(pair[0]), shortModel(pair[1])];
    const changes = compareSchemas(old, next);
    assert(changes.some(isBreaking), JSON.stringify(pair));
    assertSafe(old, old, []);
    assertThrows(() => assertSafe(old, next, withoutBreaks(changes)), Error);
  }
});
