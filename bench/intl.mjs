// The calls that .NET does not have, beside a cached Intl object that does the same job.
import * as display from "../dist/display.js";
import { CultureInfo, formatDate } from "../dist/index.js";
import { formatMoney } from "../dist/money.js";
import { doubles, javascriptDates, phrases, wholes } from "./samples.mjs";
import { isWithinCallLimit, line, nanoseconds, times } from "./tables.mjs";
import { TIMESTAMP } from "./text-rows.mjs";
import { compare, compareAll } from "./timing.mjs";

const TITLE = "Beside Intl";
const LOCALE = "en-US";

function races() {
  const culture = CultureInfo.GetCultureInfo(LOCALE);
  const numbersAs = (options) => new Intl.NumberFormat(LOCALE, options).format;
  const lists = new Intl.ListFormat(LOCALE);
  const plurals = new Intl.PluralRules(LOCALE);
  const relative = new Intl.RelativeTimeFormat(LOCALE, { numeric: "auto" });
  const collator = new Intl.Collator(LOCALE, { numeric: true });
  const forms = { one: "day", other: "days" };
  const counts = wholes.values.map((value) => value % 30);
  const groupsOf = (size) => phrases.values.slice(0, 256).map((_, start) => phrases.values.slice(start, start + size));
  const race = (name, values, ours, intl) => ({ name, columns: [values], contenders: { ours, intl } });
  return [
    race(
      "formatMoney",
      doubles.values,
      (value) => formatMoney(value, "EUR", { culture }),
      numbersAs({ style: "currency", currency: "EUR" }),
    ),
    race(
      "formatDecimal",
      doubles.values,
      (value) => display.formatDecimal(value, { culture, maximumFractionDigits: 2 }),
      numbersAs({ maximumFractionDigits: 2 }),
    ),
    race(
      "formatCompact",
      doubles.values,
      (value) => display.formatCompact(value, { culture }),
      numbersAs({ notation: "compact", maximumFractionDigits: 1 }),
    ),
    race(
      "formatUnit",
      doubles.values,
      (value) => display.formatUnit(value, "kilometer", { culture }),
      numbersAs({ style: "unit", unit: "kilometer" }),
    ),
    race(
      "formatRelativeTime",
      counts,
      (count) => display.formatRelativeTime(-count, "day", { culture }),
      (count) => relative.format(-count, "day"),
    ),
    race(
      "formatList",
      groupsOf(3),
      (items) => display.formatList(items, { culture }),
      (items) => lists.format(items),
    ),
    race(
      "plural",
      counts,
      (count) => display.plural(count, forms, { culture }),
      (count) => forms[plurals.select(count)],
    ),
    race(
      "sortBy, on 20 texts",
      groupsOf(20),
      (items) => display.sortBy(items, (text) => text, { culture }),
      (items) => items.toSorted(collator.compare),
    ),
  ];
}

export async function measureBesideIntl(wanted, rounds) {
  const chosen = races().filter(({ name }) => wanted.test(name) || wanted.test(TITLE));
  const lines = (await compareAll(chosen, rounds)).map(({ ours, intl }, index) =>
    line(isWithinCallLimit(ours, intl), chosen[index].name, nanoseconds(ours), nanoseconds(intl), times(ours / intl)),
  );
  return { title: TITLE, headings: ["Call", "Ours", "Intl", "Ours ÷ Intl"], lines };
}

export async function measureNamedZone() {
  const dates = javascriptDates.values;
  const culture = CultureInfo.GetCultureInfo(LOCALE);
  const timeZone = "America/New_York";
  const twoDigits = Object.fromEntries(["month", "day", "hour", "minute", "second"].map((field) => [field, "2-digit"]));
  const cached = new Intl.DateTimeFormat("sv-SE", { timeZone, year: "numeric", ...twoDigits });
  const write = (date) => formatDate(date, TIMESTAMP, culture, timeZone);
  if (dates.some((date) => write(date) !== cached.format(date))) {
    throw new Error("A date in a named zone differs from Intl's.");
  }
  const { ours, intl } = await compare(dates, { ours: write, intl: (date) => cached.format(date) });
  const check = "A `Date` in a named zone, against a cached `Intl.DateTimeFormat`";
  return line(intl >= 5 * ours, check, `${times(intl / ours)} as fast`, "At least 5×");
}
