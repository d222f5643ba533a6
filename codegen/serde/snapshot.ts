/** The YAML document that insta puts before a snapshot. */
const HEADER =
  /^---\n(?:source|expression|created|creator|assertion_line):[^]*?\n---\n/;

/** The text of a `.snap` file without its header. Every line keeps its number. */
export function withoutSnapshotHeader(text: string): string {
  return text.replace(HEADER, (header) => header.replace(/[^\n]/g, ""));
}
