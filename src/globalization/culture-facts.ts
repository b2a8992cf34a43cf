// Look-ups in the tables of what .NET knows of a culture's name, and Intl does not.
import { regionOf } from "../culture/name";
import { keyOfWord } from "../culture/properties";
import {
  CULTURE_IDENTIFIERS,
  CULTURE_NAMES,
  LANGUAGE_CODES,
  LIST_SEPARATORS,
  OPTIONAL_CALENDARS,
  OTHER_IDENTIFIERS,
  OTHER_SPECIFIC_CULTURES,
} from "../tables/culture-facts";

const CUSTOM_IDENTIFIER = 4096;

let listed: string[] | undefined;
let identifiers: Map<string, number> | undefined;

/** The names of `GetCultures`. A neutral culture comes right before its specific one. */
export function listedNames(): string[] {
  if (!listed) {
    const names = [""];
    for (const entry of CULTURE_NAMES.split(" ")) {
      const [neutral, ...regions] = entry.match(/^[a-z]+(-\w{4})?|\d{3}|..(-\w{5})?/g) as string[];
      names.push(neutral, ...regions.map((region) => `${neutral}-${region}`));
    }
    listed = names;
  }
  return listed;
}

function identifierTable(): Map<string, number> {
  if (!identifiers) {
    const table = new Map<string, number>().set("", 127);
    CULTURE_IDENTIFIERS.split(" ").forEach((row, low) => {
      row.split(",").forEach((cell, high, [language]) => {
        if (cell) table.set(/^[a-z]/.test(cell) ? cell : `${language}-${cell}`, (high << 10) + low);
      });
    });
    for (const name of Object.keys(OTHER_IDENTIFIERS)) table.set(name, OTHER_IDENTIFIERS[name]);
    identifiers = table;
  }
  return identifiers;
}

/** The old names of written Chinese stand for the new ones. */
export function modernName(name: string): string {
  return name.replace(/^zh-CH([ST])$/, (_, script) => `zh-Han${script.toLowerCase()}`);
}

export function identifierOf(name: string): number {
  return identifierTable().get(modernName(name)) || CUSTOM_IDENTIFIER;
}

export function nameOfIdentifier(identifier: number): string | undefined {
  let found: string | undefined;
  identifierTable().forEach((candidate, name) => {
    if (candidate === identifier) found = name.replace(/^zh-Han(.)$/, (_, script) => `zh-CH${script.toUpperCase()}`);
  });
  return found;
}

export function isKnownName(name: string): boolean {
  return identifierOf(name) !== CUSTOM_IDENTIFIER || listedNames().indexOf(name) >= 0;
}

/** The invariant culture's name where there is none. */
export function specificName(neutral: string): string {
  const other = new RegExp(`(?:^| )${neutral}:(\\S*)`).exec(OTHER_SPECIFIC_CULTURES);
  if (other) return other[1].replace(/^-/, `${neutral}-`);
  const index = listedNames().indexOf(neutral);
  return index > 0 && regionOf(listedNames()[index + 1]) ? listedNames()[index + 1] : "";
}

/** The two- and three-letter codes of a language that is given by either. */
export function languageCodes(language: string): string[] {
  const isNamed = (entry: string) => entry.slice(0, 2) === language || entry.slice(-3) === language;
  // A three-letter code belongs to a current two-letter code before a withdrawn one.
  const entries = LANGUAGE_CODES.split(" ").filter(isNamed);
  const entry = entries.filter((candidate) => isKnownName(candidate.slice(0, 2)))[0] || entries[0];
  return entry
    ? [entry.slice(0, 2), entry.slice(-3)]
    : [language, language[2] && listedNames().indexOf(language) > 0 ? language : ""];
}

export function listSeparator(name: string): string {
  if (!name || !isKnownName(name)) return ",";
  for (let prefix = name; prefix; prefix = prefix.replace(/(^|[-_])[^-_]*$/, "")) {
    const separator = keyOfWord(LIST_SEPARATORS, prefix);
    if (separator) return separator;
  }
  return ";";
}

/** Class names. */
export function optionalCalendars(name: string): string[] {
  const names = keyOfWord(OPTIONAL_CALENDARS, regionOf(name) || name) || "Gregorian";
  return names.split("|").map((calendar) => `${calendar}Calendar`);
}
