// An ISO 8601 date with a T is Gregorian in every culture, and nothing may come after its time.

import { Code } from "../../../ground/code";
import { isDigit } from "../../../ground/unicode";
import { GREGORIAN } from "../../calendar/gregorian";
import type { Moment } from "../../date/moment";
import { fail } from "../failure";
import { type Fields, momentOfFields } from "../fields";
import { MISSING } from "../missing";
import { isAtSign, isFenced, takeDecimalMark, takeFraction, takeOffset, takeTrailingNuls } from "./marks";
import type { Scanner } from "./scanner";

const EXPECTED_TIME = "a time as hh:mm or hh:mm:ss";

/** Reads what follows the T. */
export function readIsoTime(scanner: Scanner, fields: Fields, isFramework: boolean): Moment | undefined {
  const expected = readClock(scanner, fields, isFramework) ?? readZone(scanner, fields) ?? readEnd(scanner);
  if (expected) return fail(scanner.position, expected);
  fields.calendar = GREGORIAN;
  fields.weekday = MISSING;
  return momentOfFields(fields, false, scanner.position);
}

function takeTwoDigits(scanner: Scanner): number {
  scanner.skipWhiteSpace();
  const start = scanner.position;
  const value = scanner.takeNumber(2);
  return scanner.position === start + 2 ? value : MISSING;
}

function takeColon(scanner: Scanner): boolean {
  scanner.skipWhiteSpace();
  return scanner.takeCode(Code.Colon);
}

// Each reader gives what was expected, if the text does not fit.

function readClock(scanner: Scanner, fields: Fields, isFramework: boolean): string | undefined {
  fields.hour = takeTwoDigits(scanner);
  if (fields.hour === MISSING || !takeColon(scanner)) return EXPECTED_TIME;
  fields.minute = takeTwoDigits(scanner);
  if (fields.minute === MISSING) return EXPECTED_TIME;
  fields.second = 0;
  if (!takeColon(scanner)) return undefined;
  fields.second = takeTwoDigits(scanner);
  if (fields.second === MISSING) return EXPECTED_TIME;
  if (!takeDecimalMark(scanner, isFramework)) return undefined;
  if (!isDigit(scanner.code)) return "a digit";
  fields.fraction = takeFraction(scanner);
  return undefined;
}

function readZone(scanner: Scanner, fields: Fields): string | undefined {
  scanner.skipWhiteSpace();
  if (isAtSign(scanner)) {
    fields.offset = takeOffset(scanner);
    if (fields.offset === undefined) return "an offset such as +01:00";
  } else if (scanner.takeCode(Code.Z) || scanner.takeCode(Code.SmallZ)) {
    fields.offset = 0;
    fields.isUtc = true;
  }
  return undefined;
}

function readEnd(scanner: Scanner): string | undefined {
  if (scanner.isAtEnd()) return undefined;
  scanner.skipWhiteSpace();
  if (scanner.code === Code.NumberSign && isFenced(scanner.text)) scanner.moveTo(scanner.position + 1);
  scanner.skipWhiteSpace();
  return takeTrailingNuls(scanner) ? undefined : "an offset, Z, or the end of the text";
}
