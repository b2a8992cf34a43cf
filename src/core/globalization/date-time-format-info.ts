import { datesOfCulture } from "../../cultures/date-data";
import { dateSection } from "../../cultures/export";
import { dateProperty } from "../../cultures/properties";
import { resolveProvider } from "../../cultures/provider";
import { checkStrings, DATE_CHECKS } from "../../cultures/validate";
import { calendarOf } from "../../engines/calendar/defaults";
import { GREGORIAN } from "../../engines/calendar/gregorian";
import { lastingChanges } from "../../engines/data/changed-dates";
import { PATTERN_PROPERTIES } from "../../engines/date/all-patterns";
import type { CalendarSystem } from "../../ground/calendar-system";
import { checkRange, checkString, outOfRange } from "../../ground/checks";
import type {
  DateData,
  DateProperties,
  DateTimeFormatData,
  DateTimeFormatJson,
  Provider,
} from "../../ground/culture-data";
import type { CalendarWeekRule, DayOfWeek } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { shared } from "../../ground/state";
import type { Calendar } from "../calendars/calendar-base";
import { asReadOnly, frozenCopy } from "../writable";
import { calendarNames, calendarOn, checkCalendar } from "./culture-calendars";
import { FormatInfo } from "./format-info";
import {
  allStandardPatterns,
  listLetter,
  RFC_1123,
  SORTABLE,
  standardPatterns,
  UNIVERSAL_SORTABLE,
} from "./pattern-lists";
import { instanceNamed, sharedInstances } from "./shared-instances";
import { dateVariant } from "./variants";

/**
 * How a culture writes dates and times. A new one is a writable copy of the invariant culture's. An array that a
 * property gives is a copy, so assign it back after changing it.
 *
 * @example
 * const { DateTimeFormat } = new CultureInfo("en-US");
 * DateTimeFormat.ShortDatePattern = "yyyy-MM-dd";
 * formatDate(new Date(2024, 2, 5), "d", DateTimeFormat); // "2024-03-05"
 */
export class DateTimeFormatInfo extends FormatInfo<DateTimeFormatData, DateData> implements DateProperties {
  /** @internal Absent until one is selected. */
  declare _calendar?: Calendar;

  /** The invariant culture's dates, read-only. */
  static get InvariantInfo(): DateTimeFormatInfo {
    return infoOf("");
  }

  /** The current culture's dates. */
  static get CurrentInfo(): DateTimeFormatInfo {
    return infoOf(null);
  }

  /** The dates that a provider stands for: `GetInstance("de-DE")`. For `null`, the current culture's. */
  static GetInstance(provider: Provider | null | undefined): DateTimeFormatInfo {
    return infoOf(provider);
  }

  /** A read-only copy, or the object itself if it is read-only already. */
  static ReadOnly(info: DateTimeFormatInfo): DateTimeFormatInfo {
    return asReadOnly(info);
  }

  /**
   * The calendar in use. Setting it resets the names and date patterns that were set. One that is not among the
   * culture's `OptionalCalendars` is an `ArgumentOutOfRangeException`.
   */
  get Calendar(): Calendar {
    return this._calendar ?? this._defaultCalendar();
  }
  set Calendar(value: Calendar) {
    this._checkWritable("Calendar");
    const { className } = checkCalendar(value)._system;
    if (value === this.Calendar) return;
    const allowed = this._calendarNames();
    if (allowed.indexOf(className) < 0) {
      throw outOfRange(`the Calendar of "${this._cultureName}"`, allowed.join(" or "), className);
    }
    this._calendar = value;
    this._changes = lastingChanges(this._changes);
  }

  /** What `tt` writes before noon. */
  get AMDesignator(): string {
    return this._get("AMDesignator");
  }
  set AMDesignator(value: string) {
    this._set("AMDesignator", value);
  }

  /** What `tt` writes from noon on. */
  get PMDesignator(): string {
    return this._get("PMDesignator");
  }
  set PMDesignator(value: string) {
    this._set("PMDesignator", value);
  }

  /** What `/` in a pattern writes. */
  get DateSeparator(): string {
    return this._get("DateSeparator");
  }
  set DateSeparator(value: string) {
    this._set("DateSeparator", value);
  }

  /** What `:` in a pattern writes. */
  get TimeSeparator(): string {
    return this._get("TimeSeparator");
  }
  set TimeSeparator(value: string) {
    this._set("TimeSeparator", value);
  }

  /** The pattern of `F`. Setting the long date or the long time makes it those two again. */
  get FullDateTimePattern(): string {
    return this._get("FullDateTimePattern");
  }
  set FullDateTimePattern(value: string) {
    this._set("FullDateTimePattern", value);
  }

  /** The pattern of `D`, such as `"dddd, d. MMMM yyyy"`. */
  get LongDatePattern(): string {
    return this._get("LongDatePattern");
  }
  set LongDatePattern(value: string) {
    this._set("LongDatePattern", value);
  }

  /** The pattern of `d`, such as `"dd.MM.yyyy"`. */
  get ShortDatePattern(): string {
    return this._get("ShortDatePattern");
  }
  set ShortDatePattern(value: string) {
    this._set("ShortDatePattern", value);
  }

  /** The pattern of `T`, such as `"HH:mm:ss"`. */
  get LongTimePattern(): string {
    return this._get("LongTimePattern");
  }
  set LongTimePattern(value: string) {
    this._set("LongTimePattern", value);
  }

  /** The pattern of `t`, such as `"HH:mm"`. */
  get ShortTimePattern(): string {
    return this._get("ShortTimePattern");
  }
  set ShortTimePattern(value: string) {
    this._set("ShortTimePattern", value);
  }

  /** The pattern of `M`, such as `"d. MMMM"`. */
  get MonthDayPattern(): string {
    return this._get("MonthDayPattern");
  }
  set MonthDayPattern(value: string) {
    this._set("MonthDayPattern", value);
  }

  /** The pattern of `Y`, such as `"MMMM yyyy"`. */
  get YearMonthPattern(): string {
    return this._get("YearMonthPattern");
  }
  set YearMonthPattern(value: string) {
    this._set("YearMonthPattern", value);
  }

  /** The seven names that `dddd` writes, Sunday first. */
  get DayNames(): string[] {
    return this._get("DayNames");
  }
  set DayNames(value: string[]) {
    this._set("DayNames", value);
  }

  /** The seven names that `ddd` writes, Sunday first. */
  get AbbreviatedDayNames(): string[] {
    return this._get("AbbreviatedDayNames");
  }
  set AbbreviatedDayNames(value: string[]) {
    this._set("AbbreviatedDayNames", value);
  }

  /** The seven names for the head of a calendar, Sunday first. No format writes them. */
  get ShortestDayNames(): string[] {
    return this._get("ShortestDayNames");
  }
  set ShortestDayNames(value: string[]) {
    this._set("ShortestDayNames", value);
  }

  /** The 13 names that `MMMM` writes. The last is empty in a calendar of twelve months. */
  get MonthNames(): string[] {
    return this._get("MonthNames");
  }
  set MonthNames(value: string[]) {
    this._set("MonthNames", value);
  }

  /** The 13 names that `MMM` writes. */
  get AbbreviatedMonthNames(): string[] {
    return this._get("AbbreviatedMonthNames");
  }
  set AbbreviatedMonthNames(value: string[]) {
    this._set("AbbreviatedMonthNames", value);
  }

  /** The 13 names that `MMMM` writes beside a day's number, as Russian has "марта" for "март". */
  get MonthGenitiveNames(): string[] {
    return this._get("MonthGenitiveNames");
  }
  set MonthGenitiveNames(value: string[]) {
    this._set("MonthGenitiveNames", value);
  }

  /** The 13 names that `MMM` writes beside a day's number. */
  get AbbreviatedMonthGenitiveNames(): string[] {
    return this._get("AbbreviatedMonthGenitiveNames");
  }
  set AbbreviatedMonthGenitiveNames(value: string[]) {
    this._set("AbbreviatedMonthGenitiveNames", value);
  }

  /** The day on which the culture's week starts. */
  get FirstDayOfWeek(): DayOfWeek {
    return this._get("FirstDayOfWeek");
  }
  set FirstDayOfWeek(value: DayOfWeek) {
    this._set("FirstDayOfWeek", value);
  }

  /** Which week is the first of the culture's year. */
  get CalendarWeekRule(): CalendarWeekRule {
    return this._get("CalendarWeekRule");
  }
  set CalendarWeekRule(value: CalendarWeekRule) {
    this._set("CalendarWeekRule", value);
  }

  /** The culture's name for the calendar in use, such as `"Gregorianischer Kalender"`. */
  get NativeCalendarName(): string {
    return this._get("NativeCalendarName");
  }

  /** The pattern of `R`, the same in every culture: Tue, 05 Mar 2024 15:04:05 GMT. */
  get RFC1123Pattern(): string {
    return RFC_1123;
  }

  /** The pattern of `s`, the same in every culture: 2024-03-05T15:04:05. */
  get SortableDateTimePattern(): string {
    return SORTABLE;
  }

  /** The pattern of `u`, the same in every culture: 2024-03-05 15:04:05Z. */
  get UniversalSortableDateTimePattern(): string {
    return UNIVERSAL_SORTABLE;
  }

  /** The full name of a day of the week. */
  GetDayName(day: DayOfWeek): string {
    return dayName(this._dates().lookUp("DayNames"), day);
  }

  /** The abbreviated name of a day of the week. */
  GetAbbreviatedDayName(day: DayOfWeek): string {
    return dayName(this._dates().lookUp("AbbreviatedDayNames"), day);
  }

  /** The shortest name of a day of the week. */
  GetShortestDayName(day: DayOfWeek): string {
    return dayName(this._dates().lookUp("ShortestDayNames"), day);
  }

  /** The full name of a month, from 1 to 13. */
  GetMonthName(month: number): string {
    return monthName(this._dates().lookUp("MonthNames"), month);
  }

  /** The abbreviated name of a month, from 1 to 13. */
  GetAbbreviatedMonthName(month: number): string {
    return monthName(this._dates().lookUp("AbbreviatedMonthNames"), month);
  }

  /** The name of an era of the calendar in use. The first era is 1, and 0 means the current one. */
  GetEraName(era: number): string {
    return eraName(this._get("EraNames"), era);
  }

  /** The abbreviated name of an era, numbered as in `GetEraName`. */
  GetAbbreviatedEraName(era: number): string {
    return eraName(this._get("AbbreviatedEraNames"), era);
  }

  /** The number of the era with this full or abbreviated name, in any case, or -1. */
  GetEra(name: string): number {
    const wanted = checkString("the era's name", name).toLowerCase();
    for (const era of this.Calendar.Eras) {
      const names = [this.GetEraName(era), this.GetAbbreviatedEraName(era)];
      if (names.some((text) => text.toLowerCase() === wanted)) return era;
    }
    return -1;
  }

  /** The culture's patterns for one standard format, the one in use first. With no format, those for all. */
  GetAllDateTimePatterns(format?: string): string[] {
    return format === undefined ? allStandardPatterns(this._dates()) : standardPatterns(this._dates(), format);
  }

  /** Sets the patterns of `d`, `D`, `t`, `T` or `y`. The first is the one that formats. */
  SetAllDateTimePatterns(patterns: string[], format: string): void {
    this._checkWritable("patterns");
    const list = checkStrings("patterns", patterns);
    const letter = listLetter(format);
    if (!letter) throw wrongArgument("format", "d, D, t, T or y", format);
    const AllPatterns = { ...this._get("AllPatterns"), [letter]: list };
    this._set(PATTERN_PROPERTIES[letter], list[0]);
    this._changes = { ...this._changes, AllPatterns };
  }

  /** This object for `"DateTimeFormatInfo"`, and otherwise `null`. */
  GetFormat(type: string): unknown {
    return type === "DateTimeFormatInfo" ? this : null;
  }

  /** The properties, eras and patterns as plain data, which `registerCulture` takes as a culture's `DateTimeFormat`. */
  toJSON(): DateTimeFormatJson & Pick<DateTimeFormatInfo, FixedProperty> {
    const { IsReadOnly, RFC1123Pattern, SortableDateTimePattern, UniversalSortableDateTimePattern } = this;
    const fixed = { IsReadOnly, RFC1123Pattern, SortableDateTimePattern, UniversalSortableDateTimePattern };
    return { ...dateSection(this._dates()), ...fixed };
  }

  /** @internal */
  get _typeName(): string {
    return "DateTimeFormatInfo";
  }

  /** @internal */
  _describe(): string {
    return this._calendar ? `${super._describe()}, ${this._calendar._system.className}` : super._describe();
  }

  /** @internal */
  _dates(): DateData {
    const { current } = this._binding();
    const isValid =
      current?.revision === shared().revision &&
      current.changes === this._changes &&
      current.calendar?._system === current.system &&
      current.calendar?._hasChosenYearLimit === current.hasChosenYearLimit;
    return isValid ? current.data : this._renew();
  }

  /** @internal */
  _renew(): DateData {
    const binding = this._binding();
    const original = datesOfCulture(this._culture());
    // Until someone holds a calendar, none can have been changed, and Intl need not be asked for the default one.
    const isCalendarHeld = this._calendar !== undefined || binding.defaultCalendar !== undefined;
    const calendar = isCalendarHeld ? this.Calendar : undefined;
    const system = calendar?._system;
    const isOriginal = !system && !this._isChanged();
    const data = isOriginal ? original : dateVariant(original, this._systemInUse(original, system), this._changes);
    const hasChosenYearLimit = calendar?._hasChosenYearLimit;
    binding.current = {
      data,
      revision: shared().revision,
      changes: this._changes,
      calendar,
      system,
      hasChosenYearLimit,
    };
    return data;
  }

  /** @internal A Gregorian calendar that is selected as it comes has the year limit of the culture's runtime. */
  _systemInUse(original: DateData, held: CalendarSystem | undefined): CalendarSystem {
    const hasUsualLimit = this._calendar?._system === GREGORIAN && !this._calendar._hasChosenYearLimit;
    if (!hasUsualLimit) return held ?? original.calendar();
    return calendarOf(GREGORIAN.className, this._changes.Runtime ?? original.lookUp("Runtime"));
  }

  /** @internal Made on first use, since Intl must be asked which calendar it is. */
  _defaultCalendar(): Calendar {
    const binding = this._binding();
    const origin = datesOfCulture(this._culture()).calendar();
    if (binding.defaultCalendar?.origin !== origin) {
      const calendar = calendarOn(origin);
      binding.defaultCalendar = { origin, calendar: this.IsReadOnly ? frozenCopy(calendar) : calendar };
      binding.current = undefined;
    }
    return binding.defaultCalendar.calendar;
  }

  /** @internal */
  _calendarNames(): string[] {
    return calendarNames(this._cultureName, this._defaultCalendar());
  }

  /** @internal */
  _copy(isReadOnly: boolean): this {
    const copy = super._copy(isReadOnly);
    if (this._calendar) copy._calendar = this._calendar._copy(isReadOnly);
    const binding = copy._binding();
    if (binding.defaultCalendar) {
      const { origin, calendar } = binding.defaultCalendar;
      binding.defaultCalendar = { origin, calendar: calendar._copy(isReadOnly) };
    }
    return copy;
  }

  /** @internal */
  _get<Name extends keyof DateTimeFormatData>(property: Name): NonNullable<DateTimeFormatData[Name]> {
    return dateProperty(this._dates(), property);
  }

  /** @internal */
  _set(property: keyof DateProperties, value: unknown): void {
    this._change(property, value, DATE_CHECKS[property]);
    // As in .NET, a new long pattern makes the full one follow it again.
    if (property === "LongDatePattern" || property === "LongTimePattern") {
      this._changes = { ...this._changes, FullDateTimePattern: null };
    }
  }
}

type FixedProperty = "IsReadOnly" | "RFC1123Pattern" | "SortableDateTimePattern" | "UniversalSortableDateTimePattern";

const INSTANCES = /* @__PURE__ */ sharedInstances((name) => frozenCopy(new DateTimeFormatInfo()._bind(name)));

function infoOf(provider: Provider | null | undefined): DateTimeFormatInfo {
  const source = resolveProvider(provider, "DateTimeFormatInfo");
  if (typeof source === "string") return instanceNamed(INSTANCES, source);
  return source.GetFormat("DateTimeFormatInfo") as DateTimeFormatInfo;
}

function dayName(names: string[], day: DayOfWeek): string {
  return names[checkRange("day", day, 0, 6)];
}

function monthName(names: string[], month: number): string {
  return names[checkRange("month", month, 1, 13) - 1];
}

function eraName(names: string[], era: number): string {
  const isCurrent = checkRange("era", era, 0, names.length) === 0;
  return names[isCurrent ? names.length - 1 : era - 1];
}
