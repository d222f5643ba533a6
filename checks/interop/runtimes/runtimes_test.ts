import { assertEquals } from "@std/assert";
import { chromium, firefox, reportFrom, siteOfScript } from "../browser.ts";
import { inTempFolder } from "../../system/paths.ts";
import { run, succeed } from "../../system/process.ts";
import { bundle } from "./bundle.ts";
import { DEFINES, VALUE_COUNTS } from "./portable_data.ts";

const OLD_DENO = ["npx", "--yes", "deno@2.3.7", "run", "--no-config"];

const script = await bundle(
  `import { sendReport } from "./checks/interop/runtimes/portable_checks.ts";
   await sendReport();`,
  { define: DEFINES },
);
const COUNTS = { ...VALUE_COUNTS, buffers: 76, engine: 7 };

function outputOf([program, ...args]: string[], text: string): Promise<string> {
  return inTempFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/script.mjs`, text);
    const running = run(program!, [...args, "script.mjs"], { cwd });
    return (await succeed(running)).stdout;
  });
}

for (
  const [name, command] of Object.entries({
    Node: ["node"],
    Bun: ["npx", "--yes", "bun@1.5.0"],
    Deno: [Deno.execPath(), "run", "--no-config"],
    "Deno 2.3": OLD_DENO,
  })
) {
  Deno.test(`the portable checks hold on ${name}`, async () => {
    assertEquals(JSON.parse(await outputOf(command, script)), {
      ...COUNTS,
      isEvalAllowed: true,
    });
  });
}

for (
  const [name, browser] of Object.entries({
    Chromium: chromium,
    Firefox: firefox,
  })
) {
  Deno.test(`the portable checks hold in ${name}, with eval blocked`, async () => {
    const report = await reportFrom(browser, siteOfScript(script));
    assertEquals(JSON.parse(report), {
      ...COUNTS,
      isEvalAllowed: false,
    });
  });
}

Deno.test("gRPC gets a Buffer on Deno 2.3, which has no such global", async () => {
  const program = await bundle(`
    import { methodDefinition } from "./runtime/grpc.ts";
    import { Note } from "./testdata/generated/shapes.ts";
    const method = methodDefinition("/a.B/C", Note, Note);
    const sent = method.requestSerialize(new Note({ text: "a" }));
    const { text } = method.requestDeserialize(sent);
    console.log(typeof Buffer, sent.toString("hex"), text);`);
  assertEquals(await outputOf(OLD_DENO, program), "undefined 0161 a\n");
});
