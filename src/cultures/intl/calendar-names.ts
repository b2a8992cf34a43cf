// The names that a calendar brings to a culture whose own calendar is another.
import { withoutSortSuffix } from "../../ground/culture-name";
import { attempt, supportedLocale } from "../../ground/intl/formatters";
import { genitiveMonthName, sampleFormatter, standAloneMonthName, YEAR_START_DAY_NUMBER } from "./date-samples";
import { displayName } from "./display-names";

/** The four lists of month names, and how to read one name of each. */
export const MONTH_LISTS = {
  MonthNames: { read: standAloneMonthName, width: "long" },
  AbbreviatedMonthNames: { read: standAloneMonthName, width: "short" },
  MonthGenitiveNames: { read: genitiveMonthName, width: "long" },
  AbbreviatedMonthGenitiveNames: { read: genitiveMonthName, width: "short" },
} as const;

export type MonthList = keyof typeof MONTH_LISTS;

/** A culture's names for the months that hold these day numbers, if Intl has the language and the calendar. */
export function readMonthNames(culture: string, calendar: string, days: number[], list: string): string[] | undefined {
  return attempt(() => {
    const locale = supportedLocale("DateTimeFormat", withoutSortSuffix(culture));
    if (!locale) return undefined;
    const sampled = { locale, calendar };
    // Some engines answer "islamic" with a variant such as "islamic-tbla", which has the same months.
    if (sampleFormatter(sampled, {}).resolvedOptions().calendar.indexOf(calendar) !== 0) return undefined;
    const { read, width } = MONTH_LISTS[list as MonthList];
    return days.map((day) => read(sampled, width, day - YEAR_START_DAY_NUMBER));
  });
}

export function readCalendarName(locale: string, calendar: string): string | undefined {
  return displayName(locale, "calendar", calendar);
}
