// What DateTime, DateTimeOffset, DateOnly and TimeOnly have in common.

import { addGregorianMonths, gregorianMonthStart, splitGregorian } from "../../engines/calendar/gregorian-days";
import {
  type Moment,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  WITH_OFFSET,
  weekdayOf,
} from "../../engines/date/moment";
import { checkRange, outOfRange } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import type { DayOfWeek } from "../../ground/enums";
import { durationIn, momentIn } from "../date-formatting/held-values";
import { momentToString } from "../date-formatting/to-string";
import { Formattable } from "../formattable";
import { durationOf, momentOfType, typeOfMoment } from "./arguments";
import {
  checkUnits,
  checkWhole,
  fewTicksOf,
  NANOSECONDS_PER_TICK,
  partOf,
  TICKS_PER_MICROSECOND,
  ticksOf,
} from "./ticks";
import { checkedTimeSpan, type TimeSpan } from "./time-span";

/** The most that .NET adds to a date in one step. */
export const MOST_YEARS = 10_000;
export const MOST_MONTHS = 120_000;

/** Values are compared by their instant if they have an offset, and otherwise by their clock reading. */
function ticksAhead({ kind, offset }: Moment): number {
  return kind === WITH_OFFSET ? (offset as number) * TICKS_PER_MINUTE : 0;
}

/** What the ticks of two moments add to the difference of their days. */
function ticksBetween(start: Moment, end: Moment): number {
  return end.ticks - ticksAhead(end) - (start.ticks - ticksAhead(start));
}

/** -1, 0 or 1. The difference is exact wherever it is near zero. */
function compareMoments(left: Moment, right: Moment): number {
  const difference = (left.days - right.days) * TICKS_PER_DAY + ticksBetween(right, left);
  if (difference === 0) return 0;
  return difference < 0 ? -1 : 1;
}

/** The static `Compare` of a type. */
export function compareValues(type: string, left: unknown, right: unknown): number {
  return compareMoments(momentOfType("left", type, left), momentOfType("right", type, right));
}

/** The moment of a value that must be of the type that holds `own`. */
export function momentOfOther(own: Moment, other: unknown): Moment {
  return momentOfType("the other value", typeOfMoment(own), other);
}

/**
 * A date, a time of day, or both. It never changes. Each type has a few fields that show its value, for a console or a
 * failed assertion.
 */
export abstract class MomentValue extends Formattable {
  /** @internal */
  abstract readonly _moment: Moment;

  /** Whether `other` is of this type and has the same ticks. A `DateTime`'s kind does not count. */
  Equals(other: unknown): boolean {
    const own = this._moment;
    const moment = momentIn(other);
    return moment !== undefined && typeOfMoment(moment) === typeOfMoment(own) && compareMoments(own, moment) === 0;
  }

  /** -1 if this is earlier than `other`, 0 if it is the same, and 1 if it is later or `other` is `null`. */
  CompareTo(other: this | null): number {
    const own = this._moment;
    return other === null ? 1 : compareMoments(own, momentOfOther(own, other));
  }

  /** ISO 8601, as `System.Text.Json` writes it. */
  abstract toJSON(): string;

  /** @internal */
  _describe(): string {
    return this.toJSON();
  }

  /** @internal */
  _format(format: string | null | undefined, provider: Provider | null | undefined): string {
    return momentToString(this._moment, format, provider);
  }

  /** @internal */
  _order(): bigint {
    const moment = this._moment;
    return ticksOf({ days: moment.days, ticks: moment.ticks - ticksAhead(moment) });
  }
}

/** A value with a date. Adding past the years 1 to 9999 is an `ArgumentOutOfRangeException`. */
export abstract class DateValue extends MomentValue {
  /** The Gregorian year, from 1 to 9999. */
  get Year(): number {
    return splitGregorian(this._moment.days).year;
  }

  /** From 1 for January to 12. */
  get Month(): number {
    return splitGregorian(this._moment.days).month;
  }

  /** The day of the month, from 1. */
  get Day(): number {
    return splitGregorian(this._moment.days).day;
  }

  /** From 0 for Sunday to 6. */
  get DayOfWeek(): DayOfWeek {
    return weekdayOf(this._moment.days);
  }

  /** From 1 for 1 January to 366. */
  get DayOfYear(): number {
    return this._moment.days - gregorianMonthStart(this.Year, 1) + 1;
  }

  /** So many days later, or earlier if they are negative. A fraction counts: 0.5 is 12 hours. */
  AddDays(days: number): this {
    return addUnits(this, days, TICKS_PER_DAY);
  }

  /** So many months later, on the last day of a month that is too short: 31 January 2024 and 1 is 29 February. */
  AddMonths(months: number): this {
    const { days } = this._moment;
    const later = addGregorianMonths(days, checkRange("months", months, -MOST_MONTHS, MOST_MONTHS));
    if (later === undefined) throw outOfRange("the months to add", "few enough to stay in the years 1 to 9999", months);
    return this._add(later - days, 0);
  }

  /** So many years later. 29 February becomes the 28th in a year that lacks it. */
  AddYears(years: number): this {
    return this.AddMonths(checkRange("years", years, -MOST_YEARS, MOST_YEARS) * 12);
  }

  /** @internal */
  abstract _add(days: number, ticks: number): this;
}

function addUnits<Value extends DateValue>(value: Value, count: unknown, unit: number): Value {
  const fewTicks = fewTicksOf(count, unit);
  if (fewTicks !== undefined) return value._add(0, fewTicks);
  const { days, ticks } = checkUnits(count, unit);
  return value._add(days, ticks);
}

/** A value with a date and a time of day. */
export abstract class DateAndTimeValue extends DateValue {
  // Each class sets these itself: a constructor that two classes share is not compiled into its callers.
  /** @internal Such as "2024-03-05". The time is in numbers, since writing it out would slow every parser. */
  declare date: string;
  /** @internal */
  declare hour: number;
  /** @internal */
  declare minute: number;
  /** @internal */
  declare second: number;
  /** @internal Of a second, in ticks. */
  declare fraction: number;

  /** From 0 to 23. */
  get Hour(): number {
    return this.hour;
  }

  /** From 0 to 59. */
  get Minute(): number {
    return this.minute;
  }

  /** From 0 to 59. */
  get Second(): number {
    return this.second;
  }

  /** From 0 to 999. */
  get Millisecond(): number {
    return partOf(this.fraction, TICKS_PER_MILLISECOND, 1000);
  }

  /** The microseconds past the millisecond, from 0 to 999. */
  get Microsecond(): number {
    return partOf(this.fraction, TICKS_PER_MICROSECOND, 1000);
  }

  /** The nanoseconds past the microsecond, from 0 to 900. */
  get Nanosecond(): number {
    return partOf(this.fraction, 1, TICKS_PER_MICROSECOND) * NANOSECONDS_PER_TICK;
  }

  /** The clock reading, in ticks of 100 ns since 0001-01-01. */
  get Ticks(): bigint {
    return ticksOf(this._moment);
  }

  /** The time since midnight. */
  get TimeOfDay(): TimeSpan {
    return checkedTimeSpan(0, this._moment.ticks);
  }

  /** C#'s `this + duration`. Like every `Add…`, it moves the clock and ignores daylight saving time. */
  Add(duration: TimeSpan): this {
    const { days, ticks } = durationOf(duration);
    return this._add(days, ticks);
  }

  /** So many hours later. A fraction is cut to ticks. */
  AddHours(hours: number): this {
    return addUnits(this, hours, TICKS_PER_HOUR);
  }

  /** So many minutes later. A fraction is cut to ticks. */
  AddMinutes(minutes: number): this {
    return addUnits(this, minutes, TICKS_PER_MINUTE);
  }

  /** So many seconds later. A fraction is cut to ticks. */
  AddSeconds(seconds: number): this {
    return addUnits(this, seconds, TICKS_PER_SECOND);
  }

  /** So many milliseconds later. A fraction is cut to ticks. */
  AddMilliseconds(milliseconds: number): this {
    return addUnits(this, milliseconds, TICKS_PER_MILLISECOND);
  }

  /** So many microseconds later. A fraction is cut to ticks. */
  AddMicroseconds(microseconds: number): this {
    return addUnits(this, microseconds, TICKS_PER_MICROSECOND);
  }

  /** So many whole ticks of 100 ns later. */
  AddTicks(ticks: number | bigint): this {
    return addUnits(this, checkWhole("the ticks", ticks), 1);
  }

  /** C#'s `this - duration`. */
  Subtract(duration: TimeSpan): this;
  /** C#'s `this - other`: the time from `other` until this. */
  Subtract(other: this): TimeSpan;
  Subtract(other: TimeSpan | this): this | TimeSpan {
    const duration = durationIn(other);
    if (duration) return this._add(-duration.days, -duration.ticks);
    const end = this._moment;
    const start = momentOfOther(end, other);
    return checkedTimeSpan(end.days - start.days, ticksBetween(start, end));
  }
}
