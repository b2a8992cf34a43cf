// Other ways to count time: OLE Automation dates, Windows file times, and .NET's own binary form.

import { offsetOf, toLocal } from "../../engines/date/local-time";
import {
  createMoment,
  type DaysAndTicks,
  LOCAL,
  MILLISECONDS_PER_DAY,
  type Moment,
  type MomentKind,
  shifted,
  TICKS_PER_DAY,
  TICKS_PER_MILLISECOND,
  UNSPECIFIED,
  UTC,
} from "../../engines/date/moment";
import { clamp, isInRange } from "../../engines/date/range";
import { outOfRange } from "../../ground/checks";
import { ArgumentOutOfRangeException, OverflowException, wrongArgument } from "../../ground/errors";
import { checkWhole, splitUnits, ticksOf, toLong, truncate } from "./ticks";

/** The day number of 1899-12-30, which is 0 in OLE Automation. */
const OLE_EPOCH_DAY = 693593;
/** The day number of 0100-01-01. */
const OLE_FIRST_DAY = 36159;
/** The day number of 1601-01-01. */
const FILE_TIME_EPOCH_DAY = 584388;
/** 2⁶²: the binary form has the ticks below this, and the kind in the two bits above. */
const TICKS_LIMIT = 0x4000000000000000;

/** An OLE date's whole part counts days from its epoch, either way. Its fraction always counts on from midnight. */
export function momentOfOleDate(value: number): Moment {
  const wrong = () => wrongArgument("the OLE Automation date", "a number in the years 100 to 9999", value);
  if (typeof value !== "number" || !(value > OLE_FIRST_DAY - OLE_EPOCH_DAY - 1) || !isFinite(value)) throw wrong();
  const milliseconds = truncate(value * MILLISECONDS_PER_DAY + (value < 0 ? -0.5 : 0.5));
  const pastMidnight = milliseconds % MILLISECONDS_PER_DAY;
  const days = (milliseconds - pastMidnight) / MILLISECONDS_PER_DAY;
  const moment = createMoment(OLE_EPOCH_DAY + days, Math.abs(pastMidnight) * TICKS_PER_MILLISECOND, UNSPECIFIED);
  if (!isInRange(moment)) throw wrong();
  return moment;
}

export function oleDateOf({ days, ticks }: DaysAndTicks): number {
  // .NET takes a value on the first day for a bare time of day.
  if (days === 0) return Math.floor(ticks / TICKS_PER_MILLISECOND) / MILLISECONDS_PER_DAY;
  if (days < OLE_FIRST_DAY) throw new OverflowException("An OLE Automation date cannot be before the year 100.");
  // Ticks below a millisecond are cut toward the epoch.
  const cut = days < OLE_EPOCH_DAY ? Math.ceil : Math.floor;
  const milliseconds = (days - OLE_EPOCH_DAY) * MILLISECONDS_PER_DAY + cut(ticks / TICKS_PER_MILLISECOND);
  if (milliseconds >= 0) return milliseconds / MILLISECONDS_PER_DAY;
  const midnight = Math.floor(milliseconds / MILLISECONDS_PER_DAY) * MILLISECONDS_PER_DAY;
  return (midnight - (milliseconds - midnight)) / MILLISECONDS_PER_DAY;
}

/** A file time counts UTC ticks from 1601. */
export function momentOfFileTime(fileTime: number | bigint): Moment {
  const { days, ticks } = splitUnits(checkWhole("the file time", fileTime), 1);
  const moment = createMoment(FILE_TIME_EPOCH_DAY + days, ticks, UTC, 0);
  if (fileTime < 0 || !isInRange(moment)) throw outOfRange("the file time", "in the years 1601 to 9999", fileTime);
  return moment;
}

export function fileTimeOf({ days, ticks }: DaysAndTicks): bigint {
  if (days < FILE_TIME_EPOCH_DAY) throw new ArgumentOutOfRangeException("A file time cannot be before the year 1601.");
  return ticksOf({ days: days - FILE_TIME_EPOCH_DAY, ticks });
}

/** A UTC value has the lower bit of the kind. A local one has the sign bit, and is stored as UTC ticks. */
export function binaryOf(moment: Moment): bigint {
  const limit = toLong(TICKS_LIMIT);
  if (moment.kind === UNSPECIFIED) return ticksOf(moment);
  if (moment.kind === UTC) return ticksOf(moment) + limit;
  // UTC ticks before the year 1 wrap around to the top.
  const universal = (ticksOf(shifted(moment, -offsetOf(moment), UTC)) + limit) % limit;
  return universal - limit - limit;
}

function momentOfTicks(count: bigint, kind: MomentKind): Moment {
  const { days, ticks } = splitUnits(count, 1);
  return createMoment(days, ticks, kind);
}

function localMomentOfBinary(stored: bigint): Moment {
  const limit = toLong(TICKS_LIMIT);
  const hasWrapped = stored > limit - toLong(TICKS_PER_DAY);
  const universal = momentOfTicks(hasWrapped ? stored - limit : stored, UTC);
  const offset = toLocal(clamp(universal)).offset ?? 0;
  const local = shifted(universal, offset, LOCAL, offset);
  // As in parsing, a time before the first day is taken for a bare time of day.
  return local.days < 0 ? createMoment(local.days + 1, local.ticks, LOCAL) : local;
}

export function momentOfBinary(value: number | bigint): Moment {
  const whole = checkWhole("the binary date", value);
  const binary = typeof whole === "bigint" ? whole : toLong(whole);
  const limit = toLong(TICKS_LIMIT);
  if (binary >= -limit - limit && binary < limit + limit) {
    const stored = (binary + limit + limit) % limit;
    const moment = binary < 0 ? localMomentOfBinary(stored) : momentOfTicks(stored, binary < limit ? UNSPECIFIED : UTC);
    if (isInRange(moment)) return moment;
  }
  throw wrongArgument("the binary date", "a result of ToBinary", value);
}
