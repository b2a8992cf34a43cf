// From the numbers that a text gave to a duration.

import { createDuration, MAXIMUM_DAYS, MAXIMUM_TICKS } from "../../date/duration";
import { createFieldValues, Field, type FieldValues } from "../../date/field";
import { type DaysAndTicks, TICKS_PER_SECOND } from "../../date/moment";
import { secondOfDay } from "../clock";
import { fail, OVERFLOW } from "../failure";
import { MISSING } from "../missing";

/** One array serves every call, since no call can interrupt another. */
const parts = /* @__PURE__ */ createFieldValues(0);

/** For the day, the hour, the minute, the second and the fraction of a duration. None is negative. */
export function emptyParts(): FieldValues {
  parts[Field.Day] = 0;
  parts[Field.Hour] = 0;
  parts[Field.Minute] = 0;
  parts[Field.Second] = 0;
  parts[Field.Fraction] = 0;
  return parts;
}

export function overflow(): undefined {
  return fail(
    0,
    "hours below 24, minutes and seconds below 60, 7 fraction digits and 10,675,199 days at most",
    OVERFLOW,
  );
}

/** `MISSING` if a part is out of its range. */
function ticksOf(found: FieldValues): number {
  const second = secondOfDay(found[Field.Hour], found[Field.Minute], found[Field.Second]);
  return second === MISSING ? MISSING : second * TICKS_PER_SECOND + found[Field.Fraction];
}

export function durationOfParts(found: FieldValues, isNegative: boolean): DaysAndTicks | undefined {
  const ticks = ticksOf(found);
  if (ticks === MISSING) return overflow();
  const sign = isNegative ? -1 : 1;
  return createDuration(sign * found[Field.Day], sign * ticks) ?? overflow();
}

/** For a custom format .NET checks only the whole seconds, so a fraction below the least value wraps around. */
export function wrappedDuration(found: FieldValues): DaysAndTicks | undefined {
  const leastTicks = MAXIMUM_TICKS + 1;
  const ticks = ticksOf(found);
  const isInLastSecond = Math.floor(ticks / TICKS_PER_SECOND) === Math.floor(leastTicks / TICKS_PER_SECOND);
  return found[Field.Day] === MAXIMUM_DAYS && isInLastSecond
    ? createDuration(MAXIMUM_DAYS, 2 * leastTicks - ticks)
    : undefined;
}
