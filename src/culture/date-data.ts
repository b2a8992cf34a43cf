import { defaultCalendar } from "../calendar/defaults";
import { GREGORIAN } from "../calendar/gregorian";
import { readDateSymbols } from "../intl/date-symbols";
import { INVARIANT_DATES } from "../tables/invariant-dates";
import { numbersOfCulture } from "./number-data";
import { type DataSource, nextProvider } from "./provider";
import { type Culture, fallbackReader, findCulture } from "./registry";
import type { DateData, DateTimeFormatData, Provider } from "./types";

export function dateDataOf(provider: Provider | null | undefined): DateData {
  if (typeof provider === "string") return datesOfCulture(findCulture(provider));
  return (provider as DataSource | undefined)?._dates?.() || dateDataOf(nextProvider(provider, "DateTimeFormatInfo"));
}

export function datesOfCulture(culture: Culture): DateData {
  culture.dates ||= createDateData(culture, false);
  return culture.dates;
}

function createDateData(culture: Culture, forceGregorian: boolean): DateData {
  let gregorian: DateData | undefined;
  const data: DateData = {
    culture: culture.name,
    get: fallbackReader(
      culture,
      forceGregorian ? "GregorianDateTimeFormat" : "DateTimeFormat",
      (name, region) => readDateSymbols(name, region, () => data.calendar().name),
      INVARIANT_DATES as DateTimeFormatData,
    ),
    plans: [],
    calendar: () => (forceGregorian ? GREGORIAN : defaultCalendar(data.get("Calendar"))),
    gregorian: () => (gregorian ||= data.calendar().name === GREGORIAN.name ? data : createDateData(culture, true)),
    numbers: () => numbersOfCulture(culture),
  };
  return data;
}
