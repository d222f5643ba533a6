import type { Choice } from "../../model/model.ts";
import {
  type Code,
  code,
  lines,
  list,
  NOTHING,
  objectLiteral,
} from "../code.ts";

/** How the bytes of a union with no tag pick its case, in the form that the runtime's `chooser` takes. */
export function choiceLiteral(choice: Choice): Code {
  if (choice.kind === "switch") {
    const branches = choice.branches.map(({ bytes, next }) => {
      const ends = bytes.flatMap(({ least, most }) => [least, most]);
      return list("[]", [list("[]", ends), choiceLiteral(next)]);
    });
    return objectLiteral({ offset: choice.offset, branches: lines(branches) });
  }
  const runs: [offset: number, hex: string][] = [];
  for (const { offset, byte } of choice.expects) {
    const last = runs.at(-1);
    const hex = byte.toString(16).padStart(2, "0");
    if (last && last[0] + last[1].length / 2 === offset) last[1] += hex;
    else runs.push([offset, hex]);
  }
  const expects = list("[]", runs.map((run) => list("[]", run)));
  return list("{}", [
    code`index: ${choice.index}`,
    runs.length ? code`expects: ${expects}` : NOTHING,
  ]);
}
