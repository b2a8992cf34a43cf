// What .NET knows of cultures, and Intl does not.
import { SHORT_NAMES } from "../../compat-tests/harness/cultures.mjs";
import { get, invoke } from "../../compat-tests/harness/expressions.mjs";
import { writeLanguageTables } from "./languages.mjs";
import { writePreferenceTables } from "./preferences.mjs";
import { differingFromParent, languageOf, neutralOf, PAIRS, propertyOf, regionOf, survey } from "./survey.mjs";
import { wordsByValue, writeTable } from "./write.mjs";

async function writeOptionalCalendars(oracle, source, names, specifics) {
  const lists = await propertyOf(oracle, names, "OptionalCalendars");
  const shortened = (list) => list.replaceAll("Calendar", "").replaceAll("|", " ");
  const byKey = new Map([...lists].map(([name, list]) => [regionOf(name) || name, shortened(list)]));
  const usual = (key) => (specifics.get(key) && byKey.get(regionOf(specifics.get(key)))) || "Gregorian";
  writeTable("cultures/tables/optional-calendars", source, {
    OPTIONAL_CALENDARS: [
      "By their list of calendars: the regions with more than the Gregorian one, and the neutral cultures that differ from their specific culture.",
      wordsByValue([...byKey].filter(([key, list]) => list !== usual(key))),
    ],
  });
}

async function writeHabits(oracle, source, known) {
  const separators = await propertyOf(oracle, known, "TextInfo", "ListSeparator");
  writeTable("cultures/tables/list-separators", source, {
    LIST_SEPARATORS: [
      "By their list separator: the cultures that differ from their parent. A language that is missing has a semicolon.",
      wordsByValue(differingFromParent(separators, ";")),
    ],
  });
  const shapes = await propertyOf(oracle, known, "NumberFormat", "DigitSubstitution");
  writeTable("cultures/tables/digit-shapes", source, {
    DIGIT_SHAPES: [
      "By `DigitShapes`: the cultures whose `DigitSubstitution` is not `None`.",
      wordsByValue([...shapes].filter(([, shape]) => shape !== "1")),
    ],
  });
}

/** .NET takes ICU's narrow era only from a bundle that lists it itself, which Intl does not show. */
function writeNarrowEras(source, cultures) {
  const hasNarrowEra = ({ DateTimeFormat, GregorianDateTimeFormat = DateTimeFormat }) =>
    [DateTimeFormat, GregorianDateTimeFormat]
      .filter(({ Calendar }) => Calendar === "GregorianCalendar" || Calendar === "PersianCalendar")
      .some(({ EraNames, AbbreviatedEraNames }) => EraNames[0] !== AbbreviatedEraNames[0]);
  const isWhole = (language) => cultures.filter(({ Name }) => languageOf(Name) === language).every(hasNarrowEra);
  const names = cultures.filter(hasNarrowEra).map(({ Name }) => Name);
  writeTable("cultures/tables/narrow-eras", source, {
    NARROW_ERA_LANGUAGES: [
      "The languages in all of whose cultures the abbreviated era name is ICU's narrow one.",
      names.filter((name) => name === languageOf(name) && isWhole(name)).join(" "),
    ],
    NARROW_ERA_CULTURES: ["The other such cultures.", names.filter((name) => !isWhole(languageOf(name))).join(" ")],
  });
}

export async function writeCultureTables(oracle, source, { listed, identifiers, cultures }) {
  const known = [...new Set([...listed, ...identifiers.keys()])].sort();
  const neutrals = [...new Set([...PAIRS, ...known.map(neutralOf)])].sort();
  const specifics = await survey(oracle, neutrals, (name) =>
    get(invoke("CultureInfo", "CreateSpecificCulture", name), "Name"),
  );
  const withoutSorts = [...new Set([...known, ...neutrals])].filter((name) => !name.includes("_"));
  writeTable("cultures/tables/short-names", source, {
    SHORT_NAMES: ["The pinned cultures that `GetCultures` does not list.", SHORT_NAMES.join(" ")],
  });
  await writeLanguageTables(oracle, source, { listed, identifiers, specifics });
  await writeOptionalCalendars(oracle, source, withoutSorts, specifics);
  await writeHabits(oracle, source, known);
  writeNarrowEras(source, cultures);
  writePreferenceTables(listed);
}
