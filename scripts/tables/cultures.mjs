// What .NET knows of cultures and calendars, and Intl does not.
import { listCultures, SHORT_NAMES } from "../../compat-tests/harness/cultures.mjs";
import { assign, create, culture, get, invoke } from "../../compat-tests/harness/expressions.mjs";
import { cultureTree } from "./culture-tree.mjs";
import { range } from "./formatting.mjs";
import { writeRegionFacts } from "./regions.mjs";
import { neutralOf, PAIRS, regionOf, survey } from "./survey.mjs";
import { writeTable } from "./write.mjs";

/** For each value, the keys that have it, as words. */
function wordsByValue(entries) {
  const groups = {};
  for (const [key, value] of entries) groups[value] = groups[value] ? `${groups[value]} ${key}` : key;
  return groups;
}

function otherSpecifics(names, specifics, isBare) {
  const isBelow = (neutral, name) => name.startsWith(`${neutral}-`) && /-[A-Z\d]{2,3}$/.test(name);
  const usual = (neutral) => (!isBare(neutral) && names.find((name) => isBelow(neutral, name))) || "";
  return [...specifics]
    .filter(([neutral, specific]) => specific !== usual(neutral))
    .map(([neutral, specific]) => `${neutral}:${specific.replace(`${neutral}-`, "-")}`)
    .join(" ");
}

function otherCalendars(lists, specifics) {
  const byKey = new Map([...lists].map(([name, list]) => [regionOf(name) || name, list.replace(/Calendar/g, "")]));
  const usual = (key) => (specifics.get(key) && byKey.get(regionOf(specifics.get(key)))) || "Gregorian";
  return [...byKey].filter(([key, list]) => list !== usual(key));
}

/** Gives the names in the order of the tree. */
async function writeCultureFacts(oracle, source, listed) {
  const sorted = range(1, 5).flatMap((sort) => range(0x400, 0x1500).map((identifier) => (sort << 16) | identifier));
  const names = await survey(oracle, [...range(1, 0x7fff), ...sorted], (id) =>
    invoke(create("CultureInfo", id), "ToString"),
  );
  const known = [...new Set([...listed, ...names.values()])].filter(Boolean).sort();
  const property = (keys, ...path) => survey(oracle, keys, (name) => get(culture(name), ...path));
  const neutrals = [...new Set([...PAIRS, ...known.map(neutralOf)])];
  const specifics = await survey(oracle, neutrals, (name) =>
    get(invoke("CultureInfo", "CreateSpecificCulture", name), "Name"),
  );
  const separators = await property(known, "TextInfo", "ListSeparator");
  const codes = new Map([...(await property(PAIRS, "ThreeLetterISOLanguageName"))].filter(([, code]) => code));
  if ([...(await property(listed, "LCID")).values()].some((found) => found !== "4096" && !names.has(+found)))
    throw new Error("Missed an LCID.");
  const modern = (name) => name.replace("CHS", "Hans").replace("CHT", "Hant");
  const identifiers = new Map([...names].filter(([, name]) => name).map(([found, name]) => [modern(name), found]));
  const tree = cultureTree({ listed, identifiers, separators, codes, specifics });
  const unsorted = [...new Set([...known, ...neutrals])].filter((name) => !name.includes("_"));
  const calendars = otherCalendars(await property(unsorted, "OptionalCalendars"), specifics);

  writeTable("tables/culture-facts", source, {
    CULTURE_TREE: ["Names, LCIDs, language codes and list separators. Its reader describes the format.", tree.text],
    OTHER_SPECIFIC_CULTURES: [
      "The neutral cultures whose specific one is not what the tree gives. A hyphen continues the name.",
      otherSpecifics(tree.names, specifics, (name) => !identifiers.has(name) && separators.get(name) === ","),
    ],
    OPTIONAL_CALENDARS: [
      "The regions with more than the Gregorian calendar, and the neutral cultures that differ from their specific one.",
      wordsByValue(calendars),
    ],
  });
  const shapes = [...(await property(known, "NumberFormat", "DigitSubstitution"))].filter(([, shape]) => shape !== "1");
  writeTable("tables/digit-shapes", source, {
    DIGIT_SHAPES: ["The cultures whose `DigitSubstitution` is not `None`.", wordsByValue(shapes)],
  });
  return tree.names;
}

async function writeCalendarFacts(oracle, source) {
  const hosts = {
    Japanese: "ja-JP",
    Taiwan: "zh-Hant-TW",
    Korean: "ko-KR",
    Hebrew: "he-IL",
    Hijri: "ar-SA",
    UmAlQura: "ar-AE",
    ThaiBuddhist: "th-TH",
  };
  const eras = {};
  for (const [name, host] of Object.entries(hosts)) {
    const info = assign(get(create("CultureInfo", host), "DateTimeFormat"), "Calendar", create(`${name}Calendar`));
    const list = async (method) => [
      ...(await survey(oracle, range(1, 9), (era) => invoke(info, method, era))).values(),
    ];
    eras[`${name}Calendar`] = [await list("GetEraName"), await list("GetAbbreviatedEraName")];
  }
  const japanese = create("JapaneseCalendar");
  const days = range(682158, 738000);
  const dateOf = (day) => create("DateTime", BigInt(day) * 864_000_000_000n);
  const erasByDay = [...(await survey(oracle, days, (day) => invoke(japanese, "GetEra", dateOf(day))))];
  writeTable("tables/calendar-eras", source, {
    ERA_NAMES: ["The full and the abbreviated era names that no culture changes.", eras, "Record<string, string[][]>"],
    JAPANESE_ERA_STARTS: [
      "The day number on which each era starts.",
      erasByDay.filter(([, era], index) => era !== erasByDay[index - 1]?.[1]).map(([day]) => day),
    ],
  });
}

export async function writeCultureTables(oracle, source) {
  const listed = await listCultures(oracle);
  writeTable("tables/short-names", source, {
    SHORT_NAMES: ["The pinned cultures that `GetCultures` does not list.", SHORT_NAMES.join(" ")],
  });
  const names = await writeCultureFacts(oracle, source, listed);
  await writeCalendarFacts(oracle, source);
  await writeRegionFacts(oracle, source, listed, names);
}
