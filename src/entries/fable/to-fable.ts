// The core's dates and times as Fable's values.
import type { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../core/dates";
import { millisecondsOf, TICKS_PER_MILLISECOND } from "../../engines/date";
import { DateTimeKind } from "../../ground/enums";
import { FABLE_KINDS, type FableDate, FIRST_INSTANT, LAST_INSTANT } from "./from-fable";

const TICKS_PER_SECOND = 10_000_000;

/** Fable compares dates as instants, so `MinValue` and `MaxValue` must come back as its own. */
function isLimit({ Kind: kind, _moment: moment }: DateTime): boolean {
  if (kind !== DateTimeKind.Unspecified) return false;
  const clock = millisecondsOf(moment);
  return clock === FIRST_INSTANT || (clock === LAST_INSTANT && moment.ticks % TICKS_PER_MILLISECOND > 0);
}

export function fableDateTime(value: DateTime): FableDate {
  if (isLimit(value)) return Object.assign(new Date(millisecondsOf(value._moment)), { kind: FABLE_KINDS.Utc });
  // Where an old offset has seconds, either the clock or the instant must give. A local time stands for its instant.
  const date = value.Kind === DateTimeKind.Local ? value.ToUniversalTime().toDate() : value.toDate();
  return Object.assign(date, { kind: FABLE_KINDS[value.Kind] });
}

export function fableDateTimeOffset(value: DateTimeOffset): FableDate {
  return Object.assign(value.toDate(), { offset: value.Offset.TotalMilliseconds });
}

export function fableDateOnly(value: DateOnly): FableDate {
  return Object.assign(new Date(millisecondsOf({ days: value.DayNumber, ticks: 0 })), { kind: FABLE_KINDS.Utc });
}

/** Adds the parts as Fable's own parser does, so that the same text gives the same double. */
export function fableMilliseconds({ Ticks: ticks }: TimeSpan | TimeOnly): number {
  const ticksOfSecond = BigInt(ticks) % BigInt(TICKS_PER_SECOND);
  const wholeMilliseconds = (BigInt(ticks) - ticksOfSecond) / BigInt(TICKS_PER_MILLISECOND);
  return Number(wholeMilliseconds) + Number(ticksOfSecond) / TICKS_PER_MILLISECOND;
}
