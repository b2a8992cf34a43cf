// Text as people type it: in any script's digits, in either case, and with more or fewer spaces than were written.
import { standsAt } from "../../ground/text";

const DIGIT = /\p{Nd}/u;

/** Unicode keeps the digits of each script in a row from 0 to 9, and some rows follow one another. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** The form in which texts are compared. Marks of direction become spaces, so that positions stay as they were. */
export function simplify(text: string): string {
  return text
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/[\s\u061c\u200b\u200e\u200f]/g, " ")
    .replace(/\u2212/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/İ/g, "I")
    .toUpperCase();
}

export function skipSpaces(text: string, position: number): number {
  let end = position;
  while (text[end] === " ") end++;
  return end;
}

/** Where `expected` ends if it comes next in a simplified text, whatever the spaces in either. */
export function endOfMatch(text: string, position: number, expected: string): number | undefined {
  let end = position;
  for (const character of simplify(expected).replace(/ /g, "")) {
    end = skipSpaces(text, end);
    if (!standsAt(text, character, end)) return undefined;
    end += character.length;
  }
  return end;
}

/** What a sticky expression matches at a position. */
export function matchAt(text: string, position: number, expression: RegExp): RegExpExecArray | null {
  expression.lastIndex = position;
  return expression.exec(text);
}

/** The digits that start at a position, if any. */
export function digitsAt(text: string, position: number): string {
  return matchAt(text, position, /\d+/y)?.[0] ?? "";
}
