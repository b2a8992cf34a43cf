import type { CalendarDate, CalendarSystem, MonthNamePlace } from "../../ground/calendar-system";
import { dateFinder } from "./date-finder";
import { HEBREW_NUMERALS } from "./hebrew-numerals";

/** The day number of 1 Tishri of the year 1. */
const EPOCH = -1373428;
/** 1583-01-01. */
const FIRST_DAY = 577813;
/** 2239-09-29. */
const LAST_DAY = 817683;
const FIRST_YEAR = 5343;
const LAST_YEAR = 5999;

const PARTS_PER_DAY = 25920;
/** A mean month is 29 days and this many parts. */
const PARTS_PER_MONTH = 13753;
/** The time of the first new moon, and the six hours that move one after noon into the next day. */
const FIRST_NEW_MOON_PARTS = 12084;
/** Sunday, Wednesday and Friday, as the remainders of days since the epoch. */
const BARRED_WEEKDAYS = [6, 2, 4];

const HESHVAN = 2;
const KISLEV = 3;
/** Adar I in a leap year, and Adar in the others. */
const ADAR = 6;
const COMMON_YEAR_MONTHS = [30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, 29];
const LEAP_YEAR_MONTHS = [30, 29, 30, 29, 30, 30, 29, 30, 29, 30, 29, 30, 29];

/** Seven years of every 19 have 13 months. */
function hasLeapMonth(year: number): boolean {
  return (year * 7 + 1) % 19 < 7;
}

/** The days from the epoch to the new moon of Tishri, or to the day after where a year may not start on that one. */
function newMoonDay(year: number): number {
  const months = Math.floor((year * 235 - 234) / 19);
  const day = months * 29 + Math.floor((months * PARTS_PER_MONTH + FIRST_NEW_MOON_PARTS) / PARTS_PER_DAY);
  return BARRED_WEEKDAYS.indexOf(day % 7) >= 0 ? day + 1 : day;
}

/** Two more postponements keep a year from having 356 or 382 days. */
function calculateYearStart(year: number): number {
  const day = newMoonDay(year);
  if (newMoonDay(year + 1) - day === 356) return EPOCH + day + 2;
  if (day - newMoonDay(year - 1) === 382) return EPOCH + day + 1;
  return EPOCH + day;
}

/** Of the years that the calendar has, from the first, as far as they were asked for. */
const yearStarts: number[] = [];

function yearStart(year: number): number {
  if (year < FIRST_YEAR || year > LAST_YEAR + 1) return calculateYearStart(year);
  while (yearStarts.length <= year - FIRST_YEAR) yearStarts.push(calculateYearStart(FIRST_YEAR + yearStarts.length));
  return yearStarts[year - FIRST_YEAR];
}

function monthStart(year: number, month: number): number {
  const lengths = hasLeapMonth(year) ? LEAP_YEAR_MONTHS : COMMON_YEAR_MONTHS;
  let start = yearStart(year);
  // A long year gives Heshvan a day more, and a short one gives Kislev a day less.
  const extraDays = yearStart(year + 1) - start - (hasLeapMonth(year) ? 384 : 354);
  if (month > (extraDays > 0 ? HESHVAN : KISLEV)) start += extraDays;
  for (let earlier = 1; earlier < month; earlier++) start += lengths[earlier - 1];
  return start;
}

/** A leap year has full names only, with Adar I among the genitive ones. Other years skip the seventh name, Adar II. */
function monthNamePlace({ year, month }: CalendarDate, isAbbreviated: boolean): MonthNamePlace {
  if (hasLeapMonth(year)) return { list: month === ADAR ? "MonthGenitiveNames" : "MonthNames", index: month - 1 };
  return { list: isAbbreviated ? "AbbreviatedMonthNames" : "MonthNames", index: month > ADAR ? month : month - 1 };
}

export const HEBREW: CalendarSystem = {
  className: "HebrewCalendar",
  identifier: "hebrew",
  isGregorian: false,
  algorithm: "lunisolar",
  countsReignYears: false,
  firstDay: FIRST_DAY,
  lastDay: LAST_DAY,
  firstYear: FIRST_YEAR,
  lastYear: LAST_YEAR,
  twoDigitYearMax: 5790,
  leapDay: { month: 6, day: 30 },
  daysInYearBeforeFirst: 365,
  numerals: HEBREW_NUMERALS,
  dateOn: /* @__PURE__ */ dateFinder(monthStart, FIRST_YEAR, FIRST_DAY),
  monthStart,
  hasLeapMonth,
  monthNamePlace,
};
