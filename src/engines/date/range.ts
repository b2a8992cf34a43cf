// The years that a moment can be in, and the offsets that it can have.

import { LAST_DAY } from "../../ground/calendar-system";
import { createMoment, type DaysAndTicks, type Moment, TICKS_PER_DAY } from "./moment";

/** How a message names the range of a moment. */
export const SUPPORTED_YEARS = "in the years 1 to 9999";

export const MOST_OFFSET_MINUTES = 14 * 60;

export function isInRange({ days }: DaysAndTicks): boolean {
  return days >= 0 && days <= LAST_DAY;
}

/** An offset is less than a day, so only a clock reading on the first or the last day can be an instant out of range. */
export function isNearEnd({ days }: DaysAndTicks): boolean {
  return days <= 0 || days >= LAST_DAY;
}

/** As in .NET, a conversion past either end of the range stops at that end. */
export function clamp(moment: Moment): Moment {
  if (isInRange(moment)) return moment;
  const { days, kind, offset } = moment;
  return days < 0 ? createMoment(0, 0, kind, offset) : createMoment(LAST_DAY, TICKS_PER_DAY - 1, kind, offset);
}
