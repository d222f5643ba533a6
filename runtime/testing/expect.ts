import { RangerError } from "../error.ts";
import { bytesToJSON, equalBytes } from "../wire.ts";

const LONGEST_SHOWN = 8192;

/** The code that `run` throws, or "no error". */
export function codeOf(run: () => unknown): string {
  try {
    run();
    return "no error";
  } catch (error) {
    return error instanceof RangerError ? error.code : String(error);
  }
}

export function expectSame<T>(what: string, found: T, expected: T): void {
  if (Object.is(found, expected)) return;
  const [wanted, got] = [expected, found].map((each) => shorten(String(each)));
  throw new Error(`${what}: expected ${wanted}, found ${got}`);
}

/** `run` must throw this code, or nothing if that is "no error". */
export function expectCode(
  what: string,
  code: string,
  run: () => unknown,
): void {
  expectSame(what, codeOf(run), code);
}

export function expectBytes(
  what: string,
  found: Uint8Array,
  expected: Uint8Array,
): void {
  if (equalBytes(found, expected)) return;
  expectSame(what, bytesToJSON(found), bytesToJSON(expected));
}

function shorten(text: string): string {
  return text.length > LONGEST_SHOWN
    ? `${text.slice(0, LONGEST_SHOWN)}…`
    : text;
}

export function shortHex(bytes: Uint8Array): string {
  return shorten(bytesToJSON(bytes.subarray(0, LONGEST_SHOWN)));
}
