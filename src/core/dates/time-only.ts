import { momentOfDate } from "../../engines/date/javascript-values";
import {
  createMoment,
  type DaysAndTicks,
  type Moment,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  TIME_ONLY,
} from "../../engines/date/moment";
import { writeConstant } from "../../engines/date/writing/write-duration";
import { outOfRange } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles } from "../../ground/enums";
import { parseDate, parseDateExactly } from "../parsing/date";
import { checkDate, checkTime, durationOf, momentOf, momentOfType, wrongArgumentCount } from "./arguments";
import { CHECKED, constant } from "./construction";
import type { DateTime } from "./date-time";
import { durationOfUnits } from "./duration-arithmetic";
import { MomentValue, momentOfOther } from "./moment-value";
import { momentOfExactText, momentOfText } from "./parse-or-throw";
import { checkTicks, NANOSECONDS_PER_TICK, partOf, TICKS_PER_MICROSECOND, ticksOf } from "./ticks";
import { checkDuration, checkedTimeSpan, type TimeSpan } from "./time-span";

const minValue = /* @__PURE__ */ constant(() => timeOnlyOf(0));
const maxValue = /* @__PURE__ */ constant(() => timeOnlyOf(TICKS_PER_DAY - 1));

/**
 * A time of day, in ticks of 100 ns. It never changes. Adding wraps around midnight.
 *
 * @example
 * new TimeOnly(23, 30).AddHours(1).ToString("HH:mm"); // "00:30"
 */
export class TimeOnly extends MomentValue {
  /** @internal */
  declare readonly value: string;
  /** @internal */
  declare readonly _moment: Moment;

  /** So many ticks of 100 ns after midnight. */
  constructor(ticks?: number | bigint);
  /** A time on the 24-hour clock. A field past its range is an `ArgumentOutOfRangeException`. */
  constructor(hour: number, minute: number, second?: number, millisecond?: number, microsecond?: number);
  /** @internal */
  constructor(checked: typeof CHECKED, ticks: number);
  constructor(...parts: unknown[]) {
    const ticks = parts[0] === CHECKED ? (parts[1] as number) : readArguments(parts);
    super();
    const moment = createMoment(0, ticks, TIME_ONLY);
    this.value = writeConstant(moment);
    this._moment = moment;
  }

  /**
   * Reads a time such as "15:04" or "3 PM". A text that is no time, or has a date or a zone too, is a
   * `FormatException`. The styles may only allow white space.
   */
  static Parse(text: string, provider?: Provider | null, styles?: DateTimeStyles): TimeOnly {
    return timeOnlyAt(momentOfText("TimeOnly", TIME_ONLY, text, provider, styles));
  }

  /** `Parse`, which gives `undefined` for a text that does not fit. */
  static TryParse(
    text: string | null | undefined,
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): TimeOnly | undefined {
    const moment = parseDate(text, provider, styles ?? DateTimeStyles.None, TIME_ONLY);
    return moment && timeOnlyAt(moment);
  }

  /** Reads a text in one format, or in the first of several that fits: `TimeOnly.ParseExact("1504", "HHmm")`. */
  static ParseExact(
    text: string,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): TimeOnly {
    return timeOnlyAt(momentOfExactText("TimeOnly", TIME_ONLY, text, format, provider, styles));
  }

  /** `ParseExact`, which gives `undefined` for a text that does not fit. */
  static TryParseExact(
    text: string | null | undefined,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): TimeOnly | undefined {
    const moment = parseDateExactly(text, format, provider, styles ?? DateTimeStyles.None, TIME_ONLY);
    return moment && timeOnlyAt(moment);
  }

  /** Midnight. */
  static get MinValue(): TimeOnly {
    return minValue();
  }

  /** The last tick before midnight. */
  static get MaxValue(): TimeOnly {
    return maxValue();
  }

  /** The time so long after midnight. A negative duration, or a day or more, is an `ArgumentOutOfRangeException`. */
  static FromTimeSpan(duration: TimeSpan): TimeOnly {
    return timeOnlyOf(checkTimeOfDay(durationOf(duration)));
  }

  /** The time that a `DateTime` shows, whatever its kind. */
  static FromDateTime(dateTime: DateTime): TimeOnly {
    return timeOnlyAt(momentOf(dateTime));
  }

  /** The local time of day of a JavaScript `Date`. */
  static fromDate(date: Date): TimeOnly {
    return timeOnlyAt(momentOfDate(checkDate(date)));
  }

  /** From 0 to 23. */
  get Hour(): number {
    return partOf(this._moment.ticks, TICKS_PER_HOUR, 24);
  }

  /** From 0 to 59. */
  get Minute(): number {
    return partOf(this._moment.ticks, TICKS_PER_MINUTE, 60);
  }

  /** From 0 to 59. */
  get Second(): number {
    return partOf(this._moment.ticks, TICKS_PER_SECOND, 60);
  }

  /** From 0 to 999. */
  get Millisecond(): number {
    return partOf(this._moment.ticks, TICKS_PER_MILLISECOND, 1000);
  }

  /** The microseconds past the millisecond, from 0 to 999. */
  get Microsecond(): number {
    return partOf(this._moment.ticks, TICKS_PER_MICROSECOND, 1000);
  }

  /** The nanoseconds past the microsecond, from 0 to 900. */
  get Nanosecond(): number {
    return partOf(this._moment.ticks, 1, TICKS_PER_MICROSECOND) * NANOSECONDS_PER_TICK;
  }

  /** The ticks of 100 ns since midnight. */
  get Ticks(): bigint {
    return ticksOf(this._moment);
  }

  /** The time so long after this one. */
  Add(duration: TimeSpan): TimeOnly {
    return later(this._moment, durationOf(duration));
  }

  /** So many hours later. A fraction is cut to ticks. */
  AddHours(hours: number): TimeOnly {
    return later(this._moment, durationOfUnits(TICKS_PER_HOUR, hours, []));
  }

  /** So many minutes later. A fraction is cut to ticks. */
  AddMinutes(minutes: number): TimeOnly {
    return later(this._moment, durationOfUnits(TICKS_PER_MINUTE, minutes, []));
  }

  /** C#'s `this - other`: the time that passes from `other` until this time next comes. */
  Subtract(other: TimeOnly): TimeSpan {
    return checkedTimeSpan(0, wrapped(this._moment.ticks - momentOfOther(this._moment, other).ticks));
  }

  /** Whether this is from `start` up to, but not including, `end`, across midnight if need be. */
  IsBetween(start: TimeOnly, end: TimeOnly): boolean {
    const from = momentOfType("start", "TimeOnly", start).ticks;
    const until = momentOfType("end", "TimeOnly", end).ticks;
    return wrapped(this._moment.ticks - from) < wrapped(until - from);
  }

  /** The time since midnight. */
  ToTimeSpan(): TimeSpan {
    return checkedTimeSpan(0, this._moment.ticks);
  }

  /** The format `t` in the current culture. */
  ToShortTimeString(): string {
    return this.ToString("t");
  }

  /** The format `T` in the current culture. */
  ToLongTimeString(): string {
    return this.ToString("T");
  }

  /** "15:04:05" or "15:04:05.1200000", as `System.Text.Json` writes it. */
  toJSON(): string {
    return this.value;
  }

  /** @internal */
  get _typeName(): string {
    return "TimeOnly";
  }
}

/** `ticks` are those of less than a day. */
export function timeOnlyOf(ticks: number): TimeOnly {
  return new TimeOnly(CHECKED, ticks);
}

function later({ ticks }: Moment, duration: DaysAndTicks | undefined): TimeOnly {
  return timeOnlyOf(wrapped(ticks + checkDuration(duration).ticks));
}

function timeOnlyAt(moment: Moment): TimeOnly {
  return timeOnlyOf(moment.ticks);
}

/** The time of day that some ticks, less than a day outside the day, come to. */
function wrapped(ticks: number): number {
  if (ticks < 0) return ticks + TICKS_PER_DAY;
  return ticks < TICKS_PER_DAY ? ticks : ticks - TICKS_PER_DAY;
}

function checkTimeOfDay(duration: DaysAndTicks): number {
  if (duration.days === 0 && duration.ticks >= 0) return duration.ticks;
  throw outOfRange("the time of day", "from 00:00:00 to 23:59:59.9999999", writeConstant(duration));
}

function readArguments(parts: unknown[]): number {
  if (parts.length === 0) return 0;
  if (parts.length === 1) return checkTimeOfDay(checkTicks(parts[0]));
  if (parts.length > 5) throw wrongArgumentCount("TimeOnly", "its ticks, or 2 to 5 fields", parts.length);
  const [hour, minute, second, millisecond, microsecond] = parts;
  return checkTime(hour, minute, second ?? 0, millisecond ?? 0, microsecond ?? 0);
}
