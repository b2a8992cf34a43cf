// The two ways in which .NET makes a TimeSpan: exactly from whole numbers, and in floating point from a double.
import { createDuration, durationOfTicks } from "../../engines/date/duration";
import {
  type DaysAndTicks,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from "../../engines/date/moment";
import { ArgumentOutOfRangeException, wrongArgument } from "../../ground/errors";
import { wrongArgumentCount } from "./arguments";
import {
  checkWhole,
  DURATION_RANGE,
  exactDurationOf,
  fewTicksOf,
  splitUnits,
  TICKS_PER_MICROSECOND,
  truncate,
} from "./ticks";

/** 2⁶³: the double that the largest `long` rounds to. */
export const INT64_LIMIT = 0x8000000000000000;
const LARGEST_SAFE_INTEGER = 0x1fffffffffffff;

const UNITS = [
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MICROSECOND,
];

/** `Math.Round`, which takes a tie to the even side. */
export function roundToEven(value: number): number {
  const rounded = Math.round(value);
  const wasTie = rounded - value === 0.5;
  return wasTie && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The duration of ticks in floating point, less their fraction, if a `TimeSpan` can hold it. */
export function durationOfDouble(ticks: number): DaysAndTicks | undefined {
  if (Math.abs(ticks) <= LARGEST_SAFE_INTEGER) return durationOfTicks(truncate(ticks));
  if (!isFinite(ticks)) return undefined;
  const { days, ticks: rest } = splitUnits(ticks, 1);
  return createDuration(days, ticks === INT64_LIMIT ? rest - 1 : rest);
}

/** The sum of whole counts of successive units, from `largestUnit` down. Only the sum must be in range. */
export function sumOfUnits(largestUnit: number, counts: unknown[]): DaysAndTicks {
  const first = UNITS.indexOf(largestUnit);
  if (first + counts.length > UNITS.length)
    throw wrongArgumentCount("TimeSpan", "no smaller than microseconds", counts.length);
  let days = 0;
  let ticks = 0;
  for (let index = 0; index < counts.length; index++) {
    const count = checkWhole("each part of a TimeSpan", counts[index]);
    const unit = UNITS[first + index];
    const fewTicks = fewTicksOf(count, unit);
    if (fewTicks === undefined) {
      const part = splitUnits(count, unit);
      days += part.days;
      ticks += part.ticks;
    } else {
      ticks += fewTicks;
    }
  }
  const duration = createDuration(days, ticks);
  if (!duration) throw new ArgumentOutOfRangeException(`Expected the duration to be ${DURATION_RANGE}.`);
  return duration;
}

/** The overloads of `FromDays` and its kin. A lone whole `number` is exact, as the C# `int` that it may stand for is. */
export function durationOfUnits(unit: number, count: unknown, smallerUnits: unknown[]): DaysAndTicks | undefined {
  if (smallerUnits.length > 0 || typeof count === "bigint") return sumOfUnits(unit, [count, ...smallerUnits]);
  if (typeof count !== "number" || isNaN(count)) throw wrongArgument("the amount", "a number", count);
  if (Math.floor(count) !== count || Math.abs(count) > LARGEST_SAFE_INTEGER) return durationOfDouble(count * unit);
  return exactDurationOf(count, unit);
}
