// Any date or time that a caller may pass, as a moment, under the two rules for a zone.

import { momentOfDate } from "../../engines/date/javascript-values";
import { epochMillisecondsOf, offsetOf, toLocal, withLocalZone } from "../../engines/date/local-time";
import { LOCAL, type Moment, namesInstant, shifted, UTC, WITH_OFFSET } from "../../engines/date/moment";
import { clamp, isInRange } from "../../engines/date/range";
import { momentOfTemporal, TEMPORAL_KINDS, type TemporalValue } from "../../engines/date/temporal";
import { tagOf, wrongArgument } from "../../ground/errors";
import { utcZone, type Zone, zoneOffsets } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import { typeNameOf } from "../../ground/library-object";
import { momentIn } from "./held-values";

/** A `Date`, a Temporal value, or one of .NET's date and time types. */
export type AnyDate = Date | TemporalValue;

/** Also a `Date` of another realm. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || (typeNameOf(value) === undefined && tagOf(value) === "Date");
}

/**
 * The rule for a zone in a provider or in options: it stands in for the host's. A `Date`, a local `DateTime` and a
 * `Temporal.Instant` are shown in it, and every other value keeps its clock.
 */
export function momentWithHostZone(value: unknown, timeZone: TimeZoneArgument | null | undefined): Moment {
  const zone = zoneOffsets(timeZone);
  if (isDate(value)) return momentOfDate(value, timeZone);
  const moment = ownMoment(value);
  return timeZone != null && tagOf(value) === "Temporal.Instant"
    ? converted(moment, zone)
    : withLocalZone(moment, zone);
}

/**
 * The rule for a `timeZone` argument, which is `TimeZoneInfo.ConvertTime`: every value that names an instant is shown
 * in the zone. The others stay as they are.
 */
export function momentConvertedTo(value: unknown, timeZone: TimeZoneArgument): Moment {
  const zone = zoneOffsets(timeZone);
  if (isDate(value)) return momentOfDate(value, timeZone);
  const moment = ownMoment(value);
  if (!namesInstant(moment.kind)) return moment;
  if (tagOf(value) !== "Temporal.ZonedDateTime") return converted(moment, zone);
  // Its own offset may have had seconds, which its moment lacks.
  const instant = (value as { toInstant(): TemporalValue }).toInstant();
  return converted(shifted(momentOfTemporal(instant, UTC), 0, WITH_OFFSET, 0), zone);
}

/** The moment of a value that has a clock of its own: anything but a `Date`. */
function ownMoment(value: unknown): Moment {
  const ours = momentIn(value);
  if (ours) return ours;
  const tag = tagOf(value);
  const kind = TEMPORAL_KINDS[tag];
  if (kind !== undefined) return momentOfTemporal(value as TemporalValue, kind);
  const expected = isPartialDate(tag) ? "a whole date, such as its toPlainDate() gives" : "a date or a time";
  throw wrongArgument("the value", expected, value);
}

/** Whether a type tag is that of a Temporal value for which .NET has no type. */
export function isPartialDate(tag: string): boolean {
  return tag === "Temporal.PlainYearMonth" || tag === "Temporal.PlainMonthDay";
}

/** As in `TimeZoneInfo.ConvertTime`, UTC gives a UTC value, and a result past either end of the range is that end. */
function converted(moment: Moment, zone: Zone): Moment {
  const universal = shifted(moment, -offsetOf(moment), UTC, 0);
  if (moment.kind !== WITH_OFFSET) return clamp(zone === utcZone ? universal : toLocal(universal, LOCAL, zone));
  const local = toLocal(universal, WITH_OFFSET, zone);
  return isInRange(local) ? local : clamp(shifted(local, 0, WITH_OFFSET, 0));
}

/** In milliseconds, as `Date` counts. A clock reading with no offset is taken to be in the zone. */
export function instantOf(moment: Moment, timeZone: TimeZoneArgument | null | undefined): number {
  return epochMillisecondsOf(moment, zoneOffsets(timeZone));
}
