import { assert } from "@std/assert";
import * as native from "./native_text.ts";

// checks/interop/hosts runs the codecs where these are missing or wrong.
Deno.test("every fast way to handle text passes its probe here", () => {
  for (const [name, found] of Object.entries(native)) assert(found, name);
});
