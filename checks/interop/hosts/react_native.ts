import { createRequire } from "node:module";
import type { Plugin } from "esbuild";
import type { Project } from "../package/project.ts";

export const REACT_NATIVE_TOOLS: string[] = [
  "@babel/core@7.29.21",
  "@react-native/babel-preset@0.89.1",
  // The last release whose package has the engine, and the first with bigint.
  "hermes-engine-cli@0.12.0",
];

const HERMES_FOLDER = Deno.build.os === "darwin" ? "osx-bin" : "linux64-bin";
export const HERMES = `node_modules/hermes-engine-cli/${HERMES_FOLDER}/hermes`;
/** The package has no build for Linux on ARM. */
export const HAS_HERMES: boolean = Deno.build.os === "darwin" ||
  Deno.build.target.startsWith("x86_64-unknown-linux");

/** Compiles each file as Metro does. The profile `default` also lowers classes. */
export function reactNativeBabel(
  project: Project,
  profile: "default" | "hermes-stable",
): Plugin {
  const require = createRequire(`${project.folder}/package.json`);
  const preset = [require("@react-native/babel-preset"), {
    unstable_transformProfile: profile,
    disableImportExportTransform: true,
    enableBabelRuntime: false,
    dev: false,
  }];
  return {
    name: "babel",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: require("@babel/core").transformFileSync(path, {
          presets: [preset],
          configFile: false,
          babelrc: false,
        }).code,
      })),
  };
}
