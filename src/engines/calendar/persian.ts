// The solar Hijri calendar. Its leap years follow the equinox as .NET computes it, which is not always as ICU does.
import { type CalendarSystem, LAST_DAY } from "../../ground/calendar-system";
import { dateFinder } from "./date-finder";
import { PERSIAN_CYCLES } from "./tables/default-calendars";

/** 0622-03-22. */
const FIRST_DAY = 226895;
const LAST_YEAR = 9378;
/** The first six months have 31 days, and the others 30. The last has 29 unless the year is a leap year. */
const LONG_MONTHS = 6;

let yearStarts: number[] | undefined;

/** The first day of each year, from the year 1 to past the last. */
function listYearStarts(): number[] {
  const starts = [FIRST_DAY];
  for (const years of PERSIAN_CYCLES) {
    for (let year = 1; year <= years; year++) {
      const isLeapYear = year >= 5 && year % 4 === 1;
      starts.push(starts[starts.length - 1] + (isLeapYear ? 366 : 365));
    }
  }
  return starts;
}

function monthStart(year: number, month: number): number {
  yearStarts ??= listYearStarts();
  if (month > 12) return yearStarts[year];
  const monthsBefore = month - 1;
  return yearStarts[year - 1] + monthsBefore * 30 + Math.min(monthsBefore, LONG_MONTHS);
}

export const PERSIAN: CalendarSystem = {
  className: "PersianCalendar",
  identifier: "persian",
  isGregorian: false,
  algorithm: "solar",
  countsReignYears: false,
  firstDay: FIRST_DAY,
  lastDay: LAST_DAY,
  firstYear: 1,
  lastYear: LAST_YEAR,
  twoDigitYearMax: 1410,
  leapDay: { month: 12, day: 30 },
  daysInYearBeforeFirst: 365,
  dateOn: /* @__PURE__ */ dateFinder(monthStart, 1, FIRST_DAY),
  monthStart,
};
