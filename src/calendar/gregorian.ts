import { type CalendarDate, type CalendarSystem, LAST_DAY } from "./system";

// Both directions count years from March, which puts the leap day last and makes month lengths regular.

export function gregorianMonthStart(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  return years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0) + (((months * 153 + 2) / 5) | 0) - 306;
}

export function splitGregorian(dayNumber: number): CalendarDate {
  const quarterDays = (dayNumber + 306) * 4 + 3;
  const centuries = (quarterDays / 146097) | 0;
  const inCentury = (quarterDays - centuries * 146097) | 3;
  const years = (inCentury / 1461) | 0;
  const inYear = (inCentury - years * 1461) >> 2;
  const months = ((inYear * 5 + 2) / 153) | 0;
  return {
    era: 1,
    year: centuries * 100 + years + (months > 9 ? 1 : 0),
    month: months > 9 ? months - 9 : months + 3,
    day: inYear - (((months * 153 + 2) / 5) | 0) + 1,
  };
}

/** Gregorian months, in years that are `shift` ahead. */
export function shiftedGregorian(name: string, shift: number, twoDigitYearMax: number, firstDay = 0): CalendarSystem {
  return {
    name,
    firstDay,
    lastDay: LAST_DAY,
    split(dayNumber) {
      const date = splitGregorian(dayNumber);
      date.year += shift;
      return date;
    },
    monthStart: (year, month) => gregorianMonthStart(year - shift, month),
    twoDigitYearMax,
  };
}

export const GREGORIAN = /* @__PURE__ */ shiftedGregorian("GregorianCalendar", 0, 2049);
