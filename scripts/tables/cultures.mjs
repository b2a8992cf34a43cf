// What .NET knows of cultures, calendars and regions, and Intl does not.
import { listCultures, SHORT_NAMES } from "../../compat-tests/harness/cultures.mjs";
import { assign, call, create, culture, get, invoke } from "../../compat-tests/harness/expressions.mjs";
import { supplemental } from "./cldr.mjs";
import { range } from "./formatting.mjs";
import { writeTable } from "./write.mjs";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const NEUTRAL = /^[a-z]+(-[A-Z][a-z]{3})?/;
const neutralOf = (name) => NEUTRAL.exec(name)[0];
const regionOf = (name) => name.slice(neutralOf(name).length + 1);
const parentOf = (name) => name.replace(/(^|[-_])[^-_]*$/, "");

/** A map from each key to .NET's answer, less the keys that .NET refuses. */
async function survey(oracle, keys, expression) {
  const answers = await oracle.ask(keys.map((key) => call(expression(key))));
  return new Map(keys.flatMap((key, index) => (answers[index].error ? [] : [[key, answers[index].expect]])));
}

/** For each value, the keys that have it, as words. */
function wordsByValue(entries) {
  const groups = {};
  for (const [key, value] of entries) groups[value] = groups[value] ? `${groups[value]} ${key}` : key;
  return groups;
}

function identifierTables(names, identifiers) {
  const rows = [];
  const others = {};
  for (const [identifier, name] of names) {
    if (!name) continue;
    const low = identifier & 0x3ff;
    if (identifier > 0xffff || low > 0xff) others[name] = identifier;
    else {
      rows[low] ??= [];
      rows[low][identifier >> 10] = name.replace("CHS", "Hans").replace("CHT", "Hant");
    }
  }
  if ([...identifiers].some(([, found]) => found !== "4096" && !names.has(+found))) throw new Error("Missed an LCID.");
  const short = (row) => Array.from(row ?? [], (name = "", index) => (index ? name.replace(`${row[0]}-`, "") : name));
  return {
    CULTURE_IDENTIFIERS: [
      "By an LCID's low ten bits, then by the six above them: a name, or what follows the row's first name in it.",
      Array.from(rows, (row) => short(row).join(",")).join(" "),
    ],
    OTHER_IDENTIFIERS: ["The LCIDs of sort orders and test cultures.", others, "Record<string, number>"],
  };
}

function nameTables(listed, specifics) {
  const entries = listed
    .filter((name) => !regionOf(name))
    .map((neutral) => {
      const regions = listed.filter((name) => neutralOf(name) === neutral && regionOf(name)).map(regionOf);
      const isSpecific = (region) => specifics.get(neutral) === `${neutral}-${region}`;
      return [neutral, regions.sort((left, right) => isSpecific(right) - isSpecific(left))];
    });
  const usual = new Map(entries.map(([neutral, [region]]) => [neutral, region ? `${neutral}-${region}` : ""]));
  const unusual = [...specifics].filter(([neutral, specific]) => specific !== (usual.get(neutral) ?? ""));
  return {
    CULTURE_NAMES: [
      "Each neutral culture, then its regions. The first is that of its specific culture.",
      entries.map(([neutral, regions]) => neutral + regions.join("")).join(" "),
    ],
    OTHER_SPECIFIC_CULTURES: [
      "A neutral culture, a colon, and its specific culture, if it has one. A leading hyphen continues the name.",
      unusual.map(([neutral, specific]) => `${neutral}:${specific.replace(`${neutral}-`, "-")}`).join(" "),
    ],
  };
}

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
  const inherited = (name) => (name ? (separators.get(name) ?? inherited(parentOf(name))) : ";");
  const codes = [...(await property(PAIRS, "ThreeLetterISOLanguageName"))].filter(([, code]) => code);
  const calendars = [...(await property(listed, "OptionalCalendars"))]
    .filter(([, list]) => list !== "GregorianCalendar")
    .map(([name, list]) => [regionOf(name) || name, list.replace(/Calendar/g, "")]);

  writeTable("tables/culture-facts", source, {
    ...nameTables(listed, specifics),
    ...identifierTables(names, await property(listed, "LCID")),
    LIST_SEPARATORS: [
      "The known cultures whose list separator is not their parent's. A language has a semicolon unless listed.",
      wordsByValue([...separators].filter(([name, separator]) => separator !== inherited(parentOf(name)))),
    ],
    LANGUAGE_CODES: [
      "Each three-letter language code, after its two-letter one unless that is how it starts.",
      codes.map(([language, code]) => (code.startsWith(language) ? code : language + code)).join(" "),
    ],
    OPTIONAL_CALENDARS: [
      "The regions and neutral cultures that have more than the Gregorian calendar.",
      wordsByValue(new Map(calendars)),
    ],
  });
  const shapes = [...(await property(known, "NumberFormat", "DigitSubstitution"))].filter(([, shape]) => shape !== "1");
  writeTable("tables/digit-shapes", source, {
    DIGIT_SHAPES: ["The cultures whose `DigitSubstitution` is not `None`.", wordsByValue(shapes)],
  });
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

async function writeRegionFacts(oracle, source, listed) {
  const codes = [...new Set([...PAIRS.map((pair) => pair.toUpperCase()), "001", "029", "150", "419"])];
  const facts = ["NativeName", "CurrencyNativeName", "CurrencySymbol", "GeoId", "ThreeLetterISORegionName"];
  const describe = async (names) => {
    const columns = [];
    for (const fact of facts)
      columns.push(await survey(oracle, names, (name) => get(create("RegionInfo", name), fact)));
    return new Map([...columns[0].keys()].map((name) => [name, columns.map((column) => column.get(name))]));
  };
  const regions = await describe(codes);
  const languages = listed.filter((name) => !regionOf(name));
  const entries = [];
  for (const [region, wanted] of regions) {
    // .NET does not tell which culture stands for a region: take one that gives the same texts.
    const likely = supplemental("likelySubtags").likelySubtags[`und-${region}`]?.split("-")[0] ?? "en";
    const own = [`${likely}-${region}`, ...listed.filter((name) => regionOf(name) === region)];
    const fits = async (names) =>
      [...(await describe(names))].find(([, texts]) => `${texts.slice(0, 3)}` === `${wanted.slice(0, 3)}`);
    const [match] = (await fits(own)) ??
      (await fits(["en", "es", ...languages].map((name) => `${name}-${region}`))) ?? [`en-${region}`];
    entries.push(
      [region, wanted[4].replace(new RegExp(`^${region}`), ""), neutralOf(match), Number(wanted[3]).toString(36)].join(
        ",",
      ),
    );
  }
  const unlisted = listed.filter((name) => /^[A-Z]{2}$/.test(regionOf(name)) && !regions.has(regionOf(name)));
  for (const [name, texts] of await describe(unlisted))
    entries.push([regionOf(name), texts[4], "", Number(texts[3]).toString(36)].join(","));
  writeTable("tables/regions", source, {
    REGIONS: [
      "Each region; its three-letter code, less the two letters where it starts with them; its language, if its code alone is accepted; its GeoId in base 36.",
      entries.join(" "),
    ],
  });
}

export async function writeCultureTables(oracle, source) {
  const listed = await listCultures(oracle);
  writeTable("tables/short-names", source, {
    SHORT_NAMES: ["The pinned cultures that `GetCultures` does not list.", SHORT_NAMES.join(" ")],
  });
  await writeCultureFacts(oracle, source, listed);
  await writeCalendarFacts(oracle, source);
  await writeRegionFacts(oracle, source, listed);
}
