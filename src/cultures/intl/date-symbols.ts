// Reads from Intl what .NET reads from ICU for a DateTimeFormatInfo.
// Patterns are those of the locale's default calendar. Names follow the calendar that is selected.

import { FIXED_ERA_NAMES } from "../../engines/calendar/tables/default-calendars";
import { INVARIANT_DATES } from "../../engines/data/tables/invariant-dates";
import type { DateData, DateTimeFormatData, Reader } from "../../ground/culture-data";
import { exactLocale, partOf } from "../../ground/intl/formatters";
import { MONTH_LISTS, type MonthList } from "./calendar-names";
import { separatorOf } from "./date-patterns";
import {
  DAYS_PER_STEP,
  datePattern,
  type NameWidth,
  type Sampled,
  sampleFormatter,
  sampleParts,
  samplePattern,
  stylePattern,
} from "./date-samples";
import { restoreInDesignator } from "./narrow-spaces";
import { calendarOfLocale, defaultCalendar, regionalHourCycle } from "./preferences";
import { type IntlSource, intlReader, type PropertyReaders } from "./reader";

interface DateSource extends IntlSource, Sampled {
  cultureName: string;
  /** The data that is being read, with what was registered for it. */
  data(): DateData;
}

const READERS: PropertyReaders<DateTimeFormatData, DateSource> = {
  Calendar: (source) => source.calendar,
  ShortDatePattern: (source) => datePattern(source, "short"),
  LongDatePattern: (source) => datePattern(source, "full"),
  ShortTimePattern: (source) => timePattern(source, "short"),
  LongTimePattern: (source) => timePattern(source, "medium"),
  MonthDayPattern: (source) => samplePattern(source, { month: "long", day: "numeric" }),
  YearMonthPattern: yearMonthPattern,
  DateSeparator: (source) => separatorOf(datePattern(source, "short"), "dMy"),
  TimeSeparator: timeSeparator,
  AMDesignator: (source) => designator(source, 9),
  PMDesignator: (source) => designator(source, 15),
  DayNames: (source) => dayNames(source, "long"),
  AbbreviatedDayNames: (source) => dayNames(source, "short"),
  // Intl lacks the width that .NET uses. The abbreviated names are nearest to it.
  ShortestDayNames: (source) => source.data().lookUp("AbbreviatedDayNames"),
  MonthNames: (source) => monthNames(source, "MonthNames"),
  AbbreviatedMonthNames: (source) => monthNames(source, "AbbreviatedMonthNames"),
  MonthGenitiveNames: (source) => monthNames(source, "MonthGenitiveNames"),
  AbbreviatedMonthGenitiveNames: (source) => monthNames(source, "AbbreviatedMonthGenitiveNames"),
  EraNames: eraNames,
};

/** Gives nothing for a name that Intl lacks. */
export function readDateSymbols(
  cultureName: string,
  region: string,
  data: () => DateData,
): Reader<DateTimeFormatData> | undefined {
  const locale = exactLocale("DateTimeFormat", cultureName);
  if (!locale) return undefined;
  return intlReader(READERS, { cultureName, locale, region, calendar: defaultCalendar(locale, region), data });
}

function yearMonthPattern({ locale }: DateSource): string {
  return samplePattern({ locale, calendar: calendarOfLocale(locale) }, { month: "long", year: "numeric" });
}

function timePattern(source: DateSource, timeStyle: "short" | "medium"): string {
  const hourCycle = regionalHourCycle(source.locale, source.region);
  const second = timeStyle === "medium" ? "2-digit" : undefined;
  const fields = { hour: "numeric", minute: "2-digit", second, hourCycle };
  // A style has the language's clock, so a region with the other clock asks by field.
  if (hourCycle && hourCycle !== ownHourCycle(source)) return samplePattern(source, fields);
  return stylePattern(source, { timeStyle }, fields);
}

function ownHourCycle(source: DateSource): "h12" | "h23" {
  return sampleFormatter(source, { hour: "numeric" }).resolvedOptions().hour12 ? "h12" : "h23";
}

function timeSeparator(source: DateSource): string | undefined {
  // fr-CA writes "15 h 04 min 05 s", which .NET does not take for a separator.
  return source.cultureName === "fr-CA" ? ":" : separatorOf(timePattern(source, "medium"), "Hhms");
}

function designator(source: DateSource, hour: number): string | undefined {
  const hourOfSample = 3;
  const days = (hour - hourOfSample) / 24;
  const name = partOf(sampleParts(source, { hour: "numeric", hour12: true }, days), "dayPeriod");
  return name === undefined ? undefined : restoreInDesignator(name, source.locale);
}

function dayNames({ locale }: DateSource, weekday: NameWidth): string[] {
  const firstSunday = 2;
  const sampled = { locale, calendar: "gregory" };
  return INVARIANT_DATES.DayNames.map((_, day) => sampleParts(sampled, { weekday }, firstSunday + day)[0].value);
}

/** Twelve names, and an empty thirteenth. */
function monthNames(source: DateSource, list: MonthList): string[] {
  const { read, width } = MONTH_LISTS[list];
  const sampled = { locale: source.locale, calendar: calendarForMonths(source, list) };
  const names: string[] = [];
  for (let month = 0; month < 12; month++) names.push(read(sampled, width, month * DAYS_PER_STEP));
  return names.concat("");
}

function calendarForMonths(source: DateSource, list: MonthList): string {
  const selected = source.data().calendar().identifier;
  const hasOwnMonths = /^(hebrew|islamic|persian)/.test(selected);
  if (hasOwnMonths) return selected;
  // The Japanese calendar has the Gregorian months, and shows their stand-alone form more reliably.
  return list === "MonthNames" || list === "AbbreviatedMonthNames" ? "japanese" : "gregory";
}

function eraNames({ locale, data }: DateSource): string[] | undefined {
  const calendar = data().calendar().identifier;
  const name = FIXED_ERA_NAMES[calendar] ?? partOf(sampleParts({ locale, calendar }, { era: "short" }), "era");
  return name ? [name] : undefined;
}
