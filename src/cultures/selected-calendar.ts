// The names that a calendar brings to a culture whose own calendar is another.

import { monthsInYear } from "../engines/calendar/days";
import { fixedNameOf } from "../engines/calendar/eras";
import type { CalendarSystem } from "../ground/calendar-system";
import { InvalidOperationException } from "../ground/errors";
import { MONTH_LISTS, readCalendarName, readMonthNames } from "./intl/calendar-names";

/** Years in which the months' names are asked of Intl, by ICU's name for each calendar that has months of its own. */
const SAMPLE_YEARS: Record<string, number | undefined> = {
  persian: 1400,
  islamic: 1440,
  "islamic-umalqura": 1440,
  hebrew: 5784,
};

/** The place of Adar I in a Hebrew leap year, and of Adar in the others. Adar II follows it. */
const ADAR_INDEX = 5;

/** A day well inside each month of a year, wherever ICU starts them. */
function midMonths(calendar: CalendarSystem, year: number): number[] {
  const days: number[] = [];
  for (let month = 1; month <= monthsInYear(calendar, year); month++) days.push(calendar.monthStart(year, month) + 10);
  return days;
}

/** A day in each month that a list names. */
function sampleDays(calendar: CalendarSystem, year: number, list: string): number[] {
  const days = midMonths(calendar, year);
  if (calendar.hasLeapMonth) {
    // The full names have Adar and Adar II; the other lists have Adar I and Adar.
    const plainAdar = midMonths(calendar, year - 1)[ADAR_INDEX];
    days[list === "MonthNames" ? ADAR_INDEX : ADAR_INDEX + 1] = plainAdar;
  }
  return days;
}

function monthNames(calendar: CalendarSystem, list: string, culture: string): string[] | undefined {
  const year = SAMPLE_YEARS[calendar.identifier];
  if (year === undefined) return undefined;
  const names = readMonthNames(culture, calendar.identifier, sampleDays(calendar, year, list), list);
  if (!names) {
    throw new InvalidOperationException(
      `This runtime's Intl has no ${calendar.className} month names for "${culture}": set ${list}.`,
    );
  }
  // A list always has a place for a 13th month.
  return names.length < 13 ? names.concat("") : names;
}

function nameOf(calendar: CalendarSystem, property: string, culture: string): string[] | string | undefined {
  if (property in MONTH_LISTS) return monthNames(calendar, property, culture);
  const fixed = fixedNameOf(calendar, property);
  return property === "NativeCalendarName" ? (fixed ?? readCalendarName(culture, calendar.identifier)) : fixed;
}

/** A calendar's arithmetic, with its names. */
export function withNames(calendar: CalendarSystem): CalendarSystem {
  return { ...calendar, names: (property, culture) => nameOf(calendar, property, culture) };
}
