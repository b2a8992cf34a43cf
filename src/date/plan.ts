import type { CalendarSystem } from "../calendar/system";
import { dateDataOf } from "../culture/date-data";
import type { DateData } from "../culture/types";
import { misfit } from "../support/errors";
import { planFor } from "../support/plans";
import { repeat } from "../support/text";
import { DATE_ONLY, LOCAL, TIME_ONLY, WITH_OFFSET } from "./moment";
import { isInvariantFormat, standardLetters, standardPattern } from "./standard-formats";
import { type Token, tokenize } from "./tokens";

/** A token, with the culture's texts that it picks from. */
export interface Step extends Token {
  names: string[] | undefined;
}

/** A date format, compiled for one culture and one kind of value. */
export interface DatePlan {
  format: string;
  pattern: string;
  data: DateData;
  calendar: CalendarSystem;
  steps: Step[];
  /** Whether the value is converted to UTC first. */
  isUniversal: boolean;
}

export function datePlan(format: string | null | undefined, data: DateData, kind: number): DatePlan {
  // The three kinds of DateTime share their plans.
  return planFor(data, Math.max(kind, LOCAL), format ?? "", compile);
}

function compile(format: string, culture: DateData, kind: number): DatePlan {
  const data = isInvariantFormat(format) ? dateDataOf("") : format === "U" ? culture.gregorian() : culture;
  const fail = (text: string, position: number, expected: string) =>
    misfit("format", text, position, expected, culture.culture);
  let pattern = format;
  if (format.length < 2) {
    const letter = format || (kind === DATE_ONLY ? "d" : kind === TIME_ONLY ? "t" : "G");
    const letters = standardLetters(kind);
    if (letters.indexOf(letter) < 0) throw fail(format, 0, `one of ${letters}, or % before a lone custom specifier`);
    pattern = standardPattern(letter, data, kind);
    const showsOffset = () => tokenize(data.get("LongTimePattern"), true).some((token) => token.symbol === "z");
    if (!format && kind === WITH_OFFSET && !showsOffset()) pattern += " zzz";
  }
  if (format[1] && kind > WITH_OFFSET) {
    // This check of .NET's does not know that a backslash can stand before a quote inside quotes.
    const bare = format.replace(/\\[\s\S]|'[^']*'|"[^"]*"/g, (literal) => repeat(" ", literal.length));
    const foreign = bare.search(kind === DATE_ONLY ? /['"\\:tfFhHmszK]/ : /['"\\dMy/zk]/);
    if (foreign >= 0) throw fail(format, foreign, "a specifier that this type has, or a closed quote");
  }
  const tokens = tokenize(pattern, true);
  const isGenitive = genitiveTest(pattern);

  const steps = tokens.map(({ symbol, count, text, position }): Step => {
    const width = count > 3 ? "" : "Abbreviated";
    let names: string[] | undefined;
    if (symbol === "d" && count > 2) names = data.get(`${width}DayNames`);
    if (symbol === "M" && count > 2) names = data.get(`${width}Month${isGenitive(position) ? "Genitive" : ""}Names`);
    if (symbol === "g") names = data.get("EraNames");
    if (symbol === "t") {
      names = [data.get("AMDesignator"), data.get("PMDesignator")].map((name) => (count > 1 ? name : name.charAt(0)));
    }
    const separator = symbol === ":" ? "TimeSeparator" : symbol === "/" && "DateSeparator";
    return { symbol, count, text: separator ? data.get(separator) : text, position, names };
  });
  const isUniversal = kind === WITH_OFFSET ? /^[rRu]$/.test(format) : format === "U";
  return { format, pattern, data, calendar: data.calendar(), steps, isUniversal };
}

/**
 * A month is genitive when the nearest run of `d` on either side, even inside quotes, is a day number.
 * The test takes positions in rising order.
 */
export function genitiveTest(pattern: string): (position: number) => boolean {
  const runs = /d+/g;
  let before: RegExpExecArray | null = null;
  let after = runs.exec(pattern);
  return (position) => {
    while (after && after.index < position) {
      before = after;
      after = runs.exec(pattern);
    }
    return [before, after].some((run) => run && run[0].length < 3);
  };
}
