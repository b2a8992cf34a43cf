// Lays text out for a terminal.

const TAKES_NO_COLUMN = /[\p{Mn}\p{Cf}]/gu;
const TAKES_TWO_COLUMNS = /[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60\uffe0-\uffe6]/g;
const GAP = 2;

function widthOf(text: string): number {
  return [...text.replace(TAKES_NO_COLUMN, "").replace(TAKES_TWO_COLUMNS, "  ")].length;
}

/** Rows of a label and a text, with the texts under each other. */
export function table(rows: string[][]): string {
  const width = rows.reduce((widest, [label]) => Math.max(widest, widthOf(label)), 0) + GAP;
  return rows.map(([label, text]) => label + " ".repeat(width - widthOf(label)) + text).join("\n");
}

export function indented(rows: string[][]): string {
  return table(rows.map(([label, text]) => [`  ${label}`, text]));
}

export function labelOf(culture: string): string {
  return culture || "(invariant)";
}

/** One culture's result alone, or a table of several. */
export function perCulture(cultures: string[], resultOf: (culture: string) => string): string {
  if (cultures.length === 1) return resultOf(cultures[0]);
  return table(cultures.map((culture) => [labelOf(culture), resultOf(culture)]));
}

/** A character as JSON escapes it. */
export function escaped(character: string): string {
  return character
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
}

/** JSON, in which the characters that look like a space, or like nothing, are spelled out. */
export function visibleJson(value: unknown): string {
  return JSON.stringify(value).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, escaped);
}

/** A message may quote a file, whose control and direction characters must not reach the terminal. */
export function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped);
}
