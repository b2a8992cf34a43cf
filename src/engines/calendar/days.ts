// From the fields of a date to its day number, in any calendar.
import type { CalendarDate, CalendarSystem } from "../../ground/calendar-system";
import { addGregorianMonths } from "./gregorian-days";

/** Stands for a calendar's latest era. */
export const CURRENT_ERA = 0;
const FIRST_ERA = 1;
const SHORTEST_MONTH = 28;

export function eraCount(calendar: CalendarSystem): number {
  return calendar.eraOffsets ? calendar.eraOffsets.length : 1;
}

function yearsBeforeEra({ eraOffsets }: CalendarSystem, era: number): number {
  if (!eraOffsets) return 0;
  return eraOffsets[(era === CURRENT_ERA ? eraOffsets.length : era) - 1];
}

/** The year of a date, counted from the start of the first era. */
export function yearFromFirstEra(calendar: CalendarSystem, date: CalendarDate): number {
  return date.year + yearsBeforeEra(calendar, date.era);
}

/** A year of an era, counted from the start of the first era, if the calendar has it. It may run past its era's end. */
export function yearOfEra(calendar: CalendarSystem, year: number, era: number): number | undefined {
  if (year < 1 || era > eraCount(calendar)) return undefined;
  const counted = year + yearsBeforeEra(calendar, era);
  return counted >= calendar.firstYear && counted <= calendar.lastYear ? counted : undefined;
}

export function monthsInYear(calendar: CalendarSystem, year: number): number {
  return calendar.hasLeapMonth?.(year) ? 13 : 12;
}

export function daysInMonth(calendar: CalendarSystem, year: number, month: number): number {
  return calendar.monthStart(year, month + 1) - calendar.monthStart(year, month);
}

export function daysInYear(calendar: CalendarSystem, year: number): number {
  return calendar.monthStart(year, monthsInYear(calendar, year) + 1) - calendar.monthStart(year, 1);
}

/** The day number of a date, if the calendar has that day. */
export function dayNumberOf(
  calendar: CalendarSystem,
  eraYear: number,
  month: number,
  day: number,
  era = CURRENT_ERA,
): number | undefined {
  const year = yearOfEra(calendar, eraYear, era);
  if (year === undefined || month < 1 || month > monthsInYear(calendar, year)) return undefined;
  if (day < 1 || (day > SHORTEST_MONTH && day > daysInMonth(calendar, year, month))) return undefined;
  const dayNumber = calendar.monthStart(year, month) + day - 1;
  // As in .NET, an adjusted Hijri calendar still has the first day of its year 1.
  const firstDay = calendar.firstDay - (calendar.adjustment ?? 0);
  return dayNumber >= firstDay && dayNumber <= calendar.lastDay ? dayNumber : undefined;
}

/** The day so many months and years on, cut to the end of a shorter month, if the calendar has it. */
export function addMonths(
  calendar: CalendarSystem,
  dayNumber: number,
  months: number,
  years: number,
): number | undefined {
  if (calendar.isGregorian) return addGregorianMonths(dayNumber, years * 12 + months);
  const date = calendar.dateOn(dayNumber);
  let year = yearFromFirstEra(calendar, date) + years;
  let month = Math.min(date.month, monthsInYear(calendar, year)) + months;
  if (!calendar.hasLeapMonth) {
    const wholeYears = Math.floor((month - 1) / 12);
    year += wholeYears;
    month -= wholeYears * 12;
  }
  while (month < 1) {
    year--;
    month += monthsInYear(calendar, year);
  }
  while (month > monthsInYear(calendar, year)) {
    month -= monthsInYear(calendar, year);
    year++;
  }
  if (yearOfEra(calendar, year, FIRST_ERA) === undefined) return undefined;
  return dayNumberOf(calendar, year, month, Math.min(date.day, daysInMonth(calendar, year, month)), FIRST_ERA);
}

/** The year that two digits stand for: the last one up to `twoDigitYearMax` that ends in them. */
export function fullYear({ twoDigitYearMax, countsReignYears }: CalendarSystem, year: number): number {
  if (year >= 100 || countsReignYears) return year;
  return twoDigitYearMax - ((twoDigitYearMax - year) % 100);
}
