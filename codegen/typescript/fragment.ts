// What generated code is made of. code.ts builds fragments, and print.ts turns
// them into text.

/** What a file is written in. Declarations are TypeScript with no bodies. */
export type Dialect = "typescript" | "javascript" | "declarations";

/** The export `name` of a module, which the importing file calls `local`. */
export interface Import {
  kind: "import";
  from: string;
  name: string;
  local: string;
  isType?: boolean;
}

/** Something that a fragment refers to, and that its file must then hold. */
export type Need =
  | Import
  | { kind: "namespace"; from: string; name: string }
  | { kind: "helper"; define: () => Code };

/** A place where a line ends, or may end. */
export interface Break {
  kind: "break";
  /** What stands here if its group fits on the line. Without it, the line always ends. */
  flat?: string;
  /** What ends the line, such as a comma, and what starts the next. */
  end?: string;
  start?: string;
  /** The next line's indentation, beyond that of its fragment's first line. */
  indent?: number;
  /** Whether a blank line follows. */
  isGap?: boolean;
  /** Whether an earlier group on the line should break first. */
  isLastResort?: boolean;
}

export type Piece = string | Break | Need | Code;

/** A fragment of code. */
export class Code {
  readonly kind = "code";
  readonly pieces: readonly Piece[];
  /**
   * A group takes all of its breaks or none. Other fragments follow what holds them.
   * A `hugging` group may stay whole around a block of several lines, and a `late`
   * one if the line can break anywhere after it.
   */
  readonly group: "plain" | "hugging" | "late" | undefined;
  /** The dialects that print it, if not all do. */
  readonly dialects: readonly Dialect[] | undefined;

  constructor(
    pieces: readonly Piece[],
    { group, dialects }: Partial<Code> = {},
  ) {
    this.pieces = pieces;
    this.group = group;
    this.dialects = dialects;
  }

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }
}
