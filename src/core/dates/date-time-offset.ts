import { momentOfDate } from "../../engines/date/javascript-values";
import { offsetOf, toHostTime, toLocal, toUniversal } from "../../engines/date/local-time";
import {
  createMoment,
  type Moment,
  millisecondsOf,
  momentAt,
  namesInstant,
  shifted,
  splitTime,
  TICKS_PER_DAY,
  TICKS_PER_MINUTE,
  UNSPECIFIED,
  UTC,
  WITH_OFFSET,
} from "../../engines/date/moment";
import { clamp, isInRange, isNearEnd, MOST_OFFSET_MINUTES } from "../../engines/date/range";
import { writeOffset } from "../../engines/date/writing/digits";
import { LAST_DAY } from "../../ground/calendar-system";
import { checkRange, outOfRange } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import type { Calendar } from "../calendars/calendar-base";
import { parseDate, parseDateExactly } from "../parsing/date";
import { checkDate, checkMoment, durationOf, momentOf, readClock, withoutOmitted } from "./arguments";
import { CHECKED, constant } from "./construction";
import type { DateOnly } from "./date-only";
import { type DateTime, dateTimeOf } from "./date-time";
import { areEqual } from "./equality";
import { fileTimeOf, momentOfFileTime } from "./foreign-clocks";
import { dateAndTimeText, dateText } from "./iso-text";
import { compareValues, DateAndTimeValue } from "./moment-value";
import { momentOfExactText, momentOfText } from "./parse-or-throw";
import { ticksOf } from "./ticks";
import type { TimeOnly } from "./time-only";
import { checkedTimeSpan, type TimeSpan } from "./time-span";

/** The Unix times of 0001-01-01 and of the last second of 9999. */
const FIRST_UNIX_SECOND = -62_135_596_800;
const LAST_UNIX_SECOND = 253_402_300_799;

const minValue = /* @__PURE__ */ constant(() => dateTimeOffsetOf(createMoment(0, 0, WITH_OFFSET, 0)));
const maxValue = /* @__PURE__ */ constant(() =>
  dateTimeOffsetOf(createMoment(LAST_DAY, TICKS_PER_DAY - 1, WITH_OFFSET, 0)),
);
const unixEpoch = /* @__PURE__ */ constant(() => atUnixTime(0));

/**
 * A date and a time of day with their offset from UTC, which is whole minutes within 14 hours. It never changes. Values
 * compare by their instant, whatever their offset.
 *
 * @example
 * DateTimeOffset.Parse("2024-03-05T15:04+02:00").ToUniversalTime().toJSON(); // "2024-03-05T13:04:00+00:00"
 */
export class DateTimeOffset extends DateAndTimeValue {
  /** @internal */
  declare readonly offsetMinutes: number;
  /** @internal */
  declare readonly _moment: Moment;

  /** A `DateTime`'s clock reading. The offset is by default 0 for a UTC value, and the host's for any other. */
  constructor(dateTime?: DateTime, offset?: TimeSpan);
  /** A clock reading of so many ticks of 100 ns after 0001-01-01. */
  constructor(ticks: number | bigint, offset: TimeSpan);
  /** A date at a time of day. */
  constructor(date: DateOnly, time: TimeOnly, offset: TimeSpan);
  /** A day and a time. Between the second and the offset come the millisecond, the microsecond and a calendar, each optional. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    ...rest: [...(number | Calendar)[], TimeSpan]
  );
  /** @internal */
  constructor(checked: typeof CHECKED, moment: Moment);
  constructor(...parts: unknown[]) {
    const moment = parts[0] === CHECKED ? (parts[1] as Moment) : checkClockAndInstant(readArguments(parts));
    const { hour, minute, second, fraction } = splitTime(moment.ticks);
    super();
    this.date = dateText(moment.days);
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.fraction = fraction;
    this.offsetMinutes = moment.offset as number;
    this._moment = moment;
  }

  /**
   * Reads a date and a time in any of the culture's forms or in ISO 8601. A text with no offset is in the provider's
   * `timeZone`, or else in the host's zone. A text that is no date is a `FormatException`.
   *
   * @example
   * DateTimeOffset.Parse("2024-07-01 00:00", { locale: "en-US", timeZone: "America/New_York" }); // at -04:00
   */
  static Parse(text: string, provider?: Provider | null, styles?: DateTimeStyles): DateTimeOffset {
    return dateTimeOffsetOf(momentOfText("DateTimeOffset", WITH_OFFSET, text, provider, styles));
  }

  /** `Parse`, which gives `undefined` for a text that does not fit. */
  static TryParse(
    text: string | null | undefined,
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateTimeOffset | undefined {
    const moment = parseDate(text, provider, styles ?? DateTimeStyles.None, WITH_OFFSET);
    return moment && dateTimeOffsetOf(moment);
  }

  /** Reads a text in one format, or in the first of several that fits: `DateTimeOffset.ParseExact(text, "O")`. */
  static ParseExact(
    text: string,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateTimeOffset {
    return dateTimeOffsetOf(momentOfExactText("DateTimeOffset", WITH_OFFSET, text, format, provider, styles));
  }

  /** `ParseExact`, which gives `undefined` for a text that does not fit. */
  static TryParseExact(
    text: string | null | undefined,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateTimeOffset | undefined {
    const moment = parseDateExactly(text, format, provider, styles ?? DateTimeStyles.None, WITH_OFFSET);
    return moment && dateTimeOffsetOf(moment);
  }

  /** The start of 0001-01-01 in UTC. */
  static get MinValue(): DateTimeOffset {
    return minValue();
  }

  /** The last tick of 9999-12-31 in UTC. */
  static get MaxValue(): DateTimeOffset {
    return maxValue();
  }

  /** The start of 1970-01-01 in UTC. */
  static get UnixEpoch(): DateTimeOffset {
    return unixEpoch();
  }

  /** The present time with an offset of 0, to the millisecond. */
  static get UtcNow(): DateTimeOffset {
    return atUnixTime(Date.now());
  }

  /** The present time with the host's offset, to the millisecond. */
  static get Now(): DateTimeOffset {
    return atUnixTime(Date.now()).ToLocalTime();
  }

  /** The instant of a JavaScript `Date`, with the offset of the host's zone or of `timeZone`. */
  static fromDate(date: Date, timeZone?: TimeZoneArgument | null): DateTimeOffset {
    const offset = offsetOf(momentOfDate(checkDate(date), timeZone));
    return dateTimeOffsetOf(clamp(momentAt(date.getTime(), offset, WITH_OFFSET)));
  }

  /** So many whole milliseconds after 1970-01-01, with an offset of 0. */
  static FromUnixTimeMilliseconds(milliseconds: number | bigint): DateTimeOffset {
    return atUnixTime(checkUnixTime(milliseconds, FIRST_UNIX_SECOND * 1000, LAST_UNIX_SECOND * 1000 + 999));
  }

  /** So many whole seconds after 1970-01-01, with an offset of 0. */
  static FromUnixTimeSeconds(seconds: number | bigint): DateTimeOffset {
    return atUnixTime(checkUnixTime(seconds, FIRST_UNIX_SECOND, LAST_UNIX_SECOND) * 1000);
  }

  /** The instant of a Windows file time, which counts UTC ticks from 1601, with the host's offset. */
  static FromFileTime(fileTime: number | bigint): DateTimeOffset {
    const local = toLocal(momentOfFileTime(fileTime), WITH_OFFSET);
    if (!isInRange(local)) throw wrongArgument("the file time", "before the year 10000 in the host's zone", fileTime);
    return dateTimeOffsetOf(local);
  }

  /** -1 if `left` is an earlier instant than `right`, 0 if it is the same, and 1 if it is later. */
  static Compare(left: DateTimeOffset, right: DateTimeOffset): number {
    return compareValues("DateTimeOffset", left, right);
  }

  /** C#'s `left == right`: whether they are the same instant. */
  static Equals(left: DateTimeOffset | null | undefined, right: DateTimeOffset | null | undefined): boolean {
    return areEqual("DateTimeOffset", left, right);
  }

  /** How far the clock is ahead of UTC. */
  get Offset(): TimeSpan {
    return checkedTimeSpan(0, this.TotalOffsetMinutes * TICKS_PER_MINUTE);
  }

  /** The minutes that the clock is ahead of UTC: the opposite of a `Date`'s `getTimezoneOffset()`. */
  get TotalOffsetMinutes(): number {
    return this.offsetMinutes;
  }

  /** The clock reading without its offset, of unspecified kind. */
  get DateTime(): DateTime {
    return dateTimeOf(createMoment(this._moment.days, this._moment.ticks, UNSPECIFIED));
  }

  /** The start of the day that the clock shows, of unspecified kind. */
  get Date(): DateTime {
    return dateTimeOf(createMoment(this._moment.days, 0, UNSPECIFIED));
  }

  /** The same instant as a UTC `DateTime`. */
  get UtcDateTime(): DateTime {
    return dateTimeOf(toUniversal(this._moment));
  }

  /** The same instant as a local `DateTime`. */
  get LocalDateTime(): DateTime {
    return dateTimeOf(clamp(toHostTime(toUniversal(this._moment))));
  }

  /** The instant, in ticks of 100 ns since 0001-01-01 in UTC. */
  get UtcTicks(): bigint {
    return ticksOf(toUniversal(this._moment));
  }

  /** The same instant on a clock with another offset. */
  ToOffset(offset: TimeSpan): DateTimeOffset {
    const universal = toUniversal(this._moment);
    const duration = durationOf(offset);
    const { days, ticks } = checkMoment(
      createMoment(universal.days + duration.days, universal.ticks + duration.ticks, UTC),
    );
    return dateTimeOffsetOf(createMoment(days, ticks, WITH_OFFSET, checkOffset(offset)));
  }

  /** The same instant with an offset of 0. */
  ToUniversalTime(): DateTimeOffset {
    return dateTimeOffsetOf(shifted(this._moment, -this.TotalOffsetMinutes, WITH_OFFSET, 0));
  }

  /** The same instant with the host's offset. */
  ToLocalTime(): DateTimeOffset {
    return dateTimeOffsetOf(clamp(toLocal(toUniversal(this._moment), WITH_OFFSET)));
  }

  /** The whole milliseconds since 1970-01-01 in UTC, as a `number`, which holds every such time exactly. */
  ToUnixTimeMilliseconds(): number {
    return millisecondsOf(toUniversal(this._moment));
  }

  /** The whole seconds since 1970-01-01 in UTC. */
  ToUnixTimeSeconds(): number {
    return Math.floor(this.ToUnixTimeMilliseconds() / 1000);
  }

  /** The Windows file time. An instant before 1601 is an `ArgumentOutOfRangeException`. */
  ToFileTime(): bigint {
    return fileTimeOf(toUniversal(this._moment));
  }

  /** Whether `other` is the same instant, and has the same offset too. */
  EqualsExact(other: DateTimeOffset): boolean {
    return this.Equals(other) && this.TotalOffsetMinutes === other.TotalOffsetMinutes;
  }

  /** The same instant as a JavaScript `Date`. Ticks below a millisecond are cut. */
  toDate(): Date {
    return new Date(this.ToUnixTimeMilliseconds());
  }

  /** ISO 8601 with the offset, as `System.Text.Json` writes it. */
  toJSON(): string {
    return dateAndTimeText(this._moment) + writeOffset(this.offsetMinutes, 3);
  }

  /** @internal */
  get _typeName(): string {
    return "DateTimeOffset";
  }

  /** @internal */
  _add(moreDays: number, moreTicks: number): this {
    const { days, ticks, offset } = this._moment;
    return dateTimeOffsetOf(createMoment(days + moreDays, ticks + moreTicks, WITH_OFFSET, offset)) as this;
  }
}

/** `moment` has an offset. Its clock reading and its instant are checked for range. */
export function dateTimeOffsetOf(moment: Moment): DateTimeOffset {
  return new DateTimeOffset(CHECKED, checkClockAndInstant(moment));
}

function checkClockAndInstant(moment: Moment): Moment {
  if (isNearEnd(moment)) {
    checkMoment(moment);
    checkMoment(shifted(moment, -offsetOf(moment), UTC));
  }
  // "-00:00" is a negative zero, which deep equality would tell from zero.
  return moment.offset === 0 ? createMoment(moment.days, moment.ticks, WITH_OFFSET, 0) : moment;
}

function atUnixTime(milliseconds: number): DateTimeOffset {
  return dateTimeOffsetOf(momentAt(milliseconds, 0, WITH_OFFSET));
}

function checkUnixTime(time: number | bigint, first: number, last: number): number {
  return checkRange("the Unix time", typeof time === "bigint" ? Number(time) : time, first, last);
}

/** The minutes of an offset, as an integer to the engine too. */
function checkOffset(offset: unknown): number {
  const duration = durationOf(offset, "the offset");
  const minutes = duration.ticks / TICKS_PER_MINUTE;
  if (Math.floor(minutes) !== minutes) throw wrongArgument("the offset", "whole minutes", String(offset));
  if (duration.days !== 0 || Math.abs(minutes) > MOST_OFFSET_MINUTES) {
    throw outOfRange("the offset", "within 14 hours", String(offset));
  }
  return minutes | 0;
}

/** A UTC or local `DateTime` has an offset of its own, which a given one must match. */
function readDateTime(dateTime: unknown, offset: unknown): Moment {
  const moment = momentOf(dateTime);
  if (offset === undefined) return shifted(moment, 0, WITH_OFFSET, offsetOf(moment));
  if (namesInstant(moment.kind)) checkSameOffset(offset, offsetOf(moment));
  return shifted(moment, 0, WITH_OFFSET, checkOffset(offset));
}

function checkSameOffset(offset: unknown, own: number): void {
  const given = durationOf(offset, "the offset");
  if (given.days === 0 && given.ticks === own * TICKS_PER_MINUTE) return;
  throw wrongArgument("the offset", `${writeOffset(own, 3)}, as the DateTime's kind says`, String(offset));
}

function readArguments(given: unknown[]): Moment {
  if (given.length === 0) return createMoment(0, 0, WITH_OFFSET, 0);
  const parts = withoutOmitted(given);
  const startsWithDateTime = parts.length === 1 || (parts.length === 2 && typeof parts[0] === "object");
  if (startsWithDateTime) return readDateTime(parts[0], parts[1]);
  const offset = checkOffset(parts[parts.length - 1]);
  return readClock("DateTimeOffset", withoutOmitted(parts.slice(0, -1)), WITH_OFFSET, offset);
}
