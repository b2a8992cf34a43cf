// Globalize and Kendo have nearly the same shape of culture. This converts what they share.
import { checkObject, type Values } from "../../cultures/members";
import { checkStrings } from "../../cultures/validate";
import { ERA_NAMES } from "../../engines/calendar";
import { INVARIANT_NUMBERS } from "../../engines/data";
import { wrongArgument } from "../../ground/errors";
import { type LayoutProperty, layoutsOf } from "../../ground/number-layouts";

/** The sections of `CultureData`, before they are checked. */
export interface Sections {
  NumberFormat: Values;
  DateTimeFormat: Values;
  GregorianDateTimeFormat?: Values;
}

const MONTHS_WITHOUT_LEAP_MONTH = 12;

/** A symbol that is missing is the invariant culture's, which is what both libraries write. Intl's may differ. */
export function numberSection(numberFormat: unknown): Values {
  const numbers = checkObject("numberFormat", numberFormat);
  const currency = checkObject("numberFormat.currency", numbers.currency);
  const percent = checkObject("numberFormat.percent", numbers.percent);
  return {
    ...styleProperties("Number", numbers),
    ...styleProperties("Currency", currency),
    ...styleProperties("Percent", percent),
    CurrencyPositivePattern: layoutNumber("CurrencyPositivePattern", currency, 1),
    PercentPositivePattern: layoutNumber("PercentPositivePattern", percent, 1),
    CurrencySymbol: currency.symbol,
    PercentSymbol: percent.symbol,
    PerMilleSymbol: INVARIANT_NUMBERS.PerMilleSymbol,
    NegativeSign: numbers["-"] ?? INVARIANT_NUMBERS.NegativeSign,
    PositiveSign: numbers["+"] ?? INVARIANT_NUMBERS.PositiveSign,
    NaNSymbol: numbers.NaN ?? INVARIANT_NUMBERS.NaNSymbol,
    NegativeInfinitySymbol: numbers.negativeInfinity ?? INVARIANT_NUMBERS.NegativeInfinitySymbol,
    PositiveInfinitySymbol: numbers.positiveInfinity ?? INVARIANT_NUMBERS.PositiveInfinitySymbol,
  };
}

function styleProperties(style: "Number" | "Currency" | "Percent", format: Values): Values {
  return {
    [`${style}DecimalDigits`]: format.decimals,
    [`${style}DecimalSeparator`]: format["."],
    [`${style}GroupSeparator`]: format[","],
    [`${style}GroupSizes`]: format.groupSizes ?? format.groupSize,
    [`${style}NegativePattern`]: layoutNumber(`${style}NegativePattern`, format, 0),
  };
}

/** A `pattern` is the negative layout and then the positive one, each as a text such as "-n %". .NET numbers them. */
function layoutNumber(property: LayoutProperty, { pattern }: Values, place: number): number {
  const symbol = property.indexOf("Percent") === 0 ? "%" : "$";
  const layouts = layoutsOf(property).map((layout) => layout.split("$").join(symbol));
  const given = checkStrings(`the pattern for ${property}`, pattern)[place];
  const number = layouts.indexOf(given);
  if (number < 0) throw wrongArgument(`the pattern for ${property}`, `one of ${layouts.join(", ")}`, given);
  return number;
}

/** All of a calendar but its arithmetic and its eras. `name` is the calendar's place, for an error. */
export function dateSection(name: string, calendar: Values): Values {
  const days = checkObject(`${name}.days`, calendar.days);
  const months = checkObject(`${name}.months`, calendar.months);
  const genitives = checkObject(`${name}.monthsGenitive`, calendar.monthsGenitive ?? months);
  const patterns = checkObject(`${name}.patterns`, calendar.patterns);
  return {
    AMDesignator: designatorOf(calendar.AM),
    PMDesignator: designatorOf(calendar.PM),
    DateSeparator: calendar["/"] ?? "/",
    TimeSeparator: calendar[":"] ?? ":",
    FirstDayOfWeek: calendar.firstDay,
    ShortDatePattern: patterns.d,
    LongDatePattern: patterns.D,
    ShortTimePattern: patterns.t,
    LongTimePattern: patterns.T,
    FullDateTimePattern: patterns.F,
    MonthDayPattern: patterns.M,
    YearMonthPattern: patterns.Y,
    // Intl's further patterns belong to other data.
    AllPatterns: {},
    DayNames: days.names,
    AbbreviatedDayNames: days.namesAbbr,
    ShortestDayNames: days.namesShort,
    MonthNames: thirteenMonths(months.names),
    AbbreviatedMonthNames: thirteenMonths(months.namesAbbr),
    MonthGenitiveNames: thirteenMonths(genitives.names),
    AbbreviatedMonthGenitiveNames: thirteenMonths(genitives.namesAbbr),
  };
}

/** A designator comes as it is written, then in lower and in upper case. A culture without one has `null`. */
function designatorOf(spellings: unknown): unknown {
  return Array.isArray(spellings) ? spellings[0] : (spellings ?? "");
}

function thirteenMonths(names: unknown): unknown {
  return Array.isArray(names) && names.length === MONTHS_WITHOUT_LEAP_MONTH ? names.concat("") : names;
}

/** Both libraries also take a text such as "+19", for so many years from now. */
export function yearLimitOf({ twoDigitYearMax }: Values): unknown {
  return typeof twoDigitYearMax === "string" ? new Date().getFullYear() + Number(twoDigitYearMax) : twoDigitYearMax;
}

/** Takes names with the latest era first. Data from before 2019 lacks Japan's present era, which is added. */
export function eraNames(latestFirst: unknown[], className: string): unknown[] {
  const [known = []] = ERA_NAMES[className] ?? [];
  return latestFirst.slice().reverse().concat(known.slice(latestFirst.length));
}
