// Values of schemas/near.yaml: transfers, and contract calls with JSON arguments.

import type { Random } from "../../runtime/reference/random.ts";
import { caseOf, type Loose, text, times } from "./parts.ts";

const METHODS = ["ft_transfer", "ft_transfer_call", "storage_deposit", "claim"];
const TERAGAS = 10n ** 12n;

function accountId(random: Random): string {
  return `${text(random, 4, 20)}.near`;
}

/** One NEAR is 10^24 of these units. */
function amount(random: Random): bigint {
  return random.bits(random.between(8, 30)) * 10n ** 18n;
}

function action(random: Random): Loose {
  if (random.below(4) === 0) {
    return caseOf("Transfer", { deposit: amount(random) });
  }
  const args = { receiver_id: accountId(random), amount: `${amount(random)}` };
  return caseOf("FunctionCall", {
    methodName: random.pick(METHODS),
    args: new TextEncoder().encode(JSON.stringify(args)),
    gas: BigInt(random.between(10, 100)) * TERAGAS,
    deposit: random.pick([0n, 1n, amount(random)]),
  });
}

export function nearTransaction(random: Random): Loose {
  return {
    signerId: accountId(random),
    publicKey: caseOf("Ed25519", random.bytes(32)),
    nonce: random.bits(47),
    receiverId: accountId(random),
    blockHash: random.bytes(32),
    actions: times(random.pick([1, 1, 2, 3]), () => action(random)),
    signature: caseOf("Ed25519", random.bytes(64)),
  };
}
