// Fable's values as the engines take them. It avoids the date classes, which would bring their parsers into every bundle.
import { checkUnits } from "../../core/dates/ticks";
import { Decimal } from "../../core/numbers";
import {
  createMoment,
  DATE_ONLY,
  type DaysAndTicks,
  LOCAL,
  MILLISECONDS_PER_DAY,
  type Moment,
  type MomentKind,
  momentAt,
  momentOfDate,
  TICKS_PER_MILLISECOND,
  TIME_ONLY,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
} from "../../engines/date";
import { LAST_DAY } from "../../ground/calendar-system";
import { checkRange, outOfRange } from "../../ground/checks";
import { tagOf, wrongArgument } from "../../ground/errors";

/** Fable's numbers for `DateTimeKind`. */
export const FABLE_KINDS = { Unspecified: 0, Utc: 1, Local: 2 } as const;

/**
 * Fable's `DateTime` has a `kind`: 0 unspecified, 1 UTC, 2 local. Its `DateTimeOffset` has an `offset` in milliseconds,
 * and its `DateOnly` is a UTC midnight.
 */
export type FableDate = Date & { kind?: number; offset?: number };

/** Fable's `decimal` is a big.js number. */
interface FableDecimal {
  /** The sign. */
  s: number;
  /** The digits. */
  c: number[];
  /** The power of ten of the first digit. */
  e: number;
}

const MILLISECONDS_PER_MINUTE = 60_000;

/** The instants of Fable's `MinValue` and `MaxValue`. It marks those of `DateTime` as UTC, and .NET as unspecified. */
export const FIRST_INSTANT = -62_135_596_800_000;
export const LAST_INSTANT = 253_402_300_799_999;

export function isFableDate(value: unknown): value is FableDate {
  return tagOf(value) === "Date";
}

export function isFableDecimal(value: unknown): value is FableDecimal {
  const candidate = value as Partial<FableDecimal> | null | undefined;
  return Array.isArray(candidate?.c) && typeof candidate.e === "number" && typeof candidate.s === "number";
}

export function decimalOfFable({ s: sign, c: digits, e: exponent }: FableDecimal): Decimal {
  const exponentOfLastDigit = exponent - (digits.length - 1);
  return Decimal(`${sign < 0 ? "-" : ""}${digits.join("")}e${exponentOfLastDigit}`);
}

function utcMoment(instant: number, kind: MomentKind, offset?: number): Moment {
  // A `Date` has only milliseconds, so that of `MaxValue` stands for the last tick.
  if (instant === LAST_INSTANT && !offset) return createMoment(LAST_DAY + 1, -1, kind, offset);
  const { days, ticks } = momentAt(instant, 0, kind);
  if (days < 0 || days > LAST_DAY) throw outOfRange("the date", "in the years 1 to 9999", new Date(instant).toJSON());
  return createMoment(days, ticks, kind, offset);
}

/** A zone can move Fable's first or last instant out of .NET's years. .NET stops at its limit then. */
function localMoment(date: Date): Moment {
  if (date.getFullYear() === 0) return createMoment(0, 0, LOCAL);
  // One tick before the day after the last.
  if (date.getFullYear() === 10_000) return createMoment(LAST_DAY + 1, -1, LOCAL);
  return momentOfDate(date);
}

/** A plain `Date`, which has neither a kind nor an offset, is a local time. */
export function momentOfFable(date: FableDate): Moment {
  if (!isFableDate(date) || Number.isNaN(date.getTime())) throw wrongArgument("the date", "a valid Date", date);
  const { kind = FABLE_KINDS.Local, offset } = date;
  if (offset != null) {
    // JavaScript knows the seconds of old offsets, and .NET does not.
    return utcMoment(date.getTime() + offset, WITH_OFFSET, Math.trunc(offset / MILLISECONDS_PER_MINUTE));
  }
  if (kind === FABLE_KINDS.Utc) {
    const isLimit = date.getTime() === FIRST_INSTANT || date.getTime() === LAST_INSTANT;
    return utcMoment(date.getTime(), isLimit ? UNSPECIFIED : UTC);
  }
  const local = localMoment(date);
  return kind === FABLE_KINDS.Local ? local : createMoment(local.days, local.ticks, UNSPECIFIED);
}

export function dayOfFable(date: FableDate): Moment {
  return createMoment(momentOfFable(date).days, 0, DATE_ONLY);
}

/** The ticks below a millisecond are the number's fraction. */
export function durationOfFable(milliseconds: number): DaysAndTicks {
  if (!Number.isFinite(milliseconds)) throw wrongArgument("the value", "a number of milliseconds", milliseconds);
  const { days, ticks } = checkUnits(Math.trunc(milliseconds), TICKS_PER_MILLISECOND);
  return { days, ticks: ticks + Math.round((milliseconds % 1) * TICKS_PER_MILLISECOND) };
}

export function timeOfFable(milliseconds: number): Moment {
  const { ticks } = durationOfFable(milliseconds);
  checkRange("the milliseconds since midnight", Math.floor(milliseconds), 0, MILLISECONDS_PER_DAY - 1);
  return createMoment(0, ticks, TIME_ONLY);
}
