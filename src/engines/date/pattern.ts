// From a format to the fields and the literal texts that it stands for in one culture.

import type { DateData } from "../../ground/culture-data";
import { misfit } from "../../ground/errors";
import { repeat } from "../../ground/text";
import { DATE_ONLY, hasDateAndTime, type MomentKind, TIME_ONLY, WITH_OFFSET } from "./moment";
import { SPECIFIERS } from "./specifiers";
import { dataFor, standardPattern } from "./standard-formats";
import { forEachToken, MALFORMED, QUOTED, type Token, tokenize } from "./tokens";

/** The specifier of a part that is plain text. */
export const LITERAL = QUOTED;

/** A field, a `MALFORMED` token, or all the `LITERAL` text between two of those, with the culture's separators. */
export interface PatternPart extends Token {
  /** Whether a month's name takes the form that it has beside a day. */
  isGenitive: boolean;
  /** Whether a year has 年 after it, which lets the first of a Japanese era be written as a word. */
  precedesYearSign: boolean;
}

export interface ResolvedPattern {
  /** The custom pattern: the format itself, or the one behind a standard letter. */
  pattern: string;
  /** The culture's data, or the invariant or Gregorian data that some standard formats use. */
  data: DateData;
  parts: PatternPart[];
}

export function resolvePattern(
  format: string | null | undefined,
  culture: DateData,
  kind: MomentKind,
): ResolvedPattern {
  const data = dataFor(format ?? "", culture);
  const pattern = customPattern(format ?? "", data, kind);
  return { pattern, data, parts: partsOf(pattern, data) };
}

function customPattern(format: string, data: DateData, kind: MomentKind): string {
  if (format === "") return defaultPattern(data, kind);
  if (format.length === 1) return standardPattern(format, data, kind);
  if (!hasDateAndTime(kind)) checkSpecifiers(format, kind);
  return format;
}

function defaultPattern(data: DateData, kind: MomentKind): string {
  if (kind === DATE_ONLY) return standardPattern("d", data, kind);
  if (kind === TIME_ONLY) return standardPattern("t", data, kind);
  const general = standardPattern("G", data, kind);
  if (kind !== WITH_OFFSET) return general;
  const hasOffset = tokenize(data.lookUp("LongTimePattern"), true).some(({ specifier }) => specifier === "z");
  return hasOffset ? general : `${general} zzz`;
}

const ESCAPE_OR_QUOTE = /\\[\s\S]|'[^']*'|"[^"]*"/g;

/** Whether 年 stands at a position, bare or at the start of a quote. */
function isYearSignAt(pattern: string, position: number): boolean {
  return pattern[pattern[position] === "'" ? position + 1 : position] === "年";
}

/** Refuses a time in the format of a `DateOnly`, and a date in that of a `TimeOnly`. */
function checkSpecifiers(format: string, kind: MomentKind): void {
  // This check of .NET's does not know that a backslash can stand before a quote inside quotes.
  const bare = format.replace(ESCAPE_OR_QUOTE, (literal) => repeat(" ", literal.length));
  // Each also refuses an open quote and the other's separator. A `TimeOnly` refuses `z`, and `k` in place of `K`.
  const alsoRefused = kind === DATE_ONLY ? `'"\\:` : `'"\\/zk`;
  for (let position = 0; position < bare.length; position++) {
    const character = bare[position];
    if (SPECIFIERS[character]?.refusedBy === kind || alsoRefused.indexOf(character) >= 0) {
      throw misfit("format", format, position, "a specifier that this type has");
    }
  }
}

function partsOf(pattern: string, data: DateData): PatternPart[] {
  const parts: PatternPart[] = [];
  const isBesideDayNumber = dayNumberFinder(pattern);
  let literal: PatternPart | undefined;
  forEachToken(pattern, true, (token) => {
    const { specifier, repeats, text, position } = token;
    if (specifier === MALFORMED || SPECIFIERS[specifier]?.write) {
      const isGenitive = specifier === "M" && isBesideDayNumber(position);
      const end = position + repeats;
      const precedesYearSign = specifier === "y" && isYearSignAt(pattern, end);
      parts.push({ specifier, repeats, text, position, isGenitive, precedesYearSign });
      literal = undefined;
    } else if (literal) {
      literal.text += literalText(token, data);
    } else {
      literal = {
        specifier: LITERAL,
        repeats: 1,
        text: literalText(token, data),
        position,
        isGenitive: false,
        precedesYearSign: false,
      };
      parts.push(literal);
    }
  });
  return parts;
}

/** The text of a token that is no field: `:` and `/` stand for the culture's separators. */
export function literalText({ specifier, text }: Token, data: DateData): string {
  if (specifier === ":") return data.lookUp("TimeSeparator");
  return specifier === "/" ? data.lookUp("DateSeparator") : text;
}

/**
 * Tells whether the nearest run of `d` on either side of a position is a day number, even inside quotes. That makes a
 * month genitive. Positions must be asked for in order, so that the pattern is searched only once.
 */
function dayNumberFinder(pattern: string): (position: number) => boolean {
  const runs = /d+/g;
  const isDayNumber = (run: RegExpExecArray | null) => run !== null && run[0].length <= 2;
  let before: RegExpExecArray | null = null;
  let after = runs.exec(pattern);
  return (position) => {
    while (after && after.index < position) {
      before = after;
      after = runs.exec(pattern);
    }
    return isDayNumber(before) || isDayNumber(after);
  };
}
