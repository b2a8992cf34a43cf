// Comparison and search by UTF-16 codes, with or without case. Nothing here copies a text.
import { toUpper } from "../../ground/casing";
import { Code } from "../../ground/code";
import { type FallbackTable, fallbackTable, matchedAfter } from "./fallbacks";

const SMALL_AFTER_CAPITAL = Code.SmallA - Code.A;
const LONG_S = 0x17f;

function isLeadSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}

function isTrailSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

/** By code, the code of its capital, or 0 until it is asked for. */
let capitals: Uint16Array | undefined;

/** The code at an index, or with `ignoresCase` the one that the text has there in invariant capitals. */
export function codeAt(text: string, index: number, ignoresCase: boolean): number {
  const code = text.charCodeAt(index);
  if (!ignoresCase || code < Code.SmallA) return code;
  return code <= Code.SmallZ ? code - SMALL_AFTER_CAPITAL : capitalAt(text, index, code);
}

function capitalAt(text: string, index: number, code: number): number {
  // A letter beyond U+FFFF shares its lead surrogate with its capital.
  if (isTrailSurrogate(code)) return index === 0 ? code : toUpper(text.substr(index - 1, 2), "").charCodeAt(1);
  capitals ??= new Uint16Array(0x10000);
  capitals[code] ||= code === LONG_S ? code : toUpper(text[index], "").charCodeAt(0);
  return capitals[code];
}

export function compareOrdinally(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function compareOrdinallyIgnoringCase(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) === right.charCodeAt(index)) continue;
    const difference = codeAt(left, index, true) - codeAt(right, index, true);
    if (difference === 0) continue;
    // Here .NET goes by code points, which puts a surrogate pair after every single character.
    const isLeftPair = isInSurrogatePair(left, index);
    if (isLeftPair === isInSurrogatePair(right, index)) return difference;
    return isLeftPair ? 1 : -1;
  }
  return left.length - right.length;
}

function isInSurrogatePair(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (isLeadSurrogate(code)) return isTrailSurrogate(text.charCodeAt(index + 1));
  return isTrailSurrogate(code) && isLeadSurrogate(text.charCodeAt(index - 1));
}

/** The end of a text from which it is read. */
export type Side = "start" | "end";

/** The index of the character that has `count` others between it and a side. */
export function indexFrom(side: Side, text: string, count: number): number {
  return side === "start" ? count : text.length - 1 - count;
}

/** How many characters two texts have in common at a side. */
export function commonLength(side: Side, left: string, right: string, ignoresCase: boolean): number {
  const shared = Math.min(left.length, right.length);
  let count = 0;
  while (count < shared && codeFrom(side, left, count, ignoresCase) === codeFrom(side, right, count, ignoresCase)) {
    count++;
  }
  return count;
}

function codeFrom(side: Side, text: string, count: number, ignoresCase: boolean): number {
  return codeAt(text, indexFrom(side, text, count), ignoresCase);
}

/**
 * The index of the match nearest to a side, or -1. The value is not empty.
 * Given `canRead`, the search gives up, with no answer, at the first code that fails it.
 */
export function findCodes(
  side: Side,
  source: string,
  value: string,
  ignoresCase: boolean,
  canRead?: (code: number) => boolean,
): number | undefined {
  const first = codeFrom(side, value, 0, ignoresCase);
  let table: FallbackTable | undefined;
  let matched = 0;
  let count = 0;
  while (matched < value.length && count < source.length) {
    const code = codeFrom(side, source, count++, ignoresCase);
    if (canRead?.(code) === false) return undefined;
    if (matched > 0 && code === codeFrom(side, value, matched, ignoresCase)) {
      matched++;
    } else if (matched <= 1) {
      // Most searches never fail past the first character, and so need no table.
      matched = Number(code === first);
    } else {
      table ??= fallbackTable(codesFrom(side, value, ignoresCase));
      matched = matchedAfter(code, matched, table);
    }
  }
  if (matched < value.length) return -1;
  return side === "start" ? count - matched : source.length - count;
}

function codesFrom(side: Side, text: string, ignoresCase: boolean): number[] {
  const codes: number[] = [];
  while (codes.length < text.length) codes.push(codeFrom(side, text, codes.length, ignoresCase));
  return codes;
}
