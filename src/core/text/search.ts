// Searches a text, in time that grows with the sum of the two lengths, and in memory that grows with the value's alone.
import { CompareOptions } from "../../ground/enums";
import { findInEnglish } from "./english";
import { type Match, type Pattern, patternOf, scan, scanEnd } from "./matches";
import { hasOption, isOrdinal, type Search } from "./options";
import { findCodes, type Side } from "./ordinal";
import { alphabetOf } from "./units";

/** An engine's own search is quickest for a short value, but its worst time is the product of the two lengths. */
const LONGEST_SHORT_VALUE = 32;
const SMALLEST_WINDOW = 32;

/** The index of the match nearest to a side, or -1. */
export function findIndex(side: Side, source: string, search: Search): number {
  return findByCodes(side, source, search) ?? findInCulture(side, source, search)?.start ?? -1;
}

/** The first match. It is empty if the value holds nothing that counts. */
export function firstMatch(source: string, search: Search): Match | undefined {
  const start = findByCodes("start", source, search);
  if (start === undefined) return findInCulture("start", source, search);
  return start < 0 ? undefined : { start, end: start + search.value.length };
}

/** Nothing where the culture has to be asked. */
function findByCodes(side: Side, source: string, search: Search): number | undefined {
  const { value, options } = search;
  if (value === "" || (options === CompareOptions.Ordinal && value.length <= LONGEST_SHORT_VALUE)) {
    return side === "start" ? source.indexOf(value) : source.lastIndexOf(value);
  }
  if (isOrdinal(options)) return findCodes(side, source, value, options === CompareOptions.OrdinalIgnoreCase);
  return findInEnglish(side, source, search);
}

export function patternOfSearch({ value, culture, options }: Search): Pattern {
  // ICU's search cannot ignore accents and mind case.
  const impliedCase = hasOption(options, CompareOptions.IgnoreNonSpace) ? CompareOptions.IgnoreCase : 0;
  return patternOf(value, alphabetOf(culture, options | impliedCase, false));
}

function findInCulture(side: Side, source: string, search: Search): Match | undefined {
  const pattern = patternOfSearch(search);
  const edge = side === "start" ? 0 : source.length;
  if (pattern.wanted.length === 0) return { start: edge, end: edge };
  if (side === "start") return scan(source, 0, pattern, side).match;
  return scanEnd(source, pattern, SMALLEST_WINDOW + search.value.length, ({ match }) => match !== undefined).match;
}
