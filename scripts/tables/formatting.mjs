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

async function writeDefaultCalendars(oracle, source, cultures) {
  const leaps = (await yearLengths(oracle, "PersianCalendar", range(1, 9377))).map((days) => days - 365).join("");
  const runs = leaps.replace(/0+$/, "").match(/00001(0001)*/g);
  if (runs.join("") !== leaps.replace(/0+$/, "")) throw new Error("Persian leap years no longer come in runs.");
  // One more leap cycle covers the last year, which ends past 9999-12-31.
  runs.push(`${runs.pop()}0001`);

  const months = await oracle.values(
    range(1318, 1500).flatMap((year) =>
      range(1, 12).map((month) => call(invoke(create("UmAlQuraCalendar"), "GetDaysInMonth", year, month))),
    ),
  );
  const groups = months
    .map((days) => days - 29)
    .join("")
    .padEnd(2200, "0")
    .match(/.{5}/g);
  const eraOf = (name) => cultures.find((culture) => culture.Name === name).DateTimeFormat.EraNames[0];
  writeTable("tables/default-calendars", source, {
    PERSIAN_LEAP_RUNS: [
      "For each run, its leap years: the first comes after four common years, the others after three.",
      runs.map((run) => (run.length - 1) / 4).join(""),
    ],
    UM_AL_QURA_MONTHS: [
      "Five months to a digit in base 32, from its highest bit: 1 is a month of 30 days.",
      groups.map((bits) => Number.parseInt(bits, 2).toString(32)).join(""),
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
