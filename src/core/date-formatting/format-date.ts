import { dateDataOf } from "../../cultures/date-data";
import { timeZoneOf } from "../../cultures/provider";
import { type DaysAndTicks, namesInstant } from "../../engines/date/moment";
import { durationOfTemporal, TEMPORAL_KINDS, type TemporalValue } from "../../engines/date/temporal";
import { writeDuration } from "../../engines/date/writing/write-duration";
import { formatHostDate, formatMoment } from "../../engines/date/writing/write-moment";
import { checkText } from "../../ground/checks";
import type { DateData, Provider } from "../../ground/culture-data";
import { tagOf } from "../../ground/errors";
import { zoneOffsets } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import { typeNameOf } from "../../ground/library-object";
import { isDate, isPartialDate, momentConvertedTo, momentWithHostZone } from "./any-moment";
import { durationIn, momentIn } from "./held-values";

/**
 * C#'s `value.ToString(format, provider)` for a `Date`, a Temporal value, or one of .NET's date and time types.
 * A `Date` is local time.
 *
 * @param timeZone Shows every value that names an instant in this zone, as `TimeZoneInfo.ConvertTime` does. A value
 * that names none, such as an unspecified `DateTime`, stays as it is.
 * @throws FormatException for a format that is malformed, or that the value's type lacks.
 * @throws ArgumentException for an unknown zone, an invalid `Date`, or a value that is no whole date, time or duration.
 * @example
 * formatDate(new Date("2024-03-05T12:00Z"), "g", "de-DE", "Asia/Tokyo"); // "05.03.2024 21:00"
 */
export function formatDate(
  value: Date | TemporalValue,
  format?: string | null,
  provider?: Provider | null,
  timeZone?: TimeZoneArgument | null,
): string {
  return write(value, format, dateDataOf(provider), timeZoneOf(provider), timeZone);
}

/**
 * `formatDate` for many values: the culture and the zone are looked up once, now.
 *
 * @example
 * const writeDay = dateFormatter("d", "de-DE");
 * writeDay(new Date(2024, 2, 5)); // "05.03.2024"
 */
export function dateFormatter(
  format?: string | null,
  provider?: Provider | null,
  timeZone?: TimeZoneArgument | null,
): (value: Date | TemporalValue) => string {
  const data = dateDataOf(provider);
  const localZone = timeZoneOf(provider);
  // Whether a format is valid depends on the value's type, so that check waits for a value.
  checkText("format", format ?? "");
  zoneOffsets(localZone);
  zoneOffsets(timeZone);
  return (value) => write(value, format, data, localZone, timeZone);
}

/** The text of a `Date` or a Temporal value in a template. Nothing for any other value, which has its own text. */
export function formatDateItem(
  value: unknown,
  format: string | null | undefined,
  provider: Provider | null | undefined,
): string | undefined {
  return takesDateFormat(value, format)
    ? writeLocally(value, format, dateDataOf(provider), timeZoneOf(provider))
    : undefined;
}

function takesDateFormat(value: unknown, format: string | null | undefined): value is Date | TemporalValue {
  if (isDate(value)) return true;
  const tag = tagOf(value);
  // A partial date is refused rather than shown with its format ignored.
  if (isPartialDate(tag)) return Boolean(format);
  return tag === "Temporal.Duration" || TEMPORAL_KINDS[tag] !== undefined;
}

/** `localZone` stands in for the host's, and `targetZone` is the one to convert to. */
function write(
  value: Date | TemporalValue,
  format: string | null | undefined,
  data: DateData,
  localZone: TimeZoneArgument | undefined,
  targetZone: TimeZoneArgument | null | undefined,
): string {
  if (targetZone == null) return writeLocally(value, format, data, localZone);
  // An unknown zone is an error whatever the value.
  const local = zoneOffsets(localZone);
  const target = zoneOffsets(targetZone);
  const duration = durationOf(value);
  if (duration) return writeDuration(duration, format, data);
  const moment = momentConvertedTo(value, targetZone);
  return formatMoment(moment, format, data, namesInstant(moment.kind) ? target : local);
}

function writeLocally(
  value: Date | TemporalValue,
  format: string | null | undefined,
  data: DateData,
  localZone: TimeZoneArgument | undefined,
): string {
  if (localZone === undefined && value instanceof Date) return formatHostDate(value, format, data);
  const own = localZone === undefined ? momentIn(value) : undefined;
  if (own) return formatMoment(own, format, data);
  const local = zoneOffsets(localZone);
  const duration = durationOf(value);
  if (duration) return writeDuration(duration, format, data);
  return formatMoment(momentWithHostZone(value, localZone), format, data, local);
}

function durationOf(value: Date | TemporalValue): DaysAndTicks | undefined {
  if (value instanceof Date) return undefined;
  if (typeNameOf(value)) return durationIn(value);
  return tagOf(value) === "Temporal.Duration" ? durationOfTemporal(value) : undefined;
}
