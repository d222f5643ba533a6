// Whatever `breaking` calls safe is held against real values.

import { Random } from "@ranger/runtime/reference";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { type Short, shortModel } from "../../checks/codecs/short_schema.ts";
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

/** The report as it would be without a rule. A name that was traded then passes for a rename. */
function withoutRule(changes: Change[], rule: RegExp): Change[] {
  return changes.flatMap((change): Change[] => {
    if (!isBreaking(change) || !rule.test(change.text)) return [change];
    const [, name] = /^now read as (?:\S+\.)?(\S+),/.exec(change.text) ?? [];
    return name
      ? [{ ...change, verdict: "safe", text: `field renamed to ${name}` }]
      : [];
  });
}

Deno.test("the oracle sees a property that has other bytes or another form", () => {
  const Money = "Amount:uint8";
  const pairs: [Short, Short][] = [
    [{ T: "+A:Money B:Money", Money }, { T: "A:Money +B:Money", Money }],
    [{ T: "+A:Money", Money }, { T: "+A:Money -amount:uint8", Money }],
    [{ T: "A:{K}bool<4", K: "=string<4" }, { T: "A:{K}bool<4", K: "=bytes<4" }],
  ];
  const wider: Change = { verdict: "wider", path: "T", text: "" };
  for (const [old, next] of pairs) {
    assertThrows(
      () => assertSafe(shortModel(old), shortModel(next), [wider]),
      Error,
      "The property",
    );
  }
});

Deno.test("the property fails when a rule is disabled", async () => {
  const uncaught = new Set([
    /^limit lowered/,
    /^retyped/,
    /^field moved/,
    /^tag moved/,
    /^now read as/,
    /^case removed/,
    /^item (added|removed)/,
  ]);
  for (let seed = 0; seed < 2000 && uncaught.size > 0; seed++) {
    const [draft] = await fc.sample(schemaDrafts, { seed, numRuns: 1 });
    const pair = pairOf(draft!, seed);
    if (!pair) continue;
    const [old, next] = [pair[0].model, pair[1].model];
    const changes = compareSchemas(old, next);
    for (const rule of changes.some(isBreaking) ? uncaught : []) {
      const rest = withoutRule(changes, rule);
      if (rest.some(isBreaking)) continue;
      try {
        assertSafe(old, next, rest);
      } catch {
        uncaught.delete(rule);
      }
    }
  }
  assertEquals([...uncaught], []);
});
