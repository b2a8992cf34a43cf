// What CLDR knows of each region, and Intl does not tell on every engine.
import { CLDR, supplemental, tenders } from "./cldr.mjs";
import { differingFromParent, neutralOf } from "./survey.mjs";
import { wordsByValue, writeTable } from "./write.mjs";

const WORLD = "001";
const DAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const WORDS_BY_VALUE = "Record<string, string>";

const isRegion = (key) => /^([A-Z]{2}|\d{3})$/.test(key);

function writeCurrencies() {
  const current = tenders()
    .map(([region, currencies]) => [region, currencies.find(({ to }) => !to)?.code])
    .filter(([, code]) => code);
  const isNational = ([region, code]) => code.startsWith(region);
  writeTable("cultures/tables/region-currencies", CLDR, {
    NATIONAL_CURRENCIES: [
      "The currencies that are today the main one of the region with which their code starts.",
      current
        .filter(isNational)
        .map(([, code]) => code)
        .sort()
        .join(" "),
    ],
    SHARED_CURRENCIES: [
      "For each currency, the other regions whose main one it is.",
      Object.fromEntries(Object.entries(wordsByValue(current.filter((entry) => !isNational(entry)))).sort()),
      WORDS_BY_VALUE,
    ],
  });
}

/** The regions that differ from the world, and the neutral cultures whose likely region does. */
function departures(byRegion, neutrals) {
  const { likelySubtags } = supplemental("likelySubtags");
  const likelyRegion = (name) => (likelySubtags[name] ?? likelySubtags[name.split("-")[0]])?.split("-").at(-1);
  const values = new Map([
    ...Object.entries(byRegion).filter(([key]) => isRegion(key)),
    ...neutrals.map((name) => [name, byRegion[likelyRegion(name)] ?? byRegion[WORLD]]),
  ]);
  return differingFromParent(values, byRegion[WORLD]);
}

function writeWeeks(listed) {
  const { firstDay, minDays } = supplemental("weekData").weekData;
  const neutrals = [...new Set(listed.map(neutralOf))].sort();
  if (firstDay[WORLD] !== "mon" || minDays[WORLD] !== "1") throw new Error("The world's week has changed.");
  if (Object.values(minDays).some((days) => days !== "1" && days !== "4")) throw new Error("A week has a new rule.");
  writeTable("cultures/tables/weeks", CLDR, {
    FIRST_DAYS: [
      "By `DayOfWeek`: the regions and the neutral cultures whose week starts on it. One that is missing follows its parent, or else starts on Monday.",
      wordsByValue(departures(firstDay, neutrals).map(([key, day]) => [key, DAYS.indexOf(day)])),
      WORDS_BY_VALUE,
    ],
    DAYS_IN_FIRST_WEEK: [
      "By the fewest days that a year's first week has: the regions and the neutral cultures. One that is missing follows its parent, or else needs one day.",
      wordsByValue(departures(minDays, neutrals)),
      WORDS_BY_VALUE,
    ],
  });
}

function writeClocksAndCalendars() {
  const clocks = Object.entries(supplemental("timeData").timeData).filter(([key]) => isRegion(key));
  const calendars = Object.entries(supplemental("calendarPreferenceData").calendarPreferenceData)
    .map(([region, [preferred]]) => [region, preferred])
    .filter(([, preferred]) => preferred !== "gregorian");
  writeTable("cultures/tables/region-preferences", CLDR, {
    TWELVE_HOUR_REGIONS: [
      "The regions that prefer a clock of twelve hours.",
      clocks
        .filter(([, { _preferred }]) => _preferred === "h" || _preferred === "K")
        .map(([region]) => region)
        .sort()
        .join(" "),
    ],
    REGION_CALENDARS: [
      "ICU's name for the calendar of each region that does not prefer the Gregorian one.",
      Object.fromEntries(calendars),
      "Record<string, string | undefined>",
    ],
  });
}

export function writePreferenceTables(listed) {
  writeCurrencies();
  writeWeeks(listed);
  writeClocksAndCalendars();
}
