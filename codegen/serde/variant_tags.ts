// Since 0.9, serde_yaml writes an enum's variant as a tag: `!SEQ U8`, where it
// used to write the mapping `SEQ: U8`.

import type { Budget } from "../schema/limits.ts";
import { Outline, pathOf } from "../schema/outline.ts";
import {
  childOf,
  loadYaml,
  type Yaml,
  type YamlDocument,
} from "../schema/yaml.ts";

const TAGGED_TYPE = /^\w[\w:<>, ]*: !(?:(?:NEWTYPE|TUPLE)?STRUCT|ENUM)\s/m;
const TAG = /(?<=[-:] )![A-Z]+(?=\s|$)/g;

export function hasVariantTags(text: string): boolean {
  return TAGGED_TYPE.test(text);
}

/** Loads a registry with a mapping in place of each tag. */
export function loadVariantTags(
  text: string,
  file: string,
  budget: Budget,
): YamlDocument {
  const untagged = text.replace(TAG, (tag) => " ".repeat(tag.length));
  const document = loadYaml(untagged, file, budget);
  for (const { tag, place } of new Outline(text).tags) {
    const path = pathOf(place);
    const step = path.at(-1);
    const parent = path.slice(0, -1).reduce<Yaml | undefined>(
      childOf,
      document.root,
    );
    if (step === undefined || !/^![A-Z]+$/.test(tag)) continue;
    const variant: Yaml = new Map([[
      tag.slice(1),
      childOf(parent, step) ?? null,
    ]]);
    if (parent instanceof Map) parent.set(String(step), variant);
    else if (Array.isArray(parent)) parent[Number(step)] = variant;
  }
  return document;
}
