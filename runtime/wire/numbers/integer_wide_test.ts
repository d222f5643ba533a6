import { assertEquals } from "@std/assert";
import { assertBytes, assertRefused } from "../../../checks/codecs/bytes.ts";
import { publicError } from "../core/fault.ts";
import { Source } from "../core/source.ts";
import * as wide from "./integer_wide.ts";

Deno.test("static wide integers hold on both sides of each word's edge", () => {
  for (const bits of [128, 256] as const) {
    for (const sign of ["Int", "Uint"] as const) {
      const least = sign === "Int" ? -(1n << BigInt(bits - 1)) : 0n;
      const most = least + (1n << BigInt(bits)) - 1n;
      const edges = Array.from(
        { length: bits + 1 },
        (_, bit) => 1n << BigInt(bit),
      )
        .flatMap((power) => [power, power - 1n, -power, -power - 1n]);
      for (const value of edges) {
        const big = BigInt.asUintN(bits, value).toString(16).padStart(
          bits / 4,
          "0",
        );
        const orders = [
          [`Static${sign}${bits}`, big.match(/../g)!.reverse().join("")],
          [`${sign}${bits}BE`, big],
        ] as const;
        for (const [name, hex] of orders) {
          const data = new Uint8Array(bits / 8);
          const write = () => {
            try {
              wide[`write${name}`](data, 0, value, "");
            } catch (error) {
              throw publicError(error);
            }
          };
          if (value < least || value > most) {
            assertRefused(write, "ErrTooLarge");
            continue;
          }
          write();
          assertBytes(data, hex);
          const source = new Source(data, 0, data.length, false, true);
          assertEquals(wide[`read${name}`](source, ""), value);
        }
      }
    }
  }
});
