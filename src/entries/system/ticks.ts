// Ticks of 100 ns since the year 1, and JavaScript's milliseconds since 1970.
import { outOfRange } from "../../ground/checks";
import { ArgumentException } from "../../ground/errors";

export const TICKS_PER_MILLISECOND = 10_000n;
const TICKS_PER_MINUTE = 600_000_000n;
export const UNIX_EPOCH = 621_355_968_000_000_000n;
/** The years 1 to 9999, as `Date` counts. */
const FIRST_MILLISECOND = -62_135_596_800_000;
const LAST_MILLISECOND = 253_402_300_799_999;

/** The ticks of `DateTime.MaxValue`. */
const LAST_TICK = 3_155_378_975_999_999_999n;

export function isInRange(ticks: bigint): boolean {
  return ticks >= 0n && ticks <= LAST_TICK;
}

export function ticksOfMilliseconds(milliseconds: number): bigint {
  return UNIX_EPOCH + BigInt(milliseconds) * TICKS_PER_MILLISECOND;
}

export function ticksOfMinutes(minutes: number): bigint {
  return BigInt(minutes) * TICKS_PER_MINUTE;
}

/** In UTC. */
export function ticksOfDate(date: Date): bigint {
  return ticksOfMilliseconds(checkedMillisecondsOf(date));
}

export function checkedMillisecondsOf(date: Date): number {
  const time = date.getTime();
  if (time >= FIRST_MILLISECOND && time <= LAST_MILLISECOND) return time;
  if (Number.isNaN(time)) throw new ArgumentException("Expected a valid Date, but got an Invalid Date.");
  throw outOfRange("the date", "in the years 1 to 9999", date.toISOString());
}
