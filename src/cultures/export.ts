// Writes a culture as plain data.

import { allPatterns, PATTERN_LETTERS } from "../engines/date/all-patterns";
import type {
  CultureData,
  DateData,
  DateProperties,
  DateTimeFormatJson,
  NumberData,
  NumberProperties,
  Provider,
  RuntimeRules,
} from "../ground/culture-data";
import { wrongArgument } from "../ground/errors";
import { typeNameOf } from "../ground/library-object";
import { followsFramework, NET_FRAMEWORK } from "../ground/runtime";
import { calendarData } from "./calendar-data";
import { dateDataOf } from "./date-data";
import { numberDataOf } from "./number-data";
import { forParsing } from "./parsing-data";
import { dateProperty, numberProperty } from "./properties";
import { resolveProvider } from "./provider";
import { DATE_CHECKS, NUMBER_CHECKS } from "./validate";

/**
 * All of a culture, with the changes made to it, as plain data for JSON and for `registerCulture`.
 *
 * @example
 * cultureData("de-CH").NumberFormat.CurrencySymbol; // "CHF"
 */
export function cultureData(culture: Provider): CultureData {
  if (culture == null) throw wrongArgument("the culture", "a culture or its name", culture);
  const numbers = numberDataOf(culture);
  const dates = dateDataOf(culture);
  const data: CultureData = {
    Name: nameOf(culture, numbers, dates),
    NumberFormat: numberSection(numbers),
    DateTimeFormat: dateSection(dates),
  };
  if (!dates.calendar().isGregorian) data.GregorianDateTimeFormat = dateSection(dates.gregorian());
  return followsFramework(numbers) && followsFramework(dates) ? withRuntimeOnTop(data) : data;
}

/** A section names its own runtime only in a culture that was put together from the parts of two. */
function withRuntimeOnTop({ Name, ...sections }: CultureData): CultureData {
  for (const section of [sections.NumberFormat, sections.DateTimeFormat, sections.GregorianDateTimeFormat]) {
    delete section?.Runtime;
  }
  return { Name, Runtime: NET_FRAMEWORK, ...sections };
}

function runtimeOf(data: NumberData | DateData): RuntimeRules {
  return followsFramework(data) ? { Runtime: NET_FRAMEWORK } : {};
}

/** A culture keeps its name when its parts are replaced by another's, and a format info has that of its own culture. */
function nameOf(provider: Provider, numbers: NumberData, dates: DateData): string {
  if (typeNameOf(provider) === "DateTimeFormatInfo") return dates.cultureName;
  const source = resolveProvider(provider, "NumberFormatInfo") as { Name?: string };
  return source.Name ?? numbers.cultureName;
}

function tabulate<Key extends string, Value>(keys: readonly Key[], read: (key: Key) => Value): Record<Key, Value> {
  const table = {} as Record<Key, Value>;
  for (const key of keys) table[key] = read(key);
  return table;
}

export function numberSection(data: NumberData): NumberProperties {
  const properties = Object.keys(NUMBER_CHECKS) as (keyof NumberProperties)[];
  const section = tabulate(properties, (property) => numberProperty(data, property)) as NumberProperties;
  return { ...section, ...runtimeOf(data) };
}

export function dateSection(data: DateData): DateTimeFormatJson {
  const properties = Object.keys(DATE_CHECKS) as (keyof DateProperties)[];
  return {
    ...(tabulate(properties, (property) => dateProperty(data, property)) as DateProperties),
    Calendar: calendarData(data.calendar(), followsFramework(data)),
    EraNames: dateProperty(data, "EraNames"),
    AbbreviatedEraNames: dateProperty(data, "AbbreviatedEraNames"),
    AllPatterns: tabulate(PATTERN_LETTERS, (letter) => allPatterns(forParsing(data), letter)),
    ...runtimeOf(data),
  };
}
