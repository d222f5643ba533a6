import { RangerError } from "@ranger/runtime";
import {
  bareName,
  type Catalog,
  decode,
  heldBy,
  isInteger,
  type Span,
  type Tagged,
  type TaggedType,
} from "@ranger/runtime/reference";
import { unreachable } from "../codegen/model/unreachable.ts";
import { escapeControls } from "../codegen/schema/diagnostic.ts";

/** One line of `inspect`. */
export interface Row {
  kind: "value" | "framing" | "fault";
  start: number;
  end: number;
  level: number;
  label: string;
  text: string;
}

const SHOWN_CHARACTERS = 24;
/** The rest of a longer array of numbers shares one row. */
const SHOWN_NUMBERS = 64;

/** Hands over the rows of `data`, up to its fault if it has one, which it returns. */
export function listRows(
  catalog: Catalog,
  type: string,
  data: Uint8Array,
  emit: (row: Row) => void,
  lenient = false,
): RangerError | undefined {
  let skipped: (Row & { count: number }) | undefined;
  /** Set after the flag or tag of what holds a value, which the next span starts. */
  let opener: Span["role"] | undefined;
  const flush = (): void => {
    if (skipped) {
      emit({ ...skipped, text: count(skipped.count, "more item") });
    }
    skipped = undefined;
  };
  const onSpan = (span: Span): void => {
    const { role, start, end, path, entry, shape } = span;
    if (role === "field" || role === "key") return;
    const openedBy = opener;
    opener = opens(span, catalog) ? role : undefined;
    // The row of a case stands for its struct.
    if (openedBy === "tag" && role === "start" && shape.kind === "named") {
      return;
    }
    const step = path.at(-1)!;
    const level = path.length - 1;
    const isBareNumber = role === "value" && !entry && !openedBy &&
      shape.kind !== "bytes" && shape.kind !== "string";
    if (isBareNumber && typeof step === "number" && step >= SHOWN_NUMBERS) {
      skipped ??= {
        kind: "framing",
        start,
        end,
        level,
        label: `[${step}…]`,
        text: "",
        count: 0,
      };
      skipped.end = end;
      skipped.count++;
      return;
    }
    flush();
    const label = typeof step === "number"
      ? `[${step}] ${entry ?? ""}`.trimEnd()
      : step;
    emit({
      kind: role === "value" || role === "tag" ? "value" : "framing",
      start,
      end,
      level,
      label,
      text: describe(span, catalog) +
        ("hidden" in shape && role === "value" ? " (hidden)" : ""),
    });
  };
  try {
    const { size } = decode(catalog, type, data, { onSpan, lenient });
    flush();
    if (size < data.length) {
      const text = `${count(data.length - size, "byte")} left over`;
      emit({
        kind: "framing",
        start: size,
        end: data.length,
        level: 0,
        label: "",
        text,
      });
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof RangerError)) throw error;
    flush();
    const steps = error.path.split(/\.|(?=\[)/);
    const text = `<-- ${error.code}: ${error.reason}`;
    emit({
      kind: "fault",
      start: error.offset!,
      end: data.length,
      level: steps.length - 1,
      label: steps.at(-1)!,
      text,
    });
    return error;
  }
}

/** Whether the span is the flag or tag of something that holds a value. */
function opens(span: Span, catalog: Catalog): boolean {
  if (span.role === "presence") return span.value === true;
  if (span.role !== "tag") return false;
  const { type, found } = caseOf(span, catalog);
  return heldBy(type, found) !== undefined;
}

/** What the span of a tag stands for. */
function caseOf(
  { shape, value }: Span,
  catalog: Catalog,
): { type: TaggedType; found: Tagged } {
  const type = catalog.type((shape as { type: string }).type) as TaggedType;
  const name = type.kind === "enum" ? value : (value as { case: string }).case;
  return {
    type,
    found: type.tags.find((each) => bareName(each.name) === name)!,
  };
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function describe(span: Span, catalog: Catalog): string {
  const { role, shape, value } = span;
  if (role === "padding") return "padding";
  if (isInteger(shape)) return String(value);
  switch (shape.kind) {
    case "bool":
    case "float32":
    case "float64":
      return String(value);
    case "optional":
      return value ? "present" : "absent";
    case "tuple":
    case "array":
    case "map":
    case "set":
      return count(Number(value), "item");
    case "bytes":
    case "string":
      return role === "length" ? `length ${value}` : describeContent(span);
    case "named": {
      if (role !== "tag") return String(value);
      const { name, tag } = caseOf(span, catalog).found;
      const number = tag === "other" ? (value as { tag: unknown }).tag : tag;
      return bareName(name) + (tag === undefined ? "" : ` (tag ${number})`);
    }
  }
  return unreachable(shape);
}

function describeContent({ shape, value, start, end }: Span): string {
  const spelling = "text" in shape ? shape.text : undefined;
  const isSpelled = typeof value === "string";
  const whole = isSpelled ? value : (value as { hex: string }).hex;
  // Base58 is short, and a part of it says nothing about any bytes.
  const head = spelling === "base58"
    ? whole
    : [...whole.slice(0, 2 * SHOWN_CHARACTERS)].slice(0, SHOWN_CHARACTERS).join(
      "",
    );
  const shown = shape.kind === "string" || (spelling === "utf8" && isSpelled)
    ? escapeControls(JSON.stringify(head))
    : head || "empty";
  return head.length < whole.length
    ? `${shown}… (${end - start} bytes)`
    : shown;
}
