import * as esbuild from "esbuild";
import { repoPath } from "../../system/paths.ts";

/** One ES module from `source` and all that it imports, relative to the repository. */
export async function bundle(
  source: string,
  options: esbuild.BuildOptions = {},
): Promise<string> {
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: source, resolveDir: repoPath(""), loader: "ts" },
      bundle: true,
      format: "esm",
      target: "es2022",
      ...options,
      write: false,
    });
    return outputFiles[0]!.text;
  } finally {
    await esbuild.stop();
  }
}
