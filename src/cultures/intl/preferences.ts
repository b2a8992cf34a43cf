// What a region prefers, from CLDR's tables: `Intl.Locale` is missing on some engines, and tells less on newer ones.
import { regionOf } from "../../ground/culture-name";
import { CalendarWeekRule, DayOfWeek } from "../../ground/enums";
import { cachedIntl } from "../../ground/intl/formatters";
import { hasWord, keyOfWord } from "../../ground/text";
import { specificName } from "../culture-facts";
import { REGION_CALENDARS, TWELVE_HOUR_REGIONS } from "../tables/region-preferences";
import { DAYS_IN_FIRST_WEEK, FIRST_DAYS } from "../tables/weeks";
import { localeFact, maximize } from "./locale";

/** Where Intl has only the language of a name (en-TH), the region still decides the calendar and the clock. */
function hasLostRegion(locale: string, region: string): boolean {
  return locale.indexOf(region) < 0;
}

export function calendarOfLocale(locale: string): string {
  return cachedIntl("DateTimeFormat", locale).resolvedOptions().calendar;
}

/** ICU's name for the calendar that a culture has by default. */
export function defaultCalendar(locale: string, region: string): string {
  return hasLostRegion(locale, region) ? (REGION_CALENDARS[region] ?? "gregory") : calendarOfLocale(locale);
}

/** Nothing where the locale has the region, and so its clock. */
export function regionalHourCycle(locale: string, region: string): "h12" | "h23" | undefined {
  if (!hasLostRegion(locale, region)) return undefined;
  return hasWord(TWELVE_HOUR_REGIONS, region) ? "h12" : "h23";
}

/** `place` is a region, or a neutral culture, which mostly has the week of its specific one. */
function weekFact(table: Record<string, string>, place: string): string | undefined {
  return keyOfWord(table, place) ?? keyOfWord(table, regionOf(place) || regionOf(specificName(place)));
}

/** Intl is asked first, since regions change their first day now and then, and .NET too follows its host's ICU. */
export function firstDayOfWeek(locale: string, region: string): DayOfWeek {
  const week = localeFact<{ firstDay: number }>(region ? `und-${region}` : locale, "WeekInfo");
  // Intl counts from Monday as 1 to Sunday as 7.
  if (week) return week.firstDay % 7;
  return Number(weekFact(FIRST_DAYS, region || locale) ?? DayOfWeek.Monday);
}

/** ECMA-402 has dropped `minimalDays`, so Intl is no help here. */
export function calendarWeekRule(locale: string, region: string): CalendarWeekRule {
  // A neutral culture has the week of its likely region. The table has those that .NET lists.
  const place = region || regionOf(maximize(locale) ?? "") || locale;
  return weekFact(DAYS_IN_FIRST_WEEK, place) === "4" ? CalendarWeekRule.FirstFourDayWeek : CalendarWeekRule.FirstDay;
}
