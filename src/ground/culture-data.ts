import type { CalendarSystem } from "./calendar-system";
import type { TimeZoneArgument } from "./intl/time-zone-argument";

/** What the numbers and the dates of a culture each carry, so that a format info keeps it when it is used alone. */
export interface RuntimeRules {
  /** `"NetFramework"` to write and read as .NET Framework does. Without it, the rules are those of .NET 10. */
  Runtime?: "NetFramework" | null;
}

/** The properties of a `NumberFormatInfo`. */
export interface NumberProperties extends RuntimeRules {
  /** The decimal places of `F` and `N` without a precision, from 0 to 99. */
  NumberDecimalDigits: number;
  /** What stands before the fraction of a number. It cannot be empty. */
  NumberDecimalSeparator: string;
  /** What stands between the groups of a number's digits. */
  NumberGroupSeparator: string;
  /** The sizes of those groups, from the right: `[3, 2]` gives 12,34,567. The last repeats, unless it is 0. */
  NumberGroupSizes: number[];
  /** How `N` shows a negative number, from 0 to 4: `(n)`, `-n`, `- n`, `n-` or `n -`. */
  NumberNegativePattern: number;
  /** The decimal places of `C` without a precision, from 0 to 99. */
  CurrencyDecimalDigits: number;
  /** What stands before the fraction of an amount. It cannot be empty. */
  CurrencyDecimalSeparator: string;
  /** What stands between the groups of an amount's digits. */
  CurrencyGroupSeparator: string;
  /** The sizes of an amount's groups, as in `NumberGroupSizes`. */
  CurrencyGroupSizes: number[];
  /** How `C` shows a negative amount, from 0 to 16: 0 is `($n)`, 1 is `-$n` and 8 is `-n $`. */
  CurrencyNegativePattern: number;
  /** Where `C` puts the symbol, from 0 to 3: `$n`, `n$`, `$ n` or `n $`. */
  CurrencyPositivePattern: number;
  /** The symbol that `C` writes, such as `"€"`. A neutral culture has `"¤"`. */
  CurrencySymbol: string;
  /** The decimal places of `P` without a precision, from 0 to 99. */
  PercentDecimalDigits: number;
  /** What stands before the fraction of a percentage. It cannot be empty. */
  PercentDecimalSeparator: string;
  /** What stands between the groups of a percentage's digits. */
  PercentGroupSeparator: string;
  /** The sizes of a percentage's groups, as in `NumberGroupSizes`. */
  PercentGroupSizes: number[];
  /** How `P` shows a negative percentage, from 0 to 11: 0 is `-n %` and 1 is `-n%`. */
  PercentNegativePattern: number;
  /** Where `P` puts the symbol, from 0 to 3: `n %`, `n%`, `%n` or `% n`. */
  PercentPositivePattern: number;
  /** What `P`, and `%` in a custom format, write. */
  PercentSymbol: string;
  /** What `‰` in a custom format writes. */
  PerMilleSymbol: string;
  /** The sign of a negative number. Some cultures have U+2212, or add a direction mark. */
  NegativeSign: string;
  /** The sign of a positive exponent, which parsing also takes before a number. */
  PositiveSign: string;
  /** The text for `NaN`. */
  NaNSymbol: string;
  /** The text for `-Infinity`. */
  NegativeInfinitySymbol: string;
  /** The text for `Infinity`. */
  PositiveInfinitySymbol: string;
  /** The culture's own ten digits, zero first. As in .NET, formatting and parsing ignore them. */
  NativeDigits: string[];
  /** Whether the culture prefers its own digits. As in .NET, formatting ignores it. */
  DigitSubstitution: number;
}

/** The standard formats for which a culture has a list of patterns. */
export type PatternLetter = "d" | "D" | "t" | "T" | "y";

/** The properties of a `DateTimeFormatInfo`. */
export interface DateProperties {
  /** What `tt` writes before noon. */
  AMDesignator: string;
  /** What `tt` writes from noon on. */
  PMDesignator: string;
  /** What `/` in a pattern writes. */
  DateSeparator: string;
  /** What `:` in a pattern writes. */
  TimeSeparator: string;
  /** The pattern of `F`. Setting the long date or the long time makes it those two again. */
  FullDateTimePattern: string;
  /** The pattern of `D`, such as `"dddd, d. MMMM yyyy"`. */
  LongDatePattern: string;
  /** The pattern of `d`, such as `"dd.MM.yyyy"`. */
  ShortDatePattern: string;
  /** The pattern of `T`, such as `"HH:mm:ss"`. */
  LongTimePattern: string;
  /** The pattern of `t`, such as `"HH:mm"`. */
  ShortTimePattern: string;
  /** The pattern of `M`, such as `"d. MMMM"`. */
  MonthDayPattern: string;
  /** The pattern of `Y`, such as `"MMMM yyyy"`. */
  YearMonthPattern: string;
  /** The seven names that `dddd` writes, Sunday first. */
  DayNames: string[];
  /** The seven names that `ddd` writes, Sunday first. */
  AbbreviatedDayNames: string[];
  /** The seven names for the head of a calendar, Sunday first. No format writes them. */
  ShortestDayNames: string[];
  /** The 13 names that `MMMM` writes. The last is empty in a calendar of twelve months. */
  MonthNames: string[];
  /** The 13 names that `MMM` writes. */
  AbbreviatedMonthNames: string[];
  /** The 13 names that `MMMM` writes beside a day's number, as Russian has "марта" for "март". */
  MonthGenitiveNames: string[];
  /** The 13 names that `MMM` writes beside a day's number. */
  AbbreviatedMonthGenitiveNames: string[];
  /** The day on which the culture's week starts. */
  FirstDayOfWeek: number;
  /** Which week is the first of the culture's year. */
  CalendarWeekRule: number;
  /** The culture's name for the calendar in use. */
  NativeCalendarName: string;
}

/** A `DateTimeFormatInfo` as plain data: its properties, and what it gives through methods. */
export interface DateTimeFormatJson extends DateProperties, RuntimeRules {
  /** A class name such as `"GregorianCalendar"`, a calendar, or `{ Name, TwoDigitYearMax, HijriAdjustment }`. */
  Calendar: string | object;
  /** What `g` writes, era 1 first. */
  EraNames: string[];
  /** The short names of the eras, which parsing also takes. */
  AbbreviatedEraNames: string[];
  /** `GetAllDateTimePatterns` for `d`, `D`, `t`, `T` and `y`. */
  AllPatterns: Partial<Record<PatternLetter, string[]>>;
}

/** The same, as the engines take it. */
export interface DateTimeFormatData extends Omit<DateTimeFormatJson, "Calendar" | "FullDateTimePattern"> {
  /** Nothing while it follows the long date and the long time. */
  FullDateTimePattern?: string | null;
  /** The class name of a default calendar, such as `"GregorianCalendar"`, or any calendar's arithmetic. */
  Calendar: string | CalendarSystem;
}

/** As System.Text.Json spells a name: `AMDesignator` gives `amDesignator`. */
type CamelCase<Name> = Name extends `${infer Head extends "AM" | "PM"}${infer Rest}`
  ? `${Lowercase<Head>}${Rest}`
  : Uncapitalize<Name & string>;
type Section<Properties> = Partial<Properties> & { [Name in keyof Properties as CamelCase<Name>]?: Properties[Name] };
type DateSection = Section<DateTimeFormatJson>;

/** A culture as plain data, safe for JSON. */
export interface CultureData extends RuntimeRules {
  /** The culture's name, such as `"de-CH"`. */
  Name: string;
  /** Any properties of a `NumberFormatInfo`, in PascalCase or camelCase. */
  NumberFormat?: Section<NumberProperties>;
  /** Any properties of a `DateTimeFormatInfo`, with its eras and lists of patterns. */
  DateTimeFormat?: DateSection;
  /** For a culture whose default calendar is not Gregorian: what `U` and a switch to Gregorian use. */
  GregorianDateTimeFormat?: DateSection;
}

/** `CultureData` as a server that writes camelCase sends it. */
export type CamelCaseCultureData = { [Name in keyof CultureData as CamelCase<Name>]: CultureData[Name] };

/** Where a culture comes from: a `CultureInfo` or one of its parts, a name, options, or an `IFormatProvider`. */
export type Provider = string | CultureOptions | IFormatProvider;

/** Names a culture and a zone, as a provider or among other options. */
export interface CultureOptions {
  /** A culture or its name. The default is the current culture. */
  culture?: Provider | null;
  /** Another name for `culture`. Naming two different cultures is an `ArgumentException`. */
  locale?: Provider | null;
  /** Stands in for the host's zone. */
  timeZone?: TimeZoneArgument | null;
}

/** Supplies formatting rules or a custom formatter. */
export interface IFormatProvider {
  /** Gives an object of that type, or `null` to leave the matter to the current culture. */
  GetFormat(type: "NumberFormatInfo" | "DateTimeFormatInfo" | "ICustomFormatter"): unknown;
}

/**
 * Gives a property. For one that formatting never uses, the caller brings the way to read it from Intl,
 * which keeps that code out of the bundles that only format.
 */
export type Reader<Properties> = <Name extends keyof Properties>(
  name: Name,
  fromIntl?: (locale: string, region: string) => Properties[Name] | undefined,
) => Properties[Name];

/** What an engine knows of a culture. It never changes: a changed culture gets a new one, with no plans. */
export interface FormatData<Properties> {
  cultureName: string;
  lookUp: Reader<Properties>;
  /** Compiled formats: one cache for each kind of plan. */
  plans: Map<string, unknown>[];
}

export type NumberData = FormatData<NumberProperties>;

export interface DateData extends FormatData<DateTimeFormatData> {
  calendar(): CalendarSystem;
  /** The culture's own data under the Gregorian calendar, which `U` uses. */
  gregorian(): DateData;
  /** The culture's own data, with no calendar selected and no property set. */
  original(): DateData;
  /** The culture's own numbers: a `TimeSpan` takes its decimal separator from there, whatever was changed. */
  numbers(): NumberData;
}
