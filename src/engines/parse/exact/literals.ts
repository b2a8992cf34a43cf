// The steps for the parts of a pattern that are no specifier.

import type { DateData } from "../../../ground/culture-data";
import { DateTimeStyles } from "../../../ground/enums";
import { quote } from "../../../ground/errors";
import { literalText } from "../../date/pattern";
import { QUOTED, type Token } from "../../date/tokens";
import type { Cursor } from "../cursor";
import type { Fields } from "../fields";
import { hasStyle } from "../wanted";
import { createStep, NO_CODE, type ReadStep } from "./read-step";

const WHITE_SPACE = /\s/;

export function isQuote(character: string | undefined): boolean {
  return character === "'" || character === '"';
}

export function literalStep(token: Token, data: DateData, isFramework: boolean): ReadStep {
  const { specifier } = token;
  const text = literalText(token, data);
  const isSeparator = specifier === ":" || specifier === "/";
  const isPlainCharacter = text.length === 1 && (text === " " || !WHITE_SPACE.test(text));
  return createStep({
    code: isPlainCharacter ? text.charCodeAt(0) : NO_CODE,
    match: isSeparator
      ? (cursor) => matchSeparator(cursor, specifier, text)
      : (cursor, fields) => matchText(cursor, fields, token, isFramework),
    expected: quote(token.text),
  });
}

/** For a literal that the text may lack: the position in the pattern from which reading then goes on. */
export function resumptionAfter(
  token: Token,
  pattern: string,
  styles: number,
  isFramework: boolean,
): number | undefined {
  const { specifier, position } = token;
  if (specifier === ".") return endOfOptionalFraction(pattern, position);
  // The text has lost its trailing white space, which this may have stood for.
  const mayBeTrimmed = (styles & DateTimeStyles.AllowTrailingWhite) !== 0 && isWhite(specifier, isFramework);
  return mayBeTrimmed && position + 1 < pattern.length ? position + 1 : undefined;
}

/** .NET Framework counts only the plain space of a pattern as white. */
function isWhite(specifier: string, isFramework: boolean): boolean {
  return isFramework ? specifier === " " : WHITE_SPACE.test(specifier);
}

/** Without its dot, an optional fraction is left out whole. .NET steps over one character to find it. */
function endOfOptionalFraction(pattern: string, dot: number): number | undefined {
  if (isQuote(pattern[dot + 1]) || pattern[dot + 2] !== "F") return undefined;
  let end = dot + 2;
  while (pattern[end] === "F") end++;
  return end;
}

/** `:` and `/` fit themselves, as well as the culture's separator. */
function matchSeparator(cursor: Cursor, specifier: string, separator: string): boolean {
  const startsSeparator = separator.length > 1 && separator[0] === specifier;
  return (!startsSeparator && cursor.take(specifier)) || (!cursor.isAtEnd() && cursor.take(separator));
}

function matchText(cursor: Cursor, fields: Fields, { specifier, text }: Token, isFramework: boolean): boolean {
  if (!hasStyle(fields, DateTimeStyles.AllowInnerWhite)) {
    return cursor.take(text) || matchEach(cursor, text, false, isFramework);
  }
  if (isWhite(specifier, isFramework)) {
    cursor.skipWhiteSpace();
    return true;
  }
  return matchEach(cursor, text, specifier === QUOTED, isFramework);
}

/** A space also fits a no-break one, but not on .NET Framework. With `isWhiteFree`, each white space fits any amount of it. */
function matchEach(cursor: Cursor, text: string, isWhiteFree: boolean, isFramework: boolean): boolean {
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const fitsNoBreak = character === " " && !isFramework;
    if (isWhiteFree && isWhite(character, isFramework)) cursor.skipWhiteSpace();
    else if (!cursor.take(character) && !(fitsNoBreak && takeNoBreakSpace(cursor))) return false;
  }
  return true;
}

function takeNoBreakSpace(cursor: Cursor): boolean {
  return cursor.take("\xa0") || cursor.take("\u202f");
}

/** An unquoted GMT is no mere text: it makes the offset 0. */
export function gmtStep(): ReadStep {
  const match = (cursor: Cursor, fields: Fields) => {
    fields.offset = 0;
    return cursor.take("GMT");
  };
  return createStep({ match, expected: '"GMT"' });
}
