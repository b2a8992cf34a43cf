import { calendarOf } from "../engines/calendar/defaults";
import { GREGORIAN } from "../engines/calendar/gregorian";
import { outlastsCalendar } from "../engines/data/changed-dates";
import { INVARIANT_DATES } from "../engines/data/tables/invariant-dates";
import type { CalendarSystem } from "../ground/calendar-system";
import type { DateData, DateTimeFormatData, Provider, Reader } from "../ground/culture-data";
import type { Culture } from "../ground/state";
import { readEssentialDates } from "./essential-dates";
import { readDateSymbols } from "./intl/date-symbols";
import { numbersOfCulture } from "./number-data";
import { dataFinder, dataOf } from "./provider";
import { fallbackReader, findCulture } from "./registry";

const DATES = /* @__PURE__ */ dataFinder("DateTimeFormatInfo", (source) =>
  typeof source === "string" ? datesOfCulture(findCulture(source)) : source._dates(),
);

export function dateDataOf(provider: Provider | null | undefined): DateData {
  return dataOf(provider, DATES);
}

export function datesOfCulture(culture: Culture): DateData {
  culture.dates ??= createDateData(culture);
  return culture.dates;
}

function createDateData(culture: Culture): DateData {
  let calendar: CalendarSystem | undefined;
  let gregorian: DateData | undefined;
  const data: DateData = {
    cultureName: culture.cultureName,
    lookUp: sectionReader(culture, "DateTimeFormat", () => data),
    plans: [],
    calendar() {
      calendar ??= calendarOf(data.lookUp("Calendar"), data.lookUp("Runtime"));
      return calendar;
    },
    gregorian() {
      gregorian ??= data.calendar().isGregorian ? data : createGregorianData(culture, data);
      return gregorian;
    },
    original: () => data,
    numbers: () => numbersOfCulture(culture),
  };
  return data;
}

/** A culture whose own calendar is another, after a switch to the Gregorian one. */
function createGregorianData(culture: Culture, original: DateData): DateData {
  const read = sectionReader(culture, "GregorianDateTimeFormat", () => data);
  const data: DateData = {
    ...original,
    lookUp: (property, fromIntl) => (outlastsCalendar(property) ? original.lookUp : read)(property, fromIntl),
    plans: [],
    calendar: () => calendarOf(GREGORIAN.className, original.lookUp("Runtime")),
    gregorian: () => data,
  };
  return data;
}

function sectionReader(
  culture: Culture,
  section: "DateTimeFormat" | "GregorianDateTimeFormat",
  data: () => DateData,
): Reader<DateTimeFormatData> {
  return fallbackReader(culture, {
    section,
    fromIntl: (name, region) => readDateSymbols(name, region, data),
    essentials: (name) => readEssentialDates(name, data),
    invariant: INVARIANT_DATES as DateTimeFormatData,
  });
}
