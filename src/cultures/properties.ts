// Every property of a culture, with those that formatting never uses. Those are read here, and not
// beside the others, so that their tables stay out of the bundles that only format.

import type { DateData, DateTimeFormatData, NumberData, NumberProperties } from "../ground/culture-data";
import { cachedIntl } from "../ground/intl/formatters";
import { codePoints } from "../ground/unicode";
import { digitShapes } from "./culture-facts";
import { readAbbreviatedEras } from "./intl/abbreviated-eras";
import { readCalendarName } from "./intl/calendar-names";
import { readPatternLists } from "./intl/date-pattern-lists";
import { calendarWeekRule, firstDayOfWeek } from "./intl/preferences";
import { INVARIANT_DETAILS } from "./tables/invariant-details";

type DetailReaders<Properties, Data> = {
  [Name in keyof Properties]?: (locale: string, region: string, data: Data) => Properties[Name] | undefined;
};

const NUMBER_DETAILS: DetailReaders<NumberProperties, NumberData> = {
  NativeDigits: nativeDigits,
  DigitSubstitution: (_locale, _region, data) => digitShapes(data.cultureName),
};

const DATE_DETAILS: DetailReaders<DateTimeFormatData, DateData> = {
  AllPatterns: readPatternLists,
  AbbreviatedEraNames: (locale, _region, data) => readAbbreviatedEras(locale, data.calendar()),
  FirstDayOfWeek: firstDayOfWeek,
  CalendarWeekRule: calendarWeekRule,
  NativeCalendarName: (locale, _region, data) => readCalendarName(locale, data.calendar().identifier),
};

function nativeDigits(locale: string): string[] {
  const descending = cachedIntl("NumberFormat", locale, { useGrouping: false }).format(9_876_543_210);
  return codePoints(descending).reverse();
}

/** An array is copied, since the caller may change it. */
function orInvariant<Value>(property: string, value: Value | undefined): Value {
  const found = value ?? (INVARIANT_DETAILS as Record<string, unknown>)[property];
  return (Array.isArray(found) ? found.slice() : found) as Value;
}

export function numberProperty<Name extends keyof NumberProperties>(
  data: NumberData,
  property: Name,
): NumberProperties[Name] {
  const value = data.lookUp(property, (locale, region) => NUMBER_DETAILS[property]?.(locale, region, data));
  return orInvariant(property, value);
}

export function dateProperty<Name extends keyof DateTimeFormatData>(
  data: DateData,
  property: Name,
): NonNullable<DateTimeFormatData[Name]> {
  const value = data.lookUp(property, (locale, region) => DATE_DETAILS[property]?.(locale, region, data));
  if (property === "FullDateTimePattern" && value == null) {
    const derived = `${data.lookUp("LongDatePattern")} ${data.lookUp("LongTimePattern")}`;
    return derived as NonNullable<DateTimeFormatData[Name]>;
  }
  return orInvariant(property, value ?? undefined);
}
