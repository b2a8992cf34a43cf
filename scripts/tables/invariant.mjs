// The invariant culture.
import { writeTable } from "./write.mjs";

/** What the library derives from other properties, or has as a constant. */
const DERIVED = [
  "IsReadOnly",
  "FullDateTimePattern",
  "RFC1123Pattern",
  "SortableDateTimePattern",
  "UniversalSortableDateTimePattern",
];
const DETAILS = ["NativeDigits", "DigitSubstitution", "FirstDayOfWeek", "CalendarWeekRule", "NativeCalendarName"];

function only(properties, isWanted) {
  const names = Object.keys(properties).filter(isWanted).sort();
  return Object.fromEntries(names.map((name) => [name, properties[name]]));
}

export async function writeInvariantTables(oracle, source) {
  const [{ NumberFormat, DateTimeFormat }] = await oracle.values([{ op: "export", culture: "" }]);
  const isDetail = (name) => DETAILS.includes(name);
  const isMain = (name) => !isDetail(name) && !DERIVED.includes(name);
  writeTable("engines/data/tables/invariant-numbers", source, {
    INVARIANT_NUMBERS: [
      "What formatting and parsing use of the invariant culture's numbers.",
      only(NumberFormat, isMain),
    ],
  });
  writeTable("engines/data/tables/invariant-dates", source, {
    INVARIANT_DATES: [
      "What formatting and parsing use of the invariant culture's dates.",
      only(DateTimeFormat, isMain),
    ],
  });
  writeTable("cultures/tables/invariant-details", source, {
    INVARIANT_DETAILS: [
      "The properties of the invariant culture that neither formatting nor parsing uses.",
      only({ ...NumberFormat, ...DateTimeFormat }, isDetail),
    ],
  });
}
