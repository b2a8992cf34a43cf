// Counts of ticks. They are kept as days and ticks, so only a call that takes or gives a bigint needs BigInt.
import { createDuration, durationOfTicks, SAFE_DAYS } from "../../engines/date/duration";
import { type DaysAndTicks, TICKS_PER_DAY } from "../../engines/date/moment";
import { isWhole, outOfRange } from "../../ground/checks";
import { InvalidOperationException, wrongArgument } from "../../ground/errors";

export const TICKS_PER_MICROSECOND = 10;
export const NANOSECONDS_PER_TICK = 100;
export const DURATION_RANGE = "within 10,675,199 days";

/** C#'s `long`. */
export function toLong(value: number): bigint {
  if (typeof BigInt === "undefined") {
    throw new InvalidOperationException("Ticks and other 64-bit numbers need BigInt, which this runtime lacks.");
  }
  return BigInt(value);
}

let longTicksPerDay: bigint | undefined;

export function ticksOf({ days, ticks }: DaysAndTicks): bigint {
  if (Math.abs(days) < SAFE_DAYS) return toLong(days * TICKS_PER_DAY + ticks);
  longTicksPerDay ??= toLong(TICKS_PER_DAY);
  return BigInt(days) * longTicksPerDay + BigInt(ticks);
}

/** The ticks as C#'s cast to `double` gives them. The product is exact, so they are rounded only once. */
export function approximateTicks({ days, ticks }: DaysAndTicks): number {
  return days * TICKS_PER_DAY + ticks;
}

/** Cuts toward zero. ES5 has no `Math.trunc`. */
export function truncate(value: number): number {
  return value < 0 ? Math.ceil(value) : Math.floor(value);
}

/** About three years. The sum of a few such counts of ticks is exact in a double. */
const FEW_TICKS = 1e15;

/** So many units of `unit` ticks with a fraction cut to ticks, if they are few. This is nearly every call's case. */
export function fewTicksOf(count: unknown, unit: number): number | undefined {
  if (typeof count !== "number" || !(Math.abs(count * unit) < FEW_TICKS)) return undefined;
  const whole = truncate(count);
  return whole * unit + truncate((count - whole) * unit);
}

/** So many units of `unit` ticks, exactly, with a fraction cut to ticks. The result is not checked for range. */
export function splitUnits(count: unknown, unit: number): DaysAndTicks {
  const unitsPerDay = TICKS_PER_DAY / unit;
  if (typeof count === "bigint") {
    const divisor = BigInt(unitsPerDay);
    return { days: Number(count / divisor), ticks: Number(count % divisor) * unit };
  }
  if (typeof count !== "number" || isNaN(count)) throw wrongArgument("the amount", "a number", count);
  const whole = truncate(count);
  const pastDays = whole % unitsPerDay;
  return {
    days: Math.round((whole - pastDays) / unitsPerDay),
    ticks: pastDays * unit + truncate((count - whole) * unit),
  };
}

/** The duration of so many units, or nothing if a `TimeSpan` cannot hold it. */
export function exactDurationOf(count: unknown, unit: number): DaysAndTicks | undefined {
  const fewTicks = fewTicksOf(count, unit);
  if (fewTicks !== undefined) return durationOfTicks(fewTicks);
  const { days, ticks } = splitUnits(count, unit);
  return createDuration(days, ticks);
}

/** So many units, if a `TimeSpan` can hold them. */
export function checkUnits(count: unknown, unit: number): DaysAndTicks {
  const duration = exactDurationOf(count, unit);
  if (!duration) throw outOfRange("the amount", DURATION_RANGE, count);
  return duration;
}

/** A `bigint`, or a `number` with no fraction. */
export function checkWhole(name: string, count: unknown): number | bigint {
  if (typeof count !== "bigint" && !isWhole(count)) throw wrongArgument(name, "a whole number", count);
  return count;
}

export function checkTicks(ticks: unknown): DaysAndTicks {
  return checkUnits(checkWhole("the ticks", ticks), 1);
}

/** The whole units in some ticks, less those that make up the next larger unit, which is `perLarger` of them. */
export function partOf(ticks: number, unit: number, perLarger: number): number {
  const units = truncate(ticks / unit);
  // On a double, `%` is several times as slow. `| 0` also turns a negative zero into zero.
  return (units - truncate(units / perLarger) * perLarger) | 0;
}

/** -1, 0 or 1. */
export function compareTicks(left: DaysAndTicks, right: DaysAndTicks): number {
  const difference = left.days === right.days ? left.ticks - right.ticks : left.days - right.days;
  if (difference === 0) return 0;
  return difference < 0 ? -1 : 1;
}
