// The texts of dates and durations that System.Text.Json reads. Each reader gives nothing for any other text.

import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../../core/dates";
import { DateTimeStyles } from "../../../ground/enums";

const DATE = /^\d{4}-\d\d-\d\d$/;
/** Each part of the time needs the one before it. */
const TIME = /^(\d\d:\d\d)(?::(\d\d)(?:\.(\d{0,16}))?)?(Z|[+-]\d\d(?::[0-5]\d)?)?$/;
const TICK_DIGITS = 7;

/** The same date and time in the round-trip format. Digits below a tick are cut. */
function asRoundTrip(text: string): string | undefined {
  const [date, time = "00:00", ...rest] = text.split("T");
  const match = DATE.test(date) && rest.length === 0 && TIME.exec(time);
  if (!match) return undefined;
  const [, hourAndMinute, second = "00", fraction, zone = ""] = match;
  if (fraction === "" && zone === "") return undefined;
  const ticks = (fraction ?? "").slice(0, TICK_DIGITS).padEnd(TICK_DIGITS, "0");
  const wholeZone = zone.length === "+01".length ? `${zone}:00` : zone;
  return `${date}T${hourAndMinute}:${second}.${ticks}${wholeZone}`;
}

/** "Z" gives a UTC time, an offset gives the host's local time, and neither gives a time of no kind. */
export function readDateTime(text: string): DateTime | undefined {
  const roundTrip = asRoundTrip(text);
  const hasOffset = /[+-]\d\d:\d\d$/.test(roundTrip ?? "");
  if (hasOffset) return readDateTimeOffset(text)?.LocalDateTime;
  return DateTime.TryParseExact(roundTrip, "O", "", DateTimeStyles.RoundtripKind);
}

export function readDateTimeOffset(text: string): DateTimeOffset | undefined {
  return DateTimeOffset.TryParseExact(asRoundTrip(text), "O", "");
}

export function readDateOnly(text: string): DateOnly | undefined {
  return DATE.test(text) ? DateOnly.TryParseExact(text, "O", "") : undefined;
}

/** A count of days alone, or a time with optional days, seconds and fraction. */
const DURATION = /^-?(\d+|(\d+\.)?\d+:\d+(:\d+(\.\d{1,7})?)?)$/;

export function readTimeSpan(text: string): TimeSpan | undefined {
  return DURATION.test(text) ? TimeSpan.TryParseExact(text, "c", "") : undefined;
}

export function readTimeOnly(text: string): TimeOnly | undefined {
  const span = /^\d+:/.test(text) ? readTimeSpan(text) : undefined;
  return span && TimeOnly.FromTimeSpan(span);
}
