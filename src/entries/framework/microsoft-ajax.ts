import { calendarData, checkCalendar } from "../../cultures/calendar-data";
import { checkObject, type Values } from "../../cultures/members";
import { DATE_CHECKS, NUMBER_CHECKS } from "../../cultures/validate";
import { calendarOf } from "../../engines/calendar";
import { wrongArgument } from "../../ground/errors";
import { NET_FRAMEWORK } from "../../ground/runtime";
import { eraNames, type Sections } from "./sections";

/** The `__cultureInfo` that a `ScriptManager` writes into a page, or `Sys.CultureInfo.CurrentCulture`. */
export interface MicrosoftAjaxCulture {
  /** The culture's name. */
  name: string;
  /** The properties of its `NumberFormatInfo`. */
  numberFormat: object;
  /** The properties of its `DateTimeFormatInfo`. */
  dateTimeFormat: object;
  /** Four items for each era, the latest first: its number, its name, its start and its offset in years. */
  eras?: readonly unknown[];
}

const ITEMS_PER_ERA = 4;
const PLACE_OF_NAME = 1;

export function fromMicrosoftAjax(culture: Values, name: string): Sections {
  const dates = checkObject("dateTimeFormat", culture.dateTimeFormat);
  const calendar = calendarOf(checkCalendar("dateTimeFormat.Calendar", dates.Calendar, name) ?? "", NET_FRAMEWORK);
  // `Sys.CultureInfo` moves the eras into the dates. ASP.NET 3.5 has none.
  const eras = culture.eras ?? dates.eras;
  return {
    NumberFormat: propertiesIn(NUMBER_CHECKS, checkObject("numberFormat", culture.numberFormat)),
    DateTimeFormat: {
      ...propertiesIn(DATE_CHECKS, dates),
      Calendar: calendarData(calendar, true),
      EraNames: eras == null ? undefined : eraNames(namesIn(eras), calendar.className),
      // Intl's further patterns belong to other data.
      AllPatterns: {},
    },
  };
}

function propertiesIn(checks: object, format: Values): Values {
  const properties: Values = {};
  for (const property of Object.keys(checks)) properties[property] = format[property];
  return properties;
}

function namesIn(eras: unknown): unknown[] {
  if (!Array.isArray(eras)) throw wrongArgument("eras", "an array", eras);
  return eras.filter((_, index) => index % ITEMS_PER_ERA === PLACE_OF_NAME);
}
