// `breaking` on files, pipes and git refs.

import {
  mkdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import {
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { inTempFolder } from "../checks/system/paths.ts";
import { ranger, run, succeed } from "../checks/system/process.ts";
import { compareSchemas } from "../codegen/compare/compare.ts";
import { modelOf } from "../codegen/model/schema.ts";
import { parseArguments } from "./arguments.ts";
import { breaking } from "./breaking.ts";
import { UsageError } from "./command.ts";
import { parseAtRef } from "./parse_at_ref.ts";
import { parseFile } from "./parse_file.ts";

const HAS_GIT = await run("git", ["--version"]).then(() => true, () => false);

const names = (limit: number) =>
  `types: { Name: { value_type: string, require: { max_length: ${limit} } } }`;
const user = (path: string) =>
  `{ imports: [${path}], types: { User: { fields: [{ name: N, value_type: names.Name }] } } }`;
const LOWERED = "names.Name: limit lowered from 9 to 8";

function write(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
}

/** Commits all that the folder holds, with the tag `v1`. */
async function commit(cwd: string): Promise<void> {
  const script =
    "git init -q && git add -A && git commit -qm Start && git tag -f v1";
  const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "Test"],
    [`GIT_${role}_EMAIL`, "test@example.com"],
  ]);
  const env = {
    ...Object.fromEntries(identity),
    GIT_CONFIG_GLOBAL: "/dev/null",
  };
  await succeed(run("sh", ["-c", script], { cwd, env }));
}

async function changesSince(ref: string, path: string): Promise<string[]> {
  const [old, next] = [parseAtRef(ref, path), await parseFile(path)];
  return compareSchemas(modelOf(old), modelOf(next))
    .map(({ path, text }) => `${path}: ${text}`);
}

function gitTest(name: string, test: (folder: string) => Promise<void>): void {
  Deno.test({ name, ignore: !HAS_GIT, fn: () => inTempFolder(test) });
}

Deno.test("breaking exits 1 only for changes that break old bytes", () =>
  inTempFolder(async (cwd) => {
    write(cwd, { "8.yaml": names(8), "9.yaml": names(9) });
    const outcomes = await Promise.all([
      ranger(["breaking", "8.yaml", "8.yaml"], { cwd }),
      ranger(["breaking", "8.yaml", "-"], { cwd, input: names(9) }),
      ranger(["breaking", "-", "8.yaml"], { cwd, input: names(9) }),
    ]);
    assertEquals(
      outcomes.map(({ code, stdout, stderr }) => [code, stdout + stderr]),
      [
        [0, "No change to the wire format.\n"],
        [
          0,
          "safe      Name: limit raised from 8 to 9; old readers would refuse some new bytes\nBytes written under the old schema keep their meaning.\n",
        ],
        [
          1,
          "breaking  Name: limit lowered from 9 to 8\nThis change breaks bytes written under the old schema.\n",
        ],
      ],
    );
  }));

Deno.test("standard input stands for one schema, and imports from beside the other", () =>
  inTempFolder(async (cwd) => {
    const input = user("./names.yaml");
    write(cwd, { "sub/user.yaml": input, "sub/names.yaml": names(9) });
    const piped = await ranger(["breaking", "-", "sub/user.yaml"], {
      cwd,
      input,
    });
    assertEquals(piped.code, 0);
    assertStringIncludes(piped.stderr, "a change to one of them may not show");
    for (
      const [args, message] of [
        [["-", "-"], "can't both be standard input"],
        [["--against", "v1", "-"], "must be a file"],
      ] as const
    ) {
      const { operands, flags } = parseArguments([...args]);
      await assertRejects(
        () => breaking.run(operands, flags, new Set()),
        UsageError,
        message,
      );
    }
  }));

gitTest(
  "--against reads the schema and its imports at the ref, from any folder",
  async (folder) => {
    const repository = `${folder}/my repository`;
    write(repository, {
      "a b/user.yaml": user("../names.yaml"),
      "names.yaml": names(9),
    });
    await commit(repository);
    write(repository, { "names.yaml": names(8) });
    const args = ["breaking", "--against", "v1", "my repository/a b/user.yaml"];
    const [found, withoutGit] = await Promise.all([
      ranger(args, { cwd: folder, env: { GIT_DIR: ".git" } }),
      ranger(args, { cwd: folder, env: { PATH: folder } }),
    ]);
    assertEquals([found.code, found.stdout.split("\n")[0]], [
      1,
      `breaking  ${LOWERED}`,
    ]);
    assertEquals(withoutGit.code, 1);
    assertStringIncludes(withoutGit.stderr, "git is not installed");
    for (const ref of ["HEAD", "v1~0", ":/Start"]) {
      assertEquals(await changesSince(ref, `${repository}/a b/user.yaml`), [
        LOWERED,
      ]);
    }
  },
);

gitTest("--against follows links as they were at the ref", async (folder) => {
  const repository = `${folder}/repository`;
  for (const [version, limit] of [["one", 9], ["two", 8]] as const) {
    write(`${repository}/${version}`, {
      "user.yaml": user("./names.yaml"),
      "names.yaml": names(limit),
    });
  }
  symlinkSync("one", `${repository}/current`);
  await commit(repository);
  rmSync(`${repository}/current`);
  symlinkSync("two", `${repository}/current`);
  symlinkSync(`${repository}/current/user.yaml`, `${folder}/outside.yaml`);
  symlinkSync("two/user.yaml", `${repository}/untracked.yaml`);
  assertEquals(await changesSince("v1", `${repository}/current/user.yaml`), [
    LOWERED,
  ]);
  assertEquals(await changesSince("v1", `${folder}/outside.yaml`), [LOWERED]);
  assertEquals(await changesSince("v1", `${repository}/untracked.yaml`), []);
});

gitTest(
  "--against reads an import from the commit that a submodule was at",
  async (folder) => {
    write(folder, {
      "user.yaml": user("./lib/names.yaml"),
      "lib/names.yaml": names(9),
    });
    await commit(`${folder}/lib`);
    await commit(folder);
    write(folder, { "lib/names.yaml": names(8) });
    assertEquals(await changesSince("v1", `${folder}/user.yaml`), [LOWERED]);
  },
);

gitTest(
  "--against takes the ref from the repository that it runs in, not from a submodule",
  async (folder) => {
    const library = `${folder}/lib`;
    write(library, { "names.yaml": names(9) });
    await commit(library);
    symlinkSync("lib/names.yaml", `${folder}/link.yaml`);
    await commit(folder);
    write(library, { "names.yaml": names(8) });
    await commit(library);
    const against = (cwd: string, path: string) =>
      ranger(["breaking", "--against", "v1", path], { cwd });
    const [outer, inner] = await Promise.all([
      against(folder, "lib/names.yaml"),
      against(library, "names.yaml"),
    ]);
    assertStringIncludes(outer.stdout, "Name: limit lowered from 9 to 8");
    assertEquals(inner.stdout, "No change to the wire format.\n");
    assertEquals(await changesSince("v1", `${folder}/link.yaml`), [
      "Name: limit lowered from 9 to 8",
    ]);
  },
);

gitTest(
  "--against names an ignored import and a moved submodule",
  async (folder) => {
    write(folder, {
      ".gitignore": "node_modules/",
      "ignored.yaml": user("./node_modules/names/names.yaml"),
      "node_modules/names/names.yaml": names(9),
      "user.yaml": user("./lib/names.yaml"),
      "lib/names.yaml": names(9),
    });
    await commit(`${folder}/lib`);
    await commit(folder);
    const fails = (path: string, message: string) =>
      assertThrows(() => parseAtRef("v1", `${folder}/${path}`), Error, message);
    fails("ignored.yaml", "names.yaml, since git ignores that file");
    renameSync(`${folder}/lib`, `${folder}/moved`);
    fails("user.yaml", "lib has been moved or removed since");
    mkdirSync(`${folder}/lib`);
    fails("user.yaml", "lib is not checked out");
    await succeed(run("git", ["add", "moved"], { cwd: folder }));
    symlinkSync("moved/names.yaml", `${folder}/link.yaml`);
    fails("link.yaml", "the submodule moved was added or moved after it");
  },
);

gitTest(
  "--against reads a folder of .x files as it was at the ref",
  async (folder) => {
    const name = (limit: number) => `typedef string Name<${limit}>;`;
    write(folder, {
      "xdr/names.x": name(9),
      "xdr/user.x": '#include "../limit.x"\nstruct User { Name names<MOST>; };',
      "limit.x": "const MOST = 2;",
    });
    await commit(folder);
    rmSync(`${folder}/xdr/names.x`);
    write(folder, { "xdr/types.x": name(8), "limit.x": "const MOST = 3;" });
    assertEquals((await changesSince("v1", `${folder}/xdr`)).sort(), [
      "Name: limit lowered from 9 to 8",
      "User.names: limit raised from 2 to 3",
    ]);
  },
);

gitTest("--against says what it can't find", async (folder) => {
  const repository = `${folder}/repository`;
  write(repository, {
    "user.yaml": user("./names.yaml"),
    "far.yaml": user("../names.yaml"),
  });
  await commit(repository);
  write(folder, { "names.yaml": names(9), "repository/names.yaml": names(9) });
  for (
    const [ref, path, message] of [
      ["v2", "repository/user.yaml", "has no such branch, tag or commit"],
      ["--all", "repository/user.yaml", "has no such branch, tag or commit"],
      [
        "v1:user.yaml",
        "repository/user.yaml",
        "has no such branch, tag or commit",
      ],
      ["v1", "repository/names.yaml", "at v1: v1 has no file names.yaml"],
      ["v1", "repository/user.yaml", `v1:${repository}/user.yaml:1:13: error`],
      ["v1", "repository/user.yaml", "names.yaml: v1 has no file names.yaml"],
      ["v1", "repository/far.yaml", "it is outside the repository"],
      ["v1", "names.yaml", "is not in a git repository"],
    ]
  ) assertThrows(() => parseAtRef(ref!, `${folder}/${path}`), Error, message);
});
