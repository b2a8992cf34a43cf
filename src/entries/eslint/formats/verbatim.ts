// What a literal would hold had JavaScript not read the backslashes that were meant for .NET.

/** An escape of JavaScript's, or a backslash and the character after it. */
const ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[\s\S])/gi;

/** A format has no use for `\f`, `\b` or `\v`, so those count as lost. */
const MEANT: Record<string, string | undefined> = {
  "\\": "\\",
  '"': '"',
  "'": "'",
  "`": "`",
  n: "\n",
  r: "\r",
  t: "\t",
  "\n": "",
};

function readEscape(sequence: string): string {
  if (sequence.length > 2) return String.fromCodePoint(Number.parseInt(sequence.replace(/[\\ux{}]/gi, ""), 16));
  return MEANT[sequence[1]] ?? sequence;
}

/** `raw` is the source between the quotes. */
export function verbatimText(raw: string): string {
  return raw.replace(ESCAPE, readEscape);
}

/** The source of a literal, with each backslash doubled that JavaScript would lose. */
export function withBackslashesKept(source: string): string {
  return source.replace(ESCAPE, (sequence) => (readEscape(sequence) === sequence ? `\\${sequence}` : sequence));
}
