import { quote } from "./diagnostic.ts";
import { keyAdvice, keyMeant } from "./hints.ts";
import { MAX_NAME_LENGTH } from "./limits.ts";
import type { YamlPath } from "./outline.ts";
import { parseInteger } from "./parse_integer.ts";
import type { Report } from "./report.ts";
import { closest, didYouMean } from "./suggest.ts";
import type { Yaml } from "./yaml.ts";

// The spellings that Go's YAML library takes.
const NULL = /^(~|null|Null|NULL|)$/;
const TRUE = /^(y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/;

const IDENTIFIER = /^[\p{L}_][\p{L}\p{Mn}\p{Mc}\p{Nd}_]*$/u;
const JS_IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/**
 * A place in the schema. Each reader reports a value of the wrong form and
 * returns nothing for it, so that checking goes on.
 */
export class Node {
  readonly value: Yaml | undefined;
  readonly path: YamlPath;
  readonly report: Report;

  constructor(value: Yaml | undefined, path: YamlPath, report: Report) {
    this.value = value;
    this.path = path;
    this.report = report;
  }

  /** Whether the key is written at all. */
  get exists(): boolean {
    return this.value !== undefined;
  }

  get isNull(): boolean {
    return this.value === undefined || this.value === null ||
      (typeof this.value === "string" && NULL.test(this.value));
  }

  get key(): string {
    return String(this.path.at(-1));
  }

  error(message: string): undefined {
    this.report.add("error", this.path, message);
  }

  warn(message: string): void {
    this.report.add("warning", this.path, message);
  }

  get(key: string): Node {
    return new Node(
      this.value instanceof Map ? this.value.get(key) : undefined,
      [...this.path, key],
      this.report,
    );
  }

  /** A mapping's entries, whatever their keys. */
  entries(): Node[] {
    if (this.value instanceof Map) {
      return [...this.value.keys()].map((key) => this.get(key));
    }
    if (!this.isNull) this.expected("a mapping");
    return [];
  }

  /** A mapping with only these keys. A misspelt key stands in for the right one. */
  mapping<K extends string>(keys: readonly K[]): Record<K, Node> {
    const found = Object.fromEntries(
      keys.map((key) => [key, this.get(key)]),
    ) as Record<K, Node>;
    for (const entry of this.entries()) {
      if (keys.includes(entry.key as K)) continue;
      const advice = keyAdvice(entry.key, keys);
      const near = advice
        ? undefined
        : keyMeant(entry.key, keys) ?? closest(entry.key, keys);
      const meant = keys.find((key) => key === near && !found[key].exists);
      const fix = didYouMean(meant) ?? advice ??
        `the keys here are ${keys.join(", ")}`;
      entry.error(`unknown key ${quote(entry.key)}; ${fix}`);
      if (meant) found[meant] = entry;
    }
    return found;
  }

  items(): Node[] {
    if (Array.isArray(this.value)) {
      return this.value.map((item, index) =>
        new Node(item, [...this.path, index], this.report)
      );
    }
    if (!this.isNull) this.expected("a list");
    return [];
  }

  /** Text that must be there. `example` shows how to write it. */
  text(example: string): string | undefined {
    if (typeof this.value === "string" && this.value !== "") return this.value;
    if (!this.isNull) return this.expected("text");
    return this.error(
      `${
        quote(this.key)
      } is missing; add it, as in \`${this.key}: ${example}\``,
    );
  }

  /** One of `choices`, or nothing if the key is left out. */
  choice<T extends string>(choices: readonly T[]): T | undefined {
    const text = this.isNull ? undefined : this.text(choices[0]!);
    const found = choices.find((choice) => choice === text);
    if (found !== undefined || text === undefined) return found;
    const fix = didYouMean(closest(text, choices)) ??
      `use one of ${choices.join(", ")}`;
    return this.error(`unknown ${quote(this.key)} ${quote(text)}; ${fix}`);
  }

  comment(): string {
    return this.isNull ? "" : this.text("text") ?? "";
  }

  /** Text that can name a type, field, constant or method. */
  name(example: string): string | undefined {
    const text = this.text(example);
    return text === undefined ? undefined : this.checkName(text);
  }

  checkName(name: string): string | undefined {
    if (name.length > MAX_NAME_LENGTH) {
      return this.error(
        `${
          quote(name)
        } is over the limit of ${MAX_NAME_LENGTH} characters; shorten it`,
      );
    }
    if (IDENTIFIER.test(name) && JS_IDENTIFIER.test(name)) return name;
    return this.error(
      `${
        quote(name)
      } can't be a name; use letters, digits and \`_\`, and don't start with a digit`,
    );
  }

  boolean(): boolean | undefined {
    if (this.isNull) return undefined;
    if (typeof this.value === "string" && TRUE.test(this.value)) return true;
    if (typeof this.value === "string" && FALSE.test(this.value)) return false;
    return this.expected("`true` or `false`");
  }

  integer(min: number | bigint, max: number | bigint): bigint | undefined {
    const value = typeof this.value === "string"
      ? parseInteger(this.value)
      : undefined;
    if (value !== undefined && value >= min && value <= max) return value;
    return this.expected(`a whole number from ${min} to ${max}`);
  }

  /** Reports that the value is not `what`. */
  expected(what: string): undefined {
    const { value, path } = this;
    const found = typeof value === "string"
      ? quote(value)
      : Array.isArray(value)
      ? "a list"
      : value
      ? "a mapping"
      : "nothing";
    const subject = path.length === 0
      ? "the schema"
      : typeof path.at(-1) === "number"
      ? `an item of ${quote(String(path.at(-2)))}`
      : quote(this.key);
    return this.error(`${subject} must be ${what}, not ${found}`);
  }
}
