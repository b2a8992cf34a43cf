import { type DaysAndTicks, TICKS_PER_DAY } from "./moment";

// A duration's days and ticks have the same sign. Its range is that of Int64 ticks, which is one more below zero.
export const MAXIMUM_DAYS = 10_675_199;
/** Beside the days of `TimeSpan.MaxValue`. */
export const MAXIMUM_TICKS = 100_854_775_807;
const SAFE_TICKS = 9e15;

/** The duration of any mix of days and ticks, or nothing if a `TimeSpan` cannot hold it. */
export function createDuration(days: number, ticks: number): DaysAndTicks | undefined {
  const isPlain = days >= 0 && days < MAXIMUM_DAYS && ticks >= 0 && ticks < TICKS_PER_DAY;
  // Adding 0 turns -0 into 0, which deep equality would tell apart.
  return isPlain ? { days: days + 0, ticks: ticks + 0 } : balanced(days, ticks);
}

function balanced(wholeDays: number, anyTicks: number): DaysAndTicks | undefined {
  let days = wholeDays;
  let ticks = anyTicks;
  if (Math.abs(ticks) >= TICKS_PER_DAY) {
    // On a double, `%` is slow, but only it is exact on the largest.
    ticks =
      Math.abs(anyTicks) < SAFE_TICKS
        ? anyTicks - Math.floor(anyTicks / TICKS_PER_DAY) * TICKS_PER_DAY
        : anyTicks % TICKS_PER_DAY;
    days += Math.round((anyTicks - ticks) / TICKS_PER_DAY);
  }
  if (days > 0 && ticks < 0) {
    days--;
    ticks += TICKS_PER_DAY;
  } else if (days < 0 && ticks > 0) {
    days++;
    ticks -= TICKS_PER_DAY;
  }
  const spareTicks = (MAXIMUM_DAYS - Math.abs(days)) * TICKS_PER_DAY + MAXIMUM_TICKS - Math.abs(ticks);
  return spareTicks >= (days < 0 ? -1 : 0) ? { days: days + 0, ticks: ticks + 0 } : undefined;
}
