import { codecTests } from "@ranger/runtime/testing";
import { modelOf } from "../../codegen/model/schema.ts";
import { namedLayout } from "../../codegen/typescript/named_layout.ts";
import { parse } from "../../mod.ts";
import { load } from "../codecs/generate.ts";
import { EXTERNALS } from "./types.ts";

// A few random schemas might miss a pairing, so this one has them all.
Deno.test("each awkward external agrees with the reference codec in each place", async () => {
  const require = { max_length: 3 };
  const names = EXTERNALS.map((external) => external.export);
  const types = Object.fromEntries(EXTERNALS.flatMap((external) => {
    const value_type = external.export;
    const fields = [
      { name: "Plain", value_type },
      { name: "Maybe", value_type, optional: true },
      { name: "List", value_type, structure_type: "array", require },
      {
        name: "Map",
        value_type,
        structure_type: "map",
        key_type: "uint8",
        require,
      },
    ];
    return [[value_type, { external }], [`Has${value_type}`, { fields }]];
  }));
  const cases = names.map((name, tag) => ({ [tag]: name }));
  types.Any = { interface: { input: "uint8", cases } };
  const schema = parse(JSON.stringify({ types }));
  const layout = namedLayout(modelOf(schema));
  for (const { name, run } of codecTests(await load(schema), layout, [])) {
    try {
      run();
    } catch (cause) {
      throw new Error(`"${name}" failed`, { cause });
    }
  }
});
