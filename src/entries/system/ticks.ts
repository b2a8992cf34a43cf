// Which of JavaScript's instants .NET has ticks for.
import { outOfRange } from "../../ground/checks";
import { ArgumentException } from "../../ground/errors";

/** The years 1 to 9999, as `Date` counts. */
const FIRST_MILLISECOND = -62_135_596_800_000;
const LAST_MILLISECOND = 253_402_300_799_999;

export function checkedMillisecondsOf(date: Date): number {
  const time = date.getTime();
  if (time >= FIRST_MILLISECOND && time <= LAST_MILLISECOND) return time;
  if (Number.isNaN(time)) throw new ArgumentException("Expected a valid Date, but got an Invalid Date.");
  throw outOfRange("the date", "in the years 1 to 9999", date.toISOString());
}
