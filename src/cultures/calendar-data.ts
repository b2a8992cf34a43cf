// A calendar as culture data holds it, in both directions.

import { THAI_BUDDHIST, withYearLimit } from "../engines/calendar/defaults";
import { GREGORIAN } from "../engines/calendar/gregorian";
import { splitGregorian } from "../engines/calendar/gregorian-days";
import { HEBREW } from "../engines/calendar/hebrew";
import { hijri, JAPANESE, KOREAN, TAIWAN } from "../engines/calendar/optional";
import { PERSIAN } from "../engines/calendar/persian";
import { UM_AL_QURA } from "../engines/calendar/um-al-qura";
import { MILLISECONDS_PER_DAY } from "../engines/date/moment";
import type { CalendarSystem } from "../ground/calendar-system";
import { checkRange, isWhole } from "../ground/checks";
import { languageOf } from "../ground/culture-name";
import { ArgumentException, tagOf, wrongArgument } from "../ground/errors";
import { typeNameOf } from "../ground/library-object";
import { memberOf, type Values } from "./members";
import { withNames } from "./selected-calendar";

/** A calendar whose settings are not the usual ones. */
interface CalendarSettings {
  Name: string;
  TwoDigitYearMax: number;
  HijriAdjustment?: number;
}

/** How far from a calendar's usual `TwoDigitYearMax` a server may have set its own. */
const NEAR_YEARS = 100;
/** By the numbers of `CalendarAlgorithmType`. */
const ALGORITHMS = ["unknown", "solar", "lunar", "lunisolar"];
/** The languages of the Thai and Korean calendars, whose range of days is the Gregorian one's. */
const LANGUAGES_OF_LOOKALIKES = ["th", "ko"];

function defaultCalendars(): CalendarSystem[] {
  return [GREGORIAN, THAI_BUDDHIST, PERSIAN, UM_AL_QURA];
}

function allCalendars(): CalendarSystem[] {
  return defaultCalendars().concat(JAPANESE, TAIWAN, KOREAN, hijri(0), HEBREW);
}

function calendarNamed(name: string, className: unknown): CalendarSystem {
  const [found] = allCalendars().filter((calendar) => calendar.className === className);
  if (!found) throw wrongArgument(name, 'a calendar, or its class name such as "GregorianCalendar"', className);
  return found;
}

/** Its class name, unless it has settings of its own. On .NET Framework, the name alone would mean another year limit. */
export function calendarData(calendar: CalendarSystem, isFramework = false): string | CalendarSettings {
  const { className, twoDigitYearMax, adjustment } = calendar;
  const settings = { Name: className, TwoDigitYearMax: twoDigitYearMax };
  if (adjustment) return { ...settings, HijriAdjustment: adjustment };
  if (isFramework && calendar.isGregorian) return settings;
  return twoDigitYearMax === calendarNamed("Calendar", className).twoDigitYearMax ? className : settings;
}

/** What to register for a calendar, a class name or settings. A default calendar's name stays a name. */
export function checkCalendar(name: string, value: unknown, culture: string): string | CalendarSystem | undefined {
  const system = typeNameOf(value) ? (value as { _system?: CalendarSystem })._system : undefined;
  if (system) return system;
  // An object with a calendar's methods is another version's, whose arithmetic we cannot reach.
  if (tagOf(value) === "Object" && !(value as Values).GetYear) return checkSettings(name, value as Values, culture);
  const calendar = calendarNamed(name, value);
  return defaultCalendars().indexOf(calendar) < 0 ? withNames(calendar) : calendar.className;
}

function checkSettings(name: string, settings: Values, culture: string): CalendarSystem | undefined {
  const className = memberOf(settings, "Name");
  const isBlank = ["Name", "MinSupportedDateTime", "TwoDigitYearMax"].every((key) => memberOf(settings, key) == null);
  if (isBlank) return undefined;
  let calendar =
    className === undefined ? recognizeCalendar(name, settings, culture) : calendarNamed(`${name}.Name`, className);
  if (calendar.adjustment !== undefined) {
    calendar = hijri(checkRange(`${name}.HijriAdjustment`, memberOf(settings, "HijriAdjustment") ?? 0, -2, 2));
  }
  const given = memberOf(settings, "TwoDigitYearMax") ?? calendar.twoDigitYearMax;
  // 99 makes two digits stand for themselves. Any other limit is a year of the calendar.
  const least = given === 99 ? 99 : Math.max(calendar.firstYear, 99);
  const twoDigitYearMax = checkRange(`${name}.TwoDigitYearMax`, given, least, calendar.lastYear);
  return withYearLimit(calendar.isGregorian ? calendar : withNames(calendar), twoDigitYearMax);
}

/**
 * System.Text.Json, Json.NET and MicrosoftAjax write a calendar's properties, but not its class. This tells the class
 * from the properties.
 */
function recognizeCalendar(name: string, properties: Values, culture: string): CalendarSystem {
  const firstYear = yearOf(memberOf(properties, "MinSupportedDateTime"));
  const algorithm = algorithmOf(memberOf(properties, "AlgorithmType"));
  const alike = allCalendars().filter(
    (calendar) =>
      (firstYear === undefined || firstYear === splitGregorian(calendar.firstDay).year) &&
      (algorithm === undefined || algorithm === calendar.algorithm),
  );
  if (alike.length === 1) return alike[0];

  // Only a Gregorian calendar has a `CalendarType`.
  const hasLookalike = LANGUAGES_OF_LOOKALIKES.indexOf(languageOf(culture)) >= 0;
  const isGregorian = memberOf(properties, "CalendarType") !== undefined || (firstYear === 1 && !hasLookalike);
  const yearLimit = memberOf(properties, "TwoDigitYearMax");
  const likely = alike.filter((calendar) =>
    isGregorian
      ? calendar.isGregorian
      : isWhole(yearLimit) && Math.abs(calendar.twoDigitYearMax - yearLimit) <= NEAR_YEARS,
  );
  if (likely.length === 1) return likely[0];
  throw new ArgumentException(`${name} does not tell which calendar it is. Add its Name, such as "GregorianCalendar".`);
}

/** Takes ISO 8601, and the milliseconds of "/Date(…)/" or "@…@", which the server's zone has moved by some hours. */
function yearOf(date: unknown): number | undefined {
  const text = date instanceof Date ? String(date.getTime()) : date;
  if (typeof text !== "string") return undefined;
  const [, isoYear, milliseconds] = /^(\d{4})-|(-?\d+)/.exec(text) ?? [];
  return isoYear ? Number(isoYear) : new Date(Number(milliseconds) + MILLISECONDS_PER_DAY).getUTCFullYear();
}

/** Takes the enum's number or its name. */
function algorithmOf(type: unknown): string | undefined {
  if (typeof type === "string") return type.toLowerCase().replace("calendar", "");
  return isWhole(type) ? ALGORITHMS[type] : undefined;
}
