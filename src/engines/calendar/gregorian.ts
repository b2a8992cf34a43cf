import { type CalendarSystem, LAST_DAY } from "../../ground/calendar-system";
import { gregorianMonthStart, splitGregorian } from "./gregorian-days";

export const GREGORIAN: CalendarSystem = {
  className: "GregorianCalendar",
  identifier: "gregory",
  isGregorian: true,
  algorithm: "solar",
  countsReignYears: false,
  firstDay: 0,
  lastDay: LAST_DAY,
  firstYear: 1,
  lastYear: 9999,
  twoDigitYearMax: 2049,
  leapDay: { month: 2, day: 29 },
  daysInYearBeforeFirst: 365,
  dateOn: splitGregorian,
  monthStart: gregorianMonthStart,
};

/** A calendar of Gregorian months, in years that are `yearsAhead` of the Gregorian ones. */
export function shiftedGregorian(
  yearsAhead: number,
  facts: Pick<CalendarSystem, "className" | "identifier" | "twoDigitYearMax"> & Partial<CalendarSystem>,
): CalendarSystem {
  return {
    ...GREGORIAN,
    isGregorian: false,
    firstYear: Math.max(GREGORIAN.firstYear + yearsAhead, 1),
    lastYear: GREGORIAN.lastYear + yearsAhead,
    dateOn(dayNumber) {
      const date = splitGregorian(dayNumber);
      date.year += yearsAhead;
      return date;
    },
    monthStart: (year, month) => gregorianMonthStart(year - yearsAhead, month),
    ...facts,
  };
}
