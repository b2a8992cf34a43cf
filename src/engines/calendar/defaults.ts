// The calendars that a culture can have by default, and so the only ones that a bundle which only formats carries.
import type { CalendarSystem } from "../../ground/calendar-system";
import type { RuntimeRules } from "../../ground/culture-data";
import { FRAMEWORK_YEAR_LIMIT, NET_FRAMEWORK } from "../../ground/runtime";
import { GREGORIAN, shiftedGregorian } from "./gregorian";
import { PERSIAN } from "./persian";
import { UM_AL_QURA } from "./um-al-qura";

export const THAI_BUDDHIST = /* @__PURE__ */ shiftedGregorian(543, {
  className: "ThaiBuddhistCalendar",
  identifier: "buddhist",
  twoDigitYearMax: 2572,
});

const FRAMEWORK_GREGORIAN = /* @__PURE__ */ withYearLimit(GREGORIAN, FRAMEWORK_YEAR_LIMIT);

export function withYearLimit(calendar: CalendarSystem, twoDigitYearMax: number): CalendarSystem {
  return { ...calendar, twoDigitYearMax };
}

/** The calendar that culture data names: a default one by its class name or ICU's, else Gregorian. */
export function calendarOf(given: string | CalendarSystem, runtime?: RuntimeRules["Runtime"]): CalendarSystem {
  if (typeof given === "object") return given;
  for (const calendar of [THAI_BUDDHIST, PERSIAN, UM_AL_QURA]) {
    if (calendar.className === given || calendar.identifier === given) return calendar;
  }
  return runtime === NET_FRAMEWORK ? FRAMEWORK_GREGORIAN : GREGORIAN;
}
