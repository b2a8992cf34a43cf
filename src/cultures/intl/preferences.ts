// What a region prefers, from CLDR's tables: `Intl.Locale` is missing on some engines, and tells less on newer ones.
import { regionOf } from "../../ground/culture-name";
import type { CalendarWeekRule, DayOfWeek } from "../../ground/enums";
import { cachedIntl } from "../../ground/intl/formatters";
import { hasWord } from "../../ground/text";
import { firstDayIn, weekRuleIn } from "../culture-facts";
import { REGION_CALENDARS, TWELVE_HOUR_REGIONS } from "../tables/region-preferences";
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

/** Intl is asked first, since regions change their first day now and then, and .NET too follows its host's ICU. */
export function firstDayOfWeek(locale: string, region: string): DayOfWeek {
  const week = localeFact<{ firstDay: number }>(region ? `und-${region}` : locale, "WeekInfo");
  // Intl counts from Monday as 1 to Sunday as 7.
  return week ? week.firstDay % 7 : firstDayIn(region || locale);
}

/** ECMA-402 has dropped `minimalDays`, so Intl is no help here. */
export function calendarWeekRule(locale: string, region: string): CalendarWeekRule {
  // A neutral culture has the week of its likely region. The table has those that .NET lists.
  return weekRuleIn(region || regionOf(maximize(locale) ?? "") || locale);
}
