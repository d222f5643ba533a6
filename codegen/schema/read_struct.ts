import type { Field, Shape } from "../model/model.ts";
import { UNMEASURED } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { borrowsLength } from "./prefixes.ts";
import { readShape } from "./read_shape.ts";
import type { Scope } from "./scope.ts";
import { didYouMean } from "./suggest.ts";

/** A field whose `match` is yet to be looked up. */
interface Draft
  extends
    Pick<Field, "id" | "name" | "comment" | "onWire" | "embedded" | "hidden"> {
  readonly node: Node;
  /** Nothing if it was refused. */
  readonly shape: Shape | undefined;
  readonly match: Node;
}

export function readFields(body: Node, scope: Scope): Field[] {
  const drafts = new Map<string, Draft>();
  for (const node of body.items()) {
    if (!(node.value instanceof Map)) {
      node.error(
        "a field must be a mapping, as in `{ name: Id, value_type: uint32 }`",
      );
      continue;
    }
    const keys = node.mapping(KEYS.field);
    const name = keys.name.name("Id");
    const onWire = keys.marshal.boolean() ?? true;
    const shape = readShape(node, keys, scope, { onWire });
    const draft = {
      id: scope.newNodeId(node),
      node,
      comment: keys.comment.comment(),
      shape,
      onWire,
      embedded: !!keys.embedded.boolean() && !!shape &&
        canEmbed(shape, keys.embedded, scope),
      hidden: !!keys.hidden.boolean() && !!shape &&
        canHide(shape, onWire, keys.hidden),
      match: keys.match.mapping(KEYS.match).length_of_field,
    };
    if (name === undefined) continue;
    if (drafts.has(name)) {
      keys.name.error(`duplicate field name ${quote(name)}; rename one`);
    } else drafts.set(name, { ...draft, name });
  }
  return [...drafts.values()].map((draft) => {
    const { match: _, node, shape, ...field } = draft;
    return {
      ...field,
      shape: shape ?? scope.standIn(node),
      matches: readMatch(draft, drafts),
      tie: undefined,
      leadsBack: false,
      size: UNMEASURED,
    };
  });
}

function canEmbed(shape: Shape, node: Node, scope: Scope): boolean {
  if (scope.kindNamedBy(shape) === "struct") return true;
  const cause = shape.kind === "optional"
    ? "an optional can't be `embedded`, as its fields may be absent"
    : shape.kind === "array"
    ? "an array can't be `embedded`"
    : "only a struct can be `embedded`";
  node.error(`${cause}; remove \`embedded\``);
  return false;
}

function canHide(shape: Shape, onWire: boolean, node: Node): boolean {
  const cause = !onWire
    ? "a `hidden` field is only on the wire, so it can't have `marshal: false`; remove one of the two"
    : shape.kind === "optional"
    ? "an optional can't be `hidden`, as nothing would say whether to write it; remove one of the two"
    : !("equals" in shape && shape.equals !== undefined) &&
      "a `hidden` field has no property to take its value from; give an integer, a bool or bytes `require: { equals: … }`, or remove `hidden`";
  if (cause) node.error(cause);
  return !cause;
}

/** The id of the field that `length_of_field` names. */
function readMatch(
  field: Draft,
  fields: ReadonlyMap<string, Draft>,
): number | undefined {
  const node = field.match;
  const borrows = field.onWire && field.shape && borrowsLength(field.shape);
  if (node.value === undefined || node.value === null) {
    if (!borrows) return undefined;
    return field.node.get("length_prefix").error(
      "with `length_prefix: none` the length must come from an earlier field; add `match: { length_of_field: Other }`",
    );
  }
  const name = node.text("Items");
  if (name === undefined) return undefined;
  const other = fields.get(name);
  if (!other) {
    const fix = didYouMean(node.report.closest(name, tieable(field, fields))) ??
      "name another field of this struct";
    return node.error(
      `\`length_of_field\` names ${
        quote(name)
      }, which is no field here; ${fix}`,
    );
  }
  if (other.id === field.id) {
    return node.error("`length_of_field` names the field itself; name another");
  }
  for (const { name, shape, onWire, hidden } of [field, other]) {
    if (!shape) return undefined;
    const cause = !onWire
      ? "is not marshalled"
      : hidden
      ? "is hidden"
      : shape.kind === "optional"
      ? "is optional, and has no length when absent"
      : !("length" in shape) && "has no length";
    if (cause) {
      return node.error(
        `\`length_of_field\` can't hold, as ${
          quote(name)
        } ${cause}; tie two marshalled arrays, maps, sets, strings or byte fields`,
      );
    }
  }
  // Ids ascend in the order of the fields.
  if (borrows && other.id > field.id) {
    node.error(
      `with \`length_prefix: none\` the length must be read already, but ${
        quote(name)
      } comes later; move it before ${quote(field.name)}`,
    );
  }
  return other.id;
}

function* tieable(
  field: Draft,
  fields: ReadonlyMap<string, Draft>,
): Iterable<string> {
  for (const { id, name, shape } of fields.values()) {
    if (id !== field.id && (!shape || "length" in shape)) yield name;
  }
}
