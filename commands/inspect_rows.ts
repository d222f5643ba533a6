import { RangerError } from "@ranger/runtime";
import {
  type Catalog,
  decode,
  type Shape,
  type Span,
} from "@ranger/runtime/reference";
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
): RangerError | undefined {
  const entryParts = new Map<Shape, "key" | "value">();
  let skipped: (Row & { count: number }) | undefined;
  let afterTag = false;
  const flush = (): void => {
    if (skipped) {
      emit({ ...skipped, text: count(skipped.count, "more item") });
    }
    skipped = undefined;
  };
  const onSpan = (span: Span): void => {
    const { role, start, end, path, shape } = span;
    // A union's row names its case already.
    const repeatsCase = role === "start" && afterTag;
    afterTag = role === "tag" && shape.kind === "named" &&
      catalog.type(shape.type).kind === "union";
    if (role === "field" || role === "key" || repeatsCase) return;
    if (shape.kind === "map") {
      entryParts.set(shape.key, "key").set(shape.item, "value");
    }
    const step = path.at(-1)!;
    const level = path.length - 1;
    const isNumber = role === "value" && shape.kind !== "bytes" &&
      shape.kind !== "string";
    if (
      isNumber && typeof step === "number" && step >= SHOWN_NUMBERS &&
      !entryParts.has(shape)
    ) {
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
      ? `[${step}] ${entryParts.get(shape) ?? ""}`.trimEnd()
      : step;
    emit({
      kind: role === "value" || role === "tag" ? "value" : "framing",
      start,
      end,
      level,
      label,
      text: describe(span, catalog),
    });
  };
  try {
    decode(catalog, type, data, { onSpan });
    flush();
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

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function describe(
  { role, shape, value, start, end }: Span,
  catalog: Catalog,
): string {
  if (role === "presence") return value ? "present" : "absent";
  if (shape.kind === "array" || shape.kind === "map") {
    return count(Number(value), "item");
  }
  if (role === "length") return `length ${value}`;
  if (role === "tag" && shape.kind === "named") {
    const type = catalog.type(shape.type);
    return `${value} (tag ${
      "tags" in type && type.tags.find(({ name }) => name === value)!.tag
    })`;
  }
  if (shape.kind !== "bytes" && shape.kind !== "string") return String(value);
  const whole = String(value);
  const head = [...whole.slice(0, 2 * SHOWN_CHARACTERS)].slice(
    0,
    SHOWN_CHARACTERS,
  ).join("");
  const shown = shape.kind === "string"
    ? escapeControls(JSON.stringify(head))
    : head || "empty";
  return head.length < whole.length
    ? `${shown}… (${end - start} bytes)`
    : shown;
}
