// Values of schemas/sui.yaml: split a coin, pass it through up to three Move
// calls, and send the result to an address.

import type { Random } from "../../runtime/reference/random.ts";
import { caseOf, type Loose, text, times } from "./parts.ts";

function objectRef(random: Random): Loose {
  return {
    id: random.bytes(32),
    version: random.bits(29),
    digest: random.bytes(32),
  };
}

function objectInput(random: Random): Loose {
  const object = random.below(2) === 0
    ? caseOf("Owned", objectRef(random))
    : caseOf("Shared", {
      id: random.bytes(32),
      initialVersion: random.bits(25),
      mutable: random.below(3) > 0,
    });
  return caseOf("Object", object);
}

function coinType(random: Random): Loose {
  const moduleName = text(random, 3, 6);
  return caseOf("Struct", {
    address: random.bytes(32),
    moduleName,
    name: moduleName.toUpperCase(),
    typeParams: [],
  });
}

export function suiTransaction(random: Random): Loose {
  const inputs: Loose[] = [];
  const input = (value: Loose): Loose => ({
    case: "Input",
    value: inputs.push(value) - 1,
  });
  const pure = (length: number): Loose =>
    input(caseOf("Pure", random.bytes(length)));
  const resultOf = (index: number): Loose =>
    index === 0
      ? caseOf("NestedResult", [index, 0])
      : { case: "Result", value: index };

  const split = caseOf("SplitCoins", {
    coin: { case: "GasCoin" },
    amounts: [pure(8)],
  });
  const calls = times(random.between(0, 3), (index) =>
    caseOf("MoveCall", {
      packageId: random.bytes(32),
      moduleName: text(random, 4, 12),
      functionName: text(random, 4, 24),
      typeArguments: times(random.between(0, 2), () => coinType(random)),
      args: [input(objectInput(random)), resultOf(index), pure(8)],
    }));
  const transfer = caseOf("TransferObjects", {
    objects: [resultOf(calls.length)],
    recipient: pure(32),
  });
  const sender = random.bytes(32);
  return {
    version: 0,
    kind: 0,
    inputs,
    commands: [split, ...calls, transfer],
    sender,
    gasPayment: times(random.between(1, 2), () => objectRef(random)),
    gasOwner: sender,
    gasPrice: BigInt(random.between(500, 1000)),
    gasBudget: BigInt(random.between(2_000_000, 50_000_000)),
    expirationEpoch: random.below(8) === 0 ? random.bits(10) : undefined,
  };
}
