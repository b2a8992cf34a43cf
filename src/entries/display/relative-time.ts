import type { AnyDate } from "../../core/date-formatting/any-moment";
import { dateProperty } from "../../cultures/properties";
import { splitGregorian } from "../../engines/calendar";
import { DATE_ONLY, LOCAL, type Moment, momentAt, weekdayOf } from "../../engines/date";
import { checkRange, checkText } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import { serviceFor } from "../../ground/intl/services";
import { pluralOperand, readAmount, signed } from "../../shared/amount/amount";
import { phraseOfText, wordingOf } from "../../shared/amount/wording";
import { roundForDisplay } from "../../shared/amount/write";
import { DATE_NAMES, DIGIT_NAMES, DISPLAY_NAMES, NUMBER_NAMES } from "../../shared/options/option-names";
import { numbersOf, type OptionRules, readOptions } from "../../shared/options/read-options";
import { writeNumber } from "./numbers";
import { checkWidth, type Width } from "./width";
import { instantAt, momentWithDate, type Place, placeOf, writeAt, type ZoneOptions } from "./zones";

const UNITS = ["second", "minute", "hour", "day", "week", "month", "quarter", "year"] as const;

/** A unit of relative time. */
export type TimeUnit = (typeof UNITS)[number];

/** Options of `formatRelativeTime`. Days are those of the zone's calendar. */
export interface RelativeTimeOptions extends ZoneOptions {
  /** With `always`, "in 1 day" rather than "tomorrow". */
  numeric?: "auto" | "always";
  /** `long` unless given. */
  width?: Width;
  /** What a date is measured from; the present unless given. */
  now?: AnyDate;
  /** A date more than this many days away is shown as a date. */
  cutoffDays?: number;
  /** The .NET format of that date; `d` unless given. */
  format?: string;
}

const RELATIVE_RULES: OptionRules = {
  takes: ["timeZone", "numeric", "width", "now", "cutoffDays", "format"],
  knows: [DATE_NAMES, DIGIT_NAMES, DISPLAY_NAMES, NUMBER_NAMES],
  instead: { style: "width", unitDisplay: "width", date: "now" },
};

/** So many whole units. */
interface Distance {
  count: number;
  unit: TimeUnit;
  /** How many turns of the calendar lie between the ends. "Last year" is only true if that is the count too. */
  onCalendar?: number;
}

/** A date as a point in time, and as the number of its day in the zone. */
interface Point {
  moment: Moment;
  instant: number;
  day: number;
}

const SECONDS_PER_HOUR = 3600;

/** Shortly after midnight, "2 hours ago" says more than "yesterday". */
const HOURS_ACROSS_MIDNIGHT = 6;

/** More than lie between the years 1 and 9999. */
const MOST_DAYS = 4e6;

/**
 * A count of a unit, before or after now.
 *
 * @example formatRelativeTime(-3, "week", { culture: "en-US" }) // "3 weeks ago"
 */
export function formatRelativeTime(count: number, unit: TimeUnit, options?: RelativeTimeOptions): string;
/**
 * How far a date is from `now`, in whole units of the largest kind that fits.
 *
 * @example formatRelativeTime(new Date(Date.now() - 300_000), { culture: "en-US" }) // "5 minutes ago"
 */
export function formatRelativeTime(date: AnyDate, options?: RelativeTimeOptions): string;
export function formatRelativeTime(
  value: number | AnyDate,
  unitOrOptions?: TimeUnit | RelativeTimeOptions,
  optionsAfterUnit?: RelativeTimeOptions,
): string {
  const given = typeof value === "number" ? optionsAfterUnit : (unitOrOptions as RelativeTimeOptions | undefined);
  const options = readOptions(given, RELATIVE_RULES);
  const place = placeOf(options);
  if (typeof value === "number") {
    return writeDistance({ count: value, unit: checkChoice("the unit", unitOrOptions as TimeUnit, UNITS) }, options);
  }

  const from = pointOf(options.now ?? new Date(), place);
  const to = pointOf(value, place);
  const format = checkText("format", options.format ?? "d");
  const cutoff = options.cutoffDays ?? Infinity;
  if (cutoff !== Infinity) checkRange("cutoffDays", cutoff, 0, MOST_DAYS);
  if (Math.abs(to.day - from.day) > cutoff) return writeAt(place, to.moment, format);
  return writeDistance(distanceOnClock(from, to) ?? distanceInDays(from.day, to.day, place), options);
}

function pointOf(value: AnyDate, place: Place): Point {
  const moment = momentWithDate(value, place);
  const instant = instantAt(place, value, moment);
  const local = moment.kind === DATE_ONLY ? moment : momentAt(instant, place.zone(instant), LOCAL);
  return { moment, instant, day: local.days };
}

/** Nothing if the distance is better told in days, or if an end has no time of day. */
function distanceOnClock(from: Point, to: Point): Distance | undefined {
  if (from.moment.kind === DATE_ONLY || to.moment.kind === DATE_ONLY) return undefined;
  const seconds = Math.trunc((to.instant - from.instant) / 1000);
  if (Math.abs(seconds) < 60) return { count: seconds, unit: "second" };
  if (Math.abs(seconds) < SECONDS_PER_HOUR) return { count: Math.trunc(seconds / 60), unit: "minute" };
  const hours = Math.trunc(seconds / SECONDS_PER_HOUR);
  return from.day === to.day || Math.abs(hours) < HOURS_ACROSS_MIDNIGHT ? { count: hours, unit: "hour" } : undefined;
}

function distanceInDays(from: number, to: number, { data }: Place): Distance {
  const days = to - from;
  if (Math.abs(days) < 7) return { count: days, unit: "day" };

  const start = splitGregorian(from);
  const end = splitGregorian(to);
  const calendarMonths = (end.year - start.year) * 12 + end.month - start.month;
  if (Math.abs(days) < 30 || calendarMonths === 0) {
    const firstDayOfWeek = dateProperty(data, "FirstDayOfWeek") as number;
    const weekStart = (day: number) => day - weekdayOf(day + 7 - firstDayOfWeek);
    return { count: Math.trunc(days / 7), unit: "week", onCalendar: (weekStart(to) - weekStart(from)) / 7 };
  }

  const direction = Math.sign(days);
  const isLastMonthWhole = (end.day - start.day) * direction >= 0;
  const months = Math.max(Math.abs(calendarMonths) - (isLastMonthWhole ? 0 : 1), 1);
  if (months < 12) return { count: months * direction, unit: "month", onCalendar: calendarMonths };
  return { count: Math.floor(months / 12) * direction, unit: "year", onCalendar: end.year - start.year };
}

function writeDistance(distance: Distance, options: RelativeTimeOptions): string {
  const { count, unit, onCalendar = count } = distance;
  const wanted = checkChoice("numeric", options.numeric ?? "auto", ["auto", "always"]);
  const numeric = onCalendar === count ? wanted : "always";
  const style = checkWidth(options.width ?? "long");
  const data = numbersOf(options);
  const wording = wordingOf(data, ["relative", numeric, style], () =>
    serviceFor<Intl.RelativeTimeFormat>("RelativeTimeFormat", data.cultureName, { numeric, style }),
  );
  const { formatter } = wording;
  // The words tell the direction.
  const exact = readAmount(count, "the count");
  const rounded = roundForDisplay(signed(false, exact), {}, 3);
  const operand = pluralOperand(rounded[0]) * (exact.negative ? -1 : 1);
  const phrase = phraseOfText(wording, formatter.format(operand, unit), () => formatter.formatToParts(operand, unit));
  return writeNumber(rounded, { culture: options.culture, locale: options.locale }, phrase);
}
