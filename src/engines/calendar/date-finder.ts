import type { CalendarSystem } from "../../ground/calendar-system";

/** At least the days of a mean year. */
const SOLAR_YEAR = 365.25;
export const LUNAR_YEAR = 355;
const LONGEST_MONTH = 31;

/** Makes a calendar's `dateOn` from the starts of its months. `firstDay` is a day of `firstYear`, or of a later year. */
export function dateFinder(
  monthStart: CalendarSystem["monthStart"],
  firstYear: number,
  firstDay: number,
  meanYear = SOLAR_YEAR,
): CalendarSystem["dateOn"] {
  return (dayNumber) => {
    // Neither guess can be too high, so each is counted up until it is right.
    let year = firstYear + Math.floor((dayNumber - firstDay) / meanYear);
    while (monthStart(year + 1, 1) <= dayNumber) year++;
    let month = 1 + Math.floor((dayNumber - monthStart(year, 1)) / LONGEST_MONTH);
    while (monthStart(year, month + 1) <= dayNumber) month++;
    return { era: 1, year, month, day: dayNumber - monthStart(year, month) + 1 };
  };
}
