import type { CalendarSystem } from "../../ground/calendar-system";
import { readerWith } from "../../ground/changed-data";
import type { DateData, DateTimeFormatData, Reader } from "../../ground/culture-data";
import { GREGORIAN } from "../calendar/gregorian";

export type DateChanges = Partial<DateTimeFormatData>;

const CALENDAR_INDEPENDENT: readonly (keyof DateTimeFormatData)[] = [
  "AMDesignator",
  "PMDesignator",
  "TimeSeparator",
  "LongTimePattern",
  "ShortTimePattern",
  "FirstDayOfWeek",
  "CalendarWeekRule",
  "Runtime",
];

/** Whether a property stays as it is when another calendar is selected. */
export function outlastsCalendar(property: keyof DateTimeFormatData): boolean {
  return CALENDAR_INDEPENDENT.indexOf(property) >= 0;
}

/** The changes that a switch of calendar leaves in place. */
export function lastingChanges(changes: DateChanges): DateChanges {
  const lasting: Record<string, unknown> = { FullDateTimePattern: null };
  for (const property of CALENDAR_INDEPENDENT) {
    if (property in changes) lasting[property] = changes[property];
  }
  return lasting;
}

/** A culture's `original` dates under a selected calendar and the properties that were set. */
export function changedDates(original: DateData, calendar: CalendarSystem, changes: DateChanges): DateData {
  const isSwitched = calendar.className !== original.calendar().className;
  const base = isSwitched ? withNamesOf(calendar, original.gregorian()) : original;
  let gregorian: DateData | undefined;
  const data: DateData = {
    ...base,
    lookUp: readerWith(base, changes),
    plans: [],
    calendar: () => calendar,
    gregorian() {
      if (calendar.isGregorian) return data;
      gregorian ??= changedDates(original, GREGORIAN, lastingChanges(changes));
      return gregorian;
    },
  };
  return data;
}

/** A calendar that is not the culture's own brings its eras, and may bring its months. */
function withNamesOf(calendar: CalendarSystem, data: DateData): DateData {
  const lookUp: Reader<DateTimeFormatData> = (property, fromIntl) => {
    const names = calendar.names?.(property, data.cultureName) as DateTimeFormatData[typeof property] | undefined;
    return names ?? data.lookUp(property, fromIntl);
  };
  return { ...data, lookUp };
}
