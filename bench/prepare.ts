// Generates the peers' code into .cache/.

import { rmSync } from "node:fs";
import { delimiter } from "node:path";
import { sharedDefinition } from "../checks/definitions/samples.ts";
import { HAS_SHARED, repoPath } from "../checks/system/paths.ts";
import { run, succeed } from "../checks/system/process.ts";
import { AMM } from "./real/sources.ts";

Deno.chdir(repoPath("bench"));
rmSync(".cache", { recursive: true, force: true });
Deno.mkdirSync(".cache");

const tool = (name: string, ...args: string[]): ReturnType<typeof run> =>
  succeed(
    run(repoPath(`bench/node_modules/${name}`), args, {
      env: {
        PATH: repoPath("bench/node_modules/.bin") + delimiter +
          Deno.env.get("PATH"),
      },
    }),
  );
const system = Deno.build.os === "darwin" ? "macos" : Deno.build.os;
const processor = Deno.build.arch === "aarch64" ? "arm64" : "x64";
const bufTemplate = {
  version: "v2",
  plugins: [{ local: "protoc-gen-es", out: ".cache", opt: "target=js" }],
};

Deno.writeTextFileSync(
  ".cache/pbf.js",
  (await tool(".bin/pbf", "peer_schemas/workloads.proto")).stdout,
);
await tool(
  ".bin/buf",
  "generate",
  "peer_schemas",
  "--template",
  JSON.stringify(bufTemplate),
);
const bare = await import(
  new URL("node_modules/@bare-ts/tools/dist/index.js", import.meta.url).href
);
for (const name of ["workloads", "vectors"]) {
  Deno.writeTextFileSync(
    `.cache/bare_${name}.js`,
    bare.transform(Deno.readTextFileSync(`peer_schemas/${name}.bare`), {
      generator: "js",
      useGenericArray: name !== "vectors",
      lib: true,
    }),
  );
}
await tool(
  `bebop-tools/tools/${system}/${processor}/bebopc`,
  "-i",
  "peer_schemas/workloads.bop",
  "build",
  "-g",
  "ts:.cache/bebop.ts",
);
if (HAS_SHARED) {
  await succeed(run("node", ["real/codama_client.mjs", sharedDefinition(AMM)]));
}
