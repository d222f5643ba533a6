// Every attribute of the model is named here, so `deno check` fails on a new one
// until someone has decided what a change to it means for old bytes.

import type { Model } from "../model/model.ts";

/** The attributes that the comparison reads, by the node that has them. */
type Compared =
  | `model.${"files" | "types"}`
  | `files.${"package" | "folder" | "maxDepth" | "imports" | "types"}`
  | `${string}.${"kind" | "name" | "file" | "alias" | "recursive"}`
  | `integer.${"encoding" | "min" | "max" | "equals"}`
  | `${"encoding" | "flag" | "tag"}.${
    | "bits"
    | "signed"
    | "form"
    | "width"
    | "byteOrder"}`
  | `${"bool" | "bytes"}.equals`
  | `${"bool" | "optional"}.flag`
  | `float.${"bits" | "byteOrder" | "nan"}`
  | `${"bytes" | "string"}.padTo`
  | "bytes.text"
  | `${"bytes" | "string" | "array" | "map" | "set"}.length`
  | `length.${"prefix" | "byteOrder" | "fixed" | "min" | "max" | "range"}`
  | `range.${"least" | "most"}`
  | `${"array" | "map" | "optional"}.item`
  | `${"map" | "set"}.${"key" | "order"}`
  | "tuple.items"
  | "named.type"
  | "struct.fields"
  | `fields.${"shape" | "onWire" | "embedded" | "hidden" | "tie"}`
  | `tie.${"fields" | "range"}`
  | `union.${"tag" | "held" | "cases"}`
  | `cases.${"tag" | "isOther" | "shape" | "type" | "constant"}`
  | `enum.${"tag" | "values"}`
  | "values.tag"
  | `external.${"from" | "export"}`
  | "alias.shape";

/** Those that follow from the others, or that decide no bytes and no property. */
type Ignored =
  | `${string}.${"id" | "comment" | "size"}`
  | "model.groups"
  | `files.${"path" | "format" | "integers" | "requireFields"}`
  | "array.typed"
  | `${"map" | "set"}.listed`
  | `fields.${"matches" | "leadsBack"}`
  | `union.${"output" | "choice" | "defaultIndex"}`;

/**
 * The attributes at and under a node that neither list has. A node is called by
 * its `kind`, or else by the attribute that holds it.
 */
export type Unlisted<Node, Name extends string, Seen = never> = Node extends
  readonly (infer Item)[] ? Unlisted<Item, Name, Seen>
  : Node extends { kind: infer Kind extends string }
    ? Kind extends Seen ? never : UnlistedIn<Node, Kind, Seen | Kind>
  : Node extends object ? UnlistedIn<Node, Name, Seen>
  : never;

type UnlistedIn<Node, Name extends string, Seen> = {
  [Key in keyof Node & string]-?: `${Name}.${Key}` extends Ignored ? never
    : `${Name}.${Key}` extends Compared ? Unlisted<Node[Key], Key, Seen>
    : `${Name}.${Key}`;
}[keyof Node & string];

/** Fails to compile, and names the attribute, unless there is none. */
type None<Attributes extends never> = Attributes;

/** The model, as long as each of its attributes is listed. */
export type ComparedModel = Model | None<Unlisted<Model, "model">>;
