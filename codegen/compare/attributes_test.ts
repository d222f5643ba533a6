import { assertType, type IsExact } from "@std/testing/types";
import type { Model } from "../model/model.ts";
import type { Unlisted } from "./attributes.ts";

Deno.test("an attribute that the comparison doesn't know is named, at any depth", () => {
  type Integer = { kind: "integer"; encoding: { bits: 8; order?: "big" } };
  type Field = { shape: { kind: "array"; item: Integer } | undefined };
  type Later = { types: { kind: "struct"; fields: Field[]; packed: true }[] };
  assertType<IsExact<Unlisted<Model, "model">, never>>(true);
  assertType<
    IsExact<Unlisted<Later, "model">, "encoding.order" | "struct.packed">
  >(true);
});
