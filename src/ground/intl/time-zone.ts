// The offsets of time zones: the host's from `Date`, and any other from Intl.

import { remember, ZONES } from "../cache";
import { wrongArgument } from "../errors";
import { typeNameOf } from "../library-object";
import { attempt, cachedIntl, type Formatter } from "./formatters";
import type { TimeZoneArgument } from "./time-zone-argument";

/** Gives the offset from UTC, in minutes, at an instant in milliseconds. */
export type Zone = (instant: number) => number;

export const utcZone: Zone = () => 0;

/** Setting a `Date` is quicker than making one. */
const probe = /* @__PURE__ */ new Date(0);

/** In whole minutes, as .NET has them. */
export const hostZone: Zone = (instant) => {
  probe.setTime(instant);
  return -probe.getTimezoneOffset() | 0;
};

/** With a fraction of a minute where the offset has seconds, as most had before about 1920. */
export const exactHostZone: Zone = (instant) => {
  const date = new Date(instant);
  return (-date.getTimezoneOffset() | 0) + secondsPastOffset(date) / 60;
};

/** The seconds by which the host's clock is ahead of its offset in whole minutes. */
export function secondsPastOffset(date: Date): number {
  const seconds = date.getSeconds() - date.getUTCSeconds();
  if (seconds === 0) return 0;
  const minutes = date.getMinutes() - date.getUTCMinutes() + (date.getTimezoneOffset() | 0);
  return nearestRemainder(minutes * 60 + seconds, SECONDS_PER_HOUR);
}

/** The offsets of a zone, or of the host's if there is none. An unknown zone is an error. */
export function zoneOffsets(timeZone: TimeZoneArgument | null | undefined): Zone {
  return timeZone == null ? hostZone : namedZone(timeZone);
}

/** The `timeZone` option that means the same zone to Intl. An unknown zone is an error. */
export function zoneNameForIntl(timeZone: TimeZoneArgument | null | undefined): string | undefined {
  if (timeZone == null) return undefined;
  namedZone(timeZone);
  return ianaNameOf(timeZone);
}

const zones = /* @__PURE__ */ new Map<string, Zone>();

export function namedZone(timeZone: TimeZoneArgument): Zone {
  const name = ianaNameOf(timeZone);
  return zones.get(name) ?? remember(ZONES, zones, name, createZone(name));
}

function ianaNameOf(timeZone: unknown): string {
  if (typeof timeZone === "string") return timeZone;
  if (typeNameOf(timeZone) === "TimeZoneInfo") return (timeZone as { _ianaName: string })._ianaName;
  throw wrongArgument("the time zone", "an IANA name or a TimeZoneInfo", timeZone);
}

function createZone(timeZone: string): Zone {
  if (/^(etc\/)?utc$/i.test(timeZone)) return utcZone;
  const options = { timeZone, weekday: "short", hour: "numeric", minute: "numeric", second: "numeric", hour12: false };
  const formatter = attempt(() => cachedIntl("DateTimeFormat", "en", options));
  if (!formatter) throw unknownZone(timeZone);
  return remembered((second) => wholeMinutesAt(second, formatter));
}

function unknownZone(name: string): Error {
  const mayBeWindowsId = name.indexOf("/") < 0;
  const advice = " (for a Windows id, pass TimeZoneInfo.FindSystemTimeZoneById(id) of dotnet-culture/system)";
  return wrongArgument("the time zone", `an IANA name that Intl knows${mayBeWindowsId ? advice : ""}`, name);
}

const SECONDS_PER_HOUR = 3600;
const SECONDS_PER_WEEK = 604_800;
/** From the weekday of 1970-01-01. */
const WEEKDAYS = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];
/** Days of January and July 2025, in seconds. One of them is in standard time. */
const RECENT_JANUARY = 1_736_000_000;
const RECENT_JULY = 1_752_000_000;

/** .NET has whole minutes: it cuts an offset toward the zone's present standard one. */
function wholeMinutesAt(second: number, formatter: Formatter): number {
  const exact = minutesAt(second, formatter);
  if (exact % 1 === 0) return exact;
  const standard = Math.min(minutesAt(RECENT_JANUARY, formatter), minutesAt(RECENT_JULY, formatter));
  return standard + ((exact - standard) | 0);
}

/** The weekday and the time give the offset, and are free of eras and of the Julian calendar. */
function minutesAt(second: number, formatter: Formatter): number {
  const text = formatter.format(second * 1000);
  const [, weekday, hours, minutes, seconds] = /([A-Z]..)\D*(\d+)\D+(\d+)\D+(\d+)/.exec(text) ?? [];
  // Some engines write midnight as 24.
  const hourOfWeek = WEEKDAYS.indexOf(weekday) * 24 + (Number(hours) % 24);
  const secondOfWeek = hourOfWeek * SECONDS_PER_HOUR + Number(minutes) * 60 + Number(seconds);
  return nearestRemainder(secondOfWeek - second, SECONDS_PER_WEEK) / 60;
}

/** What is left of `value`, with either sign, past the nearest multiple of `period`. */
function nearestRemainder(value: number, period: number): number {
  return value - Math.round(value / period) * period;
}

/** A stretch of time with at most one transition. */
interface Span {
  before: number;
  /** In milliseconds. */
  transition: number;
  after: number;
}

/** 2^18 seconds, or 3.1 days. The closest two transitions of any zone in the IANA database are almost a week apart. */
const SPAN_SECONDS = 262_144;

/** Asking Intl takes microseconds, so the answers are kept for each span. */
function remembered(offsetAt: (second: number) => number): Zone {
  const spans = new Map<number, Span>();
  return (instant) => {
    const index = Math.floor(instant / 1000 / SPAN_SECONDS);
    const span = spans.get(index) ?? remember(ZONES, spans, index, measureSpan(index * SPAN_SECONDS, offsetAt));
    return instant < span.transition ? span.before : span.after;
  };
}

function measureSpan(start: number, offsetAt: (second: number) => number): Span {
  const before = offsetAt(start);
  const after = offsetAt(start + SPAN_SECONDS);
  // Bisection finds the last second before the transition.
  let last = start;
  for (let step = SPAN_SECONDS / 2; before !== after && step >= 1; step /= 2) {
    if (offsetAt(last + step) === before) last += step;
  }
  return { before, transition: (last + 1) * 1000, after };
}
