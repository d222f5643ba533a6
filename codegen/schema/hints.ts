// Fixes for words that are no slip of the finger: habits from other languages.

import { BUILT_IN_TYPES } from "./built_ins.ts";
import { INTEGER_NAMES } from "./integers.ts";
import { KEYS } from "./keys.ts";
import { didYouMean, fold } from "./suggest.ts";

/** Other spellings of the built-in types, where they leave no doubt. */
const TYPE_SPELLINGS: readonly [RegExp, string][] = [
  [/^(?:u|uint)(\d+)t?$/, "uint$1"],
  [/^(?:i|int|sint)(\d+)t?$/, "int$1"],
  [/^f(\d+)$/, "float$1"],
  [/^double$/, "float64"],
  [/^boolean$/, "bool"],
  [/^(?:str|text)$/, "string"],
  [/^(?:uint8array|buffer|blob|binary|vec<u8>|byte\[\]|\[\]bytes)$/, "bytes"],
];

/** Words that stand for no single built-in type, and what to write for them. */
const TYPE_ADVICE: readonly [RegExp, string][] = [
  [
    /^(?:[us]?int(?:eger)?\d*|[ui](?:\d+|size)|u?(?:long|short)|bigint|u?varint)$/,
    `the integers are ${INTEGER_NAMES.join(", ")}`,
  ],
  [/^(?:float\d*|f\d+|real)$/, "the floats are float32 and float64"],
  [/^number$/, "choose a width, as in `uint32`, `int64` or `float64`"],
  [
    /^(?:\[\d*\].+|.+\[\d*\]|\[.+\]|(?:array|list|vec|vector)(?:<.*>)?)$/,
    "write `structure_type: array` and name the item's type, or `bytes` with a `length`",
  ],
  [
    /^(?:hash|btree)?(?:map|dict)(?:[<[].*)?$/,
    "write `structure_type: map`, with a `key_type` and a `value_type`",
  ],
  [
    /^(?:hash|btree)?set(?:<.*>)?$/,
    "write `structure_type: set` and name the item's type",
  ],
  [
    /^(?:\(.*\)|tuple(?:<.*>)?)$/,
    "write `tuple: [A, B]` in place of `value_type`",
  ],
  [
    /^(?:option(?:al)?<.*>|.+\?|\*.+)$/,
    "name the type alone, and add `optional: true`",
  ],
];

/** How to mend an unknown type that is a word of another language. */
export function typeHint(name: string): string | undefined {
  const typed = fold(name);
  for (const [pattern, spelling] of TYPE_SPELLINGS) {
    const meant = pattern.test(typed) && typed.replace(pattern, spelling);
    if (meant && BUILT_IN_TYPES.has(meant)) return didYouMean(meant);
  }
  return TYPE_ADVICE.find(([pattern]) => pattern.test(typed))?.[1];
}

/** Other names for keys, of which the first that a mapping has is meant. */
const KEY_SYNONYMS: readonly [RegExp, ...string[]][] = [
  [/^(?:type|itemtype)$/, "value_type"],
  [/^(?:description|doc|docs)$/, "comment"],
  [/^max(?:len|size|items|count)$/, "max_length"],
  [/^min(?:len|size|items|count)$/, "min_length"],
  [/^maximum$/, "max"],
  [/^minimum$/, "min"],
  [/^(?:const|eq)$/, "equals"],
  [/^nullable$/, "optional"],
  [/^union$/, "interface"],
  [/^endian(?:ness)?$/, "byte_order"],
  [/^order$/, "key_order"],
  [/^encoding$/, "text"],
  [/^variants$/, "cases", "values"],
  [/^includes?$/, "imports"],
];

/** The one of `keys` for which `word` is another name. */
export function keyMeant(
  word: string,
  keys: readonly string[],
): string | undefined {
  const [, ...meant] =
    KEY_SYNONYMS.find(([pattern]) => pattern.test(fold(word))) ?? [];
  return meant.find((key) => keys.includes(key));
}

/** How to mend a key that is right elsewhere, or that only looks like one here. */
export function keyAdvice(
  word: string,
  keys: readonly string[],
): string | undefined {
  if (!keys.includes("require")) return undefined;
  if (word === "required") {
    return "a value is required unless it has `optional: true`, and limits go under `require`";
  }
  const parent = (["require", "match"] as const).find((key) =>
    keys.includes(key) && KEYS[key].some((inner) => inner === word)
  );
  return parent &&
    `move it under \`${parent}\`, as in \`${parent}: { ${word}: … }\``;
}
