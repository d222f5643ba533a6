import { integerRange, isBigint } from "./integers.ts";
import { describeJSON, isObject, numberIn, Numeral } from "./json_form.ts";
import type { FloatShape, IntegerKind, Spelling } from "./layout.ts";
import { spelled } from "./spelling.ts";
import { Walker } from "./walker.ts";

const DECIMAL = /^(0|-?[1-9]\d*)$/;
/** Converting long text is slow, so text far too long for its type is no number. */
const LONGEST_DECIMAL = 100;
const SPELLINGS: Record<Spelling, string> = {
  hex: "pairs of hex digits",
  base58: "base58 text",
  utf8: 'a string, or {"hex": "…"}',
};

/** Takes single values out of JSON, and refuses those that their type lacks. */
export class JsonReader extends Walker {
  expected(what: string, json: unknown): never {
    this.fail("ErrBadValue", `expected ${what}, found ${describeJSON(json)}`);
  }

  integer(kind: IntegerKind, json: unknown): bigint {
    const { min, max } = integerRange(kind);
    const value = isBigint(kind) ? this.#bigint(json, max) : this.#whole(json);
    if (value < min || value > max) {
      const found = typeof json === "string" ? json : describeJSON(json);
      this.fail(
        "ErrTooLarge",
        `expected an integer from ${min} to ${max}, found ${found}`,
      );
    }
    return BigInt(value);
  }

  float(
    { kind, nan }: FloatShape,
    json: unknown,
  ): number {
    if (typeof json === "string" && /^(NaN|-?Infinity|-0)$/.test(json)) {
      if (json === "NaN" && nan === "refused") this.refuseNaN();
      return Number(json);
    }
    const value = numberIn(json) ??
      this.expected('a number, "NaN", "Infinity", "-Infinity" or "-0"', json);
    if (Number.isFinite(kind === "float32" ? Math.fround(value) : value)) {
      return value;
    }
    this.fail(
      "ErrTooLarge",
      `expected a number that fits a ${kind}, found ${describeJSON(json)}`,
    );
  }

  bytes(json: unknown, text: Spelling = "hex"): Uint8Array {
    const bytes = spelled(json, text);
    if (bytes) return bytes;
    if (text === "utf8" && typeof json === "string") {
      this.fail("ErrBadString", "found a lone surrogate");
    }
    this.expected(SPELLINGS[text], json);
  }

  array(json: unknown): unknown[] {
    return Array.isArray(json) ? json : this.expected("an array", json);
  }

  /** Returns `json` if it is an object with exactly these keys. */
  object(json: unknown, keys: string[]): Record<string, unknown> {
    if (!isObject(json)) this.expected("an object", json);
    const known = new Set(keys);
    const unknown = Object.keys(json).find((key) => !known.has(key));
    if (unknown !== undefined) {
      this.fail("ErrBadValue", `unknown key ${describeJSON(unknown)}`);
    }
    const given = new Set(Object.keys(json));
    for (const key of keys) {
      if (given.has(key) && json[key] !== undefined) continue;
      this.path.push(key);
      this.fail("ErrBadValue", "key is missing");
    }
    return json;
  }

  #whole(json: unknown, what = "an integer"): number {
    const isWhole = json instanceof Numeral
      ? json.isWhole()
      : Number.isInteger(json);
    return isWhole ? numberIn(json)! : this.expected(what, json);
  }

  #bigint(json: unknown, max: bigint): bigint {
    if (typeof json === "string" && DECIMAL.test(json)) {
      const digits = json.replace("-", "").length;
      if (digits <= LONGEST_DECIMAL || digits <= String(max).length) {
        return BigInt(json);
      }
    }
    const what = "a decimal string or a safe integer";
    const value = this.#whole(json, what);
    if (Number.isSafeInteger(value)) return BigInt(value);
    this.fail(
      "ErrBadValue",
      `expected ${what}, found ${
        describeJSON(json)
      }; write all its digits in quotes, as JSON readers round a number this large`,
    );
  }
}
