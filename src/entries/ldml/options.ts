// The options form of a format. Every option is checked here, so that none is ever ignored.

import { checkRange, checkString, checkText } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import type { Provider } from "../../ground/culture-data";
import { ArgumentException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { zoneOffsets } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";

export const LENGTHS = ["short", "medium", "long", "full"] as const;

/** One of CLDR's four lengths of a date or a time. */
export type Length = (typeof LENGTHS)[number];

const NUMBER_STYLES = ["decimal", "percent", "currency", "unit", "accounting", "scientific"] as const;

/**
 * A format as an object: the options of Intl, Kendo, Syncfusion and DevExtreme. One that cannot be honoured is an
 * `ArgumentException`.
 *
 * @example
 * formatLdml(date, { month: "long", year: "numeric" }, "en-US"); // "March 2024"
 */
export interface LdmlOptions
  extends Omit<Intl.NumberFormatOptions, "style">,
    Omit<Intl.DateTimeFormatOptions, "timeZone" | "dateStyle" | "timeStyle"> {
  /** A pattern, a preset, or a standard numeric format such as `"C3"`. */
  format?: string;
  /** DevExtreme's name for `format`. In Syncfusion, `"date"`, `"time"` or `"dateTime"`: what a length applies to. */
  type?: string;
  /** The fields of a date, such as `"yMMMd"`, or a length such as `"medium"`. */
  skeleton?: string;
  /** Kendo's name for a date pattern that is never taken for a skeleton or a preset. */
  pattern?: string;
  /** The length of the date, in the culture's .NET patterns. */
  dateStyle?: Length;
  /** The length of the time, in the culture's .NET patterns. */
  timeStyle?: Length;
  /** Kendo's length of the date, in CLDR's patterns. */
  date?: Length;
  /** Kendo's length of the time, in CLDR's patterns. */
  time?: Length;
  /** Kendo's length of both, in CLDR's patterns. */
  datetime?: Length;
  /** Intl's styles of a number, and Kendo's `"accounting"` and `"scientific"`. */
  style?: (typeof NUMBER_STYLES)[number];
  /** The places of a number, or `null` for all that it has. In `decimal` and `D`, its digits before the point. */
  precision?: number | null;
  /** Whether a negative number stands in brackets, in any culture. */
  accounting?: boolean;
  /** Whether a negative amount of money is written as the culture's accountants do. */
  useCurrencyAccountingStyle?: boolean;
  /** The culture, in place of the provider's. */
  culture?: Provider | null;
  /** Another name for `culture`. */
  locale?: Provider | null;
  /** The zone that stands in for the host's, in place of the provider's. */
  timeZone?: TimeZoneArgument;
  /** Your own way to write a value, which wins over all else. */
  formatter?(value: never): string;
  /** Your own way to read a text, which wins over all else. */
  parser?(text: string): number | Date;
}

/** A pattern, a skeleton, a style, a preset, options, or your own formatter. */
export type LdmlFormat = string | LdmlOptions | ((value: never) => string);

/** As for a precision in the core's formats. */
export const MOST_DIGITS = 9999;

type Check = (name: string, value: unknown) => unknown;

function oneOf(...choices: readonly unknown[]): Check {
  return (name, value) => checkChoice(name, value as string, choices as string[]);
}

function between(minimum: number, maximum: number): Check {
  return (name, value) => checkRange(name, value, minimum, maximum);
}

const checkFunction: Check = (name, value) => {
  if (typeof value !== "function") throw wrongArgument(name, "a function", value);
};

/** A culture is checked when it is looked up. */
const checkedLater: Check = () => undefined;

const COMMON_OPTIONS: Record<string, Check> = {
  format: checkText,
  type: checkText,
  skeleton: checkText,
  culture: checkedLater,
  locale: checkedLater,
  timeZone: (_, zone) => zoneOffsets(zone as TimeZoneArgument),
  numberingSystem: checkString,
  localeMatcher: (name, value) => oneOf("lookup", "best fit")(name, value),
  formatter: checkFunction,
  parser: checkFunction,
};

/** The options of `Intl.NumberFormat` that no layout of ours has. */
export const INTL_ONLY_OPTIONS = [
  "notation",
  "compactDisplay",
  "signDisplay",
  "unit",
  "unitDisplay",
  "roundingMode",
  "roundingIncrement",
  "roundingPriority",
  "trailingZeroDisplay",
];

/** The options for numbers that Intl does not have. */
export const OWN_NUMBER_OPTIONS = [
  "format",
  "type",
  "skeleton",
  "precision",
  "accounting",
  "useCurrencyAccountingStyle",
];

/** The options that change the digits or the sign of any layout. */
export const DIGIT_OPTIONS = [
  "minimumIntegerDigits",
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
  "useGrouping",
  "accounting",
];

/** The options of `Intl.DateTimeFormat` that each ask for a field. */
export const FIELD_OPTIONS = [
  "era",
  "year",
  "month",
  "day",
  "weekday",
  "dayPeriod",
  "hour",
  "minute",
  "second",
  "fractionalSecondDigits",
  "timeZoneName",
] as const;

function numberChecks(): Record<string, Check> {
  const checkBoolean = oneOf(true, false);
  return {
    ...Object.fromEntries(INTL_ONLY_OPTIONS.map((name) => [name, checkString])),
    roundingIncrement: between(1, 5000),
    style: oneOf(...NUMBER_STYLES),
    precision: (name, value) => value === null || checkRange(name, value, 0, 100),
    currency: checkString,
    currencyDisplay: oneOf("symbol", "narrowSymbol", "code", "name"),
    currencySign: oneOf("standard", "accounting"),
    useCurrencyAccountingStyle: checkBoolean,
    accounting: checkBoolean,
    useGrouping: oneOf(true, false, "always", "auto", "min2"),
    minimumIntegerDigits: between(0, MOST_DIGITS),
    minimumFractionDigits: between(0, MOST_DIGITS),
    maximumFractionDigits: between(0, MOST_DIGITS),
    minimumSignificantDigits: between(1, 100),
    maximumSignificantDigits: between(1, 100),
  };
}

function dateChecks(): Record<string, Check> {
  const checkLength = oneOf(...LENGTHS);
  const checkWidth = oneOf("narrow", "short", "long");
  const checkDigits = oneOf("numeric", "2-digit");
  return {
    pattern: checkText,
    dateStyle: checkLength,
    timeStyle: checkLength,
    date: checkLength,
    time: checkLength,
    datetime: checkLength,
    era: checkWidth,
    year: checkDigits,
    month: oneOf("numeric", "2-digit", "narrow", "short", "long"),
    day: checkDigits,
    weekday: checkWidth,
    dayPeriod: checkWidth,
    hour: checkDigits,
    minute: checkDigits,
    second: checkDigits,
    fractionalSecondDigits: between(1, 3),
    timeZoneName: oneOf("short", "long", "shortOffset", "longOffset", "shortGeneric", "longGeneric"),
    hour12: oneOf(true, false),
    hourCycle: oneOf("h11", "h12", "h23", "h24"),
    calendar: checkString,
    formatMatcher: oneOf("basic", "best fit"),
  };
}

const CHECKS = { number: /* @__PURE__ */ numberChecks(), date: /* @__PURE__ */ dateChecks() };

/** What a format is for. */
export type Subject = "number" | "date";

/** The options that a format stands for, checked, and without those that are `undefined` or `null`. */
export function optionsOfFormat(format: LdmlFormat): LdmlOptions {
  if (typeof format === "function") return { formatter: format };
  if (typeof format === "string") return { format: checkText("pattern", format) };
  if (tagOf(format) !== "Object" || "GetFormat" in format) {
    throw wrongArgument("the pattern", "a string, options or a function", format);
  }
  const given = Object.entries(format).filter(
    ([name, value]) => value != null || (value === null && name === "precision"),
  );
  for (const [name, value] of given) {
    const checks = [COMMON_OPTIONS, CHECKS.number, CHECKS.date].find((table) => Object.hasOwn(table, name));
    if (!checks) throw new ArgumentException(`The option ${quote(name)} is not one that LDML formats support.`);
    checks[name](name, value);
  }
  // The functions may be methods of a class.
  const methods = (["formatter", "parser"] as const).filter((name) => typeof format[name] === "function");
  return Object.fromEntries([...given, ...methods.map((name) => [name, format[name]])]);
}

/** An option that only numbers have, or only dates, if there is one. */
export function optionFor(subject: Subject, options: LdmlOptions): string | undefined {
  return Object.keys(options).find((name) => name in CHECKS[subject]);
}

/** Refuses the options of a date for a number, and those of a number for a date. */
export function refuseOptionsFor(subject: Subject, options: LdmlOptions): void {
  const other = subject === "number" ? "date" : "number";
  const name = optionFor(other, options);
  if (name) throw new ArgumentException(`The option ${name} is for a ${other}, and cannot apply to a ${subject}.`);
}

/** Refuses an option beside any of the others, where one of the two would have to be ignored. */
export function refuseTogether(options: LdmlOptions, name: string, others: readonly string[]): void {
  const other = others.find((each) => each in options);
  if (name in options && other) throw new ArgumentException(`The options ${name} and ${other} cannot be combined.`);
}
