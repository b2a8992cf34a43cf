import type { DateTimeFormatData, Reader } from "../culture/types";
import { FIXED_ERA_NAMES } from "../tables/default-calendars";
import { patternOf, separatorOf } from "./date-patterns";
import { attempt, cachedIntl, exactLocale, partOf } from "./formatters";
import { localeFact } from "./locale";

/** ICU's identifiers of the calendars that a culture can have by default. */
export const ICU_CALENDARS: Record<string, string> = {
  GregorianCalendar: "gregory",
  ThaiBuddhistCalendar: "buddhist",
  PersianCalendar: "persian",
  UmAlQuraCalendar: "islamic-umalqura",
};

const DAY = 864e5;
// 2008-01-11T03:04:05Z, a Friday, is early in the first month of the Gregorian and Islamic years, and 76 days later is
// early in the Persian one. Steps of 30 days visit every month, and the ninth has a one-digit day in each calendar.
const YEAR_START = 1200020645e3;
const SAMPLE_MONTH = 8;

/** Formats samples in one locale and calendar, with Latin digits. */
export function sampler(locale: string, calendar: string) {
  const formatter = (options: object) =>
    cachedIntl("DateTimeFormat", `${locale.replace(/-u-.*/, "")}-u-nu-latn-ca-${calendar}`, {
      timeZone: "UTC",
      ...options,
    });
  const parts = (options: object, days = SAMPLE_MONTH * 30) =>
    formatter(options).formatToParts(YEAR_START + (days + (calendar === "persian" ? 76 : 0)) * DAY);
  return { formatter, parts };
}

export type Sampler = ReturnType<typeof sampler>;

function list(length: number, item: (index: number) => string | undefined): string[] {
  const items: string[] = [];
  while (items.length < length) items.push(item(items.length) || "");
  return items;
}

/** The name of a month, `days` into the sample year: alone, or in the form that it takes beside a day. */
export function monthName(samples: Sampler, days: number, month: string, inDate: boolean): string {
  const named = (options: object) => partOf(samples.parts(options, days), "month")?.replace(/^\d+$/, "");
  const beside = inDate && named({ month, day: "numeric" });
  // The long date style has the in-date form where the skeleton does not, but some cultures abbreviate it there.
  const styled = inDate && month === "long" && named({ dateStyle: "long" });
  return (
    (styled && styled !== named({ month: "short", day: "numeric" }) && styled) ||
    beside ||
    named({ month }) ||
    samples
      .parts({ month }, days)
      .map((part) => part.value)
      .join("")
  );
}

/** The calendar and the patterns of a name. Where Intl has only its language, the region gives calendar and clock. */
export function patternSource(locale: string, region: string) {
  const regional = region && locale.indexOf("-" + region) < 0 ? `${locale}-${region}` : "";
  const own = cachedIntl("DateTimeFormat", locale).resolvedOptions().calendar;
  const calendar = localeFact<string[]>(regional, "Calendars")?.[0] || own;
  const hourCycle = localeFact<string[]>(regional, "HourCycles")?.[0];
  const samples = sampler(locale, calendar);

  function pattern(options: object, source = samples): string {
    const named = (name: string, width: string) => name === monthName(source, SAMPLE_MONTH * 30, width, true);
    return patternOf(source.parts(options), source.formatter(options).resolvedOptions().hour12, (name) =>
      named(name, "long") ? "MMMM" : named(name, "short") ? "MMM" : "month" in options ? "MMMM" : "M",
    );
  }
  // Engines from before 2020 ignore styles.
  const styled = (style: object, fields: object) =>
    samples.formatter({ dateStyle: "short" }).resolvedOptions().dateStyle ? style : fields;
  const date = (dateStyle: string, month: string, weekday?: string) =>
    pattern(styled({ dateStyle }, { year: "numeric", month, day: "numeric", weekday }));
  function time(timeStyle: string, second?: string): string {
    const fields = { hour: "numeric", minute: "2-digit", second, hourCycle };
    const hasOwnClock =
      hourCycle && /h1/.test(hourCycle) !== samples.formatter({ hour: "numeric" }).resolvedOptions().hour12;
    return pattern(hasOwnClock ? fields : styled({ timeStyle }, fields));
  }
  return { calendar, regional, pattern, date, time, samples, ownSamples: sampler(locale, own) };
}

/** Reads what .NET reads from ICU. Patterns are those of the default calendar; names follow the `selected` one. */
export function readDateSymbols(
  name: string,
  region: string,
  selected: () => string,
): Reader<DateTimeFormatData> | undefined {
  const locale = exactLocale("DateTimeFormat", name);
  if (!locale) return undefined;
  const { calendar, pattern, date, time, samples, ownSamples } = patternSource(locale, region);

  function read(property: keyof DateTimeFormatData): unknown {
    const width = /^Ab/.test(property) ? "short" : "long";
    switch (property.replace("Abbreviated", "")) {
      case "Calendar":
        return Object.keys(ICU_CALENDARS).filter((key) => ICU_CALENDARS[key] === calendar)[0];
      case "ShortDatePattern":
        return date("short", "numeric");
      case "LongDatePattern":
        return date("full", "long", "long");
      case "ShortTimePattern":
        return time("short");
      case "LongTimePattern":
        return time("medium", "2-digit");
      case "MonthDayPattern":
        return pattern({ month: "long", day: "numeric" });
      case "YearMonthPattern":
        return pattern({ month: "long", year: "numeric" }, ownSamples);
      case "DateSeparator":
        return separatorOf(get("ShortDatePattern"), "dMy");
      case "TimeSeparator":
        // fr-CA writes "15 h 04 min 05 s", which .NET does not take for a separator.
        return name === "fr-CA" ? ":" : separatorOf(get("LongTimePattern"), "Hhms");
      case "AMDesignator":
      case "PMDesignator":
        return partOf(samples.parts({ hour: "numeric", hour12: true }, /^A/.test(property) ? 0.25 : 0.5), "dayPeriod");
      case "DayNames":
        return list(7, (day) => sampler(locale as string, "gregory").parts({ weekday: width }, day + 2)[0].value);
      case "MonthNames":
      case "MonthGenitiveNames": {
        const inDate = /Gen/.test(property);
        const named = ICU_CALENDARS[selected()];
        // The Japanese calendar has Gregorian months, and shows their stand-alone form more reliably.
        const months = sampler(locale as string, !inDate && /^[gb]/.test(named) ? "japanese" : named);
        return list(13, (month) => (month < 12 ? monthName(months, month * 30, width, inDate) : ""));
      }
      case "EraNames":
        return [
          FIXED_ERA_NAMES[selected()] ||
            partOf(sampler(locale as string, ICU_CALENDARS[selected()]).parts({ era: "short" }), "era"),
        ];
    }
  }

  const known: Record<string, unknown> = {};
  const get: Reader<DateTimeFormatData> = (property, readDetail) =>
    (known[property] ??= attempt(() => (readDetail ? readDetail({ locale, region }) : read(property)))) as never;
  return get;
}
