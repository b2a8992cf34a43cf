import type { DateTimeFormatData } from "../../ground/culture-data";
import { partOf } from "../../ground/intl/formatters";
import { datePattern, FIELDS_OF_DATE_STYLE, type Sampled, sampleParts, samplePattern } from "./date-samples";
import { defaultCalendar } from "./preferences";

/** The lists of short and long date patterns, as .NET makes them from ICU's. Each other list has one pattern. */
export function readPatternLists(locale: string, region: string): DateTimeFormatData["AllPatterns"] {
  const sampled = { locale, calendar: defaultCalendar(locale, region) };
  return { d: shortDatePatterns(sampled), D: longDatePatterns(sampled) };
}

function distinct(patterns: string[]): string[] {
  return patterns.filter((pattern, index) => patterns.indexOf(pattern) === index);
}

function shortDatePatterns(sampled: Sampled): string[] {
  const short = datePattern(sampled, "short");
  const medium = datePattern(sampled, "medium").replace("MMMM", "MMM");
  const patterns = [short, medium, samplePattern(sampled, FIELDS_OF_DATE_STYLE.short)];
  const hasTwoDigitYear = partOf(sampleParts(sampled, { dateStyle: "short" }), "year")?.length === 2;
  if (hasTwoDigitYear) {
    // .NET widens the year of the first pattern, and keeps the narrow form in place of a repeat or at the end.
    const repeated = patterns.indexOf(short, 1);
    patterns[repeated < 0 ? patterns.length : repeated] = short.replace("yyyy", "yy");
  }
  return distinct(patterns);
}

function longDatePatterns(sampled: Sampled): string[] {
  return distinct([datePattern(sampled, "full"), datePattern(sampled, "long")]);
}
