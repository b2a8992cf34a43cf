// Moments in a zone, as `TimeZoneInfo` sees them. A local moment with an offset names its instant by that offset.
import { offsetOf, toHostTime, toLocal } from "../date/local-time";
import {
  createMoment,
  LOCAL,
  type Moment,
  type MomentKind,
  millisecondsOf,
  shifted,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
} from "../date/moment";
import { clamp, isInRange } from "../date/range";
import { hostZoneName } from "./host";
import { type Reading, readClock, rulesOfZone, type ZoneRules } from "./rules";

/** .NET measures from the last tick of daylight time, so the repeated readings start and end one tick early. */
export function readingOf(rules: ZoneRules, clock: Moment): Reading {
  const milliseconds = millisecondsOf(clock);
  const reading = readClock(rules, milliseconds);
  const atNextTick = millisecondsOf({ days: clock.days, ticks: clock.ticks + 1 });
  if (atNextTick === milliseconds) return reading;
  const next = readClock(rules, atNextTick);
  const endsNegativeSaving = reading.saving < 0 && next.saving >= 0;
  return { ...reading, isInvalid: reading.isInvalid || endsNegativeSaving, isAmbiguous: next.isAmbiguous };
}

/** In UTC. It may fall outside the years 1 to 9999. */
export function universalOf(moment: Moment): Moment {
  return moment.kind === UTC ? moment : shifted(moment, -offsetOf(moment), UTC);
}

/** The zone's clock at a UTC time, as a `DateTime` of some kind. Past either end of the range, it is that end. */
export function clockAt(rules: ZoneRules, universal: Moment, kind: MomentKind): Moment {
  if (kind === LOCAL) return clamp(toHostTime(universal));
  return clamp(shifted(universal, rules.offsetAt(millisecondsOf(universal)), kind));
}

/** The same as a `DateTimeOffset`, which at either end of the range has no offset. */
export function clockWithOffsetAt(rules: ZoneRules, universal: Moment): Moment {
  const local = toLocal(universal, WITH_OFFSET, rules.offsetAt);
  return isInRange(local) ? local : clamp(createMoment(local.days, local.ticks, WITH_OFFSET, 0));
}

/** The UTC time at which a clock with this offset shows a reading. */
export function universalAt(clock: Moment, offset: number): Moment {
  return shifted(clock, -offset, UTC);
}

/** Whether a `DateTime` is a bare reading of the clock of a zone, whose own values are of some kind. */
export function isReadingOf(kind: MomentKind, moment: Moment): boolean {
  return moment.kind === UNSPECIFIED || (moment.kind === kind && moment.offset === undefined);
}

/** `DateTime.IsDaylightSavingTime`. */
export function isHostDaylightTime(moment: Moment): boolean {
  if (moment.kind === UTC) return false;
  const rules = rulesOfZone(hostZoneName());
  if (moment.offset === undefined) return readClock(rules, millisecondsOf(moment)).isDaylight;
  const instant = millisecondsOf(universalOf(moment));
  return rules.offsetAt(instant) === moment.offset && rules.daylightAt(instant) === 1;
}
