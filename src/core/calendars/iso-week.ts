import { gregorianMonthStart, splitGregorian } from "../../engines/calendar/gregorian-days";
import { weekStartOf } from "../../engines/calendar/weeks";
import { createMoment, type Moment, UNSPECIFIED } from "../../engines/date/moment";
import { checkRange } from "../../ground/checks";
import { DayOfWeek } from "../../ground/enums";
import { checkMoment, type DateLike, momentOf } from "../dates/arguments";
import { type DateOnly, dateOnlyOf } from "../dates/date-only";
import { type DateTime, dateTimeOf } from "../dates/date-time";

/** A week belongs to the year of its Thursday, so week 1 is the one with 4 January. */
const DAYS_TO_THURSDAY = 3;

const mondayOf = (days: number): number => weekStartOf(days, DayOfWeek.Monday);
const firstMondayOf = (year: number): number => mondayOf(gregorianMonthStart(year, 1) + DAYS_TO_THURSDAY);
const yearOf = (days: number): number => splitGregorian(mondayOf(days) + DAYS_TO_THURSDAY).year;
const checkYear = (year: number): number => checkRange("year", year, 1, 9999);
const weeksIn = (year: number): number => (firstMondayOf(checkYear(year) + 1) - firstMondayOf(year)) / 7;

function dayOf(year: number, week: number, dayOfWeek: DayOfWeek): Moment {
  const monday = firstMondayOf(checkYear(year)) + (checkRange("week", week, 1, 53) - 1) * 7;
  const daysFromMonday = (checkRange("dayOfWeek", dayOfWeek, 0, 7) + 6) % 7;
  return checkMoment(createMoment(monday + daysFromMonday, 0, UNSPECIFIED));
}

/**
 * Weeks as ISO 8601 counts them: from Monday, and week 1 holds the year's first Thursday.
 *
 * @example
 * ISOWeek.GetWeekOfYear(new DateOnly(2024, 12, 30)); // 1, of the year 2025
 */
export const ISOWeek = {
  /** The year that a date's week belongs to. Around New Year it can differ from the date's own. */
  GetYear(date: DateLike): number {
    return yearOf(momentOf(date).days);
  },

  /** From 1 to 53. */
  GetWeekOfYear(date: DateLike): number {
    const { days } = momentOf(date);
    return (mondayOf(days) - firstMondayOf(yearOf(days))) / 7 + 1;
  },

  /** 52 or 53. */
  GetWeeksInYear(year: number): number {
    return weeksIn(year);
  },

  /** The Monday of week 1. */
  GetYearStart(year: number): DateTime {
    return dateTimeOf(dayOf(year, 1, DayOfWeek.Monday));
  },

  /** The Sunday of the last week. */
  GetYearEnd(year: number): DateTime {
    return dateTimeOf(dayOf(year, weeksIn(year), DayOfWeek.Sunday));
  },

  /** Midnight on a day of a week. Sunday is 0 or 7. */
  ToDateTime(year: number, week: number, dayOfWeek: DayOfWeek): DateTime {
    return dateTimeOf(dayOf(year, week, dayOfWeek));
  },

  /** A day of a week. Sunday is 0 or 7. */
  ToDateOnly(year: number, week: number, dayOfWeek: DayOfWeek): DateOnly {
    return dateOnlyOf(dayOf(year, week, dayOfWeek).days);
  },
};
