import type { Declarations } from "./declarations.ts";
import type { Origin, Type } from "./definition.ts";

/** Gives the type that stands for one. `origin` is the nearest type, field or case. */
export type Rewrite = (type: Type, origin: Origin) => Type;

/** Applies `rewrite` to each declared type, and then to the parts of what it returns. */
export function rewriteTypes(
  declarations: Declarations,
  rewrite: Rewrite,
): Declarations {
  const member = <Member extends { type?: Type; origin: Origin }>(
    each: Member,
  ): Member =>
    each.type ? { ...each, type: visit(each.type, each.origin) } : each;
  const visit: Rewrite = (original, origin) => {
    const type = rewrite(original, origin);
    const part = (item: Type): Type => visit(item, origin);
    switch (type.kind) {
      case "scalar":
      case "bytes":
      case "named":
        return type;
      case "optional":
      case "array":
        return { ...type, item: part(type.item) };
      case "map":
        return { ...type, key: part(type.key), item: part(type.item) };
      case "tuple":
        return { ...type, items: type.items.map(part) };
      case "struct":
        return { ...type, fields: type.fields.map(member) };
      case "enum":
      case "oneof":
        return { ...type, cases: type.cases.map(member) };
    }
  };
  return new Map([...declarations].map(([key, each]) => [key, member(each)]));
}
