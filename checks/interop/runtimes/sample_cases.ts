// Sets, bytes keys, wide integers, rules, prefixes, typed arrays, imports and
// unions as values, against what the reference codec made of them.

import type { Generated } from "../../codecs/generate.ts";
import { expectSame } from "../../../runtime/testing/expect.ts";
import * as bank from "../../../testdata/generated/bank.ts";
import * as common from "../../../testdata/generated/common.ts";

/** A value of a type of bank.yaml or its import, with its bytes. */
export interface Sample {
  type: string;
  json: unknown;
  bytes: number[];
}

/** The bundler fills it in. */
declare const SAMPLES: Sample[];

export function checkSamples(): number {
  const types: Generated = { ...bank, ...common };
  for (const { type: name, json, bytes } of SAMPLES) {
    const type = types[name];
    const isUnion = typeof type !== "function";
    const data = Uint8Array.from(bytes);
    const object = type.toObject(type.unmarshal(data));
    const plain = globalThis.structuredClone?.(object) ?? object;
    const values = {
      fromJSON: type.fromJSON(json),
      unmarshal: type.unmarshal(data),
      "unmarshal without a copy": type.unmarshal(data, { copy: false }),
      "lenient unmarshal": type.unmarshal(data, { lenient: true }),
      fromObject: type.fromObject(plain),
      clone: type.unmarshal(data).clone(),
    };
    for (const [method, value] of Object.entries(values)) {
      const found = isUnion
        ? [type.toJSON(value), [...type.marshal(value)], type.size(value)]
        : [value.toJSON(), [...value.marshal()], value.size()];
      expectSame(
        `${name}: ${method}`,
        JSON.stringify(found),
        JSON.stringify([json, bytes, bytes.length]),
      );
    }
  }
  return SAMPLES.length;
}
