import { BebopView } from "bebop";
import { importGenerated, type SetUp, withBody } from "../contender.ts";

const generated = await importGenerated("bebop.ts");

export const setUp: SetUp = (workload) => {
  const type = generated[workload];
  const view = BebopView.getInstance();
  return {
    ...withBody(
      workload,
      (value) => ({ body: { tag: 2, value } }),
      ({ body }) => body.value,
    ),
    encode: (value) => type.encode(value),
    // `readFrom` skips the copying and freezing that `decode` adds.
    decode(data) {
      view.startReading(data);
      return type.readFrom(view);
    },
  };
};
