import { TARGET } from "./contender.ts";
import type { Operations } from "./operations.ts";
import type { Run } from "./timing.ts";
import type { Coding } from "./workloads.ts";

/**
 * The least that any codec could do with a Blob: one copy or one view, with no
 * other field and no check. It uses Ranger's own payloads, inputs and target,
 * at the same offsets, as the speed of a copy depends on its alignment.
 */
export function rawBlob({ values, inputs }: Operations): Record<Coding, Run> {
  const payloads: Uint8Array[] = values.map(({ payload }) => payload);
  const { length } = payloads[0]!;
  const starts = inputs.map((data) => data.length - length);
  return {
    "borrowed encode": (index) => TARGET.set(payloads[index]!, starts[index]),
    "borrowed decode": (index) => {
      const { buffer, byteOffset } = inputs[index]!;
      return new Uint8Array(buffer, byteOffset + starts[index]!, length);
    },
    "owned encode": (index) => new Uint8Array(payloads[index]!),
    "owned decode": (index) => new Uint8Array(inputs[index]!),
  };
}
