// The buffer that a decode's byte fields are views on: the input's own, or a
// private copy. A new buffer costs ten views, so fields share a copy.

import type { Source } from "../core/source.ts";
import { viewRange } from "./view_range.ts";

/** A lead this short costs less to copy than to skip. */
const SHORT_LEAD = 64;
/** Where the message's end is unknown, a copy reaches this many times as far as was read. */
const GROWTH = 8;
/** Past this many bytes, it only doubles what came before the field. */
const MOST_EAGER = 8192;

/** Makes the source's buffer hold the `length` bytes at `at`. */
export function holdField(source: Source, at: number, length: number): void {
  if (source.copy) copyInput(source, at, length);
  else borrowInput(source);
}

/** Makes byte fields views of the input itself. */
export function borrowInput(source: Source): ArrayBufferLike {
  source.shift = source.data.byteOffset;
  source.bufferEnd = source.end;
  return source.buffer = source.data.buffer;
}

function copyInput(source: Source, at: number, length: number): void {
  const { data } = source;
  const start = source.isWhole && at < SHORT_LEAD ? 0 : at;
  const end = source.isWhole ? source.end : likelyEnd(source, at, length);
  const isAll = start === 0 && end === source.end;
  source.buffer =
    new Uint8Array(isAll ? data : viewRange(data, start, end)).buffer;
  source.shift = 0 - start;
  source.bufferEnd = end;
}

function likelyEnd(source: Source, at: number, length: number): number {
  const before = at - source.start;
  const ahead = source.copiesAhead
    ? Math.min(GROWTH * (before + length), MOST_EAGER + before)
    : 0;
  return Math.min(source.end, at + length + ahead);
}

/**
 * Zeroes what the last copy took from past the message's end, so that no field's
 * `buffer` shows another message. Each earlier copy ended within this one.
 */
export function eraseOvershoot({ buffer, bufferEnd, at, shift }: Source): void {
  if (bufferEnd > at) new Uint8Array(buffer!, at + shift).fill(0);
}
