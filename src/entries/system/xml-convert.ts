// Durations as XML Schema writes them, which is ISO 8601 without weeks.
import { type TimeSpan, timeSpanOf } from "../../core/dates/time-span";
import {
  createDuration,
  type DaysAndTicks,
  splitTime,
  TICKS_PER_SECOND,
  trimmedFractionText,
} from "../../engines/date";
import { numberOfDigits } from "../../engines/number";
import { checkText } from "../../ground/checks";
import { OverflowException, quote, wrongArgument } from "../../ground/errors";
import { isOfType } from "../../ground/library-object";
import { notA, trim } from "./input";

/** The groups are the sign, the years, months, days, hours, minutes and seconds, and the fraction. */
const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(?=[\d.])(\d*)(?:\.(\d*))?S)?)?$/;

const LARGEST_PART = 2_147_483_647;
const FRACTION_DIGITS = 7;
const SECONDS_PER_DAY = 86_400;

function notADuration(text: string): Error {
  return notA("duration", text, `a text such as P1DT2H30M, with no part above ${LARGEST_PART}`);
}

/** Nothing if a `TimeSpan` cannot hold it. */
function readDuration(text: string): DaysAndTicks | undefined {
  const match = DURATION.exec(trim(text));
  if (!match) throw notADuration(text);
  const [, sign, years, months, days, hours, minutes, seconds, fraction = ""] = match;
  const count = (digits = "") => {
    const value = numberOfDigits(digits);
    if (value > LARGEST_PART) throw notADuration(text);
    return value;
  };
  // A year has 365 days, also when it is written as 12 months. Any further month has 30.
  const dateDays = (count(years) + Math.floor(count(months) / 12)) * 365 + (count(months) % 12) * 30 + count(days);
  const timeSeconds = (count(hours) * 60 + count(minutes)) * 60 + count(seconds);
  const timeDays = Math.floor(timeSeconds / SECONDS_PER_DAY);
  const fractionTicks = numberOfDigits(fraction.slice(0, FRACTION_DIGITS).padEnd(FRACTION_DIGITS, "0"));
  const ticks = (timeSeconds - timeDays * SECONDS_PER_DAY) * TICKS_PER_SECOND + fractionTicks;
  return sign === "-" ? createDuration(-dateDays - timeDays, -ticks) : createDuration(dateDays + timeDays, ticks);
}

function writeTime(ticks: number): string {
  const { hour, minute, second, fraction } = splitTime(ticks);
  const seconds =
    fraction === 0 ? writePart(second, "S") : `${second}.${trimmedFractionText(fraction, FRACTION_DIGITS)}S`;
  return writePart(hour, "H") + writePart(minute, "M") + seconds;
}

function writePart(count: number, letter: string): string {
  return count === 0 ? "" : Math.abs(count) + letter;
}

/** ISO 8601 durations, as `DataContractJsonSerializer`, `XmlSerializer` and OData put them on the wire. */
export const XmlConvert = /* @__PURE__ */ Object.freeze({
  /**
   * Reads a duration. A year has 365 days and a month 30. Weeks are a `FormatException`.
   * @example
   * XmlConvert.ToTimeSpan("PT1H30M"); // 01:30:00
   */
  ToTimeSpan(text: string): TimeSpan {
    const duration = readDuration(checkText("the text", text));
    if (!duration) throw new OverflowException(`${quote(text)} is out of range for TimeSpan.`);
    return timeSpanOf(duration);
  },

  /**
   * Writes a duration in days, hours, minutes and seconds.
   * @example
   * XmlConvert.ToString(TimeSpan.FromHours(36)); // "P1DT12H"
   */
  ToString(span: TimeSpan): string {
    if (!isOfType<TimeSpan>(span, "TimeSpan")) throw wrongArgument("the value", "a TimeSpan", span);
    const { days, ticks } = span._duration;
    if (days === 0 && ticks === 0) return "PT0S";
    const date = (days < 0 || ticks < 0 ? "-P" : "P") + writePart(days, "D");
    return ticks === 0 ? date : `${date}T${writeTime(Math.abs(ticks))}`;
  },
});
