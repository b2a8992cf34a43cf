import { type DaysAndTicks, TICKS_PER_DAY } from "./moment";

// A duration's days and ticks have the same sign. Its range is that of Int64 ticks, which is one more below zero.
export const MAXIMUM_DAYS = 10_675_199;
/** Beside the days of `TimeSpan.MaxValue`. */
export const MAXIMUM_TICKS = 100_854_775_807;
/** The ticks of this many days, and of a few more, are exact in a double. */
export const SAFE_DAYS = 10_000;

/** The duration of ticks that are a safe integer. */
export function durationOfTicks(ticks: number): DaysAndTicks {
  // `| 0` cuts toward zero, and adding 0 turns -0 into 0, which deep equality would tell apart.
  const days = (ticks / TICKS_PER_DAY) | 0;
  return { days, ticks: ticks - days * TICKS_PER_DAY + 0 };
}

/** The duration of any mix of whole days and ticks, or nothing if a `TimeSpan` cannot hold it. */
export function createDuration(days: number, ticks: number): DaysAndTicks | undefined {
  const isSafe = Math.abs(days) + Math.abs(ticks) / TICKS_PER_DAY < SAFE_DAYS;
  return isSafe ? durationOfTicks(days * TICKS_PER_DAY + ticks) : balanced(days, ticks);
}

function balanced(wholeDays: number, anyTicks: number): DaysAndTicks | undefined {
  let ticks = anyTicks % TICKS_PER_DAY;
  let days = wholeDays + Math.round((anyTicks - ticks) / TICKS_PER_DAY);
  if (days > 0 && ticks < 0) {
    days--;
    ticks += TICKS_PER_DAY;
  } else if (days < 0 && ticks > 0) {
    days++;
    ticks -= TICKS_PER_DAY;
  }
  const spareTicks = (MAXIMUM_DAYS - Math.abs(days)) * TICKS_PER_DAY + MAXIMUM_TICKS - Math.abs(ticks);
  const fits = spareTicks >= 0 || (days < 0 && spareTicks === -1);
  return fits ? { days: days | 0, ticks: ticks + 0 } : undefined;
}
