// The expression of an `#if`, once its macros are replaced.

import { Cursor, Unexpected } from "./cursor.ts";
import type { Token } from "./scan.ts";

type Operator = (a: bigint, b: bigint) => bigint | boolean;

const WORD_BITS = 64;

/** C's binary operators, from those that bind least to those that bind most. */
const LEVELS: readonly Record<string, Operator>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  {
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
  },
  {
    "<<": (a, b) => a << b % BigInt(WORD_BITS),
    ">>": (a, b) => a >> b % BigInt(WORD_BITS),
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b, "%": (a, b) => a % b },
];

/** @throws {Unexpected} If the tokens, of which the last is their end, are no expression. */
export function isTrue(tokens: readonly Token[]): boolean {
  const cursor = new Cursor(tokens);
  const value = conditional(cursor, true);
  if (cursor.peek().kind !== "end") throw cursor.lacks("an operator");
  return value !== 0n;
}

/** Without `isUsed`, the value is one that C passes over, so it may divide by zero. */
function conditional(cursor: Cursor, isUsed: boolean): bigint {
  const test = binary(cursor, 0, isUsed);
  if (!cursor.skip("?")) return test;
  return cursor.nested(() => {
    const ifTrue = conditional(cursor, isUsed && test !== 0n);
    cursor.expect(":");
    const ifFalse = conditional(cursor, isUsed && test === 0n);
    return test === 0n ? ifFalse : ifTrue;
  });
}

function binary(cursor: Cursor, level: number, isUsed: boolean): bigint {
  const operators = LEVELS[level];
  if (!operators) return cursor.nested(() => unary(cursor, isUsed));
  let value = binary(cursor, level + 1, isUsed);
  while (Object.hasOwn(operators, cursor.peek().text)) {
    const sign = cursor.take();
    const isSettled = sign.text === (value === 0n ? "&&" : "||");
    const right = binary(cursor, level + 1, isUsed && !isSettled);
    if (!isUsed) continue;
    if (right === 0n && (sign.text === "/" || sign.text === "%")) {
      throw new Unexpected(sign, "this divides by zero; change the divisor");
    }
    const result = operators[sign.text]!(value, right);
    value = BigInt.asIntN(WORD_BITS, BigInt(result));
  }
  return value;
}

function unary(cursor: Cursor, isUsed: boolean): bigint {
  const operand = (): bigint => binary(cursor, LEVELS.length, isUsed);
  if (cursor.skip("!")) return BigInt(operand() === 0n);
  if (cursor.skip("-")) return -operand();
  if (cursor.skip("+")) return operand();
  if (cursor.skip("~")) return ~operand();
  if (cursor.skip("(")) {
    const value = conditional(cursor, isUsed);
    cursor.expect(")");
    return value;
  }
  if (cursor.peek().kind !== "name") return cursor.number("a number or a name");
  // As in C, a name that is no macro is 0.
  cursor.take();
  return 0n;
}
