// The tools are installed once, so each host is a step of one test.

import { assertEquals } from "@std/assert";
import { inProject, type Project } from "../package/project.ts";
import { VALUE_COUNTS } from "../runtimes/portable_data.ts";
import { JEST_TOOLS, jestWithBabel } from "./jest.ts";
import {
  HAS_HERMES,
  HERMES,
  REACT_NATIVE_TOOLS,
  reactNativeBabel,
} from "./react_native.ts";
import { checksScript } from "./script.ts";

const TOOLS = [
  "fast-text-encoding@1.0.6",
  "ses@2.3.0",
  ...JEST_TOOLS,
  ...REACT_NATIVE_TOOLS,
];

/** Runs the files of its arguments in a new context, which has no API of Node's. */
const IN_CONTEXT = `
const vm = require("node:vm");
const context = vm.createContext({ host: { TextDecoder, TextEncoder } });
vm.runInContext("globalThis.window = globalThis", context);
for (const file of process.argv.slice(2)) {
  vm.runInContext(require("node:fs").readFileSync(file, "utf8"), context, file);
}
console.log(context.checks.report());`;

/** A compartment has no arrays of floats, which only the test schemas need. */
const IN_COMPARTMENT = `
require("ses");
lockdown({ overrideTaming: "min", errorTaming: "unsafe" });
const compartment = new Compartment();
Object.assign(compartment.globalThis, { Float32Array, Float64Array });
compartment.evaluate(require("node:fs").readFileSync("checks.js", "utf8"));
console.log(compartment.globalThis.checks.report());`;

const PRELUDES = {
  "a host with only ES2020's library": "",
  "fast-text-encoding": "node_modules/fast-text-encoding/text.min.js",
  "polyfills that are nearly right": "nearly_right.js",
};

async function assertHolds(project: Project, command: string): Promise<void> {
  const { stdout } = await project.run(command.replace(/ +/g, " "));
  assertEquals(JSON.parse(stdout), { ...VALUE_COUNTS, hasTests: true });
}

Deno.test("codecs work, and stay strict, on poor hosts", (test) =>
  inProject("commonjs", TOOLS, async (project) => {
    project.copy("../hosts/strip.js", "strip.js");
    project.copy("../hosts/nearly_right.js", "nearly_right.js");
    project.write("context.js", IN_CONTEXT);
    project.write("compartment.js", IN_COMPARTMENT);
    project.write("checks.js", await checksScript(project.folder));
    for (const [name, prelude] of Object.entries(PRELUDES)) {
      const command = `node context.js strip.js ${prelude} checks.js`;
      await test.step(name, () => assertHolds(project, command));
    }
    await test.step("SES", () => assertHolds(project, "node compartment.js"));
    await test.step("React Native's Babel preset", async () => {
      const babel = reactNativeBabel(project, "hermes-stable");
      project.write("native.js", await checksScript(project.folder, [babel]));
      await assertHolds(project, "node context.js strip.js native.js");
    });
    await test.step({
      name: "Hermes",
      ignore: !HAS_HERMES,
      async fn() {
        const babel = reactNativeBabel(project, "default");
        const script = await checksScript(project.folder, [babel]);
        project.write("hermes.js", `${script}print(checks.report());`);
        await assertHolds(project, `${project.folder}/${HERMES} -w hermes.js`);
      },
    });
    await test.step("Jest with Babel and jsdom", () => jestWithBabel(project));
  }));
