// The shapes in which programs send dates and durations: JSON's "2024-03-05T15:04:05.123Z" and "1.02:03:04", and HTTP's
// "Tue, 05 Mar 2024 15:04:05 GMT". They are read here by position. Any looser text, and any wrong one, is left to the
// parser that was asked. A date is given as `asWanted` takes it.

import { Code } from "../../ground/code";
import { INVARIANT_DATES } from "../data/tables/invariant-dates";
import { createDuration } from "../date/duration";
import { FRACTION_DIGITS, TICKS_PER_FRACTION_UNIT } from "../date/field";
import { type DaysAndTicks, Moment, TICKS_PER_SECOND, UNSPECIFIED, UTC, WITH_OFFSET, weekdayOf } from "../date/moment";
import { gregorianDayOf, secondOfDay } from "./clock";
import { digitsBetween, NOT_DIGITS, pairAt } from "./digit-runs";
import { MISSING } from "./missing";

const CLOCK_LENGTH = 8;
const DATE_AND_CLOCK_LENGTH = 19;
const FRACTION_START = 20;
const OFFSET_LENGTH = 6;

/** The format `O` has all seven digits of a fraction, and so seven `fewestPlaces`. */
export function readIsoShape(text: string, fewestPlaces: number): Moment | undefined {
  const { length } = text;
  if (length < DATE_AND_CLOCK_LENGTH || !hasMarks(text)) return undefined;
  const days = gregorianDayOf(yearAt(text, 0), pairAt(text, 5), pairAt(text, 8));
  const second = clockAt(text, 11);
  if (days === MISSING || second === MISSING) return undefined;

  const offset = offsetAtEnd(text);
  const isUtc = offset === undefined && text.charCodeAt(length - 1) === Code.Z;
  const zoneLength = isUtc ? 1 : 0;
  const fraction = fractionUpTo(text, length - (offset === undefined ? zoneLength : OFFSET_LENGTH), fewestPlaces);
  if (fraction === MISSING) return undefined;
  const ticks = second * TICKS_PER_SECOND + fraction;
  if (isUtc) return new Moment(days, ticks, UTC, 0);
  return new Moment(days, ticks, offset === undefined ? UNSPECIFIED : WITH_OFFSET, offset);
}

function hasMarks(text: string): boolean {
  return text.charCodeAt(10) === Code.T && text.charCodeAt(4) === Code.Minus && text.charCodeAt(7) === Code.Minus;
}

/** The ticks of what stands between the clock and `end`: a fraction, or nothing. Otherwise `MISSING`. */
function fractionUpTo(text: string, end: number, fewestPlaces: number): number {
  if (end === DATE_AND_CLOCK_LENGTH && fewestPlaces === 0) return 0;
  const places = end - FRACTION_START;
  const fits = places > 0 && places >= fewestPlaces && places <= FRACTION_DIGITS;
  if (!fits || text.charCodeAt(DATE_AND_CLOCK_LENGTH) !== Code.Dot) return MISSING;
  const digits = digitsBetween(text, FRACTION_START, end);
  return digits === MISSING ? MISSING : digits * TICKS_PER_FRACTION_UNIT[places];
}

/** The minutes of "+01:00", if the text ends with that. */
function offsetAtEnd(text: string): number | undefined {
  const start = text.length - OFFSET_LENGTH;
  const sign = text.charCodeAt(start);
  if ((sign !== Code.Plus && sign !== Code.Minus) || text.charCodeAt(start + 3) !== Code.Colon) return undefined;
  const hours = pairAt(text, start + 1);
  const minutes = pairAt(text, start + 4);
  if (hours === NOT_DIGITS || minutes > 59) return undefined;
  // "-00:00" must not give a negative zero.
  return ((sign === Code.Plus ? 1 : -1) * (hours * 60 + minutes)) | 0;
}

export const RFC_1123_SHAPE = /^[A-Za-z]{3}, \d\d [A-Za-z]{3} \d{4} \d\d:\d\d:\d\d GMT$/;

/** The format `R`. Its GMT is only text: whether the value is in UTC depends on its type. */
export function readRfc1123Shape(text: string, isUniversal: boolean): Moment | undefined {
  if (!RFC_1123_SHAPE.test(text)) return undefined;
  const month = placeOfName(text, 8, INVARIANT_DATES.AbbreviatedMonthNames) + 1;
  const days = gregorianDayOf(yearAt(text, 12), month, pairAt(text, 5));
  const second = clockAt(text, 17);
  if (days === MISSING || second === MISSING) return undefined;
  if (placeOfName(text, 0, INVARIANT_DATES.AbbreviatedDayNames) !== weekdayOf(days)) return undefined;
  const ticks = second * TICKS_PER_SECOND;
  return isUniversal ? new Moment(days, ticks, UTC, 0) : new Moment(days, ticks, UNSPECIFIED);
}

/** The format `c` as .NET writes it: [-][d.]hh:mm:ss[.fffffff] */
export function readDurationShape(text: string): DaysAndTicks | undefined {
  const { length } = text;
  const point = length - FRACTION_DIGITS - 1;
  const clockEnd = point >= CLOCK_LENGTH && text.charCodeAt(point) === Code.Dot ? point : length;
  const clockStart = clockEnd - CLOCK_LENGTH;
  if (clockStart < 0) return undefined;
  const start = text.charCodeAt(0) === Code.Minus ? 1 : 0;
  const hasDays = clockStart > start + 1 && text.charCodeAt(clockStart - 1) === Code.Dot;
  if (!hasDays && clockStart !== start) return undefined;
  const days = digitsBetween(text, start, clockStart - 1);
  const second = clockAt(text, clockStart);
  const fraction = digitsBetween(text, clockEnd + 1, length);
  if (days === MISSING || second === MISSING || fraction === MISSING) return undefined;
  const ticks = second * TICKS_PER_SECOND + fraction;
  return start > 0 ? createDuration(-days, -ticks) : createDuration(days, ticks);
}

function placeOfName(text: string, start: number, names: string[]): number {
  return names.indexOf(text.slice(start, start + 3));
}

function yearAt(text: string, start: number): number {
  return pairAt(text, start) * 100 + pairAt(text, start + 2);
}

/** The seconds of "15:04:05", or `MISSING`. */
function clockAt(text: string, start: number): number {
  if (text.charCodeAt(start + 2) !== Code.Colon || text.charCodeAt(start + 5) !== Code.Colon) return MISSING;
  return secondOfDay(pairAt(text, start), pairAt(text, start + 3), pairAt(text, start + 6));
}
