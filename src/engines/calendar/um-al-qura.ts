// The lunar calendar of Saudi Arabia. Its months come from .NET's table, which is not always ICU's.
import type { CalendarSystem } from "../../ground/calendar-system";
import { dateFinder, LUNAR_YEAR } from "./date-finder";
import { UM_AL_QURA_LONG_MONTHS } from "./tables/default-calendars";

/** 1900-04-30. */
const FIRST_DAY = 693714;
/** 2077-11-16. */
const LAST_DAY = 758563;
const FIRST_YEAR = 1318;

let monthStarts: number[] | undefined;

function listMonthStarts(): number[] {
  const starts = [FIRST_DAY];
  for (const mark of UM_AL_QURA_LONG_MONTHS.join("")) {
    starts.push(starts[starts.length - 1] + (mark === "1" ? 30 : 29));
  }
  return starts;
}

function monthStart(year: number, month: number): number {
  monthStarts ??= listMonthStarts();
  return monthStarts[(year - FIRST_YEAR) * 12 + month - 1];
}

export const UM_AL_QURA: CalendarSystem = {
  className: "UmAlQuraCalendar",
  identifier: "islamic-umalqura",
  isGregorian: false,
  algorithm: "lunar",
  countsReignYears: false,
  firstDay: FIRST_DAY,
  lastDay: LAST_DAY,
  firstYear: FIRST_YEAR,
  lastYear: 1500,
  twoDigitYearMax: 1451,
  leapDay: undefined,
  daysInYearBeforeFirst: 355,
  dateOn: /* @__PURE__ */ dateFinder(monthStart, FIRST_YEAR, FIRST_DAY, LUNAR_YEAR),
  monthStart,
};
