import type { NamedType } from "@ranger/runtime/reference";
import type { Comparison, Pair } from "./comparison.ts";

type TaggedType = NamedType & { kind: "union" | "enum" };

/** Compares the cases of two unions, or the values of two enums. */
export function compareTags(
  comparison: Comparison,
  pair: Pair,
  old: TaggedType,
  next: TaggedType,
): void {
  const { path } = pair;
  const noun = old.kind === "union" ? "case" : "value";
  if (old.input !== next.input) {
    comparison.note(
      "breaking",
      path,
      `input changed from ${old.input} to ${next.input}`,
    );
  }
  const oldNames = new Set(old.tags.map(({ name }) => name));
  const newTags = new Map(next.tags.map(({ name, tag }) => [name, tag]));
  const newcomers = new Map(
    next.tags.filter(({ name }) => !oldNames.has(name)).map((
      { name, tag },
    ) => [tag, name]),
  );
  for (const { name, tag } of old.tags) {
    const here = `${path}.${name}`;
    const newTag = newTags.get(name);
    const successor = newTag === undefined ? newcomers.get(tag) : name;
    if (successor === undefined) {
      comparison.note("breaking", here, `${noun} with the tag ${tag} removed`);
      continue;
    }
    if (newTag === undefined) {
      newcomers.delete(tag);
      // A case's type that has lost its name is listed as a renamed type.
      if (old.kind === "enum" || comparison.next.names.has(name)) {
        comparison.note("safe", here, `${noun} renamed to ${successor}`);
      }
    } else if (newTag !== tag) {
      comparison.note("breaking", here, `tag moved from ${tag} to ${newTag}`);
    }
    if (old.kind === "union") comparison.meet(name, successor, here, pair);
  }
  for (const [tag, name] of newcomers) {
    comparison.note(
      "wider",
      `${path}.${name}`,
      `${noun} added with the tag ${tag}`,
    );
  }
}
