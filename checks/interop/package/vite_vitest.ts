import { assertEquals, assertStringIncludes } from "@std/assert";
import { chromium, reportFrom, siteOfFolder } from "../browser.ts";
import { GENERATED_TEST, inProject, TYPESCRIPT } from "./project.ts";

const TOOLS = [TYPESCRIPT, "vite@8.4.4", "vitest@4.1.12"];

/** As strict as a new Vite project is. */
const TSCONFIG = {
  compilerOptions: {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: ["vite/client"],
    noEmit: true,
    skipLibCheck: true,
    strict: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noFallthroughCasesInSwitch: true,
  },
  include: ["src"],
};

export function viteWithVitest(tarball: string): Promise<void> {
  return inProject("module", [tarball, ...TOOLS], async (project) => {
    project.write("tsconfig.json", TSCONFIG);
    project.copy("page/index.html", "index.html");
    project.copy("page/page.ts", "src/page.ts");
    project.copy("page/worker.ts", "src/worker.ts");
    await project.npx("ranger schemas/bank.yaml src/ --runner vitest");
    await project.npx("tsc");
    const { stdout } = await project.npx("vitest run --reporter=verbose");
    assertStringIncludes(stdout, GENERATED_TEST);
    assertStringIncludes(stdout, "Test Files  1 passed (1)");
    await project.npx("vite build");
    // After the signer: two stamps, "a", Pay with twice 150, and the signature.
    assertEquals(
      await reportFrom(chromium, siteOfFolder(`${project.folder}/dist`)),
      "0,5,1,97,7,172,2,1,9",
    );
  });
}
