/**
 * The `ranger` command. Run it with `--help` to see what it does.
 *
 * ```sh
 * deno run -A jsr:@ranger/cli schema.yaml out/schema
 * ```
 *
 * @module
 */

import process from "node:process";
import { run } from "./commands/run.ts";

if (import.meta.main) process.exitCode = await run(process.argv.slice(2));
