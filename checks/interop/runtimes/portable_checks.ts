// Runs the checks that need no API of Deno or Node, in whatever runtime loads
// it. A browser posts the report to its server; other runtimes print it.

import { checkRow, parseRows } from "../../codecs/rows.ts";
import * as ledger from "../../../testdata/generated/ledger.ts";
import * as primitives from "../../../testdata/generated/primitives.ts";
import * as shapes from "../../../testdata/generated/shapes.ts";
import { checkBuffers } from "./buffer_cases.ts";
import { checkEngine } from "./engine_cases.ts";
import { checkSamples } from "./sample_cases.ts";

/** The text of each file of vectors. The bundler fills it in. */
declare const VECTORS: Record<string, string>;

function checkRows(): number {
  let count = 0;
  for (const [name, codec] of Object.entries({ ledger, primitives, shapes })) {
    for (const row of parseRows(VECTORS[name]!)) {
      checkRow(codec, row);
      count++;
    }
  }
  return count;
}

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
      rows: checkRows(),
      samples: checkSamples(),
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
