import { GREGORIAN } from "../../engines/calendar/gregorian";
import { dateOfMoment, momentOfDate } from "../../engines/date/javascript-values";
import { createMoment, DATE_ONLY, type Moment, UNSPECIFIED } from "../../engines/date/moment";
import { LAST_DAY } from "../../ground/calendar-system";
import { checkRange } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { type DateTimeKind, DateTimeStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import type { Calendar } from "../calendars/calendar-base";
import { calendarSystemOf } from "../date-formatting/held-values";
import { parseDate, parseDateExactly } from "../parsing/date";
import { checkDate, checkDay, checkMoment, momentOf, momentOfType, wrongArgumentCount } from "./arguments";
import { CHECKED, constant } from "./construction";
import { checkKind, type DateTime, dateTimeOf } from "./date-time";
import { dateText } from "./iso-text";
import { DateValue } from "./moment-value";
import { momentOfExactText, momentOfText } from "./parse-or-throw";
import type { TimeOnly } from "./time-only";

const minValue = /* @__PURE__ */ constant(() => dateOnlyOf(0));
const maxValue = /* @__PURE__ */ constant(() => dateOnlyOf(LAST_DAY));

/**
 * A date in the years 1 to 9999, with no time of day and no zone. It never changes.
 *
 * @example
 * new DateOnly(2024, 3, 5).AddMonths(1).ToString("D", "en-GB"); // "Friday, 5 April 2024"
 */
export class DateOnly extends DateValue {
  /** @internal */
  declare readonly value: string;
  /** @internal */
  declare readonly _moment: Moment;

  /** 0001-01-01. */
  constructor();
  /** Months count from 1. A day that does not exist is an `ArgumentOutOfRangeException`. */
  constructor(year: number, month: number, day: number, calendar?: Calendar);
  /** @internal */
  constructor(checked: typeof CHECKED, days: number);
  constructor(...parts: unknown[]) {
    const days = parts[0] === CHECKED ? (parts[1] as number) : readArguments(parts);
    super();
    this.value = dateText(days);
    this._moment = createMoment(days, 0, DATE_ONLY);
  }

  /**
   * Reads a date in any of the culture's forms or in ISO 8601. A text that is no date, or has a time too, is a
   * `FormatException`. The styles may only allow white space.
   */
  static Parse(text: string, provider?: Provider | null, styles?: DateTimeStyles): DateOnly {
    return dateOnlyOn(momentOfText("DateOnly", DATE_ONLY, text, provider, styles));
  }

  /** `Parse`, which gives `undefined` for a text that does not fit. */
  static TryParse(
    text: string | null | undefined,
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateOnly | undefined {
    const moment = parseDate(text, provider, styles ?? DateTimeStyles.None, DATE_ONLY);
    return moment && dateOnlyOn(moment);
  }

  /** Reads a text in one format, or in the first of several that fits: `DateOnly.ParseExact("5.3.24", "d.M.yy")`. */
  static ParseExact(
    text: string,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateOnly {
    return dateOnlyOn(momentOfExactText("DateOnly", DATE_ONLY, text, format, provider, styles));
  }

  /** `ParseExact`, which gives `undefined` for a text that does not fit. */
  static TryParseExact(
    text: string | null | undefined,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ): DateOnly | undefined {
    const moment = parseDateExactly(text, format, provider, styles ?? DateTimeStyles.None, DATE_ONLY);
    return moment && dateOnlyOn(moment);
  }

  /** 0001-01-01. */
  static get MinValue(): DateOnly {
    return minValue();
  }

  /** 9999-12-31. */
  static get MaxValue(): DateOnly {
    return maxValue();
  }

  /** The date so many days after 0001-01-01. */
  static FromDayNumber(dayNumber: number): DateOnly {
    return dateOnlyOf(checkRange("the day number", dayNumber, 0, LAST_DAY));
  }

  /** The date that a `DateTime` shows, whatever its kind. */
  static FromDateTime(dateTime: DateTime): DateOnly {
    return dateOnlyOn(momentOf(dateTime));
  }

  /** The local date of a JavaScript `Date`. */
  static fromDate(date: Date): DateOnly {
    return dateOnlyOn(momentOfDate(checkDate(date)));
  }

  /** The days since 0001-01-01. Subtract two of them for the days between two dates. */
  get DayNumber(): number {
    return this._moment.days;
  }

  /** So many whole days later, or earlier if they are negative. */
  AddDays(days: number): this {
    return this._add(checkRange("days", days, -LAST_DAY, LAST_DAY));
  }

  /** This date at a time of day. The kind is unspecified by default. */
  ToDateTime(time: TimeOnly, kind: DateTimeKind = "Unspecified"): DateTime {
    const { ticks } = momentOfType("the time", "TimeOnly", time);
    return dateTimeOf(createMoment(this._moment.days, ticks, checkKind(kind)));
  }

  /** The format `d` in the current culture. */
  ToShortDateString(): string {
    return this.ToString("d");
  }

  /** The format `D` in the current culture. */
  ToLongDateString(): string {
    return this.ToString("D");
  }

  /** The start of this day in the host's zone, as a JavaScript `Date`. */
  toDate(): Date {
    return dateOfMoment(createMoment(this._moment.days, 0, UNSPECIFIED));
  }

  /** "2024-03-05", as `System.Text.Json` writes it. */
  toJSON(): string {
    return this.value;
  }

  /** @internal */
  get _typeName(): string {
    return "DateOnly";
  }

  /** @internal */
  _add(days: number): this {
    return dateOnlyOn(checkMoment(createMoment(this._moment.days + days, 0, DATE_ONLY))) as this;
  }
}

/** `days` is a day number in range. */
export function dateOnlyOf(days: number): DateOnly {
  // Adding 0 turns a negative zero into zero, which deep equality would tell apart.
  return new DateOnly(CHECKED, days + 0);
}

function dateOnlyOn(moment: Moment): DateOnly {
  return dateOnlyOf(moment.days);
}

function readArguments(parts: unknown[]): number {
  if (parts.length === 0) return 0;
  if (parts.length < 3 || parts.length > 4) {
    throw wrongArgumentCount("DateOnly", "a year, a month, a day and any calendar", parts.length);
  }
  const [year, month, day, calendar] = parts;
  const system = calendar == null ? GREGORIAN : calendarSystemOf(calendar);
  if (!system) throw wrongArgument("the calendar", "a Calendar", calendar);
  return checkDay(system, year, month, day);
}
