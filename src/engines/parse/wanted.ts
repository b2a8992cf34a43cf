// From the clock reading that a text gave to the kind of value that is wanted, by the styles and the local zone.

import { DateTimeStyles } from "../../ground/enums";
import { hostZone, type Zone } from "../../ground/intl/time-zone";
import { offsetOf, toHostTime, toLocal } from "../date/local-time";
import { createMoment, LOCAL, Moment, type MomentKind, shifted, UNSPECIFIED, UTC, WITH_OFFSET } from "../date/moment";
import { isInRange, isNearEnd, MOST_OFFSET_MINUTES, SUPPORTED_YEARS } from "../date/range";
import { fail } from "./failure";

/** What a caller asked for. */
export interface Wanted {
  /** `DateTimeStyles`. */
  readonly styles: number;
  readonly kind: MomentKind;
  /** What counts as local time: the host's zone, or the provider's. */
  readonly zone: Zone;
}

export function hasStyle({ styles }: Wanted, style: DateTimeStyles): boolean {
  return (styles & style) !== 0;
}

/** Whether a text gave the very value that is wanted, as most do. */
export function isAsWanted(given: Moment, styles: number, kind: MomentKind): boolean {
  if (given.kind !== kind || styles !== DateTimeStyles.None) return false;
  // A fraction that rounds up can carry a reading past the last day.
  if (given.offset === undefined) return isInRange(given);
  return Math.abs(given.offset) <= MOST_OFFSET_MINUTES && !isNearEnd(given);
}

/**
 * `given` is `UTC` for a text with "Z" or "GMT", `WITH_OFFSET` for one with an offset, and otherwise `UNSPECIFIED`.
 * `end` is the length of the text, where a failure is reported.
 */
export function asWanted(given: Moment, wanted: Wanted, isTimeAlone: boolean, end: number): Moment | undefined {
  if (Math.abs(given.offset ?? 0) > MOST_OFFSET_MINUTES) return fail(end, "an offset within 14 hours");
  if (!isInRange(given)) return outsideRange(end);
  const moment = wanted.kind === WITH_OFFSET ? asDateTimeOffset(given, wanted) : asDateTime(given, wanted, isTimeAlone);
  return isInRange(moment) ? moment : outsideRange(end);
}

function outsideRange(end: number): undefined {
  return fail(end, `an instant ${SUPPORTED_YEARS}`);
}

function asDateTimeOffset(given: Moment, wanted: Wanted): Moment {
  const offset = given.offset ?? (hasStyle(wanted, DateTimeStyles.AssumeUniversal) ? 0 : offsetOf(given, wanted.zone));
  const universal = shifted(given, -offset, WITH_OFFSET, 0);
  // An instant outside the range is passed on, to be refused.
  if (hasStyle(wanted, DateTimeStyles.AdjustToUniversal) || !isInRange(universal)) return universal;
  return new Moment(given.days, given.ticks, WITH_OFFSET, offset);
}

function asDateTime(given: Moment, wanted: Wanted, isTimeAlone: boolean): Moment {
  if (given.offset !== undefined) return atOffset(given, given.offset, wanted, isTimeAlone);
  if (hasStyle(wanted, DateTimeStyles.AssumeUniversal)) return atOffset(given, 0, wanted, isTimeAlone);
  if (!hasStyle(wanted, DateTimeStyles.AssumeLocal)) return given;
  if (!hasStyle(wanted, DateTimeStyles.AdjustToUniversal)) return asLocal(given, wanted.zone);
  return atOffset(given, offsetOf(given, wanted.zone), wanted, isTimeAlone);
}

/** A clock reading at a known offset becomes UTC if the styles ask for that, and otherwise local time. */
function atOffset(given: Moment, offset: number, wanted: Wanted, isTimeAlone: boolean): Moment {
  const { zone } = wanted;
  if (given.kind === UTC && hasStyle(wanted, DateTimeStyles.RoundtripKind)) return shifted(given, 0, UTC);
  const universal = shifted(given, -offset, UTC);
  if (hasStyle(wanted, DateTimeStyles.AdjustToUniversal)) return wrapped(universal);
  if (given.days > 0 && isInRange(universal)) {
    return zone === hostZone ? toHostTime(universal) : toLocal(universal, LOCAL, zone);
  }
  // At the ends of the range, .NET takes the offset of the clock reading, or today's for a bare time.
  const isBareTime = given.days === 0 && isTimeAlone;
  const localOffset = isBareTime ? zone(Date.now()) : offsetOf(shifted(given, 0, UNSPECIFIED), zone);
  const local = shifted(universal, localOffset, LOCAL);
  return asLocal(given.days === 0 ? wrapped(local) : local, zone);
}

/** A time that falls before the first day is taken for a bare time of day, and wraps around. */
function wrapped(moment: Moment): Moment {
  return moment.days < 0 ? createMoment(moment.days + 1, moment.ticks, moment.kind) : moment;
}

/** A local time of another zone than the host's keeps its offset, or it would name another instant. */
function asLocal(clock: Moment, zone: Zone): Moment {
  return createMoment(clock.days, clock.ticks, LOCAL, zone === hostZone ? undefined : offsetOf(clock, zone));
}
