// From the fields that a text gave to a moment: defaults and the calendar.

import type { CalendarDate, CalendarSystem } from "../../ground/calendar-system";
import { DateTimeStyles } from "../../ground/enums";
import type { Zone } from "../../ground/intl/time-zone";
import { CURRENT_ERA, dayNumberOf } from "../calendar/days";
import { GREGORIAN } from "../calendar/gregorian";
import {
  createMoment,
  type Moment,
  type MomentKind,
  momentAt,
  TICKS_PER_SECOND,
  TIME_ONLY,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
  weekdayOf,
} from "../date/moment";
import { secondOfDay } from "./clock";
import { fail } from "./failure";
import { MISSING } from "./missing";
import { asWanted, hasStyle, isAsWanted, type Wanted } from "./wanted";

export const BEFORE_NOON = 0;
export const AFTER_NOON = 1;

/** What a text said. A number is `MISSING` until then. */
export interface Fields extends Wanted {
  calendar: CalendarSystem;
  era: number;
  year: number;
  month: number;
  day: number;
  weekday: number;
  hour: number;
  minute: number;
  second: number;
  /** In ticks. */
  fraction: number;
  meridiem: number;
  offset: number | undefined;
  /** Whether the zone was "Z" or "GMT", which `RoundtripKind` keeps. */
  isUtc: boolean;
  isYearAssumed: boolean;
  /** Whether the text had any of a date, and of a time, as `TimeOnly` and `DateOnly` see it. */
  hasDate: boolean;
  hasTime: boolean;
  /** Whether a phrase gave the date, and the time. A second one is an error. */
  hasWholeDate: boolean;
  hasWholeTime: boolean;
}

export function emptyFields(calendar: CalendarSystem, styles: number, kind: MomentKind, zone: Zone): Fields {
  return {
    styles,
    kind,
    zone,
    calendar,
    era: CURRENT_ERA,
    year: MISSING,
    month: MISSING,
    day: MISSING,
    weekday: MISSING,
    hour: MISSING,
    minute: MISSING,
    second: MISSING,
    fraction: MISSING,
    meridiem: MISSING,
    offset: undefined,
    isUtc: false,
    isYearAssumed: false,
    hasDate: false,
    hasTime: false,
    hasWholeDate: false,
    hasWholeTime: false,
  };
}

/** Whether the offset agrees with any that the text gave before. */
export function setOffset(fields: Fields, offset: number, isUtc: boolean): boolean {
  const agrees = fields.offset === undefined || fields.offset === offset;
  fields.offset = offset;
  if (isUtc) fields.isUtc = true;
  return agrees;
}

/** Today is that of a `DateTimeOffset`'s own zone, else of UTC under `AssumeUniversal`, else the local one. */
export function today(fields: Fields): CalendarDate {
  const now = Date.now();
  const given = fields.kind === WITH_OFFSET ? fields.offset : undefined;
  const offset = given ?? (hasStyle(fields, DateTimeStyles.AssumeUniversal) ? 0 : fields.zone(now));
  return fields.calendar.dateOn(momentAt(now, offset, UTC).days);
}

/** Fills in what is missing of the date. Gives whether there was none at all. */
export function completeDate(fields: Fields): boolean {
  const isAbsent = fields.year === MISSING && fields.month === MISSING && fields.day === MISSING;
  if (isAbsent && (hasStyle(fields, DateTimeStyles.NoCurrentDateDefault) || takesAnyDay(fields))) {
    fields.calendar = GREGORIAN;
    fields.year = 1;
  } else if (isAbsent) {
    const { year, month, day } = today(fields);
    fields.year = year;
    fields.month = month;
    fields.day = day;
  } else if (fields.year === MISSING) {
    fields.year = today(fields).year;
    fields.isYearAssumed = true;
  }
  if (fields.month === MISSING) fields.month = 1;
  if (fields.day === MISSING) fields.day = 1;
  return isAbsent;
}

/** A `TimeOnly` drops its date, so asking for today would be slow for nothing, unless the text says more about it. */
function takesAnyDay({ kind, weekday, era }: Fields): boolean {
  return kind === TIME_ONLY && weekday === MISSING && era === CURRENT_ERA;
}

/** Hebrew years are written without their 5,000, and month names count as in a leap year. */
export function adjustHebrew(fields: Fields, isMonthNamed: boolean): void {
  const secondAdar = 7;
  if (fields.year < 1000) fields.year += 5000;
  if (!isMonthNamed || fields.month < secondAdar || fields.calendar.hasLeapMonth?.(fields.year)) return;
  // A common year has no second Adar, and no calendar has a month 0.
  fields.month = fields.month === secondAdar ? 0 : fields.month - 1;
}

/** `end` is the length of the text, where a failure is reported. */
export function momentOfFields(fields: Fields, isTimeAlone: boolean, end: number): Moment | undefined {
  const { calendar, kind, offset } = fields;
  if (kind === WITH_OFFSET && fields.isYearAssumed && offset !== undefined) {
    return fail(end, "a year, since there is an offset");
  }
  const days = dayNumberOf(calendar, fields.year, fields.month, fields.day, fields.era);
  if (days === undefined) return fail(end, `a day that the ${calendar.className} has`);
  const second = secondOfDay(Math.max(fields.hour, 0), Math.max(fields.minute, 0), Math.max(fields.second, 0));
  if (second === MISSING) return fail(end, "a time from 00:00:00 to 23:59:59");
  const given = createMoment(days, second * TICKS_PER_SECOND + Math.max(fields.fraction, 0), givenKind(fields), offset);
  if (fields.weekday !== MISSING && fields.weekday !== weekdayOf(given.days)) {
    return fail(end, "the date's own day of the week");
  }
  return isAsWanted(given, fields.styles, kind) ? given : asWanted(given, fields, isTimeAlone, end);
}

/** The kind of moment that the text itself gave. */
export function givenKind({ offset, isUtc }: Fields): MomentKind {
  if (offset === undefined) return UNSPECIFIED;
  return isUtc ? UTC : WITH_OFFSET;
}
