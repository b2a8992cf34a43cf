// Look-ups in the tables of what .NET knows of a culture's name, and Intl does not. All names are spelled.
import { inheritedKey, languageOf, regionOf } from "../ground/culture-name";
import { CalendarWeekRule, DayOfWeek, DigitShapes } from "../ground/enums";
import { hasWord, keyOfWord } from "../ground/text";
import { DIGIT_SHAPES } from "./tables/digit-shapes";
import { OTHER_THREE_LETTER_LANGUAGES, THREE_LETTER_LANGUAGES } from "./tables/language-codes";
import {
  NO_SPECIFIC_CULTURE,
  NUMBERED_CULTURES,
  OTHER_CULTURES,
  OTHER_IDENTIFIERS,
  OTHER_SPECIFIC_CULTURES,
  UNLISTED_CULTURES,
} from "./tables/languages";
import { LIST_SEPARATORS } from "./tables/list-separators";
import { OPTIONAL_CALENDARS } from "./tables/optional-calendars";
import { DAYS_IN_FIRST_WEEK, FIRST_DAYS } from "./tables/weeks";

/** The LCID of every culture that has none of its own. */
export const CUSTOM_IDENTIFIER = 4096;
const INVARIANT_IDENTIFIER = 127;
const IDENTIFIER_STEP = 1024;

interface KnownCultures {
  /** The numbered cultures and the other listed ones, in the order of the tables. */
  names: string[];
  identifiers: Map<string, number>;
}

let known: KnownCultures | undefined;

function knownCultures(): KnownCultures {
  known ??= readTables();
  return known;
}

function readTables(): KnownCultures {
  const names = [""];
  const identifiers = new Map<string, number>().set("", INVARIANT_IDENTIFIER);
  NUMBERED_CULTURES.forEach((row, identifier) => {
    if (!row) return;
    familyOf(row).forEach((name, index) => {
      names.push(name);
      identifiers.set(name, identifier + index * IDENTIFIER_STEP);
    });
  });
  for (const row of OTHER_CULTURES) names.push(...familyOf(row).filter((name) => identifiers.get(name) === undefined));
  for (const name of Object.keys(OTHER_IDENTIFIERS)) identifiers.set(name, OTHER_IDENTIFIERS[name]);
  return { names, identifiers };
}

function familyOf(row: string): string[] {
  const [language, ...endings] = row.split(" ");
  return [language].concat(endings.map((ending) => `${language}-${ending}`));
}

function isLeftOut(name: string): boolean {
  return hasWord(UNLISTED_CULTURES, name) || hasWord(UNLISTED_CULTURES, languageOf(name));
}

/** The names of `GetCultures`, the invariant culture's first. */
export function listedNames(): string[] {
  return knownCultures().names.filter((name) => !isLeftOut(name));
}

export function isListed(name: string): boolean {
  return knownCultures().names.indexOf(name) >= 0 && !isLeftOut(name);
}

/** The old names of written Chinese stand for the new ones. */
export function modernName(name: string): string {
  if (name === "zh-CHS") return "zh-Hans";
  return name === "zh-CHT" ? "zh-Hant" : name;
}

function oldName(name: string): string {
  if (name === "zh-Hans") return "zh-CHS";
  return name === "zh-Hant" ? "zh-CHT" : name;
}

export function identifierOf(name: string): number {
  return knownCultures().identifiers.get(modernName(name)) ?? CUSTOM_IDENTIFIER;
}

/** As in .NET, the LCIDs of written Chinese give its old names. */
export function nameOfIdentifier(wanted: number): string | undefined {
  let found: string | undefined;
  knownCultures().identifiers.forEach((identifier, name) => {
    if (identifier === wanted) found = oldName(name);
  });
  return found;
}

export function isKnownName(name: string): boolean {
  return identifierOf(name) !== CUSTOM_IDENTIFIER || isListed(name);
}

/** What `CreateSpecificCulture` makes of a neutral culture. That is the invariant one where .NET knows no other. */
export function specificName(neutral: string): string {
  if (hasWord(NO_SPECIFIC_CULTURE, neutral)) return "";
  const isSpecificBelow = (name: string) => name.indexOf(`${neutral}-`) === 0 && regionOf(name) !== "";
  // "constructor" is a well-formed name too.
  const other = Object.getOwnPropertyDescriptor(OTHER_SPECIFIC_CULTURES, neutral)?.value;
  return other ?? knownCultures().names.filter(isSpecificBelow)[0] ?? "";
}

let codePairs: string[][] | undefined;

/** Each language's two letters and its three. */
function languageCodes(): string[][] {
  codePairs ??= THREE_LETTER_LANGUAGES.split(" ")
    .map((code) => [code.slice(0, 2), code])
    .concat(OTHER_THREE_LETTER_LANGUAGES.split(" ").map((pair) => pair.split("=")));
  return codePairs;
}

/** The code of two letters for one of three, if there is one. */
export function shortestCode(code: string): string {
  return languageCodes().filter(([, threeLetters]) => threeLetters === code)[0]?.[0] ?? code;
}

/** Empty for a language that .NET does not know. */
export function threeLetterCode(language: string): string {
  if (language.length > 2) return isListed(language) ? language : "";
  return languageCodes().filter(([twoLetters]) => twoLetters === language)[0]?.[1] ?? "";
}

export function listSeparator(name: string): string {
  if (!name || !isKnownName(name)) return ",";
  return inheritedKey(LIST_SEPARATORS, modernName(name)) ?? ";";
}

/** The table names each culture, so that `cultureData` does not need the list of those that .NET knows. */
export function digitShapes(name: string): DigitShapes {
  return Number(keyOfWord(DIGIT_SHAPES, name) ?? DigitShapes.None);
}

/** `place` is a region or a neutral culture, here and below. */
export function firstDayIn(place: string): DayOfWeek {
  return Number(inheritedKey(FIRST_DAYS, place) ?? DayOfWeek.Monday);
}

export function weekRuleIn(place: string): CalendarWeekRule {
  const needsFourDays = inheritedKey(DAYS_IN_FIRST_WEEK, place) === "4";
  return needsFourDays ? CalendarWeekRule.FirstFourDayWeek : CalendarWeekRule.FirstDay;
}

/** The class names of the calendars that a culture can be switched to. */
export function optionalCalendars(name: string): string[] {
  const calendars =
    keyOfWord(OPTIONAL_CALENDARS, regionOf(name) || name) ??
    keyOfWord(OPTIONAL_CALENDARS, regionOf(specificName(name))) ??
    "Gregorian";
  return calendars.split(" ").map((calendar) => `${calendar}Calendar`);
}
