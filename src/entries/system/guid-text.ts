// The five layouts of a GUID. Its value is its text in the `D` layout, in small letters.
import { Code } from "../../ground/code";
import { FormatException, quote } from "../../ground/errors";
import { isWhiteSpace } from "../../ground/unicode";
import { trim } from "./input";

/** What a reader gives for a number of more than 32 bits in the `X` layout. */
export const TOO_LARGE = "too large";

interface Layout {
  write(value: string): string;
  /** The value, `TOO_LARGE`, or nothing if the text has another layout. */
  read(text: string): string | undefined;
}

const VALUE_LENGTH = 36;
const FIVE_GROUPS = /^[^-]{8}(-[^-]{4}){3}-[^-]{12}$/;

/** 1 for the code of each digit in small letters. */
const DIGIT_MARKS = /* @__PURE__ */ digitMarks();

function digitMarks(): Uint8Array {
  const marks = new Uint8Array(Code.FirstBeyondAscii);
  for (const digit of "0123456789abcdef") marks[digit.charCodeAt(0)] = 1;
  return marks;
}

/** Counting by a table is faster than a regular expression, which must guess whether a digit or a letter comes next. */
function isValue(text: string): boolean {
  if (text.length !== VALUE_LENGTH) return false;
  let digits = 0;
  for (let index = 0; index < VALUE_LENGTH; index++) {
    const code = text.charCodeAt(index);
    if (code < Code.FirstBeyondAscii) digits += DIGIT_MARKS[code];
  }
  return digits === 32 && text[8] === "-" && text[13] === "-" && text[18] === "-" && text[23] === "-";
}

/** The value of 32 digits in small letters. */
export function hyphenated(digits: string): string {
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${digits.slice(12, 16)}-${digits.slice(16, 20)}-${digits.slice(20)}`;
}

function digitsOf(value: string): string {
  return value.slice(0, 8) + value.slice(9, 13) + value.slice(14, 18) + value.slice(19, 23) + value.slice(24);
}

function asStruct(value: string): string {
  const digits = digitsOf(value);
  const bytes = [16, 18, 20, 22, 24, 26, 28, 30].map((start) => `0x${digits.slice(start, start + 2)}`).join(",");
  return `{0x${digits.slice(0, 8)},0x${digits.slice(8, 12)},0x${digits.slice(12, 16)},{${bytes}}}`;
}

function readDigits(text: string): string | undefined {
  return /^[\da-f]{32}$/i.test(text) ? hyphenated(text.toLowerCase()) : undefined;
}

function readHyphenated(text: string): string | undefined {
  const inSmallLetters = text.toLowerCase();
  if (isValue(inSmallLetters)) return inSmallLetters;
  if (!FIVE_GROUPS.test(text)) return undefined;
  // .NET lets "+" and "0x" stand for leading zeros, in each group and before the last eight digits, which are plain.
  const groups = text.slice(0, -8).split("-");
  const withZeros = groups.map((group) => group.replace(/^\+?(0x)?/i, (prefix) => "0".repeat(prefix.length)));
  return readDigits(withZeros.join("") + text.slice(-8));
}

function readEnclosed(text: string, opening: string, closing: string): string | undefined {
  return text.startsWith(opening) && text.endsWith(closing) ? readHyphenated(text.slice(1, -1)) : undefined;
}

/** The eleven numbers of the `X` layout: what stands before and after each, and how many digits it gives. */
const STRUCT_FIELDS = [
  { before: "{0x", after: ",", width: 8 },
  { before: ",0x", after: ",", width: 4 },
  { before: ",0x", after: ",", width: 4 },
  { before: ",{0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: ",", width: 2 },
  { before: ",0x", after: "}", width: 2 },
];

function withoutWhiteSpace(text: string): string {
  return text.replace(/[^!-~]/g, (character) => (isWhiteSpace(character.charCodeAt(0)) ? "" : character));
}

/** .NET reads each number as 32 bits. It refuses a byte that is larger, but drops the upper half of a 16-bit field. */
function readStructField(number: string, width: number): string | undefined {
  const significant = number.replace(/^\+?(0x)?0*/, "");
  const [digits] = /^[\da-f]*/.exec(significant) as RegExpExecArray;
  if (digits.length > 8) return TOO_LARGE;
  const overflowsByte = width === 2 && digits.length > 2;
  if (number === "" || digits !== significant || overflowsByte) return undefined;
  return significant.padStart(width, "0").slice(-width);
}

function readStruct(text: string): string | undefined {
  let rest = withoutWhiteSpace(text).toLowerCase();
  let digits = "";
  for (const { before, after, width } of STRUCT_FIELDS) {
    const end = rest.indexOf(after, before.length);
    if (!rest.startsWith(before) || end < 0) return undefined;
    const field = readStructField(rest.slice(before.length, end), width);
    if (field === undefined || field === TOO_LARGE) return field;
    digits += field;
    rest = rest.slice(end);
  }
  return rest === "}}" ? hyphenated(digits) : undefined;
}

const LAYOUTS: Record<string, Layout | undefined> = {
  N: { write: digitsOf, read: readDigits },
  D: { write: (value) => value, read: readHyphenated },
  B: { write: (value) => `{${value}}`, read: (text) => readEnclosed(text, "{", "}") },
  P: { write: (value) => `(${value})`, read: (text) => readEnclosed(text, "(", ")") },
  X: { write: asStruct, read: readStruct },
};

export function isGuidFormat(format: unknown): format is string {
  return typeof format === "string" && /^[NDBPX]$/i.test(format);
}

function layoutOf(format: string): Layout {
  const layout = format.length === 1 ? (LAYOUTS[format] ?? LAYOUTS[format.toUpperCase()]) : undefined;
  if (!layout) throw new FormatException(`Invalid Guid format ${quote(format)}: expected N, D, B, P or X.`);
  return layout;
}

export function writeGuid(value: string, format: string): string {
  return layoutOf(format).write(value);
}

/** The layout that a text must have, if it is a GUID at all. */
function formatOf(text: string): string {
  if (text.startsWith("(")) return "P";
  if (text.startsWith("{")) return text[9] === "-" ? "B" : "X";
  return text.includes("-") ? "D" : "N";
}

/** The value of a text in one layout, or in any. Otherwise `TOO_LARGE`, or nothing. */
export function readGuid(text: string, format?: string): string | undefined {
  if (format === undefined && isValue(text)) return text;
  const trimmed = trim(text);
  return layoutOf(format ?? formatOf(trimmed)).read(trimmed);
}
