import {
  below,
  block,
  type Code,
  code,
  identifier,
  lines,
  list,
} from "./code.ts";

/** Plain data as code. What holds a list of objects takes a line for each entry. */
export function dataLiteral(data: unknown): Code {
  if (typeof data !== "object" || data === null) return code`${data as string}`;
  if (Array.isArray(data)) {
    const items = data.map(dataLiteral);
    return holdsList(data) ? lines(items) : list("[]", items);
  }
  const entries = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      typeof value === "string"
        ? code`${identifier(key)}:${below(value)}`
        : code`${identifier(key)}: ${dataLiteral(value)}`
    );
  return holdsList(data)
    ? block(entries.map((entry) => code`${entry},`))
    : list("{}", entries);
}

function holdsList(data: unknown): boolean {
  if (typeof data !== "object" || data === null) return false;
  return Array.isArray(data)
    ? data.some((item) => typeof item === "object" && !Array.isArray(item))
    : Object.values(data).some(holdsList);
}
