// Finds the date that a text speaks of: the first for which every field would be written as it was read.

import { instantOf } from "../../../core/date-formatting/any-moment";
import { daysInMonth, yearFromFirstEra } from "../../../engines/calendar";
import {
  createMoment,
  dateOfMoment,
  type Moment,
  momentOfDate,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  UNSPECIFIED,
} from "../../../engines/date";
import type { DateData } from "../../../ground/culture-data";
import { upTo } from "../../../shared/counting";
import { fieldOf, isDateUnit, type Unit, writeField } from "./fields";
import type { ZoneReading } from "./read-zone";
import { type DateToken, type Shown, shownOf } from "./shown";

/** What a text says for one field: digits, a name or a zone. */
export interface Reading {
  token: DateToken;
  position: number;
  end: number;
  digits?: string;
  name?: string;
  zone?: ZoneReading;
}

interface Context {
  data: DateData;
  timeZone: string | undefined;
  refuse(position: number, expected: string): Error;
}

/** Every day of the year falls on every weekday within this many years. */
const YEARS_TO_LOOK_BACK = 40;

/** Every name that is read for a token at a moment. */
export function spellingsOf(token: DateToken, shown: Shown): string[] {
  const own = [true, false].map((isOnTheHour) => writeField(token, { ...shown, isOnTheHour }));
  return [...own, ...(fieldOf(token).spellings?.(shown) ?? [])];
}

export function resolveDate(readings: Reading[], context: Context): Date {
  const days = findDay(
    readings.filter(({ token }) => isDateUnit(fieldOf(token).unit)),
    context,
  );
  const clock = createMoment(days, findTicks(readings, days, context), UNSPECIFIED);
  const zones = ofUnit(readings, "zone");
  const decisive = zones.find(({ zone }) => zone?.isExact) ?? zones[0];
  if (decisive) {
    const moment = createMoment(clock.days, clock.ticks, UNSPECIFIED, offsetOf(decisive, clock, context));
    return new Date(instantOf(moment, "UTC"));
  }
  return context.timeZone === undefined ? dateOfMoment(clock) : new Date(instantOf(clock, context.timeZone));
}

function offsetOf({ zone, position }: Reading, clock: Moment, { refuse }: Context): number {
  const offset = zone?.offsetAt(clock);
  if (offset === undefined) throw refuse(position, "an offset, or a name that stands for one offset only");
  return offset;
}

function ofUnit(readings: Reading[], unit: Unit): Reading[] {
  return readings.filter(({ token }) => fieldOf(token).unit === unit);
}

/** Numbers are compared first, since a name may have to come from Intl. */
function allFit(readings: Reading[], shown: Shown): boolean {
  return (
    readings.every((reading) => reading.digits === undefined || numberFits(reading, shown)) &&
    readings.every(({ token, name }) => name === undefined || spellingsOf(token, shown).includes(name))
  );
}

function numberFits({ token, digits = "" }: Reading, shown: Shown): boolean {
  const { number, unit } = fieldOf(token);
  const [read, actual] = [Number(digits), number?.(shown) ?? 0];
  if (unit === "year" && digits.length === 2) return read === actual % 100;
  // On a clock of twelve hours, 0 and 12 are the same.
  return /[hK]/.test(token.symbol) && read <= 12 ? read % 12 === actual % 12 : read === actual;
}

function findTicks(readings: Reading[], days: number, context: Context): number {
  const [minutes, seconds] = (["minute", "second"] as const).map((unit) => sixtieths(ofUnit(readings, unit), context));
  const fraction = ofUnit(readings, "fraction")[0]?.digits ?? "";
  const milliseconds = (minutes * 60 + seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
  const hours = ofUnit(readings, "hour");
  for (let hour = 0; hour < 24; hour++) {
    const ticks = hour * TICKS_PER_HOUR + milliseconds * TICKS_PER_MILLISECOND;
    if (allFit(hours, shownOf(createMoment(days, ticks, UNSPECIFIED), context.data))) return ticks;
  }
  throw context.refuse(hours[0].position, "an hour that fits the pattern's clock and the period of the day");
}

function sixtieths(readings: Reading[], { refuse }: Context): number {
  const value = Number(readings[0]?.digits ?? 0);
  const wrong = readings.find(({ digits }) => Number(digits) !== value || value > 59);
  if (wrong) throw refuse(wrong.position, "one number from 0 to 59");
  return value;
}

/** As in .NET, a text with no date means today, and one with a part of a date means the first day that has it. */
function findDay(readings: Reading[], context: Context): number {
  const { data, timeZone, refuse } = context;
  const today = momentOfDate(new Date(Date.now()), timeZone).days;
  const hasOnlyWeekdays = readings.every(({ token }) => /[Eec]/.test(token.symbol));
  const candidates = hasOnlyWeekdays
    ? upTo(7).map((later) => today + later)
    : daysOf(yearsOf(readings, today, context), ofUnit(readings, "month"), data);
  for (const days of candidates) {
    if (allFit(readings, shownOn(days, data))) return days;
  }
  throw refuse(readings[0].position, "a date that the calendar has, with fields that agree");
}

function shownOn(days: number, data: DateData): Shown {
  return shownOf(createMoment(days, 0, UNSPECIFIED), data);
}

/** The days of those years, in the months that fit. */
function* daysOf(years: number[], months: Reading[], data: DateData): Generator<number> {
  const calendar = data.calendar();
  for (const year of years.filter((each) => each >= calendar.firstYear && each <= calendar.lastYear)) {
    const monthCount = calendar.hasLeapMonth?.(year) ? 13 : 12;
    for (let month = 1; month <= monthCount; month++) {
      const first = Math.max(calendar.monthStart(year, month), calendar.firstDay);
      const last = Math.min(
        calendar.monthStart(year, month) + daysInMonth(calendar, year, month) - 1,
        calendar.lastDay,
      );
      if (first > last || !allFit(months, shownOn(first, data))) continue;
      for (let days = first; days <= last; days++) yield days;
    }
  }
}

/** The years that may be meant, counted from the first era. With none given, the latest in which the rest can be true. */
function yearsOf(readings: Reading[], today: number, context: Context): number[] {
  const calendar = context.data.calendar();
  const [longest] = ofUnit(readings, "year").sort(
    (one, other) => other.end - other.position - (one.end - one.position),
  );
  if (!longest) {
    const current = yearFromFirstEra(calendar, calendar.dateOn(today));
    return upTo(YEARS_TO_LOOK_BACK).map((earlier) => current - earlier);
  }
  const hasEra = ofUnit(readings, "era").length > 0;
  const eraOffsets = calendar.eraOffsets ?? [0];
  const year = fullYear(longest, hasEra, context);
  return (hasEra ? eraOffsets : eraOffsets.slice(-1)).map((offset) => offset + year);
}

/** Two digits are a year near today under `y` and `yy`. Where they could only be the first century, they are a slip. */
function fullYear({ token, digits = "", position }: Reading, hasEra: boolean, { data, refuse }: Context): number {
  const { twoDigitYearMax, countsReignYears } = data.calendar();
  const year = Number(digits);
  if (countsReignYears || digits.length > 2 || (hasEra && token.text !== "yy")) return year;
  if (digits.length === 1 || token.text.length > 2) throw refuse(position, "a year with all its digits");
  return twoDigitYearMax - ((twoDigitYearMax - year) % 100);
}
