// The `c` format: [-]d, or [-][d.]hh:mm[:ss[.fffffff]]. Unlike the other forms, it stops at the first number that is
// out of range.

import { Code } from "../../../ground/code";
import { isDigit } from "../../../ground/unicode";
import { MAXIMUM_DAYS } from "../../date/duration";
import { Field, type FieldValues, FRACTION_DIGITS } from "../../date/field";
import type { DaysAndTicks } from "../../date/moment";
import { Cursor } from "../cursor";
import { fail } from "../failure";
import { MISSING } from "../missing";
import { durationOfParts, emptyParts, overflow } from "./parts";

export function readConstant(text: string): DaysAndTicks | undefined {
  const cursor = new Cursor(text);
  const parts = emptyParts();
  skipBlanks(cursor);
  const isNegative = cursor.takeCode(Code.Minus);
  const fits = startsWithHours(cursor) ? readTime(cursor, parts) : readDaysAndTime(cursor, parts);
  const duration = fits ? durationOfParts(parts, isNegative) : undefined;
  if (!duration) return undefined;
  skipBlanks(cursor);
  return cursor.isAtEnd() ? duration : fail(cursor.position, "the end of the text");
}

function skipBlanks(cursor: Cursor): void {
  while (cursor.peekCode() === Code.Space || cursor.peekCode() === Code.Tab) cursor.position++;
}

/** Whether a colon follows the first number. */
function startsWithHours(cursor: Cursor): boolean {
  const start = cursor.position;
  while (isDigit(cursor.peekCode())) cursor.position++;
  const isColon = cursor.peekCode() === Code.Colon;
  cursor.position = start;
  return isColon;
}

function readDaysAndTime(cursor: Cursor, parts: FieldValues): boolean {
  parts[Field.Day] = readUpTo(cursor, MAXIMUM_DAYS);
  if (parts[Field.Day] === MISSING) return false;
  return cursor.takeCode(Code.Dot) ? readTime(cursor, parts) : true;
}

function readTime(cursor: Cursor, parts: FieldValues): boolean {
  parts[Field.Hour] = readUpTo(cursor, 23);
  if (parts[Field.Hour] === MISSING) return false;
  if (!cursor.takeCode(Code.Colon)) {
    fail(cursor.position, '":"');
    return false;
  }
  parts[Field.Minute] = readUpTo(cursor, 59);
  if (parts[Field.Minute] === MISSING) return false;
  if (!cursor.takeCode(Code.Colon)) return true;
  if (cursor.peekCode() !== Code.Dot) parts[Field.Second] = readUpTo(cursor, 59);
  if (parts[Field.Second] === MISSING) return false;
  if (cursor.takeCode(Code.Dot)) parts[Field.Fraction] = cursor.takeFraction(0, FRACTION_DIGITS);
  return true;
}

/** `MISSING` after a failure. */
function readUpTo(cursor: Cursor, maximum: number): number {
  const value = cursor.takeNumber(1, cursor.text.length);
  if (value === MISSING) fail(cursor.position, "a digit");
  if (value <= maximum) return value;
  overflow();
  return MISSING;
}
