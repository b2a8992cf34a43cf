import {
  addMonths,
  CURRENT_ERA,
  daysInMonth,
  daysInYear,
  eraCount,
  fullYear,
  monthsInYear,
  yearFromFirstEra,
  yearOfEra,
} from "../../engines/calendar/days";
import { GREGORIAN } from "../../engines/calendar/gregorian";
import { weekOfYear } from "../../engines/calendar/weeks";
import {
  createMoment,
  MILLISECONDS_PER_DAY,
  MILLISECONDS_PER_MINUTE,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  UNSPECIFIED,
  weekdayOf,
} from "../../engines/date/moment";
import { PLANS, remember } from "../../ground/cache";
import { type CalendarDate, type CalendarSystem, LAST_DAY } from "../../ground/calendar-system";
import { checkRange, outOfRange } from "../../ground/checks";
import { CalendarAlgorithmType, CalendarWeekRule, DayOfWeek } from "../../ground/enums";
import { ArgumentException, ArgumentOutOfRangeException, wrongArgument } from "../../ground/errors";
import { calendarSystemOf } from "../date-formatting/held-values";
import { checkDay, checkTime, type DateLike, momentOf } from "../dates/arguments";
import { type DateTime, dateTimeOf } from "../dates/date-time";
import { dateText } from "../dates/iso-text";
import { MOST_MONTHS, MOST_YEARS } from "../dates/moment-value";
import { partOf, splitUnits, truncate } from "../dates/ticks";
import { asReadOnly, Writable } from "../writable";

const INT32_MAXIMUM = 0x7fffffff;
/** The place of the Hebrew leap month, as .NET counts it. */
const LEAP_MONTH = 7;
/** The fewest days of a year that its first week has, by `CalendarWeekRule`: any, a full week, or four. */
const FEWEST_DAYS_OF_FIRST_WEEK = [1, 7, 4];

/** Calendars whose `TwoDigitYearMax` was set. Compiled formats last for as long as their calendar is the same object. */
const variants = /* @__PURE__ */ new Map<string, CalendarSystem>();

/**
 * Days, months, years and eras in one calendar. An `era` that is left out, or 0, is the current one. A date or a field
 * that the calendar lacks is an `ArgumentOutOfRangeException`.
 *
 * @example
 * new PersianCalendar().GetYear(new DateTime(2024, 3, 20)); // 1403
 */
export abstract class Calendar extends Writable {
  /** @internal */
  declare twoDigitYearMax: number;
  /** @internal Present once `TwoDigitYearMax` was set. Until then, a culture of .NET Framework goes by its own. */
  declare _hasChosenYearLimit?: true;

  /** @internal */
  constructor(twoDigitYearMax: number) {
    super();
    if (!("_defaultSystem" in this))
      throw new ArgumentException("Calendar is abstract: use one such as GregorianCalendar.");
    this.twoDigitYearMax = twoDigitYearMax;
  }

  /** 0, which stands for the latest era wherever an era is taken. */
  static get CurrentEra(): number {
    return CURRENT_ERA;
  }

  /** The calendar itself if it is read-only, and otherwise a read-only copy. */
  static ReadOnly<Kind extends Calendar>(calendar: Kind): Kind {
    if (!isCalendar(calendar)) throw wrongArgument("the calendar", "a Calendar", calendar);
    return asReadOnly(calendar);
  }

  /** Whether its years follow the sun, the moon or both. */
  get AlgorithmType(): CalendarAlgorithmType {
    const { algorithm } = this._system;
    if (algorithm === "solar") return CalendarAlgorithmType.SolarCalendar;
    return algorithm === "lunar" ? CalendarAlgorithmType.LunarCalendar : CalendarAlgorithmType.LunisolarCalendar;
  }

  /** The numbers of its eras, the latest first. */
  get Eras(): number[] {
    const eras: number[] = [];
    for (let era = eraCount(this._system); era >= 1; era--) eras.push(era);
    return eras;
  }

  /** The start of its first day. */
  get MinSupportedDateTime(): DateTime {
    return dateTimeAt(this._system.firstDay, 0);
  }

  /** The last tick of its last day. */
  get MaxSupportedDateTime(): DateTime {
    return dateTimeAt(this._system.lastDay, TICKS_PER_DAY - 1);
  }

  /** The last year that two digits can stand for when a date is parsed: with 2049, "50" is 1950. */
  get TwoDigitYearMax(): number {
    return this.twoDigitYearMax;
  }

  set TwoDigitYearMax(value: number) {
    this._checkWritable("TwoDigitYearMax");
    const system = this._system;
    checkRange("TwoDigitYearMax", value, 99, system.dateOn(system.lastDay).year);
    // A calendar that covers a few centuries only takes 99, or a year that it has.
    if (value > 99 && system.lastDay < LAST_DAY) checkYear(system, value);
    this.twoDigitYearMax = value;
    this._hasChosenYearLimit = true;
  }

  /** The year that one or two digits stand for, by `TwoDigitYearMax`. A longer year stays as it is. */
  ToFourDigitYear(year: number): number {
    const full = fullYear(this._system, checkRange("year", year, 0, INT32_MAXIMUM));
    if (year > 99 || full === 0) checkYear(this._system, full);
    return full;
  }

  /** The era of a date, from 1 for the earliest. */
  GetEra(time: DateLike): number {
    const system = this._system;
    const { days } = momentOf(time);
    // .NET's Hebrew calendar gives its one era even for a date that it lacks.
    return system.algorithm === "lunisolar" ? 1 : dateOn(system, days).era;
  }

  /** The year of a date within its era. */
  GetYear(time: DateLike): number {
    return dateOn(this._system, momentOf(time).days).year;
  }

  /** The month of a date, from 1. */
  GetMonth(time: DateLike): number {
    return dateOn(this._system, momentOf(time).days).month;
  }

  /** The day of the month, from 1. */
  GetDayOfMonth(time: DateLike): number {
    return dateOn(this._system, momentOf(time).days).day;
  }

  /** From 0 for Sunday to 6, as in every calendar. */
  GetDayOfWeek(time: DateLike): DayOfWeek {
    const system = this._system;
    const { days } = momentOf(time);
    // In .NET only the Japanese and the Taiwan calendar refuse a date that they lack.
    return weekdayOf(system.countsReignYears ? checkHasDay(system, days) : days);
  }

  /** The day of the year, from 1. */
  GetDayOfYear(time: DateLike): number {
    const system = this._system;
    const { days } = momentOf(time);
    return days - system.monthStart(yearOn(system, days), 1) + 1;
  }

  /** From 0 to 23, as in every calendar. */
  GetHour(time: DateLike): number {
    return partOf(momentOf(time).ticks, TICKS_PER_HOUR, 24);
  }

  /** From 0 to 59, as in every calendar. */
  GetMinute(time: DateLike): number {
    return partOf(momentOf(time).ticks, TICKS_PER_MINUTE, 60);
  }

  /** From 0 to 59, as in every calendar. */
  GetSecond(time: DateLike): number {
    return partOf(momentOf(time).ticks, TICKS_PER_SECOND, 60);
  }

  /** The whole milliseconds past the second, from 0 to 999. */
  GetMilliseconds(time: DateLike): number {
    return partOf(momentOf(time).ticks, TICKS_PER_MILLISECOND, 1000);
  }

  /**
   * The week of the year, from 1. Days before a year's first week count toward the year before, but its last days never
   * toward the next: for ISO 8601's weeks, use `ISOWeek`.
   */
  GetWeekOfYear(time: DateLike, rule: CalendarWeekRule, firstDayOfWeek: DayOfWeek): number {
    checkRange("firstDayOfWeek", firstDayOfWeek, DayOfWeek.Sunday, DayOfWeek.Saturday);
    checkRange("rule", rule, CalendarWeekRule.FirstDay, CalendarWeekRule.FirstFourDayWeek);
    const system = this._system;
    const { days } = momentOf(time);
    return weekOfYear(system, yearOn(system, days), days, firstDayOfWeek, FEWEST_DAYS_OF_FIRST_WEEK[rule]);
  }

  /** 12, or 13 in a Hebrew leap year. */
  GetMonthsInYear(year: number, era?: number): number {
    return monthsInYear(this._system, checkYear(this._system, year, era));
  }

  /** The days of a month, which counts from 1. */
  GetDaysInMonth(year: number, month: number, era?: number): number {
    checkRange("month", month, 1, this.GetMonthsInYear(year, era));
    return daysInMonth(this._system, checkYear(this._system, year, era), month);
  }

  /** The days of a year. */
  GetDaysInYear(year: number, era?: number): number {
    return daysInYear(this._system, checkYear(this._system, year, era));
  }

  /** Whether a year has a leap day or a leap month. */
  IsLeapYear(year: number, era?: number): boolean {
    const daysInCommonYear = this._system.algorithm === "lunar" ? 354 : 365;
    return this.GetDaysInYear(year, era) > daysInCommonYear;
  }

  /** The number of a year's leap month, or 0 if it has none. */
  GetLeapMonth(year: number, era?: number): number {
    return this.GetMonthsInYear(year, era) > 12 ? LEAP_MONTH : 0;
  }

  /** Whether a month is one that only a leap year has. */
  IsLeapMonth(year: number, month: number, era?: number): boolean {
    checkRange("month", month, 1, this.GetMonthsInYear(year, era));
    return month === this.GetLeapMonth(year, era);
  }

  /** Whether a day is one that only a leap year has, such as 29 February. */
  IsLeapDay(year: number, month: number, day: number, era?: number): boolean {
    checkRange("day", day, 1, this.GetDaysInMonth(year, month, era));
    if (this.IsLeapMonth(year, month, era)) return true;
    const { leapDay } = this._system;
    return month === leapDay?.month && day === leapDay.day && this.IsLeapYear(year, era);
  }

  /** The `DateTime` of a date in this calendar, of unspecified kind. */
  ToDateTime(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    era?: number,
  ): DateTime {
    return dateTimeAt(checkDay(this._system, year, month, day, era), checkTime(hour, minute, second, millisecond));
  }

  /**
   * So many milliseconds later, rounded to whole ones. Like every `Add…` of a calendar, it gives an unspecified kind, and
   * an `ArgumentException` for a result that the calendar lacks.
   */
  AddMilliseconds(time: DateLike, milliseconds: number): DateTime {
    if (typeof milliseconds !== "number") throw wrongArgument("milliseconds", "a number", milliseconds);
    return addMilliseconds(this._system, time, milliseconds);
  }

  /** So many whole seconds later. */
  AddSeconds(time: DateLike, seconds: number): DateTime {
    return addMilliseconds(this._system, time, checkCount("seconds", seconds) * 1000);
  }

  /** So many whole minutes later. */
  AddMinutes(time: DateLike, minutes: number): DateTime {
    return addMilliseconds(this._system, time, checkCount("minutes", minutes) * MILLISECONDS_PER_MINUTE);
  }

  /** So many whole hours later. */
  AddHours(time: DateLike, hours: number): DateTime {
    return addMilliseconds(this._system, time, checkCount("hours", hours) * 60 * MILLISECONDS_PER_MINUTE);
  }

  /** So many whole days later. */
  AddDays(time: DateLike, days: number): DateTime {
    return addMilliseconds(this._system, time, checkCount("days", days) * MILLISECONDS_PER_DAY);
  }

  /** So many whole weeks later. */
  AddWeeks(time: DateLike, weeks: number): DateTime {
    return addMilliseconds(this._system, time, checkCount("weeks", weeks) * 7 * MILLISECONDS_PER_DAY);
  }

  /** So many months of this calendar later, on the last day of a month that is too short. */
  AddMonths(time: DateLike, months: number): DateTime {
    return addMonthsAndYears(this._system, time, checkRange("months", months, -MOST_MONTHS, MOST_MONTHS), 0);
  }

  /** So many years of this calendar later, on the last day of a month that is too short. */
  AddYears(time: DateLike, years: number): DateTime {
    return addMonthsAndYears(this._system, time, 0, checkRange("years", years, -MOST_YEARS, MOST_YEARS));
  }

  /** The full name of its .NET type, such as "System.Globalization.HebrewCalendar". */
  toString(): string {
    return `System.Globalization.${this._typeName}`;
  }

  /** @internal The calendar with its default `TwoDigitYearMax`. It is on the prototype, so no console shows it. */
  abstract get _defaultSystem(): CalendarSystem;

  /** @internal */
  get _system(): CalendarSystem {
    const system = this._defaultSystem;
    const { twoDigitYearMax } = this;
    if (twoDigitYearMax === system.twoDigitYearMax) return system;
    const key = `${system.className} ${system.adjustment} ${twoDigitYearMax}`;
    return variants.get(key) ?? remember(PLANS, variants, key, { ...system, twoDigitYearMax });
  }

  /** @internal */
  get _typeName(): string {
    return this._defaultSystem.className;
  }

  /** @internal */
  _describe(): string {
    return `TwoDigitYearMax: ${this.twoDigitYearMax}`;
  }
}

export function isCalendar(value: unknown): value is Calendar {
  return calendarSystemOf(value) !== undefined;
}

function dateTimeAt(days: number, ticks: number): DateTime {
  return dateTimeOf(createMoment(days, ticks, UNSPECIFIED));
}

function hasDay(system: CalendarSystem, days: number): boolean {
  return days >= system.firstDay && days <= system.lastDay;
}

function rangeOf({ className, firstDay, lastDay }: CalendarSystem): string {
  return `in the ${className}, which runs from ${dateText(firstDay)} to ${dateText(lastDay)}`;
}

function checkHasDay(system: CalendarSystem, days: number): number {
  if (!hasDay(system, days)) throw outOfRange("the date", rangeOf(system), dateText(days));
  return days;
}

function dateOn(system: CalendarSystem, days: number): CalendarDate {
  return system.dateOn(checkHasDay(system, days));
}

/** The year that holds a day, counted from the first era. */
function yearOn(system: CalendarSystem, days: number): number {
  return yearFromFirstEra(system, dateOn(system, days));
}

/** A year of an era, counted from the first era. */
function checkYear(system: CalendarSystem, year: number, era = CURRENT_ERA): number {
  checkRange("year", year, 1, INT32_MAXIMUM);
  const counted = yearOfEra(system, year, checkRange("era", era, CURRENT_ERA, eraCount(system)));
  if (counted === undefined) throw outOfRange("year", `a year of the ${system.className}`, year);
  return counted;
}

function checkCount(name: string, count: number): number {
  return checkRange(name, count, -INT32_MAXIMUM - 1, INT32_MAXIMUM);
}

function addMilliseconds(system: CalendarSystem, time: DateLike, milliseconds: number): DateTime {
  const start = momentOf(time);
  const rounded = truncate(milliseconds + (milliseconds < 0 ? -0.5 : 0.5));
  const isInReach = Math.abs(rounded) < (LAST_DAY + 1) * MILLISECONDS_PER_DAY;
  if (!isInReach) throw outOfRange("the milliseconds to add", "fewer than 10,000 years have", milliseconds);
  const { days, ticks } = splitUnits(rounded, TICKS_PER_MILLISECOND);
  const result = createMoment(start.days + days, start.ticks + ticks, UNSPECIFIED);
  if (!hasDay(system, result.days)) throw new ArgumentException(`Expected the result to be ${rangeOf(system)}.`);
  return dateTimeOf(result);
}

function addMonthsAndYears(system: CalendarSystem, time: DateLike, months: number, years: number): DateTime {
  const { days, ticks } = momentOf(time);
  const result = addMonths(system, checkHasDay(system, days), months, years);
  if (result !== undefined && hasDay(system, result)) return dateTimeAt(result, ticks);
  const isOutside = result !== undefined || isWorkedOut(system, days, months, years);
  const Exception = isOutside ? ArgumentException : ArgumentOutOfRangeException;
  throw new Exception(`Expected the result to be ${rangeOf(system)}.`);
}

/** .NET has another type of error where it first works out the day, and only then finds that the calendar lacks it. */
function isWorkedOut(system: CalendarSystem, days: number, months: number, years: number): boolean {
  if (system.countsReignYears) return addMonths(GREGORIAN, days, months, years) !== undefined;
  // The Hijri calendar works out every day of its last month, though only the first few come before the year 10000.
  const firstOfMonth = days - system.dateOn(days).day + 1;
  return system.adjustment !== undefined && addMonths(system, firstOfMonth, months, years) !== undefined;
}
