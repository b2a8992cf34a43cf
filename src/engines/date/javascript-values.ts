// JavaScript's own `Date` as a moment, and back.

import { outOfRange } from "../../ground/checks";
import { wrongArgument } from "../../ground/errors";
import { hostZone, secondsPastOffset, type Zone, zoneOffsets } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import { epochMillisecondsOf } from "./local-time";
import { LOCAL, type Moment, momentAt } from "./moment";
import { clamp, isInRange, SUPPORTED_YEARS } from "./range";

/**
 * The local time of a `Date`, in a zone or else the host's. Offsets are whole minutes, as in .NET. But in the host's
 * zone the `Date`'s own fields count even where an old offset has seconds: `new Date(1900, 0, 1)` is that midnight.
 */
export function momentOfDate(date: Date, timeZone?: TimeZoneArgument | null): Moment {
  const instant = date.getTime();
  if (isNaN(instant)) throw wrongArgument("the date", "valid", String(date));
  const moment =
    timeZone == null
      ? momentAt(instant + secondsPastOffset(date) * 1000, -date.getTimezoneOffset() | 0, LOCAL)
      : momentAt(instant, zoneOffsets(timeZone)(instant), LOCAL);
  if (isInRange(moment)) return moment;
  // Servers send the first or the last instant for "no date". As in .NET, its local time stops at that end of the range.
  if (!isInRange(momentAt(instant, 0, LOCAL))) throw outOfRange("the date", SUPPORTED_YEARS, String(date));
  return clamp(moment);
}

/** The inverse of `momentOfDate`. A clock reading with no offset is in `zone`. Ticks below a millisecond are cut. */
export function dateOfMoment(moment: Moment, zone: Zone = hostZone): Date {
  return new Date(epochMillisecondsOf(moment, zone));
}
