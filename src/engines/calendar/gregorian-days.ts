// Between Gregorian dates and day numbers.
import type { CalendarDate } from "../../ground/calendar-system";

// Both directions count years from 1 March. That puts the leap day last, and the months then run 31, 30, 31, 30, 31
// again and again: 153 days to every 5 months. No dividend is negative, so `| 0` is a division of whole numbers.
const DAYS_FROM_MARCH_TO_JANUARY = 306;
const DAYS_IN_400_YEARS = 146097;
const DAYS_IN_4_YEARS = 1461;

const daysBeforeMonth = (monthsFromMarch: number): number => ((monthsFromMarch * 153 + 2) / 5) | 0;

/** The day number on which a month starts. Month 13 is the next year's January. */
export function gregorianMonthStart(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const monthsFromMarch = month > 2 ? month - 3 : month + 9;
  const leapDays = ((years / 4) | 0) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + daysBeforeMonth(monthsFromMarch) - DAYS_FROM_MARCH_TO_JANUARY;
}

/** The Gregorian date of a day number. */
export function splitGregorian(dayNumber: number): CalendarDate {
  // Counted in quarters of a day, a mean century and a mean year are both whole numbers. `>> 2` gives whole days.
  const quarterDays = ((dayNumber + DAYS_FROM_MARCH_TO_JANUARY) * 4 + 3) | 0;
  const centuries = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const daysIntoCentury = (quarterDays - centuries * DAYS_IN_400_YEARS) >> 2;
  const quarterDaysIntoCentury = daysIntoCentury * 4 + 3;
  const yearsIntoCentury = (quarterDaysIntoCentury / DAYS_IN_4_YEARS) | 0;
  const years = centuries * 100 + yearsIntoCentury;
  const daysFromMarch = (quarterDaysIntoCentury - yearsIntoCentury * DAYS_IN_4_YEARS) >> 2;
  const monthsFromMarch = ((daysFromMarch * 5 + 2) / 153) | 0;
  const isInNextYear = daysFromMarch >= DAYS_FROM_MARCH_TO_JANUARY;
  return {
    era: 1,
    year: isInNextYear ? years + 1 : years,
    month: isInNextYear ? monthsFromMarch - 9 : monthsFromMarch + 3,
    day: daysFromMarch - daysBeforeMonth(monthsFromMarch) + 1,
  };
}

const SHORTEST_MONTH = 28;
const LAST_YEAR = 9999;

export function daysInGregorianMonth(year: number, month: number): number {
  return gregorianMonthStart(year, month + 1) - gregorianMonthStart(year, month);
}

/** The day so many months on, cut to the end of a shorter month, if it is in the years 1 to 9999. */
export function addGregorianMonths(dayNumber: number, months: number): number | undefined {
  const date = splitGregorian(dayNumber);
  const monthsFromYearZero = date.year * 12 + (date.month - 1) + months;
  const year = (monthsFromYearZero / 12) | 0;
  if (year < 1 || year > LAST_YEAR) return undefined;
  const month = monthsFromYearZero - year * 12 + 1;
  const day = date.day <= SHORTEST_MONTH ? date.day : Math.min(date.day, daysInGregorianMonth(year, month));
  return gregorianMonthStart(year, month) + day - 1;
}
