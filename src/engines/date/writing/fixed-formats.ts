// `O`, `R`, `s` and `u` are what programs write to each other, often millions at a time, and their layout never varies.
// So, as in .NET, each has a writer of its own, which gives what its pattern in standard-formats.ts gives.

import { Code } from "../../../ground/code";
import type { Zone } from "../../../ground/intl/time-zone";
import { splitGregorian } from "../../calendar/gregorian-days";
import { offsetOf } from "../local-time";
import { DATE_ONLY, type Moment, namesInstant, splitTime, TIME_ONLY, UTC, weekdayOf } from "../moment";
import { digitAt, ones, preciseClockText, tens } from "./digits";

/** Writes a `DateTime` or a `DateTimeOffset`, and for `O` any moment. `zone` gives the offset of one that has none. */
export type FixedWriter = (moment: Moment, zone: Zone) => string;

/** "2024-03-05". */
export function writeIsoDate(days: number): string {
  const { year, month, day } = splitGregorian(days);
  // biome-ignore format: a line for the year, and one for the rest
  return String.fromCharCode(
    digitAt(year, 1000), digitAt(year, 100), digitAt(year, 10), ones(year), Code.Minus,
    tens(month), ones(month), Code.Minus, tens(day), ones(day),
  );
}

/** "2024-03-05T15:04:05". */
export function writeSortable({ days, ticks }: Moment): string {
  const { year, month, day } = splitGregorian(days);
  const { hour, minute, second } = splitTime(ticks);
  // biome-ignore format: a line for the year, the rest of the date, and the time
  return String.fromCharCode(
    digitAt(year, 1000), digitAt(year, 100), digitAt(year, 10), ones(year), Code.Minus,
    tens(month), ones(month), Code.Minus, tens(day), ones(day), Code.T,
    tens(hour), ones(hour), Code.Colon, tens(minute), ones(minute), Code.Colon, tens(second), ones(second),
  );
}

/** "2024-03-05 15:04:05Z". */
export function writeUniversalSortable({ days, ticks }: Moment): string {
  const { year, month, day } = splitGregorian(days);
  const { hour, minute, second } = splitTime(ticks);
  // biome-ignore format: a line for the year, the rest of the date, and the time
  return String.fromCharCode(
    digitAt(year, 1000), digitAt(year, 100), digitAt(year, 10), ones(year), Code.Minus,
    tens(month), ones(month), Code.Minus, tens(day), ones(day), Code.Space,
    tens(hour), ones(hour), Code.Colon, tens(minute), ones(minute), Code.Colon, tens(second), ones(second), Code.Z,
  );
}

/** Of "2024-03-05T15:04:05.0000000". */
const ROUND_TRIP_CLOCK_LENGTH = 27;

/** "2024-03-05T15:04:05.0000000+01:00". With Z, or with no zone, it is that text cut short. */
export function writeRoundTrip(moment: Moment, zone: Zone): string {
  const { days, ticks, kind } = moment;
  if (kind === DATE_ONLY) return writeIsoDate(days);
  if (kind === TIME_ONLY) return preciseClockText(splitTime(ticks), ".");
  const { year, month, day } = splitGregorian(days);
  const { hour, minute, second, fraction } = splitTime(ticks);
  const offset = namesInstant(kind) ? offsetOf(moment, zone) : 0;
  const sign = offset < 0 ? Code.Minus : Code.Plus;
  const offsetHours = (Math.abs(offset) / 60) | 0;
  const offsetMinutes = Math.abs(offset) % 60;
  // biome-ignore format: a line for each group of fields
  const text = String.fromCharCode(
    digitAt(year, 1000), digitAt(year, 100), digitAt(year, 10), ones(year), Code.Minus,
    tens(month), ones(month), Code.Minus, tens(day), ones(day), Code.T,
    tens(hour), ones(hour), Code.Colon, tens(minute), ones(minute), Code.Colon, tens(second), ones(second), Code.Dot,
    digitAt(fraction, 1e6), digitAt(fraction, 1e5), digitAt(fraction, 1e4),
    digitAt(fraction, 1000), digitAt(fraction, 100), digitAt(fraction, 10), ones(fraction),
    kind === UTC ? Code.Z : sign,
    tens(offsetHours), ones(offsetHours), Code.Colon, tens(offsetMinutes), ones(offsetMinutes),
  );
  if (kind === UTC) return text.slice(0, ROUND_TRIP_CLOCK_LENGTH + 1);
  return namesInstant(kind) ? text : text.slice(0, ROUND_TRIP_CLOCK_LENGTH);
}

const WEEKDAYS = "SunMonTueWedThuFriSat";
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

/** "Tue, 05 Mar 2024 15:04:05 GMT". */
export function writeRfc1123({ days, ticks }: Moment): string {
  const { year, month, day } = splitGregorian(days);
  const { hour, minute, second } = splitTime(ticks);
  const weekdayAt = weekdayOf(days) * 3;
  const monthAt = (month - 1) * 3;
  // biome-ignore format: a line for each word
  return String.fromCharCode(
    WEEKDAYS.charCodeAt(weekdayAt), WEEKDAYS.charCodeAt(weekdayAt + 1), WEEKDAYS.charCodeAt(weekdayAt + 2),
    Code.Comma, Code.Space,
    tens(day), ones(day), Code.Space,
    MONTHS.charCodeAt(monthAt), MONTHS.charCodeAt(monthAt + 1), MONTHS.charCodeAt(monthAt + 2), Code.Space,
    digitAt(year, 1000), digitAt(year, 100), digitAt(year, 10), ones(year), Code.Space,
    tens(hour), ones(hour), Code.Colon, tens(minute), ones(minute), Code.Colon, tens(second), ones(second), Code.Space,
    Code.G, Code.M, Code.T,
  );
}
