// A calendar as culture data holds it, in both directions.

import { THAI_BUDDHIST, withYearLimit } from "../engines/calendar/defaults";
import { GREGORIAN } from "../engines/calendar/gregorian";
import { HEBREW } from "../engines/calendar/hebrew";
import { withNames } from "../engines/calendar/names";
import { hijri, JAPANESE, KOREAN, TAIWAN } from "../engines/calendar/optional";
import { PERSIAN } from "../engines/calendar/persian";
import { UM_AL_QURA } from "../engines/calendar/um-al-qura";
import type { CalendarSystem } from "../ground/calendar-system";
import { checkRange } from "../ground/checks";
import { tagOf, wrongArgument } from "../ground/errors";
import { typeNameOf } from "../ground/library-object";
import { memberOf, type Values } from "./members";

/** A calendar whose settings are not the usual ones. */
interface CalendarSettings {
  Name: string;
  TwoDigitYearMax: number;
  HijriAdjustment?: number;
}

function defaultCalendars(): CalendarSystem[] {
  return [GREGORIAN, THAI_BUDDHIST, PERSIAN, UM_AL_QURA];
}

function calendarNamed(name: string, className: unknown): CalendarSystem {
  const all = defaultCalendars().concat(JAPANESE, TAIWAN, KOREAN, hijri(0), HEBREW);
  const [found] = all.filter((calendar) => calendar.className === className);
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
export function checkCalendar(name: string, value: unknown): string | CalendarSystem | undefined {
  const system = typeNameOf(value) ? (value as { _system?: CalendarSystem })._system : undefined;
  if (system) return system;
  // An object with a calendar's methods is another version's, whose arithmetic we cannot reach.
  if (tagOf(value) === "Object" && !(value as Values).GetYear) return checkSettings(name, value as Values);
  const calendar = calendarNamed(name, value);
  return defaultCalendars().indexOf(calendar) < 0 ? withNames(calendar) : calendar.className;
}

function checkSettings(name: string, settings: Values): CalendarSystem | undefined {
  const className = memberOf(settings, "Name");
  // System.Text.Json writes a calendar as an object with no name, which does not tell which calendar it is.
  if (className === undefined) return undefined;
  let calendar = calendarNamed(`${name}.Name`, className);
  if (calendar.adjustment !== undefined) {
    calendar = hijri(checkRange(`${name}.HijriAdjustment`, memberOf(settings, "HijriAdjustment") ?? 0, -2, 2));
  }
  const given = memberOf(settings, "TwoDigitYearMax") ?? calendar.twoDigitYearMax;
  // 99 makes two digits stand for themselves. Any other limit is a year of the calendar.
  const least = given === 99 ? 99 : Math.max(calendar.firstYear, 99);
  const twoDigitYearMax = checkRange(`${name}.TwoDigitYearMax`, given, least, calendar.lastYear);
  return withYearLimit(calendar.isGregorian ? calendar : withNames(calendar), twoDigitYearMax);
}
