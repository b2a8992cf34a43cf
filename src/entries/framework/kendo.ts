import { checkObject, type Values } from "../../cultures/members";
import { languageOf } from "../../ground/culture-name";
import { FRAMEWORK_YEAR_LIMIT } from "../../ground/runtime";
import { dateSection, numberSection, type Sections, yearLimitOf } from "./sections";

/** A culture of Kendo UI for jQuery, such as `kendo.cultures["ru-RU"]` or `kendo.culture()`. */
export interface KendoCulture {
  /** The culture's name. */
  name: string;
  /** Its separators, symbols and layouts of numbers. */
  numberFormat: object;
  /** Its one calendar, under `standard`. */
  calendars: object;
}

/** The first month of the Persian calendar in Persian, Dari and Pashto. */
const PERSIAN_FIRST_MONTHS = ["فروردین", "حمل", "وری"];
/** The first month of the Hijri calendars in Arabic and Dhivehi. */
const HIJRI_FIRST_MONTHS = ["محرم", "މުޙައްރަމް"];

export function fromKendo({ numberFormat, calendars }: Values, name: string): Sections {
  const calendar = checkObject("calendars.standard", checkObject("calendars", calendars).standard);
  const dates = dateSection("calendars.standard", calendar);
  const Name = classNameOf((dates.MonthNames as string[] | undefined)?.[0] ?? "", languageOf(name));
  // Kendo's own limit is a Gregorian year.
  const TwoDigitYearMax = Name === "GregorianCalendar" ? (yearLimitOf(calendar) ?? FRAMEWORK_YEAR_LIMIT) : undefined;
  return {
    NumberFormat: numberSection(numberFormat),
    DateTimeFormat: { ...dates, Calendar: { Name, TwoDigitYearMax } },
  };
}

/** Kendo has the names of each culture's default calendar on Windows, and does not say which calendar that is. */
function classNameOf(firstMonth: string, language: string): string {
  if (PERSIAN_FIRST_MONTHS.indexOf(firstMonth) >= 0) return "PersianCalendar";
  if (HIJRI_FIRST_MONTHS.indexOf(firstMonth) >= 0) return language === "ar" ? "UmAlQuraCalendar" : "HijriCalendar";
  return language === "th" ? "ThaiBuddhistCalendar" : "GregorianCalendar";
}
