import type { EnumMember, EnumNumber } from "./enum-types";

type Values<Enum> = Enum[keyof Enum];

/** Each member keeps its literal type, so that `DayOfWeek.Monday` suits a parameter of the type `0 | 1 | …`. */
function enumOf<Name extends string, const Members extends Record<string, number>>(_name: Name, members: Members) {
  return Object.freeze(members) as unknown as { readonly [Member in keyof Members]: EnumMember<Name, Members[Member]> };
}

/** Each member has the type of the whole enum, so that a variable which starts as one takes `|=`. */
function flagsOf<Name extends string, const Members extends Record<string, number>>(
  _name: Name,
  members: Members,
): { readonly [Member in keyof Members]: EnumNumber<Name> } {
  return Object.freeze(members);
}

/** Which cultures `CultureInfo.GetCultures` lists. */
export const CultureTypes = /* @__PURE__ */ flagsOf("CultureTypes", {
  /** Languages with no region, such as "de", and the invariant culture. */
  NeutralCultures: 1,
  /** Languages with a region, such as "de-CH". */
  SpecificCultures: 2,
  /** Lists nothing outside Windows. */
  InstalledWin32Cultures: 4,
  /** Both neutral and specific cultures. */
  AllCultures: 7,
  /** Marks a culture that has no LCID of its own. It lists nothing. */
  UserCustomCulture: 8,
  /** Lists nothing outside Windows. */
  ReplacementCultures: 16,
  /** Obsolete in .NET. It lists nothing. */
  WindowsOnlyCultures: 32,
  /** Obsolete in .NET. It lists nothing. */
  FrameworkCultures: 64,
});
/** Members of `CultureTypes`, combined with `|`. */
export type CultureTypes = EnumNumber<"CultureTypes">;

/** The days of the week, from Sunday. */
export const DayOfWeek = /* @__PURE__ */ enumOf("DayOfWeek", {
  /** Day 0, as `Date.getDay()` counts. */
  Sunday: 0,
  /** Day 1, as `Date.getDay()` counts. */
  Monday: 1,
  /** Day 2, as `Date.getDay()` counts. */
  Tuesday: 2,
  /** Day 3, as `Date.getDay()` counts. */
  Wednesday: 3,
  /** Day 4, as `Date.getDay()` counts. */
  Thursday: 4,
  /** Day 5, as `Date.getDay()` counts. */
  Friday: 5,
  /** Day 6, as `Date.getDay()` counts. */
  Saturday: 6,
});
/** A member of `DayOfWeek`. */
export type DayOfWeek = EnumNumber<"DayOfWeek">;

/** Which week is a year's first. */
export const CalendarWeekRule = /* @__PURE__ */ enumOf("CalendarWeekRule", {
  /** The week that holds the year's first day. */
  FirstDay: 0,
  /** The first week that lies wholly in the year. */
  FirstFullWeek: 1,
  /** The first week with four days in the year. */
  FirstFourDayWeek: 2,
});
/** A member of `CalendarWeekRule`. */
export type CalendarWeekRule = EnumNumber<"CalendarWeekRule">;

/** What a calendar's years follow. */
export const CalendarAlgorithmType = /* @__PURE__ */ enumOf("CalendarAlgorithmType", {
  /** No calendar here has this. */
  Unknown: 0,
  /** Years follow the sun. */
  SolarCalendar: 1,
  /** Years are twelve months of the moon. */
  LunarCalendar: 2,
  /** Months follow the moon, and a leap month keeps the years with the sun. */
  LunisolarCalendar: 3,
});
/** A member of `CalendarAlgorithmType`. */
export type CalendarAlgorithmType = EnumNumber<"CalendarAlgorithmType">;

/** A culture's preference for native digits. As in .NET, formatting ignores it. */
export const DigitShapes = /* @__PURE__ */ enumOf("DigitShapes", {
  /** Digits follow the script of the text around them. */
  Context: 0,
  /** Digits are always 0 to 9. */
  None: 1,
  /** Digits are always the culture's own. */
  NativeNational: 2,
});
/** A member of `DigitShapes`. */
export type DigitShapes = EnumNumber<"DigitShapes">;

/** Whether a `DateTime` is UTC, local or neither. The values are strings, so that none is taken for milliseconds. */
export const DateTimeKind = /* @__PURE__ */ Object.freeze({
  /** A reading of a clock, in no zone. */
  Unspecified: "Unspecified",
  /** Coordinated Universal Time. */
  Utc: "Utc",
  /** The time of the host's zone. */
  Local: "Local",
} as const);
/** A member of `DateTimeKind`. */
export type DateTimeKind = Values<typeof DateTimeKind>;

/** What the text of a number may hold. Combine flags with `|`. */
export const NumberStyles = /* @__PURE__ */ flagsOf("NumberStyles", {
  /** Digits alone. */
  None: 0,
  /** White space before the number. */
  AllowLeadingWhite: 1,
  /** White space after the number. */
  AllowTrailingWhite: 2,
  /** A sign before the digits: -5. */
  AllowLeadingSign: 4,
  /** A sign after the digits: 5-. */
  AllowTrailingSign: 8,
  /** Parentheses for a negative number: (5). */
  AllowParentheses: 16,
  /** The culture's decimal separator, and a fraction. */
  AllowDecimalPoint: 32,
  /** The culture's group separator, anywhere before the fraction. */
  AllowThousands: 64,
  /** An exponent: 5E+3. */
  AllowExponent: 128,
  /** The culture's currency symbol and currency separators. */
  AllowCurrencySymbol: 256,
  /** Hexadecimal digits, with no prefix. */
  AllowHexSpecifier: 512,
  /** Binary digits, with no prefix. */
  AllowBinarySpecifier: 1024,
  /** White space and a leading sign. The default for integers. */
  Integer: 7,
  /** White space and hexadecimal digits. */
  HexNumber: 515,
  /** White space and binary digits. */
  BinaryNumber: 1027,
  /** White space, either sign, groups and a fraction. The default for `Decimal`. */
  Number: 111,
  /** White space, a leading sign, a fraction and an exponent. */
  Float: 167,
  /** Everything but an exponent, hexadecimal and binary. */
  Currency: 383,
  /** Everything but hexadecimal and binary. */
  Any: 511,
});
/** Members of `NumberStyles`, combined with `|`. */
export type NumberStyles = EnumNumber<"NumberStyles">;

/** What the text of a date may hold, and how its zone is read. Combine flags with `|`. */
export const DateTimeStyles = /* @__PURE__ */ flagsOf("DateTimeStyles", {
  /** No extra white space in `ParseExact`. A text with an offset gives local time. */
  None: 0,
  /** `ParseExact` skips white space before the text. */
  AllowLeadingWhite: 1,
  /** `ParseExact` skips white space after the text. */
  AllowTrailingWhite: 2,
  /** `ParseExact` skips white space between fields. */
  AllowInnerWhite: 4,
  /** All three kinds of white space. */
  AllowWhiteSpaces: 7,
  /** A time alone is on 0001-01-01, not today. */
  NoCurrentDateDefault: 8,
  /** The result is converted to UTC. */
  AdjustToUniversal: 16,
  /** A text with no offset is local time. */
  AssumeLocal: 32,
  /** A text with no offset is UTC. */
  AssumeUniversal: 64,
  /** The result keeps the kind that `O` wrote: UTC, local or unspecified. */
  RoundtripKind: 128,
});
/** Members of `DateTimeStyles`, combined with `|`. */
export type DateTimeStyles = EnumNumber<"DateTimeStyles">;

/** The sign that `TimeSpan.ParseExact` gives a custom format's result. */
export const TimeSpanStyles = /* @__PURE__ */ flagsOf("TimeSpanStyles", {
  /** The result is positive. */
  None: 0,
  /** The result is negative. */
  AssumeNegative: 1,
});
/** A member of `TimeSpanStyles`. */
export type TimeSpanStyles = EnumNumber<"TimeSpanStyles">;

/** What a comparison of texts ignores. Combine flags with `|`. */
export const CompareOptions = /* @__PURE__ */ flagsOf("CompareOptions", {
  /** The culture's order, with every difference counted. */
  None: 0,
  /** "a" equals "A". */
  IgnoreCase: 1,
  /** Accents are ignored: "e" equals "é". */
  IgnoreNonSpace: 2,
  /** Spaces, punctuation and symbols are ignored. */
  IgnoreSymbols: 4,
  /** Hiragana equals katakana. */
  IgnoreKanaType: 8,
  /** Full-width characters equal half-width ones. */
  IgnoreWidth: 16,
  /** Runs of digits compare as numbers: "2" comes before "10". */
  NumericOrdering: 32,
  /** By UTF-16 code after upper-casing. It combines with no other flag. */
  OrdinalIgnoreCase: 0x10000000,
  /** Changes nothing on ICU, which always sorts symbols before letters. */
  StringSort: 0x20000000,
  /** By UTF-16 code. It combines with no other flag. */
  Ordinal: 0x40000000,
});
/** Members of `CompareOptions`, combined with `|`. */
export type CompareOptions = EnumNumber<"CompareOptions">;
