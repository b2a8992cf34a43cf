// "/Date(1709647440000+0100)/": milliseconds since 1970 in UTC, and the sender's offset if the time was local.
import type { DateTime } from "../../core/dates/date-time";
import { DateTimeOffset } from "../../core/dates/date-time-offset";
import { TimeSpan } from "../../core/dates/time-span";
import { MOST_OFFSET_MINUTES } from "../../engines/date";
import { checkText } from "../../ground/checks";
import { tagOf, wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { notA, trim } from "./input";
import {
  isInRange,
  TICKS_PER_MILLISECOND,
  ticksOfDate,
  ticksOfMilliseconds,
  ticksOfMinutes,
  UNIX_EPOCH,
} from "./ticks";

const MICROSOFT_DATE = /^\/Date\(((?:[+-]| *)\d+) *(?:([+-])(\d\d)([0-5]\d))?\)\/$/;

/**
 * Reads a date of `DataContractJsonSerializer`, WCF or ASP.NET AJAX. Any other text is a `FormatException`.
 * @example
 * parseMicrosoftDate("/Date(0+0200)/"); // 1970-01-01T02:00:00+02:00
 */
export function parseMicrosoftDate(text: string): DateTimeOffset {
  const match = MICROSOFT_DATE.exec(trim(checkText("the text", text)));
  if (!match) throw notA("date", text, "a text such as /Date(1709647440000)/ or /Date(1709647440000+0100)/");
  const [, count, sign = "+", hours = "0", minutes = "0"] = match;
  const milliseconds = Number(count);
  if (!Number.isSafeInteger(milliseconds) || !isInRange(ticksOfMilliseconds(milliseconds))) {
    throw notA("date", text, "a time in the years 1 to 9999");
  }
  const distance = Number(hours) * 60 + Number(minutes);
  if (distance > MOST_OFFSET_MINUTES) throw notA("date", text, "an offset of at most 14 hours");

  const universal = ticksOfMilliseconds(milliseconds);
  const offset = ticksOfMinutes(sign === "-" ? -distance : distance);
  // Servers send DateTime.MinValue with their own offset, which can put its clock before the year 1.
  if (!isInRange(universal + offset)) return new DateTimeOffset(universal, new TimeSpan(0));
  return new DateTimeOffset(universal + offset, new TimeSpan(offset));
}

/**
 * Writes a date as `DataContractJsonSerializer` does. A `Date` and a UTC `DateTime` have no offset, a `DateTimeOffset`
 * has its own, and any other `DateTime` has the host's. Ticks below a millisecond are cut.
 * @example
 * formatMicrosoftDate(new Date(0)); // "/Date(0)/"
 */
export function formatMicrosoftDate(value: Date | DateTime | DateTimeOffset): string {
  if (tagOf(value) === "Date") return write(ticksOfDate(value as Date), "");
  if (isOfType<DateTimeOffset>(value, "DateTimeOffset")) return write(value.UtcTicks, offsetText(value));
  if (!isOfType<DateTime>(value, "DateTime")) {
    throw wrongArgument("the value", "a Date, a DateTime or a DateTimeOffset", value);
  }
  if (value.Kind === "Utc") return write(value.Ticks, "");
  // .NET takes a time of no kind as local for its milliseconds, but as UTC for its offset. Near a transition they disagree.
  return write(new DateTimeOffset(value).UtcTicks, offsetText(value.ToLocalTime()));
}

function offsetText(value: DateTime | DateTimeOffset): string {
  return value.ToString("zzz", "").replace(":", "");
}

function write(universal: bigint, offset: string): string {
  return `/Date(${(universal - UNIX_EPOCH) / TICKS_PER_MILLISECOND}${offset})/`;
}
