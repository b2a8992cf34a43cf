// A value as the fields of a pattern see it.

import { restoreInDesignator } from "../../../cultures/intl/narrow-spaces";
import { createMoment, type Moment, millisecondsOf, TICKS_PER_HOUR } from "../../../engines/date";
import type { CalendarDate, CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { attempt, type Formatter, type Part, partOf } from "../../../ground/intl/formatters";
import { serviceFor } from "../../../ground/intl/services";
import type { LdmlToken } from "../tokens";

export interface Shown {
  moment: Moment;
  /** In the culture's calendar. */
  date: CalendarDate;
  data: DateData;
  /** Whether the time is a full hour, as far as the pattern shows it. Only then is twelve o'clock "noon". */
  isOnTheHour: boolean;
  /** The zone whose clock the moment is read on. Nothing means the host's. */
  timeZone?: string;
  /** Whether the value has an offset and no zone, as a `DateTimeOffset` does. */
  hasOnlyOffset?: boolean;
}

/** A token of a date pattern. */
export interface DateToken extends LdmlToken {
  /** For a name in a skeleton, whose form Intl decides. */
  intlName?(shown: Shown): string | undefined;
}

export const isField = ({ symbol }: LdmlToken): boolean => /[a-z]/i.test(symbol);

export function shownOf(moment: Moment, data: DateData, isOnTheHour = true): Shown {
  return { moment, date: data.calendar().dateOn(moment.days), data, isOnTheHour };
}

export function hourOf({ moment }: Shown): number {
  return Math.floor(moment.ticks / TICKS_PER_HOUR);
}

/** Whether a calendar is the Gregorian one with other numbers for its years. */
export function hasGregorianMonths({ isGregorian, identifier }: CalendarSystem): boolean {
  return isGregorian || ["buddhist", "japanese", "roc", "dangi"].includes(identifier);
}

/** Intl's formatter for a culture and its calendar, with ASCII digits, and in UTC unless told otherwise. */
export function intlFormatter({ cultureName, calendar }: DateData, options: object): Formatter {
  // ICU's Korean calendar is the old lunar one, and .NET's is not.
  const { identifier } = calendar();
  const settings = { calendar: identifier === "dangi" ? "gregory" : identifier, numberingSystem: "latn" };
  return serviceFor<Formatter>("DateTimeFormat", cultureName, { ...settings, timeZone: "UTC", ...options });
}

const MIDDLE_OF_MONTH = 15;

/** A moment at which Intl is sure to name the same thing as we do. */
function probeFor(type: string, shown: Shown): Moment {
  const { moment, date, isOnTheHour } = shown;
  const { days, ticks, kind, offset } = moment;
  // ICU's months may start a day or two apart from .NET's.
  if (type === "month") return createMoment(days - date.day + MIDDLE_OF_MONTH, ticks, kind, offset);
  if (type !== "dayPeriod") return moment;
  const hours = hourOf(shown) + (isOnTheHour ? 0 : 0.5);
  return createMoment(days, hours * TICKS_PER_HOUR, kind, offset);
}

/** Intl's name for the month, weekday, era or period of the day, if this runtime can give it. */
export function nameFromIntl(type: Part["type"], options: object, shown: Shown): string | undefined {
  const instant = millisecondsOf(probeFor(type, shown));
  const name = attempt(() => partOf(intlFormatter(shown.data, options).formatToParts(instant), type));
  const isDesignator = type === "dayPeriod" && !("dayPeriod" in options);
  return name && isDesignator ? restoreInDesignator(name, shown.data.cultureName) : name;
}
