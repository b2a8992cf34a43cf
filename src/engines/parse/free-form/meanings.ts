// Turns a complete phrase into fields: decides which of its bare numbers is the year, the month and the day.
// Each function gives whether the phrase names a day that exists.

import { dayNumberOf, fullYear } from "../../calendar/days";
import { adjustHebrew, type Fields, today } from "../fields";
import { MISSING } from "../missing";
import type { FieldOrders } from "./field-orders";
import { Meaning } from "./grammar";
import { hasSuffix, type Phrase } from "./phrase";

const THIS_YEAR = MISSING;

export function isTime(meaning: Meaning): boolean {
  return meaning === Meaning.Hour || meaning === Meaning.HourAndMinute || meaning === Meaning.HourMinuteAndSecond;
}

/** Sets the fields that a phrase gives. Fails for a day that does not exist, and for a second date or time. */
export function settle(meaning: Meaning, phrase: Phrase, orders: FieldOrders, fields: Fields): boolean {
  switch (meaning) {
    case Meaning.Hour:
    case Meaning.HourAndMinute:
    case Meaning.HourMinuteAndSecond:
      return settleTime(meaning, phrase, fields);
    case Meaning.Suffixed:
    case Meaning.DayAfterSuffix:
    case Meaning.YearBeforeSuffix:
    case Meaning.NumbersAroundSuffix:
      return !isHebrew(fields) && settleBesideSuffix(meaning, phrase, orders, fields);
    case Meaning.MonthThenNumber:
    case Meaning.NumberThenMonth:
      return settleMonthAndNumber(meaning, phrase, orders, fields);
    default:
      return settleWholeDate(meaning, phrase, orders, fields);
  }
}

function isHebrew(fields: Fields): boolean {
  return fields.calendar.hasLeapMonth !== undefined;
}

function settleTime(meaning: Meaning, phrase: Phrase, fields: Fields): boolean {
  if (fields.hasWholeTime) return false;
  fields.hasTime = true;
  fields.hasWholeTime = true;
  fields.hour = phrase.first;
  if (meaning !== Meaning.Hour) fields.minute = phrase.second;
  if (meaning === Meaning.HourMinuteAndSecond) fields.second = phrase.third;
  return true;
}

function setDate(fields: Fields, year: number, month: number, day: number, isMonthNamed = false): boolean {
  fields.isYearAssumed = year === THIS_YEAR;
  fields.year = year === THIS_YEAR ? today(fields).year : year;
  fields.month = month;
  fields.day = day;
  if (isHebrew(fields)) adjustHebrew(fields, isMonthNamed);
  return hasDay(fields);
}

function hasDay({ calendar, year, month, day, era }: Fields): boolean {
  return dayNumberOf(calendar, year, month, day, era) !== undefined;
}

/** "May 5" or "5 May". .NET does not count it as the whole date, and in the Hebrew calendar lets it replace one. */
function settleMonthAndNumber(
  meaning: Meaning,
  { month, first }: Phrase,
  orders: FieldOrders,
  fields: Fields,
): boolean {
  if (isHebrew(fields)) return setDate(fields, THIS_YEAR, month, first, true);
  if (fields.hasWholeDate) return false;
  // A number on the side where the culture never has its day, but has its year, is the year.
  const isYear =
    meaning === Meaning.MonthThenNumber
      ? orders.monthDay === "dM" && orders.yearMonth === "My"
      : orders.monthDay === "Md" && orders.yearMonth === "yM";
  return isYear
    ? setDate(fields, fullYear(fields.calendar, first), month, 1)
    : setDate(fields, THIS_YEAR, month, first);
}

function settleWholeDate(meaning: Meaning, phrase: Phrase, orders: FieldOrders, fields: Fields): boolean {
  if (fields.hasWholeDate) return false;
  // The Hebrew calendar takes only a year with a month's name, or a year that comes last.
  if (isHebrew(fields) && meaning !== Meaning.YearAndMonth && meaning !== Meaning.TwoNumbersThenYear) return false;
  fields.hasDate = true;
  fields.hasWholeDate = true;
  const { year, month, first, second } = phrase;
  switch (meaning) {
    case Meaning.YearAndMonth:
      return setDate(fields, year, month, phrase.numberCount > 0 ? first : 1, true);
    case Meaning.YearAndNumber:
      return setDate(fields, year, first, 1);
    case Meaning.YearAndTwoNumbers:
      return orders.shortDate === "ydM" ? setDate(fields, year, second, first) : setDate(fields, year, first, second);
    case Meaning.TwoNumbersThenYear:
      return setTwoNumbersThenYear(phrase, orders, fields);
    case Meaning.TwoNumbers:
      return setMonthAndDay(phrase, orders, fields);
    case Meaning.ThreeNumbers:
      return setThreeNumbers(phrase, orders, fields);
    default:
      return setMonthAndTwoNumbers(phrase, orders, fields);
  }
}

/** "3/5/2024". */
function setTwoNumbersThenYear({ year, first, second }: Phrase, { shortDate }: FieldOrders, fields: Fields): boolean {
  if (shortDate === undefined) return false;
  const isDayFirst = shortDate === "dMy" || shortDate === "ydM";
  return isDayFirst ? setDate(fields, year, second, first) : setDate(fields, year, first, second);
}

/** "3/5". */
function setMonthAndDay({ first, second }: Phrase, { monthDay }: FieldOrders, fields: Fields): boolean {
  if (monthDay === undefined) return false;
  return monthDay === "Md" ? setDate(fields, THIS_YEAR, first, second) : setDate(fields, THIS_YEAR, second, first);
}

/** "3/5/24". */
function setThreeNumbers({ first, second, third }: Phrase, { shortDate }: FieldOrders, fields: Fields): boolean {
  const { calendar } = fields;
  switch (shortDate) {
    case "yMd":
      return setDate(fields, fullYear(calendar, first), second, third);
    case "ydM":
      return setDate(fields, fullYear(calendar, first), third, second);
    case "Mdy":
      return setDate(fields, fullYear(calendar, third), first, second);
    case "dMy":
      return setDate(fields, fullYear(calendar, third), second, first);
    default:
      return false;
  }
}

/** "5 May 24". If the culture's order gives no day, as in "45 May 24", the other order is tried. */
function setMonthAndTwoNumbers({ month, first, second }: Phrase, { shortDate }: FieldOrders, fields: Fields): boolean {
  if (shortDate === undefined || shortDate === "ydM") return false;
  const likelyYear = shortDate === "yMd" ? first : second;
  const likelyDay = shortDate === "yMd" ? second : first;
  return (
    setDate(fields, fullYear(fields.calendar, likelyYear), month, likelyDay) ||
    setDate(fields, fullYear(fields.calendar, likelyDay), month, likelyYear)
  );
}

/** The bare numbers beside suffixed fields give what those left out. */
function settleBesideSuffix(meaning: Meaning, phrase: Phrase, orders: FieldOrders, fields: Fields): boolean {
  switch (meaning) {
    case Meaning.DayAfterSuffix:
      if (fields.day !== MISSING || phrase.numberCount !== 1) return false;
      fields.day = phrase.first;
      return true;
    case Meaning.YearBeforeSuffix:
      if (fields.month === MISSING || fields.year !== MISSING) return false;
      fields.year = fullYear(fields.calendar, phrase.first);
      fields.day = 1;
      return true;
    case Meaning.NumbersAroundSuffix:
      return setNumbersAroundSuffix(phrase, orders, fields) && hasDay(fields);
    default:
      return true;
  }
}

/** "3 2024年 5" or "24 3月 5". Only one field of the date may have a suffix. */
function setNumbersAroundSuffix(phrase: Phrase, { shortDate }: FieldOrders, fields: Fields): boolean {
  const { first, second } = phrase;
  if (hasSuffix(phrase, "day") || hasSuffix(phrase, "year") === hasSuffix(phrase, "month")) return false;
  if (hasSuffix(phrase, "year")) {
    fields.year = fullYear(fields.calendar, fields.year);
    fields.month = first;
    fields.day = second;
    return true;
  }
  if (shortDate === undefined || shortDate === "ydM") return false;
  fields.year = fullYear(fields.calendar, shortDate === "yMd" ? first : second);
  fields.day = shortDate === "yMd" ? second : first;
  return true;
}
