// Clock readings. Like every module of hot constants, this one imports no value: only then does the build inline them.

export const TICKS_PER_MILLISECOND = 1e4;
export const TICKS_PER_SECOND = 1e7;
export const TICKS_PER_MINUTE = 6e8;
export const TICKS_PER_HOUR = 36e9;
export const TICKS_PER_DAY = 864e9;
export const MILLISECONDS_PER_MINUTE = 6e4;
export const MILLISECONDS_PER_DAY = 864e5;
/** The day number of 1970-01-01. */
const UNIX_EPOCH_DAY = 719162;

// The kinds of moment. Their numbers mean nothing: compare for equality, or use the predicates below.
/** A `DateTime` in no particular zone. */
export const UNSPECIFIED = 0;
/** A `DateTime` in UTC. */
export const UTC = 1;
/** A `DateTime` in the host's zone, or in one that stands in for it. */
export const LOCAL = 2;
/** A `DateTimeOffset`. */
export const WITH_OFFSET = 3;
export const DATE_ONLY = 4;
export const TIME_ONLY = 5;

export type MomentKind =
  typeof UNSPECIFIED | typeof UTC | typeof LOCAL | typeof WITH_OFFSET | typeof DATE_ONLY | typeof TIME_ONLY;

/** Whether the kind is that of a `DateTime` or a `DateTimeOffset`. */
export function hasDateAndTime(kind: MomentKind): boolean {
  return kind !== DATE_ONLY && kind !== TIME_ONLY;
}

/** Whether a moment of this kind is one point in time, and not only a clock reading. */
export function namesInstant(kind: MomentKind): boolean {
  return kind === UTC || kind === LOCAL || kind === WITH_OFFSET;
}

/** A count of 100 ns ticks, in two parts so that it needs no BigInt. */
export interface DaysAndTicks {
  days: number;
  ticks: number;
}

/**
 * A clock reading: days since 0001-01-01 and ticks since midnight. It is a class and no literal because V8 watches what
 * becomes of a literal's objects: once a program has kept many dates, it would make each passing one three times as slow.
 */
export class Moment implements DaysAndTicks {
  declare readonly days: number;
  declare readonly ticks: number;
  declare readonly kind: MomentKind;
  /** Minutes ahead of UTC. Where a `DateTime` has none, the host's zone is asked. */
  declare offset: number | undefined;
  /** Keeps out literals, which deep equality would tell from a moment. */
  declare private readonly isMoment: true;

  constructor(days: number, ticks: number, kind: MomentKind, offset?: number) {
    this.days = days;
    this.ticks = ticks;
    this.kind = kind;
    this.offset = offset;
  }
}

/** So far out of range that nothing brings a moment back from there. */
const FAR_DAYS = 1e9;

/** Once a moment's days are no integer to the engine, it stores those of every moment apart, as it does a double. */
function asInteger(days: number): number {
  if (days < -FAR_DAYS) return -FAR_DAYS;
  return days < FAR_DAYS ? days | 0 : FAR_DAYS;
}

/** Carries whole days out of `ticks`, which may be negative. */
export function createMoment(days: number, ticks: number, kind: MomentKind, offset?: number): Moment {
  const carry = ticks >= 0 && ticks < TICKS_PER_DAY ? 0 : Math.floor(ticks / TICKS_PER_DAY);
  return new Moment(asInteger(days + carry), ticks - carry * TICKS_PER_DAY, kind, offset);
}

/** The clock reading some minutes later, as a moment of another kind. */
export function shifted({ days, ticks }: DaysAndTicks, minutes: number, kind: MomentKind, offset?: number): Moment {
  return createMoment(days, ticks + minutes * TICKS_PER_MINUTE, kind, offset);
}

/** The reading of a clock that is `offset` minutes ahead of UTC, at an instant in milliseconds. */
export function momentAt(instant: number, offset: number, kind: MomentKind): Moment {
  const days = Math.floor(instant / MILLISECONDS_PER_DAY);
  const ticks = (instant - days * MILLISECONDS_PER_DAY) * TICKS_PER_MILLISECOND + offset * TICKS_PER_MINUTE;
  return createMoment(days + UNIX_EPOCH_DAY, ticks, kind, offset);
}

/** The reading in milliseconds, as if it were UTC. */
export function millisecondsOf({ days, ticks }: DaysAndTicks): number {
  return (days - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY + Math.floor(ticks / TICKS_PER_MILLISECOND);
}

export interface TimeOfDay {
  hour: number;
  minute: number;
  second: number;
  /** In ticks. */
  fraction: number;
}

/** The parts of less than a day's ticks. Each `| 0` keeps a number an integer for the engine. */
export function splitTime(ticks: number): TimeOfDay {
  const seconds = (ticks / TICKS_PER_SECOND) | 0;
  const minutes = (seconds / 60) | 0;
  const hour = (seconds / 3600) | 0;
  return {
    hour,
    minute: minutes - hour * 60,
    second: seconds - minutes * 60,
    fraction: (ticks - seconds * TICKS_PER_SECOND) | 0,
  };
}

/** 0 is Sunday. */
export function weekdayOf(days: number): number {
  return ((days + 1) | 0) % 7;
}
