import { Buffer } from "node:buffer";
import anchor from "@coral-xyz/anchor";
import { type SetUp, TARGET } from "../contender.ts";
import { byDiscriminator, readIdl } from "../real/by_discriminator.ts";
import type { Loose } from "../values/parts.ts";

const DISCRIMINATOR_SIZE = 8;
const body = Buffer.from(TARGET.buffer, DISCRIMINATOR_SIZE);

// The coder's own `encode` makes a buffer of 1,000 bytes, which an account
// outgrows. So its layouts write into a reused one.
export const setUp: SetUp = (workload) => {
  const coder: Loose = new anchor.BorshCoder(readIdl());
  const layouts = workload === "Accounts"
    ? coder.accounts.accountLayouts
    : coder.instruction.ixLayouts;
  const typeOf = byDiscriminator(workload, (name) => layouts.get(name));
  return {
    encode({ type: { discriminator, layout }, fields }) {
      TARGET.set(discriminator);
      return TARGET.subarray(
        0,
        DISCRIMINATOR_SIZE + layout.encode(fields, body),
      );
    },
    decode(data) {
      const type = typeOf(data);
      return {
        type,
        fields: type.layout.decode(data, DISCRIMINATOR_SIZE),
      };
    },
  };
};
