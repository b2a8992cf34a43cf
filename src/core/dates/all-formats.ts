// `DateTime.GetDateTimeFormats`: a value in each pattern that a culture has for the standard formats.

import { dateDataOf } from "../../cultures/date-data";
import { forParsing } from "../../cultures/parsing-data";
import { timeZoneOf } from "../../cultures/provider";
import { allPatterns } from "../../engines/date/all-patterns";
import { toUniversal } from "../../engines/date/local-time";
import { type Moment, UNSPECIFIED } from "../../engines/date/moment";
import { standardLetters } from "../../engines/date/standard-formats";
import { checkString } from "../../ground/checks";
import type { DateData, PatternLetter, Provider } from "../../ground/culture-data";
import { misfit } from "../../ground/errors";
import { zoneOffsets } from "../../ground/intl/time-zone";
import { momentToString } from "../date-formatting/to-string";

/** The lists of patterns that each standard format is made of. The formats not named here have one pattern only. */
const PATTERN_LISTS: Record<string, PatternLetter[] | undefined> = {
  d: ["d"],
  D: ["D"],
  t: ["t"],
  T: ["T"],
  y: ["y"],
  Y: ["y"],
  f: ["D", "t"],
  F: ["D", "T"],
  U: ["D", "T"],
  g: ["d", "t"],
  G: ["d", "T"],
};

/** Every pattern of a standard format, if a culture can have several: each of its dates with each of its times. */
export function patternsOfFormat(data: DateData, letter: string): string[] | undefined {
  const lists = PATTERN_LISTS[letter];
  if (!lists) return undefined;
  const [dates, times] = lists.map((list) => allPatterns(forParsing(data), list));
  if (!times) return dates;
  const patterns: string[] = [];
  for (const date of dates) {
    for (const time of times) patterns.push(`${date} ${time}`);
  }
  return patterns;
}

function lettersOf(format: unknown): string[] {
  const letters = standardLetters(UNSPECIFIED);
  if (format == null) return letters.split("");
  const letter = checkString("format", format);
  if (letter.length !== 1 || letters.indexOf(letter) < 0) throw misfit("format", letter, 0, `one of ${letters}`);
  return [letter];
}

export function writeAllFormats(moment: Moment, format: unknown, provider: Provider | null | undefined): string[] {
  const data = dateDataOf(provider);
  const texts: string[] = [];
  for (const letter of lettersOf(format)) {
    const shown = letter === "U" ? toUniversal(moment, zoneOffsets(timeZoneOf(provider))) : moment;
    for (const pattern of patternsOfFormat(data, letter) ?? [letter]) {
      texts.push(momentToString(shown, pattern, provider));
    }
  }
  return texts;
}
