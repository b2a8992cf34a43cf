// Splits a text into what it says for each token of a pattern. `resolve.ts` makes a date of that.

import { yearFromFirstEra } from "../../../engines/calendar";
import { createMoment, TICKS_PER_HOUR, UNSPECIFIED } from "../../../engines/date";
import type { DateData } from "../../../ground/culture-data";
import { FormatException, misfit, quote } from "../../../ground/errors";
import { upTo } from "../../../shared/counting";
import { digitsAt, endOfMatch, simplify, skipSpaces } from "../typed-text";
import { fieldOf, isNumeric, type Unit } from "./fields";
import { ABBREVIATED, NARROW } from "./names";
import { zoneMatcher } from "./read-zone";
import { type Reading, resolveDate, spellingsOf } from "./resolve";
import { type DateToken, isField, type Shown, shownOf } from "./shown";

/** Gives the ways to read one token at a position of a simplified text, the likeliest first. */
type Matcher = (text: string, position: number) => Iterable<Omit<Reading, "token" | "position">>;

interface Step {
  token: DateToken;
  match: Matcher;
}

/** Each token takes a level of the stack. */
const MOST_TOKENS = 1000;

export function tokenReader(tokens: DateToken[], data: DateData, timeZone: string | undefined): (text: string) => Date {
  if (tokens.length > MOST_TOKENS) throw new FormatException("A pattern with over 1,000 parts cannot be parsed.");
  if (!tokens.some(isField)) throw new FormatException("A pattern with no field cannot be parsed.");
  const steps = tokens.map((token, index) => ({ token, match: matcherFor(tokens, index, data, timeZone) }));

  return (original) => {
    const refuse = (position: number, expected: string) =>
      misfit("date", original, Math.min(position, original.length), expected, data.cultureName);
    const search = new Search(steps, simplify(original).trimEnd());
    const readings = search.from(0, 0);
    if (!readings) throw refuse(search.furthest.position, describe(tokens[search.furthest.index]));
    return resolveDate(readings, { data, timeZone, refuse });
  };
}

function describe(token: DateToken | undefined): string {
  if (!token) return "its end";
  return isField(token) ? `the field ${token.text}` : quote(token.text);
}

/** Tries each way to read a token until the rest of the text fits the rest of the pattern. */
class Search {
  /** Where the text stopped fitting, at the latest token. */
  furthest = { index: 0, position: 0 };
  private readonly deadEnds = new Set<string>();

  constructor(
    private readonly steps: Step[],
    private readonly text: string,
  ) {}

  from(index: number, position: number): Reading[] | undefined {
    if (index > this.furthest.index) this.furthest = { index, position: skipSpaces(this.text, position) };
    if (index === this.steps.length) return position === this.text.length ? [] : undefined;
    const place = `${index} ${position}`;
    if (this.deadEnds.has(place)) return undefined;
    const { token, match } = this.steps[index];
    for (const found of match(this.text, position)) {
      const rest = this.from(index + 1, found.end);
      if (rest)
        return isField(token) ? [{ ...found, token, position: skipSpaces(this.text, position) }, ...rest] : rest;
    }
    this.deadEnds.add(place);
    return undefined;
  }
}

function matcherFor(tokens: DateToken[], index: number, data: DateData, timeZone: string | undefined): Matcher {
  const token = tokens[index];
  if (!isField(token)) return textMatcher([token.text]);
  if (!isReadable(token, data)) {
    const pattern = tokens.map(({ text }) => text).join("");
    throw misfit("pattern", pattern, token.position, `a field that can be parsed, which ${token.text} is not`);
  }
  const { unit } = fieldOf(token);
  if (unit === "zone") {
    const matchZone = zoneMatcher(data, timeZone);
    return function* (text, position) {
      for (const zone of matchZone(text, position)) yield { end: zone.end, zone };
    };
  }
  if (writesDigits(token)) return digitsMatcher(token, tokens[index - 1], tokens[index + 1]);
  return textMatcher(samplesOf(unit, data).flatMap((shown) => spellingsOf(token, shown)));
}

/** Several months and weekdays share each narrow name, and several zones a city's name. */
function isReadable(token: DateToken, data: DateData): boolean {
  const { isWriteOnly, unit } = fieldOf(token);
  if (token.symbol === "u") return data.calendar().isGregorian;
  if (token.symbol === "V") return token.text.length !== ABBREVIATED;
  const isNarrowName = token.text.length === NARROW && !isNumeric(token) && !/q/i.test(token.symbol);
  return !isWriteOnly && !(isNarrowName && (unit === "month" || unit === "day"));
}

function writesDigits(token: DateToken | undefined): boolean {
  if (!token) return false;
  return isField(token) ? token.symbol === "S" || isNumeric(token) : /^\d+$/.test(token.text);
}

function textMatcher(texts: string[]): Matcher {
  const longestFirst = [...new Set(texts)].sort((one, other) => other.length - one.length);
  return function* (text, position) {
    for (const name of longestFirst) {
      const end = endOfMatch(text, position, name);
      if (end !== undefined) yield { end, name };
    }
  };
}

/**
 * A field takes all the digits that come next, however few. Only where fields touch, as in "yyyyMMdd", must each
 * after the first have the digits that its letters ask for.
 */
function digitsMatcher(token: DateToken, previous: DateToken | undefined, next: DateToken | undefined): Matcher {
  const count = token.text.length;
  const { mostDigits = count, unit } = fieldOf(token);
  const touchesNext = writesDigits(next) || (next !== undefined && isField(next));
  const fewest = writesDigits(previous) || (unit === "year" && writesDigits(next)) ? count : 1;
  const most = token.text === "yy" ? 2 : Math.max(mostDigits, count);
  return function* (text, position) {
    const start = skipSpaces(text, position);
    const all = digitsAt(text, start);
    const longest = writesDigits(next) ? Math.min(all.length, most) : all.length;
    const shortest = touchesNext ? fewest : Math.max(longest, fewest);
    for (let length = longest; length >= shortest; length = Math.min(length - 1, most)) {
      yield { end: start + length, digits: all.slice(0, length) };
    }
  };
}

/** 2024-03-05. In the Hebrew calendar its year is a leap year, and the next is not. */
const SAMPLE_DAY = 738_949;

/** Moments that between them have every name of a unit. */
function samplesOf(unit: Unit, data: DateData): Shown[] {
  const calendar = data.calendar();
  const at = (days: number, hours = 0) => shownOf(createMoment(days, hours * TICKS_PER_HOUR, UNSPECIFIED), data);
  if (unit === "hour") return upTo(24).map((hour) => at(SAMPLE_DAY, hour));
  if (unit === "day") return upTo(7).map((day) => at(SAMPLE_DAY + day));
  if (unit === "era")
    return calendar.eraOffsets?.map((years) => at(calendar.monthStart(years + 2, 1))) ?? [at(SAMPLE_DAY)];
  const year = yearFromFirstEra(calendar, calendar.dateOn(SAMPLE_DAY));
  const months = upTo(12).map((month) => at(calendar.monthStart(year + 1, month + 1)));
  return calendar.hasLeapMonth
    ? [...months, ...upTo(13).map((month) => at(calendar.monthStart(year, month + 1)))]
    : months;
}
