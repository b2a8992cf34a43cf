// .NET's rules for the properties of NumberFormatInfo and DateTimeFormatInfo, for setters and for registered data.
import { checkRange, checkString, isWhole } from "../ground/checks";
import type { DateProperties, NumberProperties, RuntimeRules } from "../ground/culture-data";
import { CalendarWeekRule, DayOfWeek, DigitShapes } from "../ground/enums";
import { wrongArgument } from "../ground/errors";
import { type LayoutProperty, layoutsOf } from "../ground/number-layouts";
import { NET_FRAMEWORK } from "../ground/runtime";
import { codePoints, inCategories } from "../ground/unicode";

/** Gives the value to store, or throws an error that says `name`. An array is copied. */
export type Check<Value> = (name: string, value: unknown) => Value;
type Checks<Properties> = { [Name in keyof Properties]: Check<Properties[Name]> };

export const NUMBER_CHECKS: Checks<Omit<NumberProperties, "Runtime">> = {
  NumberDecimalDigits: checkDecimalDigits,
  NumberDecimalSeparator: checkDecimalSeparator,
  NumberGroupSeparator: checkString,
  NumberGroupSizes: checkGroupSizes,
  NumberNegativePattern: (name, value) => checkLayout(name, value, "NumberNegativePattern"),
  CurrencyDecimalDigits: checkDecimalDigits,
  CurrencyDecimalSeparator: checkDecimalSeparator,
  CurrencyGroupSeparator: checkString,
  CurrencyGroupSizes: checkGroupSizes,
  CurrencyNegativePattern: (name, value) => checkLayout(name, value, "CurrencyNegativePattern"),
  CurrencyPositivePattern: (name, value) => checkLayout(name, value, "CurrencyPositivePattern"),
  CurrencySymbol: checkString,
  PercentDecimalDigits: checkDecimalDigits,
  PercentDecimalSeparator: checkDecimalSeparator,
  PercentGroupSeparator: checkString,
  PercentGroupSizes: checkGroupSizes,
  PercentNegativePattern: (name, value) => checkLayout(name, value, "PercentNegativePattern"),
  PercentPositivePattern: (name, value) => checkLayout(name, value, "PercentPositivePattern"),
  PercentSymbol: checkString,
  PerMilleSymbol: checkString,
  NegativeSign: checkString,
  PositiveSign: checkString,
  NaNSymbol: checkString,
  NegativeInfinitySymbol: checkString,
  PositiveInfinitySymbol: checkString,
  NativeDigits: (name, value) => checkList(name, value, 10, checkNativeDigit),
  DigitSubstitution: checkDigitShapes,
};

export const DATE_CHECKS: Checks<DateProperties> = {
  AMDesignator: checkString,
  PMDesignator: checkString,
  DateSeparator: checkString,
  TimeSeparator: checkString,
  FullDateTimePattern: checkString,
  LongDatePattern: checkString,
  ShortDatePattern: checkString,
  LongTimePattern: checkString,
  ShortTimePattern: checkString,
  MonthDayPattern: checkString,
  YearMonthPattern: checkString,
  DayNames: checkDayNames,
  AbbreviatedDayNames: checkDayNames,
  ShortestDayNames: checkDayNames,
  MonthNames: checkMonthNames,
  AbbreviatedMonthNames: checkMonthNames,
  MonthGenitiveNames: checkMonthNames,
  AbbreviatedMonthGenitiveNames: checkMonthNames,
  FirstDayOfWeek: (name, value) => checkRange(name, value, DayOfWeek.Sunday, DayOfWeek.Saturday),
  CalendarWeekRule: (name, value) =>
    checkRange(name, value, CalendarWeekRule.FirstDay, CalendarWeekRule.FirstFourDayWeek),
  NativeCalendarName: checkString,
};

/** A copy of an array of `length` items, or of at least one. */
function checkList<Item>(
  name: string,
  value: unknown,
  length: number | undefined,
  checkItem: (name: string, item: unknown, index: number) => Item,
): Item[] {
  const hasRightLength = Array.isArray(value) && (length === undefined ? value.length > 0 : value.length === length);
  if (!hasRightLength) throw wrongArgument(name, `an array of ${length ?? "one or more"} items`, value);
  // A loop, because `map` would skip the holes of a sparse array.
  const items: Item[] = [];
  for (let index = 0; index < value.length; index++) items.push(checkItem(`${name}[${index}]`, value[index], index));
  return items;
}

export function checkStrings(name: string, value: unknown): string[] {
  return checkList(name, value, undefined, checkString);
}

export function checkRuntime(name: string, value: unknown): RuntimeRules["Runtime"] {
  if (value == null || value === NET_FRAMEWORK) return value;
  throw wrongArgument(name, `"${NET_FRAMEWORK}", or nothing for the rules of .NET 10`, value);
}

function checkDecimalDigits(name: string, value: unknown): number {
  return checkRange(name, value, 0, 99);
}

function checkDecimalSeparator(name: string, value: unknown): string {
  if (value === "") throw wrongArgument(name, "one character or more", value);
  return checkString(name, value);
}

function checkLayout(name: string, value: unknown, property: LayoutProperty): number {
  return checkRange(name, value, 0, layoutsOf(property).length - 1);
}

function checkGroupSizes(name: string, sizes: unknown): number[] {
  if (!Array.isArray(sizes)) throw wrongArgument(name, "an array of numbers", sizes);
  return checkList(name, sizes, sizes.length, (label, size, index) => {
    const least = index === sizes.length - 1 ? 0 : 1;
    if (!isWhole(size) || size < least || size > 9) throw wrongArgument(label, "1 to 9, or a final 0", size);
    return size;
  });
}

function checkDigitShapes(name: string, value: unknown): DigitShapes {
  if (value === DigitShapes.Context || value === DigitShapes.None || value === DigitShapes.NativeNational)
    return value as DigitShapes;
  throw wrongArgument(name, "a DigitShapes", value);
}

function checkNativeDigit(name: string, digit: unknown, value: number): string {
  const text = checkString(name, digit);
  if (!isDigitFor(text, value)) throw wrongArgument(name, `one character for the digit ${value}`, digit);
  return text;
}

function isDigitFor(text: string, value: number): boolean {
  if (codePoints(text).length !== 1) return false;
  // A character for private use may be any digit, and an engine that knows no categories cannot tell.
  if (inCategories(text, "Co") ?? true) return true;
  if (!inCategories(text, "Nd")) return false;
  // Unicode keeps decimal digits in runs of ten, zero first.
  let digitsBefore = 0;
  while (inCategories(characterBefore(text, digitsBefore + 1), "Nd")) digitsBefore++;
  return digitsBefore % 10 === value;
}

function characterBefore(character: string, distance: number): string {
  const lastUnit = character.charCodeAt(character.length - 1);
  return character.slice(0, -1) + String.fromCharCode(lastUnit - distance);
}

function checkDayNames(name: string, value: unknown): string[] {
  return checkList(name, value, 7, checkString);
}

/** Only the thirteenth may be null. */
function checkMonthNames(name: string, value: unknown): string[] {
  return checkList(name, value, 13, (label, month, index) => checkString(label, index === 12 ? (month ?? "") : month));
}
