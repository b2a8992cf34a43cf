// Comparison and search by UTF-16 codes, with or without case. Nothing here copies a text.
import { toUpper } from "../../ground/casing";
import { Code } from "../../ground/code";
import { type FallbackTable, fallbackTable, matchedAfter } from "./fallbacks";

const SMALL_AFTER_CAPITAL = Code.SmallA - Code.A;
const LONG_S = 0x17f;

const FIRST_SURROGATE = 0xd800;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/;

/** By code, the code of its capital, or 0 until it is asked for. */
let capitals: Uint16Array | undefined;

/** The code at an index, or with `ignoresCase` the one that the text has there in invariant capitals. */
export function codeAt(text: string, index: number, ignoresCase: boolean): number {
  const code = text.charCodeAt(index);
  if (!ignoresCase || code < Code.SmallA) return code;
  return code <= Code.SmallZ ? code - SMALL_AFTER_CAPITAL : capitalAt(text, index, code);
}

function capitalAt(text: string, index: number, code: number): number {
  // A letter beyond U+FFFF shares the first half of its pair with its capital.
  if (code >= FIRST_SURROGATE && startsPair(text, index - 1))
    return toUpper(text.substr(index - 1, 2), "").charCodeAt(1);
  capitals ??= new Uint16Array(0x10000);
  capitals[code] ||= code === LONG_S ? code : toUpper(text[index], "").charCodeAt(0);
  return capitals[code];
}

export function compareOrdinally(left: string, right: string, ignoresCase = false): number {
  const index = commonLength("start", left, right, ignoresCase);
  if (index === left.length || index === right.length) return left.length - right.length;
  const leftCode = codeAt(left, index, ignoresCase);
  const rightCode = codeAt(right, index, ignoresCase);
  if (!ignoresCase || Math.max(leftCode, rightCode) < FIRST_SURROGATE) return leftCode - rightCode;
  // Here .NET goes by code points, which puts a surrogate pair after every single character.
  const pairCount = (text: string) => Number(startsPair(text, index - 1) || startsPair(text, index));
  return pairCount(left) - pairCount(right) || leftCode - rightCode;
}

export function compareOrdinallyIgnoringCase(left: string, right: string): number {
  return compareOrdinally(left, right, true);
}

function startsPair(text: string, index: number): boolean {
  return SURROGATE_PAIR.test(text.substring(index, index + 2));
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
  for (let count = 0; count < shared; count++) {
    if (codeFrom(side, left, count, false) === codeFrom(side, right, count, false)) continue;
    if (!ignoresCase || codeFrom(side, left, count, true) !== codeFrom(side, right, count, true)) return count;
  }
  return shared;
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
  let table: FallbackTable<number> | undefined;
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
