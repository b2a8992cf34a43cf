/** `unit`, `count` times; nothing for a count below 1. ES5 has no `repeat`. */
export function repeat(unit: string, count: number): string {
  if (count < 1) return "";
  return (unit as { repeat?(count: number): string }).repeat?.(count) ?? Array(count + 1).join(unit);
}

/** Nearly all padding is this short, and a look-up is quicker than `repeat`. */
const SHORT_ZEROS = ["", "0", "00", "000", "0000", "00000", "000000", "0000000", "00000000"];

export function padWithZeros(digits: string | number, width: number): string {
  const text = typeof digits === "string" ? digits : `${digits}`;
  const missing = width - text.length;
  if (missing <= 0) return text;
  return (missing < SHORT_ZEROS.length ? SHORT_ZEROS[missing] : repeat("0", missing)) + text;
}

/** Drops the zeros at the end, but for the first `keep` digits. A loop, because `/0+$/` takes quadratic time. */
export function trimZeros(digits: string, keep = 0): string {
  let end = digits.length;
  while (end > keep && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Whether a list of words, with spaces between them, has one. */
export function hasWord(words: string, word: string): boolean {
  return word !== "" && ` ${words} `.indexOf(` ${word} `) >= 0;
}

/** The first key of a table whose list of words has one. */
export function keyOfWord(table: Record<string, string>, word: string): string | undefined {
  for (const key of Object.keys(table)) {
    if (hasWord(table[key], word)) return key;
  }
  return undefined;
}

/** `startsWith` with a position. Old pages replace that method with one that ignores the position. */
export function standsAt(text: string, part: string, position: number): boolean {
  return text.slice(position, position + part.length) === part;
}
