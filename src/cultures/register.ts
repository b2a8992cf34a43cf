// Checks culture data, and registers it.

import { INVARIANT_DATES } from "../engines/data/tables/invariant-dates";
import { INVARIANT_NUMBERS } from "../engines/data/tables/invariant-numbers";
import { PATTERN_LETTERS } from "../engines/date/all-patterns";
import { checkString } from "../ground/checks";
import type { CamelCaseCultureData, CultureData, DateTimeFormatData, NumberProperties } from "../ground/culture-data";
import { checkName } from "../ground/culture-name";
import { CalendarWeekRule, DayOfWeek, DigitShapes } from "../ground/enums";
import { ArgumentException } from "../ground/errors";
import { isOfType } from "../ground/library-object";
import { type RegisteredCulture, shared } from "../ground/state";
import { calendarData, checkCalendar } from "./calendar-data";
import { checkObject, memberOf, type Values } from "./members";
import { forgetCultures } from "./registry";
import { INVARIANT_DETAILS } from "./tables/invariant-details";
import { type Check, checkRuntime, checkStrings, DATE_CHECKS, NUMBER_CHECKS } from "./validate";

/** `JsonStringEnumConverter` writes the values of these properties by name. */
const ENUMS: Record<string, Record<string, number> | undefined> = {
  FirstDayOfWeek: DayOfWeek,
  CalendarWeekRule,
  DigitSubstitution: DigitShapes,
};

/**
 * Gives a culture's name this data in place of Intl's. A property that is left out comes from Intl or from a parent,
 * and registering a name again replaces its data. A wrong property is an `ArgumentException`, and registers nothing.
 *
 * @example
 * registerCulture({ Name: "en-CH", DateTimeFormat: { ShortDatePattern: "dd.MM.yyyy" } });
 */
export function registerCulture(data: CultureData | CamelCaseCultureData): void {
  const { name, sections } = checkCultureData(data);
  if (!name) return;
  shared().registered.set(name, sections);
  forgetCultures();
}

/** The spelled name of culture data, and a checked copy of its sections. */
export function checkCultureData(data: unknown): { name: string; sections: RegisteredCulture } {
  const values = checkObject("the culture data", data, "CultureInfo");
  checkIsNotForeign(values);
  const name = checkName(checkString("Name", memberOf(values, "Name")));
  const sections = {
    NumberFormat: checkNumbers(memberOf(values, "NumberFormat")),
    DateTimeFormat: checkDates("DateTimeFormat", memberOf(values, "DateTimeFormat"), name),
    GregorianDateTimeFormat: checkDates("GregorianDateTimeFormat", memberOf(values, "GregorianDateTimeFormat"), name),
  };
  const runtime = checkRuntime("Runtime", memberOf(values, "Runtime"));
  if (runtime) {
    sections.NumberFormat = { ...sections.NumberFormat, Runtime: runtime };
    sections.DateTimeFormat = { ...sections.DateTimeFormat, Runtime: runtime };
  }
  if (!name) checkStaysInvariant(sections);
  return { name, sections };
}

/** These have a name too, and would otherwise register little or nothing. */
function checkIsNotForeign({ calendars, numberFormat, dateTimeFormat, eras }: Values): void {
  if (calendars || (numberFormat as Values)?.pattern || eras || (dateTimeFormat as Values)?.eras) {
    throw new ArgumentException(
      "This is a culture of Globalize, Kendo or MicrosoftAjax. Convert it with toCultureData of dotnet-culture/framework.",
    );
  }
}

/** A format info holds more than its properties, such as its eras. Its JSON has all of it. */
function checkSection(name: string, section: unknown, typeName: string): Values {
  const values = checkObject(name, section, typeName);
  return isOfType(section, typeName) ? (values.toJSON as () => Values)() : values;
}

function checkProperties(section: string, values: Values, checks: Record<string, Check<unknown>>): Values {
  // `null` keeps a parent's runtime from showing through, and spares a culture that has all its data a look at Intl.
  const checked: Values = { Runtime: checkRuntime(`${section}.Runtime`, memberOf(values, "Runtime")) ?? null };
  for (const property of Object.keys(checks)) {
    const value = memberOf(values, property);
    if (value === undefined) continue;
    checked[property] = checks[property](`${section}.${property}`, enumMember(property, value) ?? value);
  }
  return checked;
}

function enumMember(property: string, value: unknown): number | undefined {
  const members = ENUMS[property];
  if (!members || typeof value !== "string") return undefined;
  const [name] = Object.keys(members).filter((member) => member.toLowerCase() === value.toLowerCase());
  return members[name];
}

function checkNumbers(section: unknown): Partial<NumberProperties> | undefined {
  if (section == null) return undefined;
  const checks = { ...NUMBER_CHECKS, NativeDigits: checkExportedDigits };
  return checkProperties("NumberFormat", checkSection("NumberFormat", section, "NumberFormatInfo"), checks);
}

/**
 * Before .NET 7, a culture whose digits take two UTF-16 units each, such as ccp, has the ten halves of its first five.
 * System.Text.Json writes U+FFFD for each half, and then nothing is left to register.
 */
function checkExportedDigits(name: string, value: unknown): string[] | undefined {
  const digits = checkStrings(name, value);
  const units = digits.join("");
  if (/^\ufffd{10}$/.test(units)) return undefined;
  const areHalves = digits.length === 10 && /^([\ud800-\udbff][\udc00-\udfff]){5}$/.test(units);
  const digitFor = (_: unknown, digit: number) => units[0] + String.fromCharCode(units.charCodeAt(1) + digit);
  return NUMBER_CHECKS.NativeDigits(name, areHalves ? digits.map(digitFor) : digits);
}

function checkDates(name: string, section: unknown, culture: string): Partial<DateTimeFormatData> | undefined {
  if (section == null) return undefined;
  const checks = {
    ...DATE_CHECKS,
    Calendar: (label: string, calendar: unknown) => checkCalendar(label, calendar, culture),
    EraNames: checkStrings,
    AbbreviatedEraNames: checkStrings,
    AllPatterns: checkAllPatterns,
  };
  const checked = checkProperties(name, checkSection(name, section, "DateTimeFormatInfo"), checks);
  const { Calendar, LongDatePattern, LongTimePattern } = checked as Partial<DateTimeFormatData>;
  if (typeof Calendar === "object") {
    for (const property of Object.keys(checks)) checked[property] ??= Calendar.names?.(property, culture);
  }
  // As in .NET, a new long pattern makes the full one follow it. `null` keeps a parent's from showing through.
  if (LongDatePattern !== undefined || LongTimePattern !== undefined) checked.FullDateTimePattern ??= null;
  return checked;
}

function checkAllPatterns(name: string, value: unknown): DateTimeFormatData["AllPatterns"] {
  const lists = checkObject(name, value);
  const checked: DateTimeFormatData["AllPatterns"] = {};
  for (const letter of PATTERN_LETTERS) {
    if (lists[letter] !== undefined) checked[letter] = checkStrings(`${name}.${letter}`, lists[letter]);
  }
  return checked;
}

/** An export of the invariant culture is welcome, as long as it changes nothing. */
function checkStaysInvariant({ NumberFormat, DateTimeFormat }: RegisteredCulture): void {
  const given: Values = { ...NumberFormat, ...DateTimeFormat };
  if (NumberFormat?.Runtime || DateTimeFormat?.Runtime) {
    throw new ArgumentException(`The invariant culture's Runtime cannot change: use frameworkCulture("").`);
  }
  if (typeof DateTimeFormat?.Calendar === "object") given.Calendar = calendarData(DateTimeFormat.Calendar);
  const FullDateTimePattern = `${INVARIANT_DATES.LongDatePattern} ${INVARIANT_DATES.LongTimePattern}`;
  const invariant: Values = { ...INVARIANT_NUMBERS, ...INVARIANT_DATES, ...INVARIANT_DETAILS, FullDateTimePattern };
  for (const property of Object.keys(invariant)) {
    const value = given[property];
    if (value != null && JSON.stringify(value) !== JSON.stringify(invariant[property])) {
      throw new ArgumentException(`The invariant culture's ${property} cannot change: give the data a Name.`);
    }
  }
}
