// Every culture that .NET knows, by language, with its LCID.
import { create, invoke } from "../../compat-tests/harness/expressions.mjs";
import { languageOf, PAIRS, propertyOf, range, survey } from "./survey.mjs";
import { IndexedTexts, writeTable } from "./write.mjs";

const CUSTOM_IDENTIFIER = 4096;
/** An LCID has a language in its lowest 10 bits, the culture within that language in the next 6, and then a sort. */
export const LANGUAGE_COUNT = 1024;
const FIRST_SORT = 65536;

/** A map from each name that has an LCID to that LCID. */
export async function surveyIdentifiers(oracle, listed) {
  const sorted = range(1, 5).flatMap((sort) => range(1024, 5376).map((identifier) => sort * FIRST_SORT + identifier));
  const names = await survey(oracle, [...range(1, 32767), ...sorted], (identifier) =>
    invoke(create("CultureInfo", identifier), "ToString"),
  );
  for (const [name, identifier] of await propertyOf(oracle, listed, "LCID")) {
    if (Number(identifier) !== CUSTOM_IDENTIFIER && !names.has(Number(identifier))) {
      throw new Error(`The survey missed the LCID of ${name}.`);
    }
  }
  const modern = (name) => name.replace("CHS", "Hans").replace("CHT", "Hant");
  return new Map([...names].filter(([, name]) => name).map(([identifier, name]) => [modern(name), identifier]));
}

/** The cultures of a language whose LCIDs follow its own without a gap. */
function numberedCultures(language, identifiers) {
  const names = new Map([...identifiers].map(([name, identifier]) => [identifier, name]));
  const numbered = [];
  let next = identifiers.get(language) + LANGUAGE_COUNT;
  while (names.get(next)?.startsWith(`${language}-`)) {
    numbered.push(names.get(next));
    next += LANGUAGE_COUNT;
  }
  return numbered;
}

function describeLanguage(language, { listed, identifiers, specifics }) {
  const isNumbered = identifiers.get(language) < LANGUAGE_COUNT;
  const numbered = isNumbered ? [language, ...numberedCultures(language, identifiers)] : [];
  const isMain = (name) => Number(name === specifics.get(language));
  const others = listed
    .filter((name) => name.startsWith(`${language}-`) && !numbered.includes(name))
    .sort()
    .sort((one, other) => isMain(other) - isMain(one));
  return { language, numbered, others };
}

/** "de de-AT" gives "de AT". */
const shortened = (names) => names.map((name) => name.replace(/^[a-z]+-/, "")).join(" ");

/** The neutral cultures whose specific one is not the first with a region below them in the table. */
function otherSpecifics(names, specifics) {
  const isSpecificBelow = (neutral, name) => name.startsWith(`${neutral}-`) && /-([A-Z]{2}|\d{3})$/.test(name);
  const usual = (neutral) => names.find((name) => isSpecificBelow(neutral, name)) ?? "";
  return [...specifics].filter(([neutral, specific]) => specific !== usual(neutral));
}

async function writeLanguageCodes(oracle, source) {
  const answers = await propertyOf(oracle, PAIRS, "ThreeLetterISOLanguageName");
  const codes = [...answers].filter(([, code]) => code);
  const isUsual = ([language, code]) => code.startsWith(language);
  const usual = codes.filter(isUsual).map(([, code]) => code);
  const others = codes.filter((entry) => !isUsual(entry)).map((entry) => entry.join("="));
  writeTable("cultures/tables/language-codes", source, {
    THREE_LETTER_LANGUAGES: ["The three-letter codes that start with the language's two letters.", usual.join(" ")],
    OTHER_THREE_LETTER_LANGUAGES: ["The other ones, each after the two letters.", others.join(" ")],
  });
}

export async function writeLanguageTables(oracle, source, facts) {
  const { listed, identifiers, specifics } = facts;
  const known = [...listed, ...identifiers.keys()];
  const languages = [...new Set(known.map(languageOf))].sort().map((language) => describeLanguage(language, facts));
  const withNumbers = languages.filter(({ numbered }) => numbered.length > 0);
  const withOthers = languages.filter(({ others }) => others.length > 0);
  const inRuns = languages.flatMap(({ numbered }) => numbered);
  const names = languages.flatMap(({ numbered, others }) => [...numbered, ...others]);
  const unlisted = inRuns.filter((name) => !listed.includes(name));
  const exceptions = otherSpecifics(names, specifics);

  writeTable("cultures/tables/languages", source, {
    NUMBERED_CULTURES: [
      "At the index of its LCID: a language, and then what follows it in the names of its cultures. Each of those has an LCID 1024 above the one before it.",
      new IndexedTexts(withNumbers.map(({ language, numbered }) => [identifiers.get(language), shortened(numbered)])),
    ],
    OTHER_CULTURES: [
      "The same rows for the other cultures that `GetCultures` lists.",
      withOthers.map(({ language, others }) => `${language} ${shortened(others)}`),
    ],
    UNLISTED_CULTURES: [
      "The numbered cultures that `GetCultures` leaves out. A language stands for all of its cultures.",
      unlisted.filter((name) => name === languageOf(name) || !unlisted.includes(languageOf(name))).join(" "),
    ],
    OTHER_IDENTIFIERS: [
      "The LCIDs outside those runs.",
      Object.fromEntries([...identifiers].filter(([name]) => !inRuns.includes(name)).sort()),
      "Record<string, number>",
    ],
    OTHER_SPECIFIC_CULTURES: [
      "For a neutral culture, `CreateSpecificCulture` gives the first one below it in these tables that has a region. For these it gives another.",
      Object.fromEntries(exceptions.filter(([, specific]) => specific)),
      "Record<string, string>",
    ],
    NO_SPECIFIC_CULTURE: [
      "For these it gives the invariant culture.",
      exceptions.flatMap(([neutral, specific]) => (specific ? [] : neutral)).join(" "),
    ],
  });
  await writeLanguageCodes(oracle, source);
}
