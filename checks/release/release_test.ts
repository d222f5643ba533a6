// Holds today's code to what each release promised. The released generator and
// runtime come from git history, so a copy with no history skips these tests.

import { pathToFileURL } from "node:url";
import { assertEquals } from "@std/assert";
import { assertBytes } from "../codecs/bytes.ts";
import { repoPath } from "../system/paths.ts";
import { deno, MAP_FLAGS, succeed } from "../system/process.ts";
import {
  ENTRIES,
  inRelease,
  isInHistory,
  type Release,
  RELEASES,
  useTodaysGenerator,
  useTodaysRuntime,
} from "./releases.ts";

const load = (path: string) => import(pathToFileURL(path).href);

async function runsOnTodaysRuntime(_release: Release, root: string) {
  useTodaysRuntime(root);
  const cwd = `${root}/testdata/generated`;
  await succeed(deno(["check", "."], { cwd }));
  await succeed(deno(["test", "--no-check"], { cwd }));
  await succeed(
    deno(["run", "extras_fuzz.ts", "--seconds=0.2", "--seed=1"], { cwd }),
  );
}

async function keepsEveryName(_release: Release, root: string) {
  for (const entry of [...ENTRIES, "reference"]) {
    const released = await load(`${root}/runtime/${entry}.ts`);
    const today = await load(repoPath(`runtime/${entry}.ts`));
    const kept = namesIn(today);
    assertEquals(namesIn(released).filter((name) => !kept.includes(name)), []);
  }
}

/** A module's exports, and the methods of its classes. */
function namesIn(module: Record<string, { prototype?: object }>) {
  return Object.entries(module).flatMap(([name, { prototype = {} }]) => [
    name,
    ...Object.getOwnPropertyNames(prototype)
      .filter((key) => key !== "constructor").map((key) => `${name}.${key}`),
  ]);
}

async function decodesReleasedBytes(release: Release, released: string) {
  const { Catalog, sample } = await load(`${released}/runtime/reference.ts`);
  await inRelease(release, async (today) => {
    useTodaysRuntime(today);
    await useTodaysGenerator(release, today);
    for (const schema of release.schemas) {
      const path = `testdata/generated/${schema}`;
      const [, literal] = /Layout = (\{[^]*?\n\});/.exec(
        Deno.readTextFileSync(`${released}/${path}${release.layoutFile}`),
      )!;
      const layout = new Function(`return ${literal}`)();
      const catalog = new Catalog(layout);
      const externals = new Map(
        Object.entries(await load(`${released}/${path}.ts`)),
      );
      for (const { kind, name } of layout.types) {
        if (kind !== "struct") continue;
        const [bare, file = schema] = name.split(".").reverse();
        const classIn = async (root: string) =>
          (await load(`${root}/testdata/generated/${file}.ts`))[bare];
        const [before, after] = [await classIn(released), await classIn(today)];
        assertEquals(
          [after.minimumSize, after.maximumSize],
          [before.minimumSize, before.maximumSize],
        );
        assertEquals(new after().marshal(), new before().marshal());
        for (let seed = 0; seed < 30; seed++) {
          const json = sample(catalog, name, seed, { externals });
          const written = before.fromJSON(json).marshal();
          const value = after.unmarshal(written);
          assertEquals(value.toJSON(), before.unmarshal(written).toJSON());
          assertBytes(value.marshal(), written.toHex());
        }
      }
    }
  });
}

async function runsItsProgram(release: Release, cwd: string) {
  const program = `testdata/release/${release.commit}.ts`;
  Deno.mkdirSync(`${cwd}/testdata/release`, { recursive: true });
  Deno.copyFileSync(repoPath(program), `${cwd}/${program}`);
  const check = (flags: string[]) =>
    succeed(deno(["run", "-q", "-A", "--check", ...flags, program], { cwd }));
  if (MAP_FLAGS[0] === "--import-map") {
    await check(["--import-map", "npm/import_map.json"]);
  }
  useTodaysRuntime(cwd);
  await check(MAP_FLAGS);
  await useTodaysGenerator(release, cwd);
  await check(MAP_FLAGS);
}

const PROMISES = {
  "its code and tests run on today's runtime": runsOnTodaysRuntime,
  "the runtime's entries keep each of its names": keepsEveryName,
  "its bytes of every type decode with today's code": decodesReleasedBytes,
  "a program for its API checks and runs, on its code and on today's":
    runsItsProgram,
};

for (const release of RELEASES) {
  const ignore = !Deno.env.get("CI") && !await isInHistory(release);
  for (const [promise, check] of Object.entries(PROMISES)) {
    Deno.test(
      `${release.commit}: ${promise}`,
      { ignore },
      () => inRelease(release, (root) => check(release, root)),
    );
  }
}
