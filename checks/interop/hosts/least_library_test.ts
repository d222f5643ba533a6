import { inTempFolder, repoPath } from "../../system/paths.ts";
import { deno, succeed } from "../../system/process.ts";

/** Type-checks `files` against the libraries `lib` alone. */
function checkAgainst(lib: string[], files: string[]): Promise<unknown> {
  return inTempFolder((folder) => {
    const config = `${folder}/deno.json`;
    Deno.writeTextFileSync(
      config,
      JSON.stringify({ compilerOptions: { lib } }),
    );
    return succeed(deno(["check", "--config", config, ...files.map(repoPath)]));
  });
}

Deno.test("the runtime and generated codecs name nothing past ES2020's library", async () => {
  const entries = ["mod", "wire", "grpc", "iterate", "reference", "testing"];
  await checkAgainst(["es2020"], [
    ...entries.map((name) => `runtime/${name}.ts`),
    ...["bank", "extras", "robot"].map((name) =>
      `testdata/generated/${name}.ts`
    ),
  ]);
});

Deno.test("streams add only web APIs", async () => {
  await checkAgainst(["es2020", "dom"], ["runtime/stream.ts"]);
});
