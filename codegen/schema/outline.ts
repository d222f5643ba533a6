// The YAML parser gives no positions. This scan of the text finds where each
// key, list item and tag starts, and which keys are repeated.

export type YamlPath = readonly (string | number)[];

interface Place {
  offset: number;
  /** The root has none. */
  from?: { parent: Place; step: string | number };
  children: Map<string | number, Place>;
}

interface OpenBlock {
  place: Place;
  column: number;
  isItem: boolean;
}

const SPACE = /(?:\s+|#.*)*/y;
const PROPERTY = /(?:!<[^\s>]*>|[&!][^\s,[\]{}]*)[ \t]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?=\s|$)|%.*/y;
const DASH = /-(?=\s|$)/y;
const BLOCK_COLON = /[ \t]*:(?=\s|$)/y;
const BLOCK_SCALAR_END = /:(?=\s|$)|[ \t]#|\n|$/g;
const FLOW_SCALAR_END = /:(?=[\s,[\]{}]|$)|\s#|[,[\]{}]|$/g;
const DOUBLE_QUOTE_END = /\\[^]|"|$/g;
const SINGLE_QUOTE_END = /''|'|$/g;
const NEXT_LINE = /.*\n?/y;
const INDENT = / */y;

export class Outline {
  /** The second and later uses of a key in one mapping. */
  readonly repeats: { path: YamlPath; offset: number }[] = [];
  /** Each tag, such as `!!int`, in order. It ends after the spaces that follow it. */
  readonly tags: { tag: string; place: Place; offset: number; end: number }[] =
    [];
  /** The first key or list item that is indented with a tab. */
  firstTabbed: number | undefined;
  readonly #text: string;
  readonly #lineStarts = [0];
  readonly #root: Place = { offset: 0, children: new Map() };
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    for (const { index } of text.matchAll(/\n/g)) {
      this.#lineStarts.push(index + 1);
    }
    this.#scanBlocks();
  }

  /** Where `path` starts, or its nearest ancestor that is spelled out. */
  offsetOf(path: YamlPath): number {
    let place = this.#root;
    for (const step of path) {
      const child = place.children.get(step);
      if (!child) break;
      place = child;
    }
    return place.offset;
  }

  position(offset: number): { line: number; column: number } {
    let low = 0;
    for (let high = this.#lineStarts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - this.#lineStarts[low]! + 1 };
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  /**
   * Passes the anchor and tag of the node at `place`, and returns the place of
   * its content. A tag such as `!SEQ` is a step of the path, as a key is.
   */
  #skipProperties(place: Place): Place {
    for (let offset = this.#at; this.#skip(PROPERTY); offset = this.#at) {
      const tag = this.#text.slice(offset, this.#at).trimEnd();
      if (!tag.startsWith("!")) continue;
      this.tags.push({ tag, place, offset, end: this.#at });
      if (/^!\w/.test(tag)) place = this.#add(place, tag.slice(1), offset);
    }
    return place;
  }

  #hasMore(): boolean {
    this.#skip(SPACE);
    return this.#at < this.#text.length;
  }

  #add(parent: Place, step: string | number, offset: number): Place {
    const place = { offset, from: { parent, step }, children: new Map() };
    if (parent.children.has(step)) {
      this.repeats.push({ path: pathOf(place), offset });
    }
    parent.children.set(step, place);
    return place;
  }

  #scanBlocks(): void {
    const open: OpenBlock[] = [{ place: this.#root, column: 0, isItem: false }];
    const enter = (start: number, key?: string): void => {
      const { column } = this.position(start);
      const isItem = key === undefined;
      if (/^ *\t/.test(this.#text.slice(start - column + 1, start))) {
        this.firstTabbed ??= start;
      }
      // A list may stand at the column of the key that holds it.
      const closes = (block: OpenBlock): boolean =>
        block.column > column ||
        (block.column === column && (block.isItem || !isItem));
      while (closes(open.at(-1)!)) open.pop();
      const parent = open.at(-1)!.place;
      open.push({
        place: this.#add(parent, key ?? parent.children.size, start),
        column,
        isItem,
      });
    };
    while (this.#hasMore()) {
      const start = this.#at;
      if (this.position(start).column === 1 && this.#skip(DOCUMENT_MARKER)) {
        continue;
      }
      if (this.#skip(DASH)) {
        enter(start);
        continue;
      }
      const block = open.at(-1)!;
      block.place = this.#skipProperties(block.place);
      const next = this.#text[this.#at];
      if (next === "\n" || next === "#") continue;
      if (next === "{" || next === "[") {
        this.#scanFlow(block.place);
        continue;
      }
      const scalar = this.#scalar(BLOCK_SCALAR_END);
      if (this.#skip(BLOCK_COLON)) enter(start, scalar);
      else this.#skipLinesPast(block.column);
    }
  }

  /** Passes the rest of a scalar: the lines indented past its key. */
  #skipLinesPast(column: number): void {
    while (this.#skip(NEXT_LINE) && this.#at < this.#text.length) {
      const start = this.#at;
      this.#skip(INDENT);
      if (this.#at - start < column && this.#text[this.#at] !== "\n") return;
    }
  }

  #scanFlow(parent: Place): void {
    const isList = this.#text[this.#at++] === "[";
    while (this.#hasMore() && !this.#skip(/[\]}]/y)) {
      const start = this.#at;
      if (this.#skip(/,/y)) continue;
      const item = isList
        ? this.#add(parent, parent.children.size, start)
        : parent;
      const key = this.#flowNode(item);
      this.#skip(SPACE);
      if (this.#skip(/:/y)) this.#flowNode(this.#add(item, key, start));
      if (this.#at === start) this.#at++;
    }
  }

  #flowNode(place: Place): string {
    this.#skip(SPACE);
    const content = this.#skipProperties(place);
    this.#skip(SPACE);
    if (!/[[{]/.test(this.#text.charAt(this.#at))) {
      return this.#scalar(FLOW_SCALAR_END);
    }
    this.#scanFlow(content);
    return "";
  }

  #scalar(plainEnd: RegExp): string {
    const first = this.#text[this.#at];
    const quoted = first === '"' || first === "'";
    const end = !quoted
      ? plainEnd
      : first === '"'
      ? DOUBLE_QUOTE_END
      : SINGLE_QUOTE_END;
    const start = end.lastIndex = this.#at + (quoted ? 1 : 0);
    let found = end.exec(this.#text)!;
    // A two-character match in quotes is an escape.
    while (quoted && found[0].length === 2) found = end.exec(this.#text)!;
    this.#at = quoted ? found.index + found[0].length : found.index;
    return this.#text.slice(start, found.index).trimEnd();
  }
}

export function pathOf(place: Place): YamlPath {
  const path = [];
  for (let { from } = place; from; from = from.parent.from) {
    path.push(from.step);
  }
  return path.reverse();
}
