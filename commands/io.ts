// What reading and writing files needs, on Deno and on Node alike.

import { Buffer } from "node:buffer";

const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EEXIST: "a file is in the way of a folder",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file is in the way of a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

/** Why a call to the system failed, in plain words. */
export function systemReason(error: unknown): string {
  return REASONS[errorCode(error)] ??
    (error instanceof Error ? error.message : String(error));
}

/** For questions to which the system or git says no by failing. */
export function orUndefined<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

export async function readAll(
  stream: AsyncIterable<Uint8Array>,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}
