// Formats sample dates with Intl, to learn a locale's names and patterns from them.

import { cachedIntl, type Formatter, type Part, partOf } from "../../ground/intl/formatters";
import { patternOf } from "./date-patterns";
import { restoreInPattern } from "./narrow-spaces";

/** A locale, and ICU's name for the calendar in which it is sampled. */
export interface Sampled {
  locale: string;
  calendar: string;
}

export type NameWidth = "long" | "short";

/** 2008-01-11T03:04:05Z, a Friday, is early in the first month of both the Gregorian and the Islamic year. */
const YEAR_START = 1_200_020_645_000;
/** The day number of that date, counted from 0001-01-01. */
export const YEAR_START_DAY_NUMBER = 733_051;
/** That many days later is early in the Persian year. */
const DAYS_TO_PERSIAN_YEAR = 76;
/** From there, steps of this length visit every month. */
export const DAYS_PER_STEP = 30;
/** In the ninth month, the day has one digit in each of those calendars. */
const ONE_DIGIT_DAY = 8 * DAYS_PER_STEP;
const MILLISECONDS_PER_DAY = 86_400_000;

/** A formatter with Latin digits, in UTC. */
export function sampleFormatter({ locale, calendar }: Sampled, options: object): Formatter {
  const tag = `${locale.split("-u-")[0]}-u-nu-latn-ca-${calendar}`;
  return cachedIntl("DateTimeFormat", tag, { timeZone: "UTC", ...options });
}

/** The parts of the sample that lies `days` into the year. */
export function sampleParts(sampled: Sampled, options: object, days = ONE_DIGIT_DAY): Part[] {
  const shift = sampled.calendar === "persian" ? DAYS_TO_PERSIAN_YEAR : 0;
  return sampleFormatter(sampled, options).formatToParts(YEAR_START + (days + shift) * MILLISECONDS_PER_DAY);
}

/** The month of a sample, unless it is a bare number. */
function monthWord(sampled: Sampled, options: object, days?: number): string | undefined {
  const month = partOf(sampleParts(sampled, options, days), "month");
  return month && !/^\d+$/.test(month) ? month : undefined;
}

/** A month's name on its own. Where that is a number with a suffix, Intl has the suffix in a part of its own. */
export function standAloneMonthName(sampled: Sampled, width: NameWidth, days?: number): string {
  const options = { month: width };
  const texts = sampleParts(sampled, options, days).map((part) => part.value);
  return monthWord(sampled, options, days) ?? texts.join("");
}

/** A month's name in the form that it takes beside a day. */
export function genitiveMonthName(sampled: Sampled, width: NameWidth, days?: number): string {
  const besideDay = (month: NameWidth) => monthWord(sampled, { month, day: "numeric" }, days);
  if (width === "long") {
    // The long date style has that form where a month with a day does not, but some cultures abbreviate it there.
    const styled = monthWord(sampled, { dateStyle: "long" }, days);
    if (styled && styled !== besideDay("short")) return styled;
  }
  return besideDay(width) ?? standAloneMonthName(sampled, width, days);
}

/** The .NET pattern that writes what Intl writes for these options. */
export function samplePattern(sampled: Sampled, options: object): string {
  const pattern = patternOf(sampleParts(sampled, options), {
    hour: sampleFormatter(sampled, options).resolvedOptions().hour12 ? "h" : "H",
    ofDayName(name) {
      // A name that is neither of the two is a full one in the form that it takes inside a date.
      const isSpelled = (weekday: NameWidth) => name === sampleParts(sampled, { weekday })[0].value;
      return !isSpelled("long") && isSpelled("short") ? "ddd" : "dddd";
    },
    ofMonthName(name) {
      if (name === genitiveMonthName(sampled, "long")) return "MMMM";
      if (name === genitiveMonthName(sampled, "short")) return "MMM";
      // What is left is a stand-alone name that was asked for, or a style's number in other numerals.
      return "month" in options ? "MMMM" : "M";
    },
  });
  return restoreInPattern(pattern, sampled.locale);
}

/** The pattern of a date or time style. Engines from before 2020 ignore styles, and are given the `fields`. */
export function stylePattern(sampled: Sampled, style: object, fields: object): string {
  const hasStyles = sampleFormatter(sampled, { dateStyle: "short" }).resolvedOptions().dateStyle !== undefined;
  return samplePattern(sampled, hasStyles ? style : fields);
}

export const FIELDS_OF_DATE_STYLE = {
  short: { year: "numeric", month: "numeric", day: "numeric" },
  medium: { year: "numeric", month: "short", day: "numeric" },
  long: { year: "numeric", month: "long", day: "numeric" },
  full: { year: "numeric", month: "long", day: "numeric", weekday: "long" },
};

export function datePattern(sampled: Sampled, dateStyle: keyof typeof FIELDS_OF_DATE_STYLE): string {
  return stylePattern(sampled, { dateStyle }, FIELDS_OF_DATE_STYLE[dateStyle]);
}
