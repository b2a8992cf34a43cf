// Reads Temporal's values as moments and durations. Their text is ISO 8601 in every calendar and every polyfill.

import { outOfRange } from "../../ground/checks";
import { wrongArgument } from "../../ground/errors";
import { gregorianMonthStart } from "../calendar/gregorian-days";
import { MAXIMUM_DAYS, MAXIMUM_TICKS } from "./duration";
import {
  createMoment,
  DATE_ONLY,
  type DaysAndTicks,
  type Moment,
  type MomentKind,
  TICKS_PER_SECOND,
  TIME_ONLY,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
} from "./moment";
import { SUPPORTED_YEARS } from "./range";

/**
 * A value of Temporal, native or from a polyfill, or of one of .NET's date and time types. Its tag, its ticks or its day
 * number tells it from another object with a JSON text, such as a `URL`.
 */
export type TemporalValue = {
  /** The value in ISO 8601, from which it is read. */
  toString(): string;
  /** The same text. */
  toJSON(): string;
} & (
  | {
      /** The name of a Temporal type. */
      readonly [Symbol.toStringTag]: `Temporal.${string}`;
    }
  | {
      /** Each of .NET's types has this, but for `DateOnly`. */
      readonly Ticks: bigint;
    }
  | {
      /** A `DateOnly` has this. */
      readonly DayNumber: number;
    }
);

const SECONDS_PER_DAY = 86_400;

/** The kind of moment for each of Temporal's types that has one, by its `Symbol.toStringTag`. */
export const TEMPORAL_KINDS: Record<string, MomentKind | undefined> = {
  "Temporal.Instant": UTC,
  "Temporal.ZonedDateTime": WITH_OFFSET,
  "Temporal.PlainDateTime": UNSPECIFIED,
  "Temporal.PlainDate": DATE_ONLY,
  "Temporal.PlainTime": TIME_ONLY,
};

/** `kind` is the value's among `TEMPORAL_KINDS`. Nanoseconds are cut to ticks. */
export function momentOfTemporal(value: TemporalValue, kind: MomentKind): Moment {
  const text = value.toString();
  const days = kind === TIME_ONLY ? 0 : daysIn(text);
  const ticks = kind === DATE_ONLY ? 0 : ticksIn(text);
  if (kind === WITH_OFFSET) return createMoment(days, ticks, kind, offsetIn(text));
  return createMoment(days, ticks, kind, kind === UTC ? 0 : undefined);
}

function daysIn(text: string): number {
  // A year past 9999 or before 0 has a sign.
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(text) ?? [];
  if (!year || year === "0000") throw outOfRange("the date", SUPPORTED_YEARS, text);
  return gregorianMonthStart(Number(year), Number(month)) + Number(day) - 1;
}

function ticksIn(text: string): number {
  const [, hours, minutes, seconds, fraction] = /(\d\d):(\d\d):(\d\d)(\.\d{1,7})?/.exec(text) ?? [];
  return secondsOf(hours, minutes, seconds) * TICKS_PER_SECOND + ticksOfFraction(fraction);
}

function offsetIn(text: string): number {
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  return sign === "-" ? -offset : offset;
}

/** A week is 7 days, and a day 24 hours. Years and months have no fixed length, and are refused. */
export function durationOfTemporal(value: TemporalValue): DaysAndTicks {
  const text = value.toString();
  const parts = /^(-?)P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(\.\d{1,7})?\d*S)?)?$/.exec(text);
  if (!parts) throw wrongArgument("the duration", "without years or months", text);
  const [, minus, weeks = "0", days = "0", hours, minutes, seconds, fraction] = parts;
  const allSeconds = secondsOf(hours, minutes, seconds);
  const allDays = Number(weeks) * 7 + Number(days) + Math.floor(allSeconds / SECONDS_PER_DAY);
  const ticks = (allSeconds % SECONDS_PER_DAY) * TICKS_PER_SECOND + ticksOfFraction(fraction);
  if (allDays > MAXIMUM_DAYS || (allDays === MAXIMUM_DAYS && ticks > MAXIMUM_TICKS + (minus ? 1 : 0))) {
    throw outOfRange("the duration", "within 10,675,199 days", text);
  }
  return minus ? { days: -allDays, ticks: -ticks } : { days: allDays, ticks };
}

function secondsOf(hours = "0", minutes = "0", seconds = "0"): number {
  return (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
}

function ticksOfFraction(fraction = "0"): number {
  return Math.round(Number(fraction) * TICKS_PER_SECOND);
}
