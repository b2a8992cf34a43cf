// The lists of `GetAllDateTimePatterns`.
import { PATTERN_LETTERS } from "../../engines/date/all-patterns";
import type { DateData, PatternLetter } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { patternsOfFormat } from "../dates/all-formats";

const ROUND_TRIP = "yyyy'-'MM'-'dd'T'HH':'mm':'ss.fffffffK";
export const RFC_1123 = "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'";
export const SORTABLE = "yyyy'-'MM'-'dd'T'HH':'mm':'ss";
export const UNIVERSAL_SORTABLE = "yyyy'-'MM'-'dd HH':'mm':'ss'Z'";

/** In the order in which .NET lists their patterns. */
const STANDARD_FORMATS = "dDfFgGmMoOrRstTuUyY";

const FIXED_PATTERNS: Record<string, string | undefined> = {
  o: ROUND_TRIP,
  O: ROUND_TRIP,
  r: RFC_1123,
  R: RFC_1123,
  s: SORTABLE,
  u: UNIVERSAL_SORTABLE,
};

export function standardPatterns(data: DateData, format: string): string[] {
  if (STANDARD_FORMATS.split("").indexOf(format) < 0) throw wrongArgument("format", "a standard date format", format);
  return patternsOfFormat(data, format) ?? [FIXED_PATTERNS[format] ?? data.lookUp("MonthDayPattern")];
}

export function allStandardPatterns(data: DateData): string[] {
  const lists = STANDARD_FORMATS.split("").map((format) => standardPatterns(data, format));
  return ([] as string[]).concat(...lists);
}

/** The list that a format can set, if it has one. */
export function listLetter(format: string): PatternLetter | undefined {
  return format === "Y" ? "y" : PATTERN_LETTERS.filter((letter) => letter === format)[0];
}
