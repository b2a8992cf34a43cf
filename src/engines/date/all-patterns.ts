import type { DateData, PatternLetter } from "../../ground/culture-data";

/** The standard formats for which a culture has a list of patterns, and the property that holds the one in use. */
export const PATTERN_PROPERTIES = {
  d: "ShortDatePattern",
  D: "LongDatePattern",
  t: "ShortTimePattern",
  T: "LongTimePattern",
  y: "YearMonthPattern",
} as const;

export const PATTERN_LETTERS: readonly PatternLetter[] = ["d", "D", "t", "T", "y"];

/**
 * A culture's patterns of one kind, from its data for parsing. The one in use changes places with the first, or else goes
 * before them all.
 */
export function allPatterns(data: DateData, letter: PatternLetter): string[] {
  const patterns = data.lookUp("AllPatterns")[letter]?.slice() ?? [];
  const current = data.lookUp(PATTERN_PROPERTIES[letter]);
  const index = patterns.indexOf(current);
  if (index < 0) return [current].concat(patterns);
  patterns[index] = patterns[0];
  patterns[0] = current;
  return patterns;
}
