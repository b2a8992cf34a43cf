// The offsets of time zones: the host's from `Date`, and any other from Intl.

import { remember, ZONES } from "../cache";
import { wrongArgument } from "../errors";
import { typeNameOf } from "../library-object";
import { remembered } from "../zone-spans";
import { attempt, cachedIntl, type Formatter } from "./formatters";
import type { TimeZoneArgument } from "./time-zone-argument";

/** Gives the offset from UTC, in minutes, at an instant in milliseconds. */
export interface Zone {
  (instant: number): number;
  /** The host's zone and UTC have none. */
  ianaName?: string;
}

export const utcZone: Zone = () => 0;

/**
 * Days of January and July 2037, in milliseconds. One of them is in standard time. They show a zone's present rules, and
 * stand in for today so that nothing depends on the clock, which tests set to any year.
 */
export const SETTLED_JANUARY = 2_115_000_000_000;
export const SETTLED_JULY = 2_131_000_000_000;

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
  if (name === undefined) return hostZone;
  return zones.get(name) ?? remember(ZONES, zones, name, createZone(name));
}

/** `TimeZoneInfo.Local` has none where Intl cannot name the host's zone. */
function ianaNameOf(timeZone: unknown): string | undefined {
  if (typeof timeZone === "string") return timeZone;
  if (typeNameOf(timeZone) === "TimeZoneInfo") return (timeZone as { _ianaName?: string })._ianaName;
  throw wrongArgument("the time zone", "an IANA name or a TimeZoneInfo", timeZone);
}

function createZone(timeZone: string): Zone {
  if (/^(etc\/)?utc$/i.test(timeZone)) return utcZone;
  const options = { timeZone, weekday: "short", hour: "numeric", minute: "numeric", second: "numeric", hour12: false };
  const formatter = attempt(() => cachedIntl("DateTimeFormat", "en", options));
  if (!formatter) throw unknownZone(timeZone);
  const zone: Zone = remembered((instant) => wholeMinutesAt(instant, formatter));
  zone.ianaName = timeZone;
  return zone;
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

/** .NET has whole minutes: it cuts an offset toward the zone's present standard one. */
function wholeMinutesAt(instant: number, formatter: Formatter): number {
  const exact = minutesAt(instant, formatter);
  if (exact % 1 === 0) return exact;
  const standard = Math.min(minutesAt(SETTLED_JANUARY, formatter), minutesAt(SETTLED_JULY, formatter));
  return standard + ((exact - standard) | 0);
}

/** The weekday and the time give the offset, and are free of eras and of the Julian calendar. */
function minutesAt(instant: number, formatter: Formatter): number {
  const text = formatter.format(instant);
  const [, weekday, hours, minutes, seconds] = /([A-Z]..)\D*(\d+)\D+(\d+)\D+(\d+)/.exec(text) ?? [];
  // Some engines write midnight as 24.
  const hourOfWeek = WEEKDAYS.indexOf(weekday) * 24 + (Number(hours) % 24);
  const secondOfWeek = hourOfWeek * SECONDS_PER_HOUR + Number(minutes) * 60 + Number(seconds);
  return nearestRemainder(secondOfWeek - instant / 1000, SECONDS_PER_WEEK) / 60;
}

/** What is left of `value`, with either sign, past the nearest multiple of `period`. */
function nearestRemainder(value: number, period: number): number {
  return value - Math.round(value / period) * period;
}
