// Runs the checks that need no API of Deno or Node, in whatever runtime loads
// it. A browser posts the report to its server; other runtimes print it.

import { checkBuffers } from "./buffer_cases.ts";
import { checkEngine } from "./engine_cases.ts";
import { checkValues } from "./value_cases.ts";

function isEvalAllowed(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

async function report(): Promise<string> {
  try {
    return JSON.stringify({
      ...checkValues(),
      buffers: checkBuffers(),
      engine: await checkEngine(),
      isEvalAllowed: isEvalAllowed(),
    });
  } catch (error) {
    return JSON.stringify({ error: `${error}\n${(error as Error).stack}` });
  }
}

export async function sendReport(): Promise<void> {
  const body = await report();
  if ("document" in globalThis) {
    await fetch("/report", { method: "POST", body });
  } else console.log(body);
}
