// The calendars of a culture, as public objects.
import { optionalCalendars } from "../../cultures/culture-facts";
import type { CalendarSystem } from "../../ground/calendar-system";
import { wrongArgument } from "../../ground/errors";
import { type Calendar, isCalendar } from "../calendars/calendar-base";
import { calendarNamed, type HijriCalendar } from "../calendars/calendar-classes";

export function checkCalendar(value: Calendar): Calendar {
  if (!isCalendar(value)) throw wrongArgument("Calendar", "a calendar", value);
  return value;
}

/** A writable calendar with the settings that culture data gave it. */
export function calendarOn({ className, adjustment, twoDigitYearMax }: CalendarSystem): Calendar {
  const calendar = calendarNamed(className);
  if (adjustment) (calendar as HijriCalendar).HijriAdjustment = adjustment;
  if (twoDigitYearMax !== calendar.TwoDigitYearMax) calendar.TwoDigitYearMax = twoDigitYearMax;
  return calendar;
}

/** The class names of a culture's calendars, the default one first. */
export function calendarNames(cultureName: string, defaultCalendar: Calendar): string[] {
  const { className } = defaultCalendar._system;
  return [className].concat(optionalCalendars(cultureName).filter((name) => name !== className));
}
