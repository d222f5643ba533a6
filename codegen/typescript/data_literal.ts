import {
  below,
  block,
  type Code,
  code,
  identifier,
  lines,
  list,
} from "./code.ts";

/** Plain data as code. What holds a list takes a line for each entry. */
export function dataLiteral(data: unknown): Code {
  if (typeof data !== "object" || data === null) return code`${data as string}`;
  if (Array.isArray(data)) return lines(data.map(dataLiteral));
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
    ? data.length > 0
    : Object.values(data).some(holdsList);
}
