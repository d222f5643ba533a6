#!/usr/bin/env node
// The `ranger` command of the npm package. Node 20 has no `import.meta.main`.

import process from "node:process";
import { run } from "../commands/run.ts";

process.exitCode = await run(process.argv.slice(2));
