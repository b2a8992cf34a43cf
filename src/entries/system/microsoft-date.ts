// "/Date(1709647440000+0100)/": milliseconds since 1970 in UTC, and the sender's offset if the time was local.
import type { DateTime } from "../../core/dates/date-time";
import { DateTimeOffset, dateTimeOffsetOf } from "../../core/dates/date-time-offset";
import {
  isInRange,
  MOST_OFFSET_MINUTES,
  type Moment,
  millisecondsOf,
  momentAt,
  offsetOf,
  TICKS_PER_MILLISECOND,
  toUniversal,
  WITH_OFFSET,
  writeOffset,
} from "../../engines/date";
import { checkText } from "../../ground/checks";
import { tagOf, wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { notA, trim } from "./input";
import { checkedMillisecondsOf } from "./ticks";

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
  const universal = momentAt(milliseconds, 0, WITH_OFFSET);
  if (!isInRange(universal)) throw notA("date", text, "a time in the years 1 to 9999");
  const distance = Number(hours) * 60 + Number(minutes);
  if (distance > MOST_OFFSET_MINUTES) throw notA("date", text, "an offset of at most 14 hours");

  const clock = momentAt(milliseconds, sign === "-" ? -distance : distance, WITH_OFFSET);
  // Servers send DateTime.MinValue with their own offset, which can put its clock before the year 1.
  return dateTimeOffsetOf(isInRange(clock) ? clock : universal);
}

/**
 * Writes a date as `DataContractJsonSerializer` does. A `Date` and a UTC `DateTime` have no offset, a `DateTimeOffset`
 * has its own, and any other `DateTime` has the host's. Ticks below a millisecond are cut.
 * @example
 * formatMicrosoftDate(new Date(0)); // "/Date(0)/"
 */
export function formatMicrosoftDate(value: Date | DateTime | DateTimeOffset): string {
  if (isOfType<DateTimeOffset>(value, "DateTimeOffset")) return write(value._moment, offsetText(value._moment));
  if (!isOfType<DateTime>(value, "DateTime")) {
    if (tagOf(value) === "Date") return `/Date(${checkedMillisecondsOf(value)})/`;
    throw wrongArgument("the value", "a Date, a DateTime or a DateTimeOffset", value);
  }
  if (value.Kind === "Utc") return write(value._moment, "");
  // .NET takes a time of no kind as local for its milliseconds, but as UTC for its offset. Near a transition they disagree.
  return write(new DateTimeOffset(value)._moment, value.ToLocalTime().ToString("zzz", "").replace(":", ""));
}

/** "+0100". */
function offsetText(moment: Moment): string {
  const text = writeOffset(offsetOf(moment), 3);
  return text.slice(0, 3) + text.slice(4);
}

function write(moment: Moment, offset: string): string {
  const universal = toUniversal(moment);
  const below = millisecondsOf(universal);
  // Ticks are cut toward 1970.
  const milliseconds = below < 0 && universal.ticks % TICKS_PER_MILLISECOND > 0 ? below + 1 : below;
  return `/Date(${milliseconds}${offset})/`;
}
