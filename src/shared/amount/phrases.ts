// The words that Intl puts around a number. The number itself is ours, so that a changed NumberFormatInfo shows.
import { attempt, type Formatter, type Part, partOf } from "../../ground/intl/formatters";
import { serviceFor } from "../../ground/intl/services";

/** Intl's parts, in which one part of the type "number" stands for the digits. A word may replace it: "mille". */
export type Phrase = Part[];

const NUMERIC_PARTS = ["integer", "group", "decimal", "fraction"];

/** The most that Intl takes on older runtimes. */
export const MOST_INTL_PLACES = 20;

/** Replaces the parts of the number by one of the type "number". */
export function markNumber(parts: Part[]): Phrase {
  const phrase: Phrase = [];
  for (const part of parts) {
    if (!NUMERIC_PARTS.includes(part.type)) phrase.push(part);
    else if (phrase[phrase.length - 1]?.type !== "number") phrase.push({ type: "number", value: "" });
  }
  return phrase;
}

/**
 * The texts that stand for a currency. There should be one. But where a locale has a pattern of its own for it, as
 * tr-TR and en-BE have, ICU puts a symbol before a named amount and mixes up its parts. The last text is the name.
 */
export function currencyWords(parts: Part[]): string[] {
  return parts.filter(({ type }) => type === "currency").map(({ value }) => value);
}

export function fillPhrase(phrase: Phrase, number: string): string {
  return phrase.reduce((text, { type, value }) => text + (type === "number" ? number : value), "");
}

/** The places shown decide the plural form too: "1 metre", but "1.0 metres". */
export function numberFormatter(culture: string, places: number, options: object): Formatter {
  const digits = Math.min(places, MOST_INTL_PLACES);
  return serviceFor("NumberFormat", culture, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    ...options,
  });
}

/** The power of ten that a culture counts in for numbers of so many digits: 3 for 1.5K, 4 for 5万. */
export function compactPower(culture: string, compactDisplay: string, digits: number): number {
  if (digits < 4) return 0;
  const options = { notation: "compact", compactDisplay, useGrouping: false, numberingSystem: "latn" };
  // Not a power of ten itself, which some languages write as a word alone.
  const sample = Number(`2e${digits - 1}`);
  const shown = partOf(serviceFor<Formatter>("NumberFormat", culture, options).formatToParts(sample), "integer");
  return digits - (shown?.length ?? 1);
}

/** Swahili has "elfu -2" for -2,000. Other languages put the sign before the word and the digits alike. */
export function putsWordBeforeSign(culture: string, compactDisplay: string): boolean {
  const formatter = serviceFor<Formatter>("NumberFormat", culture, { notation: "compact", compactDisplay });
  return formatter.formatToParts(-2000)[0].type === "compact";
}

const PLURAL_ORDER = ["zero", "one", "two", "few", "many", "other"];

export interface Plurals {
  rules: Intl.PluralRules;
  /** The categories that the language has, in CLDR's order. */
  categories: string[];
}

export function pluralsOf(culture: string, type: Intl.PluralRuleType): Plurals {
  const rules = serviceFor<Intl.PluralRules>("PluralRules", culture, { type });
  const own: string[] = rules.resolvedOptions().pluralCategories;
  return { rules, categories: PLURAL_ORDER.filter((category) => own.includes(category)) };
}

/** A currency's symbol or name beside a count, if Intl can give it. */
export function currencyText(
  culture: string,
  currency: string,
  currencyDisplay: "symbol" | "narrowSymbol" | "name",
  count = 1,
  places = 0,
): string | undefined {
  const options = { style: "currency", currency, currencyDisplay };
  return attempt(() => currencyWords(numberFormatter(culture, places, options).formatToParts(count)).pop());
}
