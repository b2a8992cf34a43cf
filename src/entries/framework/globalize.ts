import { checkObject, type Values } from "../../cultures/members";
import { INVARIANT_DATES } from "../../engines/data";
import { checkString } from "../../ground/checks";
import { wrongArgument } from "../../ground/errors";
import { FRAMEWORK_YEAR_LIMIT } from "../../ground/runtime";
import { dateSection, eraNames, numberSection, type Sections, yearLimitOf } from "./sections";

/** A culture of Globalize 0.x, such as `Globalize.cultures["ru-RU"]` or `Globalize.culture()`. */
export interface GlobalizeCulture {
  /** The culture's name. */
  name: string;
  /** Its separators, symbols and layouts of numbers. */
  numberFormat: object;
  /** Its calendars. The default one is `standard`. */
  calendars: object;
  /** The calendar in use. */
  calendar?: object;
}

const GREGORIAN = "GregorianCalendar";

/** The patterns of Windows' en-US in 2010. */
const DEFAULT_PATTERNS = {
  d: "M/d/yyyy",
  D: "dddd, MMMM dd, yyyy",
  t: "h:mm tt",
  T: "h:mm:ss tt",
  F: "dddd, MMMM dd, yyyy h:mm:ss tt",
  M: "MMMM dd",
  Y: "yyyy MMMM",
};

export function fromGlobalize({ numberFormat, calendars, calendar }: Values): Sections {
  const all = checkObject("calendars", calendars);
  const inUse = checkObject("calendar", calendar ?? all.standard);
  const sections: Sections = { NumberFormat: numberSection(numberFormat), DateTimeFormat: calendarSection(inUse) };
  if (classNameOf(inUse) === GREGORIAN) return sections;

  // `new GregorianCalendar()` is the localized one.
  const [gregorian] = ["Gregorian_Localized", "standard", ...Object.keys(all)]
    .filter((key) => all[key] !== undefined)
    .map((key) => checkObject(`calendars.${key}`, all[key]))
    .filter((other) => classNameOf(other) === GREGORIAN);
  return { ...sections, GregorianDateTimeFormat: gregorian && calendarSection(gregorian) };
}

/** Globalize calls its calendars "Hijri", "ThaiBuddhist", "Gregorian_USEnglish" and so on. */
function classNameOf({ name = "Gregorian" }: Values): string {
  return `${checkString("the calendar's name", name).split("_")[0]}Calendar`;
}

function calendarSection(given: Values): Values {
  const calendar = withDefaults(given);
  const Name = classNameOf(calendar);
  const { eras, convert } = calendar;
  if (!Array.isArray(eras)) throw wrongArgument("calendar.eras", "an array", eras);
  const latestEraFirst = eras.map((era) => checkObject("an era", era).name);
  return {
    ...dateSection("calendar", calendar),
    Calendar: { Name, TwoDigitYearMax: yearLimitOf(calendar), HijriAdjustment: (convert as Values)?.hijriAdjustment },
    EraNames: eraNames(latestEraFirst, Name),
  };
}

/** Any calendar but the standard one holds only what differs from Globalize's default culture, which is English. */
function withDefaults(calendar: Values): Values {
  const { DayNames, AbbreviatedDayNames, ShortestDayNames, MonthNames, AbbreviatedMonthNames } = INVARIANT_DATES;
  const days = { names: DayNames, namesAbbr: AbbreviatedDayNames, namesShort: ShortestDayNames };
  return {
    AM: ["AM"],
    PM: ["PM"],
    firstDay: 0,
    eras: [{ name: "A.D." }],
    twoDigitYearMax: classNameOf(calendar) === GREGORIAN ? FRAMEWORK_YEAR_LIMIT : undefined,
    ...calendar,
    days: { ...days, ...(calendar.days as Values) },
    months: { names: MonthNames, namesAbbr: AbbreviatedMonthNames, ...(calendar.months as Values) },
    patterns: { ...DEFAULT_PATTERNS, ...(calendar.patterns as Values) },
  };
}
