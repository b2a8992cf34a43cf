// What decides the value of a text in each culture, for the runtimes whose Intl lacks the culture.
import { writeTable } from "./write.mjs";

const separatorsOf = (kind) => [`${kind}DecimalSeparator`, `${kind}GroupSeparator`];

/** The properties of one group change together, so a culture that differs from its parent in one gets them all. */
const NUMBER_GROUPS = [["Number", "Currency"].flatMap(separatorsOf), ["NegativeSign"]];
const DATE_GROUPS = [
  ["Calendar"],
  ["ShortDatePattern", "DateSeparator"],
  ["ShortTimePattern", "LongTimePattern", "TimeSeparator"],
];

/** Cultures in which .NET has English names for a calendar that is some culture's default. */
const ENGLISH_CALENDARS = { persian: "en-IR", "islamic-umalqura": "en-SA" };

/** As the library falls back, which for Chinese goes by way of the script. */
function parentOf(name) {
  if (/^zh-(CN|SG)$/.test(name)) return "zh-Hans";
  return /^zh-(TW|HK|MO)$/.test(name) ? "zh-Hant" : name.replace(/(^|-)[^-]*$/, "");
}

/** A row for each set of values, with the cultures that have it and would inherit another. */
function rowsOf(sections, group) {
  const given = new Map([["", valuesOf("")]]);
  const rows = new Map();
  function valuesOf(name) {
    return JSON.stringify(Object.fromEntries(group.map((property) => [property, sections.get(name)[property]])));
  }
  const inheritedBy = (name) => given.get(parentOf(name)) ?? inheritedBy(parentOf(name));
  for (const name of [...sections.keys()].sort((left, right) => left.length - right.length)) {
    if (!name || valuesOf(name) === inheritedBy(name)) continue;
    given.set(name, valuesOf(name));
    rows.set(valuesOf(name), [...(rows.get(valuesOf(name)) ?? []), name]);
  }
  return [...rows].map(([values, names]) => ({ cultures: names.sort().join(" "), ...JSON.parse(values) }));
}

function withoutRepeats(row) {
  const isRepeat = ([property, value]) =>
    property.startsWith("Currency") && value === row[property.replace("Currency", "Number")];
  return Object.fromEntries(Object.entries(row).filter((entry) => !isRepeat(entry)));
}

async function englishCalendarNames(oracle) {
  const entries = [];
  for (const [identifier, culture] of Object.entries(ENGLISH_CALENDARS)) {
    const [{ DateTimeFormat }] = await oracle.values([{ op: "export", culture }]);
    entries.push([identifier, { months: DateTimeFormat.MonthNames, era: DateTimeFormat.EraNames[0] }]);
  }
  return Object.fromEntries(entries);
}

export async function writeEssentials(oracle, source, cultures) {
  const [invariant] = await oracle.values([{ op: "export", culture: "" }]);
  const sectionsOf = (section) => new Map([invariant, ...cultures].map((data) => [data.Name, data[section]]));
  const [numbers, dates] = [sectionsOf("NumberFormat"), sectionsOf("DateTimeFormat")];
  const rule = "A row names the cultures that have these values and would inherit others.";
  writeTable("cultures/tables/essential-numbers", source, {
    ESSENTIAL_NUMBERS: [
      `The separators and the sign. Money has the separators of numbers unless its own are given. ${rule}`,
      NUMBER_GROUPS.flatMap((group) => rowsOf(numbers, group)).map(withoutRepeats),
    ],
  });
  writeTable("cultures/tables/essential-dates", source, {
    ESSENTIAL_DATES: [
      `The calendar, the short date and the times. ${rule}`,
      DATE_GROUPS.flatMap((group) => rowsOf(dates, group)),
    ],
    ENGLISH_CALENDAR_NAMES: [
      "By ICU's name for a calendar: its months in English, and its era.",
      await englishCalendarNames(oracle),
      "Record<string, { months: string[]; era: string } | undefined>",
    ],
  });
}
