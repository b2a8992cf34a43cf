// The calendars that a culture can have by default. Their days come from .NET, whose tables are not always ICU's.
import { PERSIAN_LEAP_RUNS, UM_AL_QURA_MONTHS } from "../tables/default-calendars";
import { GREGORIAN, shiftedGregorian } from "./gregorian";
import { type CalendarSystem, LAST_DAY, splitByMonths } from "./system";

const PERSIAN_FIRST_DAY = 226895;
const UM_AL_QURA_FIRST_DAY = 693714;
const UM_AL_QURA_FIRST_YEAR = 1318;

let persianYearStarts: number[] | undefined;
let umAlQuraMonthStarts: number[] | undefined;

function persianMonthStart(year: number, month: number): number {
  if (!persianYearStarts) {
    let start = PERSIAN_FIRST_DAY;
    persianYearStarts = [0, start];
    for (const run of PERSIAN_LEAP_RUNS.split("")) {
      for (let index = 0; index <= +run * 4; index++) {
        start += index && index % 4 === 0 ? 366 : 365;
        persianYearStarts.push(start);
      }
    }
  }
  return month > 12 ? persianYearStarts[year + 1] : persianYearStarts[year] + (month - 1) * 30 + Math.min(month - 1, 6);
}

function umAlQuraMonthStart(year: number, month: number): number {
  if (!umAlQuraMonthStarts) {
    let start = UM_AL_QURA_FIRST_DAY;
    umAlQuraMonthStarts = [start];
    for (let index = 0; index < UM_AL_QURA_MONTHS.length * 6; index++) {
      start += 29 + (((UM_AL_QURA_MONTHS.charCodeAt(index / 6) - 48) >> (index % 6)) & 1);
      umAlQuraMonthStarts.push(start);
    }
  }
  return umAlQuraMonthStarts[(year - UM_AL_QURA_FIRST_YEAR) * 12 + month - 1];
}

export const THAI_BUDDHIST = /* @__PURE__ */ shiftedGregorian("ThaiBuddhistCalendar", 543, 2572);

export const PERSIAN: CalendarSystem = {
  name: "PersianCalendar",
  firstDay: PERSIAN_FIRST_DAY,
  lastDay: LAST_DAY,
  split: /* @__PURE__ */ splitByMonths(persianMonthStart, 1, 9378),
  monthStart: persianMonthStart,
  twoDigitYearMax: 1410,
};

export const UM_AL_QURA: CalendarSystem = {
  name: "UmAlQuraCalendar",
  firstDay: UM_AL_QURA_FIRST_DAY,
  lastDay: 758563,
  split: /* @__PURE__ */ splitByMonths(umAlQuraMonthStart, UM_AL_QURA_FIRST_YEAR, 1500),
  monthStart: umAlQuraMonthStart,
  twoDigitYearMax: 1451,
};

/** The calendar that culture data names: a default one by its class name, else Gregorian. */
export function calendarOf(given: string | CalendarSystem): CalendarSystem {
  if (typeof given === "object") return given;
  return [THAI_BUDDHIST, PERSIAN, UM_AL_QURA].filter((calendar) => calendar.name === given)[0] || GREGORIAN;
}
