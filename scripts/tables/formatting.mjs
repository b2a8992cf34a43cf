// The tables that formatting carries.
import { call, create, invoke } from "../../compat-tests/harness/expressions.mjs";
import { CLDR, tenders } from "./cldr.mjs";
import { writeTable } from "./write.mjs";

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

async function yearLengths(oracle, calendar, years) {
  return (await oracle.values(years.map((year) => call(invoke(create(calendar), "GetDaysInYear", year))))).map(Number);
}

function writeRegionCurrencies() {
  const current = new Map(tenders().map(([region, currencies]) => [region, currencies.find(({ to }) => !to)?.code]));
  const shared = [
    ...new Set(
      [...current]
        .filter(([region, code]) => code && !code.startsWith(region))
        .map(([, code]) => code)
        .sort((one, other) => (other === "EUR") - (one === "EUR")),
    ),
  ];
  const mark = (region) => {
    const code = current.get(region);
    if (!code) return "(";
    return code.startsWith(region) ? code[2].toLowerCase() : String.fromCharCode(41 + shared.indexOf(code));
  };
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  writeTable("tables/region-currencies", CLDR, {
    REGION_CURRENCIES: [
      "For each pair of letters: the third letter of that region's currency, a mark for a shared one, or ( for none.",
      letters
        .flatMap((first) => letters.map((second) => mark(first + second)))
        .join("")
        .replace(/\(+$/, ""),
    ],
    SHARED_CURRENCIES: ["By the code of their mark, less 41.", shared.join(" ").toLowerCase()],
  });
}

/** Writes bits as one character for each run of `unit` and the bit after it. */
function runsOf(bits, unit) {
  const runs = bits.join("").match(new RegExp(`(${unit})*.`, "g"));
  return runs.map((run) => String.fromCharCode(40 + ((run.length - 1) / unit.length) * 2 + +run.at(-1))).join("");
}

async function writeDefaultCalendars(oracle, source, cultures) {
  // The last year ends past 9999-12-31, so any length will do for it.
  const years = [...(await yearLengths(oracle, "PersianCalendar", range(1, 9377))), 365];
  const months = await oracle.values(
    range(1318, 1500).flatMap((year) =>
      range(1, 12).map((month) => call(invoke(create("UmAlQuraCalendar"), "GetDaysInMonth", year, month))),
    ),
  );
  const eraOf = (name) => cultures.find((culture) => culture.Name === name).DateTimeFormat.EraNames[0];
  writeTable("tables/default-calendars", source, {
    PERSIAN_YEARS: [
      "A 1 for each leap year. A character's code is 40, plus 2 for each 0001 of a run, plus the bit after the run.",
      runsOf(
        years.map((days) => days - 365),
        "0001",
      ),
    ],
    UM_AL_QURA_MONTHS: [
      "A 1 for each month of 30 days, written in the same way, with runs of 01.",
      runsOf(
        months.map((days) => days - 29),
        "01",
      ),
    ],
    FIXED_ERA_NAMES: [
      "The era names that are the same in every culture, by ICU's name for their calendar.",
      { buddhist: eraOf("th-TH"), "islamic-umalqura": eraOf("ar-SA") },
      "Record<string, string>",
    ],
  });
}

export async function writeFormattingTables(oracle, source, cultures) {
  const [{ NumberFormat, DateTimeFormat }] = await oracle.values([{ op: "export", culture: "" }]);
  const without = (pattern, properties) =>
    Object.fromEntries(
      Object.entries(properties)
        .filter(([name]) => !pattern.test(name))
        .sort(),
    );
  writeTable("tables/invariant-numbers", source, {
    INVARIANT_NUMBERS: ["The invariant culture's numbers.", without(/IsReadOnly|Native|Substitution/, NumberFormat)],
  });
  writeTable("tables/invariant-dates", source, {
    INVARIANT_DATES: [
      "What formatting uses of the invariant culture's dates.",
      without(/IsReadOnly|RFC|Sortable|Full|Shortest|Week|Native|AbbreviatedEra|AllPatterns/, DateTimeFormat),
    ],
  });
  const only = (pattern, properties) => Object.entries(properties).filter(([name]) => pattern.test(name));
  writeTable("tables/invariant-details", source, {
    INVARIANT_DETAILS: [
      "The properties of the invariant culture that formatting never uses.",
      Object.fromEntries(
        only(/Native|Substitution|Shortest|Week|AbbreviatedEra|AllPatterns/, { ...NumberFormat, ...DateTimeFormat }),
      ),
    ],
  });
  writeRegionCurrencies();
  await writeDefaultCalendars(oracle, source, cultures);
}
