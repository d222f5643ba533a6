import { BcsWriter } from "@mysten/bcs";
import { type Contender, TARGET } from "../contender.ts";
import type { Loose } from "../values/parts.ts";

/** For a type of @mysten/bcs, on which @mysten/sui is built. */
export function methodsOfBcs(type: Loose): Contender {
  const writer = new BcsWriter({ initialSize: TARGET.length });
  return {
    // `serialize` would make a writer for each value, and grow it.
    encode(value) {
      type.write(value, writer);
      const data = writer.toBytes();
      writer.shift(-data.length);
      return data;
    },
    decode: (data) => type.parse(data),
  };
}
