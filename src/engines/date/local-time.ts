// Between clock readings and instants, in the host's zone or another.

import { exactHostZone, hostZone, type Zone } from "../../ground/intl/time-zone";
import { hostZoneName } from "../zone/host";
import { readClock, rulesOfZone } from "../zone/rules";
import {
  LOCAL,
  MILLISECONDS_PER_DAY,
  MILLISECONDS_PER_MINUTE,
  type Moment,
  type MomentKind,
  millisecondsOf,
  shifted,
  UTC,
  WITH_OFFSET,
} from "./moment";
import { clamp } from "./range";

/** The offset of a moment, in minutes. */
export function offsetOf(moment: Moment, zone: Zone = hostZone): number {
  if (moment.kind === UTC) return 0;
  return moment.offset ?? offsetAtClock(millisecondsOf(moment), zone);
}

/** Only near a transition does it take the zone's rules to tell. */
function offsetAtClock(clock: number, zone: Zone): number {
  const before = zone(clock - MILLISECONDS_PER_DAY);
  if (before === zone(clock + MILLISECONDS_PER_DAY)) return before;
  return readClock(rulesOfZone(zone.ianaName ?? hostZoneName()), clock).offset;
}

/** Whether the zone's clocks ever showed this reading at this offset. */
function occursAt(clock: number, offset: number, zone: Zone): boolean {
  return zone(instantAt(clock, offset)) === offset;
}

function instantAt(clock: number, offset: number): number {
  return clock - Math.round(offset * MILLISECONDS_PER_MINUTE);
}

export function toUniversal(moment: Moment, zone: Zone = hostZone): Moment {
  return clamp(shifted(moment, -offsetOf(moment, zone), UTC, 0));
}

/** The zone's clock reading at a UTC one. It may fall outside the years 1 to 9999. */
export function toLocal(universal: Moment, kind: MomentKind = LOCAL, zone: Zone = hostZone): Moment {
  const offset = zone(millisecondsOf(universal));
  return shifted(universal, offset, kind, offset);
}

/** The host's local time. It has an offset only if the clocks go back within a day, so that it may occur twice. */
export function toHostTime(universal: Moment): Moment {
  const instant = millisecondsOf(universal);
  const offset = hostZone(instant);
  return shifted(universal, offset, LOCAL, hostZone(instant + MILLISECONDS_PER_DAY) < offset ? offset : undefined);
}

/** A moment where `zone` stands in for the host's: local time is that zone's, and any other kind keeps its clock. */
export function withLocalZone(moment: Moment, zone: Zone): Moment {
  if (zone === hostZone || moment.kind !== LOCAL) return moment;
  const offset = offsetOf(moment);
  // A reading that the host's clock never showed stays as it is where the zone gives it the same offset.
  const staysAsItIs =
    !occursAt(millisecondsOf(moment), offset, hostZone) && offset === offsetOf(shifted(moment, 0, LOCAL), zone);
  if (staysAsItIs) return shifted(moment, 0, LOCAL, offset);
  return clamp(toLocal(shifted(moment, -offset, UTC), LOCAL, zone));
}

/** Whether a local time is another zone's than the host's, as one is that was parsed with a zone in its provider. */
export function isForeignLocalTime(moment: Moment): boolean {
  return (
    moment.kind === LOCAL && moment.offset !== undefined && !occursAt(millisecondsOf(moment), moment.offset, hostZone)
  );
}

/** In 1973. Liberia had the last offset with seconds, until 1972. */
const END_OF_ODD_SECONDS = 100_000_000_000;

/**
 * The instant of a moment, as `Date` counts it. A clock reading with no offset is in `zone`. For a reading of the
 * host's clock, this is the `Date` whose own fields are that reading, also where an old offset has seconds.
 */
export function epochMillisecondsOf(moment: Moment, zone: Zone = hostZone): number {
  const clock = millisecondsOf(moment);
  const isHostClock = zone === hostZone && moment.kind !== UTC && moment.kind !== WITH_OFFSET;
  const offset = offsetOf(moment, zone);
  const isPlain = !isHostClock || (clock > END_OF_ODD_SECONDS && occursAt(clock, offset, hostZone));
  if (isPlain) return instantAt(clock, offset);
  const nearby = [exactHostZone(clock - MILLISECONDS_PER_DAY), exactHostZone(clock + MILLISECONDS_PER_DAY)];
  const shown = nearby.filter((exact) => occursAt(clock, exact, exactHostZone));
  // The offset in whole minutes tells apart two readings that are the same. A skipped one moves forward, as in `Date`.
  return instantAt(clock, shown.filter((exact) => (exact | 0) === offset)[0] ?? moment.offset ?? shown[0] ?? nearby[0]);
}
