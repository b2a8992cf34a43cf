import { hostZone } from "../intl/time-zone";
import {
  clamp,
  createMoment,
  MILLISECONDS_PER_DAY,
  type Moment,
  millisecondsOf,
  TICKS_PER_MINUTE,
  UTC,
} from "./moment";

/** The offset of a moment. A local time that occurs twice, or never, is standard time, as in .NET. */
export function offsetOf(moment: Moment): number {
  if (moment.offset !== undefined) return moment.offset;
  const clock = millisecondsOf(moment);
  const before = hostZone(clock - MILLISECONDS_PER_DAY);
  const after = hostZone(clock + MILLISECONDS_PER_DAY);
  const standard = Math.min(before, after);
  const daylight = Math.max(before, after);
  const fits = (offset: number) => hostZone(clock - offset * 6e4) === offset;
  return fits(daylight) && !fits(standard) ? daylight : standard;
}

export function toUniversal(moment: Moment): Moment {
  return clamp(createMoment(moment.days, moment.ticks - offsetOf(moment) * TICKS_PER_MINUTE, UTC, 0));
}
