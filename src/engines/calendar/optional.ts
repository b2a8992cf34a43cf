// The calendars that a culture must be switched to.

import { type CalendarDate, type CalendarSystem, LAST_DAY } from "../../ground/calendar-system";
import { dateFinder, LUNAR_YEAR } from "./date-finder";
import { shiftedGregorian } from "./gregorian";
import { splitGregorian } from "./gregorian-days";
import { JAPANESE_ERA_STARTS } from "./tables/calendar-eras";

/** 1912-01-01. */
const TAIWAN_FIRST_DAY = 697977;
/** 0622-07-18. */
const HIJRI_FIRST_DAY = 227013;

function createJapanese(): CalendarSystem {
  const startYears = JAPANESE_ERA_STARTS.map((day) => splitGregorian(day).year);

  function dateOn(dayNumber: number): CalendarDate {
    const date = splitGregorian(dayNumber);
    date.era = JAPANESE_ERA_STARTS.length;
    while (date.era > 1 && dayNumber < JAPANESE_ERA_STARTS[date.era - 1]) date.era--;
    date.year -= startYears[date.era - 1] - 1;
    return date;
  }

  return shiftedGregorian(1 - startYears[0], {
    className: "JapaneseCalendar",
    identifier: "japanese",
    countsReignYears: true,
    firstDay: JAPANESE_ERA_STARTS[0],
    twoDigitYearMax: 99,
    eraOffsets: startYears.map((year) => year - startYears[0]),
    firstYearName: "元",
    dateOn,
  });
}

export const JAPANESE = /* @__PURE__ */ createJapanese();

export const TAIWAN = /* @__PURE__ */ shiftedGregorian(-1911, {
  className: "TaiwanCalendar",
  identifier: "roc",
  countsReignYears: true,
  firstDay: TAIWAN_FIRST_DAY,
  twoDigitYearMax: 99,
});

export const KOREAN = /* @__PURE__ */ shiftedGregorian(2333, {
  className: "KoreanCalendar",
  identifier: "dangi",
  twoDigitYearMax: 4362,
});

/** The tabular Islamic calendar, moved by some days: 11 leap years in 30, and months of 30 and 29 days in turn. */
export function hijri(adjustment: number): CalendarSystem {
  function monthStart(year: number, month: number): number {
    if (month > 12) return monthStart(year + 1, 1);
    const leapDays = Math.floor((year * 11 + 3) / 30);
    return HIJRI_FIRST_DAY - adjustment + (year - 1) * 354 + leapDays + Math.ceil((month - 1) * 29.5);
  }

  return {
    className: "HijriCalendar",
    identifier: "islamic",
    isGregorian: false,
    algorithm: "lunar",
    countsReignYears: false,
    firstDay: HIJRI_FIRST_DAY,
    lastDay: LAST_DAY,
    firstYear: 1,
    lastYear: 9666,
    twoDigitYearMax: 1451,
    leapDay: { month: 12, day: 30 },
    daysInYearBeforeFirst: 354,
    adjustment,
    // A negative adjustment puts the first days in the year 0.
    dateOn: dateFinder(monthStart, 0, HIJRI_FIRST_DAY, LUNAR_YEAR),
    monthStart,
  };
}
