import { dateOfMoment } from "../../engines/date/javascript-values";
import { isForeignLocalTime, offsetOf, toHostTime, toUniversal } from "../../engines/date/local-time";
import {
  createMoment,
  LOCAL,
  type Moment,
  type MomentKind,
  splitTime,
  UNSPECIFIED,
  UTC,
} from "../../engines/date/moment";
import { clamp } from "../../engines/date/range";
import { writeOffset } from "../../engines/date/writing/digits";
import { isHostDaylightTime } from "../../engines/zone";
import type { Provider } from "../../ground/culture-data";
import type { DateTimeKind, DateTimeStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { writeAllFormats } from "./all-formats";
import { checkMoment, readClock, withoutOmitted } from "./arguments";
import { CHECKED } from "./construction";
import { binaryOf, fileTimeOf, oleDateOf } from "./foreign-clocks";
import { dateAndTimeText, dateText } from "./iso-text";
import { DateAndTimeValue } from "./moment-value";

// DateOnly, TimeOnly and Calendar are built on DateTime, so its constructor knows each by a member that only it has.
/** A `DateOnly`. */
interface DateOnlyArgument {
  readonly DayNumber: number;
}
/** A `TimeOnly`. */
interface TimeOnlyArgument {
  ToTimeSpan(): unknown;
}
/** A `Calendar`. */
interface CalendarArgument {
  readonly TwoDigitYearMax: number;
}

/**
 * A date and a time of day in the years 1 to 9999, in ticks of 100 ns, that is UTC, local or unspecified. It never
 * changes. Values compare by their clock reading, whatever their kind.
 *
 * @example
 * new DateTime(2024, 3, 5, 15, 4, 0).ToString("f", "de-DE"); // "Dienstag, 5. März 2024 15:04"
 */
class DateTime extends DateAndTimeValue {
  /** @internal */
  declare readonly kind: DateTimeKind;
  /** @internal */
  declare readonly _moment: Moment;

  /** So many ticks of 100 ns after 0001-01-01. */
  constructor(ticks?: number | bigint, kind?: DateTimeKind);
  /** A `DateOnly` at a `TimeOnly`. */
  constructor(date: DateOnlyArgument, time: TimeOnlyArgument, kind?: DateTimeKind);
  /** Midnight on a day. Months count from 1, and a day that does not exist is an `ArgumentOutOfRangeException`. */
  constructor(year: number, month: number, day: number, calendar?: CalendarArgument);
  /** A day and a time. After the second come the millisecond, the microsecond, a calendar and a kind, each optional. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    ...rest: (number | CalendarArgument | DateTimeKind)[]
  );
  /** @internal */
  constructor(checked: typeof CHECKED, moment: Moment);
  constructor(...parts: unknown[]) {
    const moment = withNeededOffset(parts[0] === CHECKED ? (parts[1] as Moment) : readArguments(parts));
    const { hour, minute, second, fraction } = splitTime(moment.ticks);
    super();
    this.date = dateText(moment.days);
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.fraction = fraction;
    this.kind = nameOfKind(moment.kind);
    this._moment = moment;
  }

  // The static members are in date-time-statics.ts. with-statics.js says why.

  /**
   * Reads a date, a time or both, in any of the culture's forms or in ISO 8601. A text with a zone gives local time,
   * unless the styles say otherwise. A text that is no date is a `FormatException`.
   *
   * @example
   * DateTime.Parse("5 mars 2024 15:04", "fr-FR");
   */
  declare static Parse: (text: string, provider?: Provider | null, styles?: DateTimeStyles) => DateTime;

  /** `Parse`, which gives `undefined` for a text that does not fit. */
  declare static TryParse: (
    text: string | null | undefined,
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ) => DateTime | undefined;

  /** Reads a text in one format, or in the first of several that fits: `DateTime.ParseExact("5.3.24", "d.M.yy")`. */
  declare static ParseExact: (
    text: string,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ) => DateTime;

  /** `ParseExact`, which gives `undefined` for a text that does not fit. */
  declare static TryParseExact: (
    text: string | null | undefined,
    format: string | readonly string[],
    provider?: Provider | null,
    styles?: DateTimeStyles,
  ) => DateTime | undefined;

  /** The start of 0001-01-01, which is C#'s `default(DateTime)`. */
  declare static readonly MinValue: DateTime;

  /** The last tick of 9999-12-31. */
  declare static readonly MaxValue: DateTime;

  /** The start of 1970-01-01 in UTC. */
  declare static readonly UnixEpoch: DateTime;

  /** The present time in UTC, to the millisecond. */
  declare static readonly UtcNow: DateTime;

  /** The present time in the host's zone, to the millisecond. */
  declare static readonly Now: DateTime;

  /** The start of the present day in the host's zone. */
  declare static readonly Today: DateTime;

  /** The local time of a JavaScript `Date`. `toDate` gives the same `Date` back. */
  declare static fromDate: (date: Date) => DateTime;

  /** Reads an OLE Automation date, as Excel and COM have them: days since 1899-12-30, so 45356.5 is noon on 2024-03-05. */
  declare static FromOADate: (value: number) => DateTime;

  /** The local time of a Windows file time, which counts UTC ticks from 1601. */
  declare static FromFileTime: (fileTime: number | bigint) => DateTime;

  /** The UTC time of a Windows file time. */
  declare static FromFileTimeUtc: (fileTime: number | bigint) => DateTime;

  /** Reads what `ToBinary` gave, here or in .NET. A local value comes back as the same instant, in the host's zone. */
  declare static FromBinary: (value: number | bigint) => DateTime;

  /** The same clock reading with another kind. Nothing is converted. */
  declare static SpecifyKind: (value: DateTime, kind: DateTimeKind) => DateTime;

  /** From 28 to 31. Months count from 1. */
  declare static DaysInMonth: (year: number, month: number) => number;

  /** Whether a Gregorian year has a 29 February. */
  declare static IsLeapYear: (year: number) => boolean;

  /** -1 if `left` is earlier than `right`, 0 if they are the same, and 1 if it is later. */
  declare static Compare: (left: DateTime, right: DateTime) => number;

  /** C#'s `left == right`. */
  declare static Equals: (left: DateTime | null | undefined, right: DateTime | null | undefined) => boolean;

  /** Whether the clock reading is UTC, local or neither. */
  get Kind(): DateTimeKind {
    return this.kind;
  }

  /** The start of the same day, of the same kind. */
  get Date(): DateTime {
    return this._add(0, -this._moment.ticks);
  }

  /** The same instant in UTC. An unspecified value is taken for local time. */
  ToUniversalTime(): DateTime {
    return dateTimeOf(toUniversal(this._moment));
  }

  /** The same instant in the host's zone. An unspecified value is taken for UTC. */
  ToLocalTime(): DateTime {
    return this._moment.kind === LOCAL ? this : dateTimeOf(clamp(toHostTime(this._moment)));
  }

  /** Whether the host's zone has daylight saving time at this clock reading. It is `false` for a UTC value, and in a skipped hour. */
  IsDaylightSavingTime(): boolean {
    return isHostDaylightTime(this._moment);
  }

  /** The OLE Automation date, to the millisecond. A date before the year 100 is an `OverflowException`. */
  ToOADate(): number {
    return oleDateOf(this._moment);
  }

  /** The Windows file time. An unspecified value is taken for local time. */
  ToFileTime(): bigint {
    return fileTimeOf(toUniversal(this._moment));
  }

  /** The Windows file time. An unspecified value is taken for UTC. */
  ToFileTimeUtc(): bigint {
    return fileTimeOf(this._moment.kind === LOCAL ? toUniversal(this._moment) : this._moment);
  }

  /** The ticks and the kind in one 64-bit number, which `FromBinary` reads back. */
  ToBinary(): bigint {
    return binaryOf(this._moment);
  }

  /** The format `d` in the current culture. */
  ToShortDateString(): string {
    return this.ToString("d");
  }

  /** The format `D` in the current culture. */
  ToLongDateString(): string {
    return this.ToString("D");
  }

  /** The format `t` in the current culture. */
  ToShortTimeString(): string {
    return this.ToString("t");
  }

  /** The format `T` in the current culture. */
  ToLongTimeString(): string {
    return this.ToString("T");
  }

  /** This value in every pattern that a culture has for one standard format, or for all of them. */
  GetDateTimeFormats(format?: string | null, provider?: Provider | null): string[];
  /** This value in every pattern of every standard format of a culture. */
  GetDateTimeFormats(provider: Exclude<Provider, string>): string[];
  GetDateTimeFormats(format?: Provider | null, provider?: Provider | null): string[] {
    const isProviderAlone = typeof format === "object" && provider === undefined;
    return isProviderAlone
      ? writeAllFormats(this._moment, null, format)
      : writeAllFormats(this._moment, format, provider);
  }

  /** A JavaScript `Date`. An unspecified value is taken for local time. Ticks below a millisecond are cut. */
  toDate(): Date {
    return dateOfMoment(this._moment);
  }

  /** ISO 8601, as `System.Text.Json` writes it: with a Z if it is UTC, and with its offset if it is local. */
  toJSON(): string {
    const moment = this._moment;
    const clock = dateAndTimeText(moment);
    if (moment.kind === UNSPECIFIED) return clock;
    return clock + (moment.kind === UTC ? "Z" : writeOffset(offsetOf(moment), 3));
  }

  /** @internal */
  get _typeName(): string {
    return "DateTime";
  }

  /** @internal */
  _add(moreDays: number, moreTicks: number): this {
    const { days, ticks, kind, offset } = this._moment;
    const moment = checkMoment(createMoment(days + moreDays, ticks + moreTicks, kind, offset));
    // As in .NET, a value in the first of a repeated hour stays in it, and one parsed in another zone keeps its offset.
    // Only the host's offset can become out of date.
    if (offset !== undefined && isForeignLocalTime(moment) && !isForeignLocalTime(this._moment))
      moment.offset = undefined;
    return dateTimeOf(moment) as this;
  }
}

// Only the class in with-statics.js has the static members that are declared above. So from here its name is a type
// alone, and `DateTime.Parse` on it does not compile.
export type { DateTime };
export { DateTime as DateTimeWithoutStatics };

/** `moment` is in range, and of one of a `DateTime`'s kinds. */
export function dateTimeOf(moment: Moment): DateTime {
  return new DateTime(CHECKED, moment);
}

/**
 * Values that are equal in every way must have equal fields. So a moment keeps its offset only where the host's zone
 * would not give that one: in the first of a repeated hour, or when it was parsed in a provider's zone.
 */
function withNeededOffset(moment: Moment): Moment {
  return moment.offset === undefined ? moment : withoutNeedlessOffset(moment);
}

function withoutNeedlessOffset(moment: Moment): Moment {
  const { days, ticks, kind, offset } = moment;
  const bare = createMoment(days, ticks, kind);
  return kind === LOCAL && offsetOf(bare) !== offset ? moment : bare;
}

function nameOfKind(kind: Moment["kind"]): DateTimeKind {
  if (kind === UNSPECIFIED) return "Unspecified";
  return kind === UTC ? "Utc" : "Local";
}

export function checkKind(kind: unknown): MomentKind {
  switch (kind) {
    case "Unspecified":
      return UNSPECIFIED;
    case "Utc":
      return UTC;
    case "Local":
      return LOCAL;
    default:
      throw wrongArgument("kind", "a DateTimeKind", kind);
  }
}

/** A kind is a string. Whatever follows ticks must be one too. */
function endsInKind(parts: unknown[]): boolean {
  if (parts.length === 2) return typeof parts[0] !== "object";
  return parts.length > 2 && typeof parts[parts.length - 1] === "string";
}

function readArguments(given: unknown[]): Moment {
  if (given.length === 0) return createMoment(0, 0, UNSPECIFIED);
  const parts = withoutOmitted(given);
  if (!endsInKind(parts)) return readClock("DateTime", parts, UNSPECIFIED);
  return readClock("DateTime", withoutOmitted(parts.slice(0, -1)), checkKind(parts[parts.length - 1]));
}
