import { createDuration } from "../../engines/date/duration";
import {
  type DaysAndTicks,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from "../../engines/date/moment";
import { writeConstant } from "../../engines/date/writing/write-duration";
import type { Provider } from "../../ground/culture-data";
import type { TimeSpanStyles } from "../../ground/enums";
import { OverflowException, wrongArgument } from "../../ground/errors";
import { durationIn } from "../date-formatting/held-values";
import { durationToString } from "../date-formatting/to-string";
import { durationOf, withoutOmitted, wrongArgumentCount } from "./arguments";
import { CHECKED } from "./construction";
import { durationOfDouble, roundToEven, sumOfUnits } from "./duration-arithmetic";
import {
  approximateTicks,
  checkTicks,
  compareTicks,
  DURATION_RANGE,
  NANOSECONDS_PER_TICK,
  partOf,
  TICKS_PER_MICROSECOND,
  ticksOf,
} from "./ticks";
import { TimeUnits } from "./time-units";

/** The whole milliseconds of `MaxValue`, at which .NET stops `TotalMilliseconds`. */
const MOST_MILLISECONDS = 922_337_203_685_477;

/**
 * A length of time, in ticks of 100 ns. It never changes. A result past `MinValue` or `MaxValue` is an
 * `OverflowException`.
 *
 * @example
 * TimeSpan.FromMinutes(90).Multiply(2).ToString("hh\\:mm"); // "03:00"
 */
class TimeSpan extends TimeUnits {
  /** @internal The value in the format `c`, for a console or a failed assertion to show. */
  declare readonly value: string;
  /** @internal */
  declare readonly _duration: DaysAndTicks;

  /** So many ticks of 100 ns. */
  constructor(ticks?: number | bigint);
  /** The sum of whole hours, minutes and seconds. */
  constructor(hours: number, minutes: number, seconds: number);
  /** The sum of whole days and smaller units. */
  constructor(
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    milliseconds?: number,
    microseconds?: number,
  );
  /** @internal */
  constructor(checked: typeof CHECKED, duration: DaysAndTicks);
  constructor(...parts: unknown[]) {
    super();
    const duration = parts[0] === CHECKED ? (parts[1] as DaysAndTicks) : readArguments(parts);
    this.value = writeConstant(duration);
    this._duration = duration;
  }

  // The static members are in time-span-statics.ts. with-statics.js says why.

  /**
   * Reads a duration such as "1.02:03:04". A text that is none is a `FormatException`, and one too long an
   * `OverflowException`. `styles` can only be `None`: the others are for `ParseExact`.
   */
  declare static Parse: (text: string, provider?: Provider | null, styles?: TimeSpanStyles) => TimeSpan;

  /** `Parse`, which gives `undefined` for a text that does not fit. */
  declare static TryParse: (
    text: string | null | undefined,
    provider?: Provider | null,
    styles?: TimeSpanStyles,
  ) => TimeSpan | undefined;

  /** Reads a duration in one format, or in the first of several that fits: `TimeSpan.ParseExact("1:30", "h\\:mm")`. */
  declare static ParseExact: (
    text: string,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: TimeSpanStyles,
  ) => TimeSpan;

  /** `ParseExact`, which gives `undefined` for a text that does not fit. */
  declare static TryParseExact: (
    text: string | null | undefined,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: TimeSpanStyles,
  ) => TimeSpan | undefined;

  /** No time at all. */
  declare static readonly Zero: TimeSpan;

  /** -10675199.02:48:05.4775808. */
  declare static readonly MinValue: TimeSpan;

  /** 10675199.02:48:05.4775807. */
  declare static readonly MaxValue: TimeSpan;

  /** So many days, with any fraction; or whole days, hours, minutes, seconds, milliseconds and microseconds. */
  declare static FromDays: (days: number | bigint, ...smallerUnits: (number | bigint)[]) => TimeSpan;

  /** So many hours, with any fraction; or whole hours and smaller units: `FromHours(1, 30)` is `FromHours(1.5)`. */
  declare static FromHours: (hours: number | bigint, ...smallerUnits: (number | bigint)[]) => TimeSpan;

  /** So many minutes, with any fraction; or whole minutes, seconds, milliseconds and microseconds. */
  declare static FromMinutes: (minutes: number | bigint, ...smallerUnits: (number | bigint)[]) => TimeSpan;

  /** So many seconds, with any fraction; or whole seconds, milliseconds and microseconds. */
  declare static FromSeconds: (seconds: number | bigint, ...smallerUnits: (number | bigint)[]) => TimeSpan;

  /** So many milliseconds, with any fraction; or whole milliseconds and microseconds. */
  declare static FromMilliseconds: (milliseconds: number | bigint, ...smallerUnits: (number | bigint)[]) => TimeSpan;

  /** So many microseconds. A fraction is cut to ticks. */
  declare static FromMicroseconds: (microseconds: number | bigint) => TimeSpan;

  /** So many whole ticks of 100 ns. */
  declare static FromTicks: (ticks: number | bigint) => TimeSpan;

  /** -1 if `left` is less than `right`, 0 if they are the same, and 1 if it is more. */
  declare static Compare: (left: TimeSpan, right: TimeSpan) => number;

  /** C#'s `left == right`. */
  declare static Equals: (left: TimeSpan | null | undefined, right: TimeSpan | null | undefined) => boolean;

  /** The whole length, in ticks of 100 ns. */
  get Ticks(): bigint {
    return ticksOf(this._duration);
  }

  /** The whole days. Each part of a negative duration is negative or 0. */
  get Days(): number {
    return this._duration.days;
  }

  /** The hours past the days, from -23 to 23. */
  get Hours(): number {
    return partOf(this._duration.ticks, TICKS_PER_HOUR, 24);
  }

  /** The minutes past the hours, from -59 to 59. */
  get Minutes(): number {
    return partOf(this._duration.ticks, TICKS_PER_MINUTE, 60);
  }

  /** The seconds past the minutes, from -59 to 59. */
  get Seconds(): number {
    return partOf(this._duration.ticks, TICKS_PER_SECOND, 60);
  }

  /** The milliseconds past the seconds, from -999 to 999. */
  get Milliseconds(): number {
    return partOf(this._duration.ticks, TICKS_PER_MILLISECOND, 1000);
  }

  /** The microseconds past the milliseconds, from -999 to 999. */
  get Microseconds(): number {
    return partOf(this._duration.ticks, TICKS_PER_MICROSECOND, 1000);
  }

  /** The nanoseconds past the microseconds, from -900 to 900. */
  get Nanoseconds(): number {
    return partOf(this._duration.ticks, 1, TICKS_PER_MICROSECOND) * NANOSECONDS_PER_TICK;
  }

  /** The whole length in days, with a fraction. */
  get TotalDays(): number {
    return approximateTicks(this._duration) / TICKS_PER_DAY;
  }

  /** The whole length in hours, with a fraction. */
  get TotalHours(): number {
    return approximateTicks(this._duration) / TICKS_PER_HOUR;
  }

  /** The whole length in minutes, with a fraction. */
  get TotalMinutes(): number {
    return approximateTicks(this._duration) / TICKS_PER_MINUTE;
  }

  /** The whole length in seconds, with a fraction. */
  get TotalSeconds(): number {
    return approximateTicks(this._duration) / TICKS_PER_SECOND;
  }

  /** The whole length in milliseconds, with a fraction: what `setTimeout` and `Date` count in. */
  get TotalMilliseconds(): number {
    const milliseconds = approximateTicks(this._duration) / TICKS_PER_MILLISECOND;
    return Math.max(Math.min(milliseconds, MOST_MILLISECONDS), -MOST_MILLISECONDS);
  }

  /** The whole length in microseconds, with a fraction. */
  get TotalMicroseconds(): number {
    return approximateTicks(this._duration) / TICKS_PER_MICROSECOND;
  }

  /** The whole length in nanoseconds. */
  get TotalNanoseconds(): number {
    return approximateTicks(this._duration) * NANOSECONDS_PER_TICK;
  }

  /** C#'s `this + other`. */
  Add(other: TimeSpan): TimeSpan {
    const { days, ticks } = durationOf(other);
    return checkedTimeSpan(this._duration.days + days, this._duration.ticks + ticks);
  }

  /** C#'s `this - other`. */
  Subtract(other: TimeSpan): TimeSpan {
    const { days, ticks } = durationOf(other);
    return checkedTimeSpan(this._duration.days - days, this._duration.ticks - ticks);
  }

  /** C#'s `this * factor`, rounded to the nearest tick. */
  Multiply(factor: number): TimeSpan {
    const ticks = approximateTicks(this._duration) * checkOperand("the factor", "a number", factor);
    return orOverflow(durationOfDouble(roundToEven(ticks)));
  }

  /** C#'s `this / divisor`, rounded to the nearest tick. Dividing by 0 is an `OverflowException`. */
  Divide(divisor: number): TimeSpan;
  /** C#'s `this / other`: how many times `other` goes into this, with a fraction. */
  Divide(other: TimeSpan): number;
  Divide(divisor: number | TimeSpan): TimeSpan | number {
    const ticks = approximateTicks(this._duration);
    if (durationIn(divisor)) return ticks / approximateTicks(durationOf(divisor));
    const quotient = ticks / checkOperand("the divisor", "a number or a TimeSpan", divisor);
    return orOverflow(durationOfDouble(roundToEven(quotient)));
  }

  /** C#'s `-this`. */
  Negate(): TimeSpan {
    return checkedTimeSpan(-this._duration.days, -this._duration.ticks);
  }

  /** The absolute value. */
  Duration(): TimeSpan {
    return approximateTicks(this._duration) < 0 ? this.Negate() : this;
  }

  /** Whether `other` is a `TimeSpan` of the same length. */
  Equals(other: unknown): boolean {
    return durationIn(other) !== undefined && this.CompareTo(other as TimeSpan) === 0;
  }

  /** -1 if this is less than `other`, 0 if it is the same, and 1 if it is more or `other` is `null`. */
  CompareTo(other: TimeSpan | null): number {
    return other === null ? 1 : compareTicks(this._duration, durationOf(other));
  }

  /** The format `c`, as `System.Text.Json` writes it: "1.02:03:04". */
  toJSON(): string {
    return this.value;
  }

  /** @internal */
  get _typeName(): string {
    return "TimeSpan";
  }

  /** @internal */
  _describe(): string {
    return this.value;
  }

  /** @internal */
  _format(format: string | null | undefined, provider: Provider | null | undefined): string {
    return durationToString(this._duration, format, provider, this.value);
  }

  /** @internal */
  _order(): bigint {
    return this.Ticks;
  }
}

// Only the class in with-statics.js has the static members that are declared above. So from here its name is a type
// alone, and `TimeSpan.Parse` on it does not compile.
export type { TimeSpan };
export { TimeSpan as TimeSpanWithoutStatics };

/** `duration` comes from `createDuration`, or from a parser. */
export function timeSpanOf(duration: DaysAndTicks): TimeSpan {
  return new TimeSpan(CHECKED, duration);
}

/** The sum of any days and ticks. */
export function checkedTimeSpan(days: number, ticks: number): TimeSpan {
  return orOverflow(createDuration(days, ticks));
}

export function orOverflow(duration: DaysAndTicks | undefined): TimeSpan {
  return timeSpanOf(checkDuration(duration));
}

export function checkDuration(duration: DaysAndTicks | undefined): DaysAndTicks {
  if (!duration) throw new OverflowException(`Expected the duration to be ${DURATION_RANGE}.`);
  return duration;
}

function checkOperand(name: string, expected: string, value: unknown): number {
  if (typeof value !== "number" || isNaN(value)) throw wrongArgument(name, expected, value);
  return value;
}

function readArguments(given: unknown[]): DaysAndTicks {
  // Three arguments start with hours, so a missing fourth must not turn days into hours.
  if (given.length >= 4 && given.length <= 6) {
    return sumOfUnits(TICKS_PER_DAY, given.slice(0, 3).concat(withoutOmitted(given.slice(3))));
  }
  if (given.length === 3) return sumOfUnits(TICKS_PER_HOUR, given);
  if (given.length <= 1) return checkTicks(given.length === 0 ? 0 : given[0]);
  throw wrongArgumentCount("TimeSpan", "its ticks, or 3 to 6 parts", given.length);
}
