// What a culture's own patterns add to a date, such as Spanish 'de' and Russian 'г'. A text may have these too.

import type { DateData, PatternLetter } from "../../../ground/culture-data";
import { isLetter } from "../../../ground/unicode";
import { allPatterns } from "../../date/all-patterns";
import { QUOTED, type Token, tokenize } from "../../date/tokens";

export interface PatternWord {
  text: string;
  /** Whether it sticks to a month's name, as Finnish 'ta' does. Any other word is a filler. */
  isMonthEnding: boolean;
}

export interface PatternWords {
  words: PatternWord[];
  /** Whether a dot closes a date or stands alone in quotes, and so can be a filler. */
  hasLoneDot: boolean;
}

const SEARCHED_LISTS: PatternLetter[] = ["D", "d", "y", "T", "t"];
/** Separators and suffixes, which are known without a pattern. */
const KNOWN_MARK = /^[/\-年月日時时分秒년월일시분초]$/;

/** The words in a quoted text, from its first letter or dot on. */
function addQuoted(found: PatternWords, text: string, followsMonthName: boolean): void {
  let start = 0;
  while (start < text.length && text[start] !== "." && !isLetter(text[start])) start++;
  const words = text.slice(start).split(/\s/);
  words.forEach((word, place) => {
    if (word === "" || KNOWN_MARK.test(word)) return;
    if (word === ".") {
      found.hasLoneDot = true;
    } else if (followsMonthName && start === 0 && place === 0) {
      found.words.push({ text: word, isMonthEnding: true });
    } else {
      // An abbreviation may come without its dot.
      found.words.push({ text: word, isMonthEnding: false }, { text: word.replace(/\.$/, ""), isMonthEnding: false });
    }
  });
}

function isFullMonthName(token: Token | undefined): boolean {
  return token?.specifier === "M" && token.repeats > 3;
}

function isDateField({ specifier, repeats }: Token): boolean {
  return specifier === "y" || specifier === "M" || (specifier === "d" && repeats < 3);
}

/** Whether a dot is the first thing after a year, a month and a day, as in Croatian "d. M. yyyy.". */
function hasClosingDot(tokens: Token[]): boolean {
  let fields = "";
  for (const token of tokens) {
    const { specifier } = token;
    const hasWholeDate = /y/.test(fields) && /M/.test(fields) && /d/.test(fields);
    const isWeekdaySpaceOrEscape = /[d\s\\]/.test(specifier);
    if (isDateField(token)) {
      fields += specifier;
    } else if (hasWholeDate && !isWeekdaySpaceOrEscape) {
      if (specifier === ".") return true;
      fields = "";
    }
  }
  return false;
}

function addPattern(found: PatternWords, pattern: string): void {
  const tokens = tokenize(pattern, false);
  // .NET looks for words in single quotes only.
  const isWords = (token: Token) => token.specifier === QUOTED && pattern[token.position] === "'";
  tokens.forEach((token, index) => {
    if (isWords(token)) addQuoted(found, token.text, isFullMonthName(tokens[index - 1]));
  });
  if (hasClosingDot(tokens.filter((token) => !isWords(token)))) found.hasLoneDot = true;
}

export function patternWordsOf(data: DateData): PatternWords {
  const found: PatternWords = { words: [], hasLoneDot: false };
  addPattern(found, data.lookUp("MonthDayPattern"));
  for (const letter of SEARCHED_LISTS) {
    for (const pattern of allPatterns(data, letter)) addPattern(found, pattern);
  }
  return found;
}
