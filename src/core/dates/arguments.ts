// Checks the arguments of the date and time types.

import { CURRENT_ERA, dayNumberOf } from "../../engines/calendar/days";
import { GREGORIAN } from "../../engines/calendar/gregorian";
import { momentOfDate } from "../../engines/date/javascript-values";
import {
  createMoment,
  DATE_ONLY,
  type DaysAndTicks,
  type Moment,
  type MomentKind,
  TIME_ONLY,
  WITH_OFFSET,
} from "../../engines/date/moment";
import { isInRange } from "../../engines/date/range";
import { gregorianDayOf } from "../../engines/parse/clock";
import { MISSING } from "../../engines/parse/missing";
import type { CalendarSystem } from "../../ground/calendar-system";
import { checkRange, outOfRange } from "../../ground/checks";
import { ArgumentException, ArgumentOutOfRangeException, wrongArgument } from "../../ground/errors";
import { isDate } from "../date-formatting/any-moment";
import { calendarSystemOf, durationIn, momentIn } from "../date-formatting/held-values";
import { checkTicks, TICKS_PER_MICROSECOND } from "./ticks";

/** A `DateTime`, a `DateOnly` or a JavaScript `Date`. */
export type DateLike = Date | { readonly DayOfYear: number };

/** Past the last year and the last era of every calendar. Which ones a calendar has is checked afterwards. */
const ANY_YEAR = 100_000;
const ANY_ERA = 9;

/** The type that holds a moment. */
export function typeOfMoment({ kind }: Moment): string {
  if (kind === WITH_OFFSET) return "DateTimeOffset";
  if (kind === DATE_ONLY) return "DateOnly";
  return kind === TIME_ONLY ? "TimeOnly" : "DateTime";
}

/** The clock reading of a value that has a date. */
export function momentOf(value: unknown): Moment {
  const moment = momentIn(value);
  return moment !== undefined && moment.kind !== TIME_ONLY ? moment : momentOfForeignDate(value);
}

function momentOfForeignDate(value: unknown): Moment {
  if (isDate(value)) return momentOfDate(value);
  throw wrongArgument("the date", "a DateTime, a DateOnly or a Date", value);
}

/** The clock reading of a value that must be of one type. */
export function momentOfType(name: string, type: string, value: unknown): Moment {
  const moment = momentIn(value);
  if (moment === undefined || typeOfMoment(moment) !== type) throw wrongArgument(name, `a ${type}`, value);
  return moment;
}

export function durationOf(value: unknown, name = "the duration"): DaysAndTicks {
  const duration = durationIn(value);
  if (duration === undefined) throw wrongArgument(name, "a TimeSpan", value);
  return duration;
}

export function checkDate(date: Date): Date {
  if (!isDate(date)) throw wrongArgument("the date", "a Date", date);
  return date;
}

/** The day number of a date in a calendar. */
export function checkDay(calendar: CalendarSystem, year: unknown, month: unknown, day: unknown, era?: number): number {
  // A date that passes here, as nearly all do, needs none of the checks that say what is wrong with one.
  const isPlain = calendar.isGregorian && era === undefined && isInteger(year) && isInteger(month) && isInteger(day);
  const days = isPlain ? gregorianDayOf(year, month, day) : MISSING;
  return days === MISSING ? checkDayInFull(calendar, year, month, day, era) : days;
}

function isInteger(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function checkDayInFull(calendar: CalendarSystem, year: unknown, month: unknown, day: unknown, era?: number): number {
  const days = dayNumberOf(
    calendar,
    checkRange("year", year, 1, ANY_YEAR),
    checkRange("month", month, 1, 13),
    checkRange("day", day, 1, 31),
    checkRange("era", era ?? CURRENT_ERA, CURRENT_ERA, ANY_ERA),
  );
  if (days === undefined) throw outOfRange("the date", `a day of the ${calendar.className}`, `${year}-${month}-${day}`);
  return days;
}

/** The ticks since midnight. */
export function checkTime(
  hour: unknown,
  minute: unknown,
  second: unknown,
  millisecond: unknown = 0,
  microsecond: unknown = 0,
): number {
  const minutes = checkRange("hour", hour, 0, 23) * 60 + checkRange("minute", minute, 0, 59);
  const seconds = minutes * 60 + checkRange("second", second, 0, 59);
  const milliseconds = seconds * 1000 + checkRange("millisecond", millisecond, 0, 999);
  // Adding 0 turns a negative zero into zero.
  return (milliseconds * 1000 + checkRange("microsecond", microsecond, 0, 999)) * TICKS_PER_MICROSECOND + 0;
}

export function checkMoment(moment: Moment): Moment {
  if (isInRange(moment)) return moment;
  const side = moment.days < 0 ? "before" : "after";
  throw new ArgumentOutOfRangeException(`Expected a date in the years 1 to 9999, but got one ${side} them.`);
}

/** A constructor's arguments, less the optional ones at the end that were passed as `undefined`. */
export function withoutOmitted(parts: unknown[]): unknown[] {
  let count = parts.length;
  while (count > 1 && parts[count - 1] === undefined) count--;
  return count === parts.length ? parts : parts.slice(0, count);
}

export function wrongArgumentCount(type: string, forms: string, count: number): ArgumentException {
  return new ArgumentException(`Expected the arguments of a ${type} to be ${forms}, but got ${count} of them.`);
}

/** A year, a month and a day; then a time in three to five fields, if any; then a calendar, if any. */
function readFields(type: string, parts: unknown[], kind: MomentKind, offset: number | undefined): Moment {
  const calendar = calendarSystemOf(parts[parts.length - 1]);
  const fields = calendar ? withoutOmitted(parts.slice(0, -1)) : parts;
  const hasTime = fields.length >= 6 && fields.length <= 8;
  if (!hasTime && fields.length !== 3) {
    throw wrongArgumentCount(type, "a date in 3 numbers, or a date and a time in 6 to 8", fields.length);
  }
  const days = checkDay(calendar ?? GREGORIAN, fields[0], fields[1], fields[2]);
  // An engine is slow once it has read past the end of a list.
  const millisecond = fields.length > 6 ? fields[6] : 0;
  const microsecond = fields.length > 7 ? fields[7] : 0;
  const ticks = hasTime ? checkTime(fields[3], fields[4], fields[5], millisecond, microsecond) : 0;
  return createMoment(days, ticks, kind, offset);
}

/** The clock reading in a constructor's arguments: ticks, a `DateOnly` and a `TimeOnly`, or fields. */
export function readClock(type: string, parts: unknown[], kind: MomentKind, offset?: number): Moment {
  if (parts.length === 1) {
    const { days, ticks } = checkTicks(parts[0]);
    return checkMoment(createMoment(days, ticks, kind, offset));
  }
  if (parts.length === 2) {
    return createMoment(momentOf(parts[0]).days, momentOfType("the time", "TimeOnly", parts[1]).ticks, kind, offset);
  }
  return readFields(type, parts, kind, offset);
}
