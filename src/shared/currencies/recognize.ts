// Which currencies a symbol, a code or a name can mean.

import { CURRENCY_SYMBOLS } from "../../core/bridge/tables/currency-symbols";
import { currencyOf } from "../../cultures/intl/region-currency";
import { type Pool, remember } from "../../ground/cache";
import { attempt, type Formatter, intlService } from "../../ground/intl/formatters";
import { intlLocale } from "../../ground/intl/services";
import { currencyWords } from "../amount/phrases";
import { findCurrency, standardCurrencies } from "./currencies";
import { moneyState } from "./state";

/** The codes of the currencies that each spelling can mean. */
type Meanings = Map<string, string[]>;

/** What price tags and people write, beside the symbols that systems print. */
const EVERYDAY_SYMBOLS: Record<string, string | undefined> = {
  CHF: "Fr. Sfr. FS",
  CNY: "元 圆 RMB",
  ILS: "NIS ש״ח",
  JPY: "円",
  KRW: "원",
  RUB: "р.",
  THB: "บาท",
  TWD: "元 圓",
};

/** Between them, these have every plural form of every language. */
const SAMPLE_COUNTS = [0, 1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 1.5];

const CURRENCY_WORDS: Pool = { name: "currency words", entryWeight: 10_000 };

let knownSymbols: Meanings | undefined;
const wordsByCulture = /* @__PURE__ */ new Map<string, Meanings>();

/** One spelling for "kr" and "kr.", for "$ US" and "$US", for "(USD)" and "USD", and for the wide and narrow "¥". */
function spellingOf(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\p{Cf}\s()]/gu, "")
    .replace(/\p{Pd}/gu, "-")
    .replace(/\.$/, "");
}

function addMeaning(meanings: Meanings, text: string | undefined, code: string): void {
  const spelling = spellingOf(text ?? "");
  const codes = meanings.get(spelling) ?? [];
  if (spelling && !codes.includes(code)) meanings.set(spelling, [...codes, code]);
}

/** The symbols that a currency has at home, internationally and in everyday writing. */
function symbolsOf(code: string): string[] {
  return [CURRENCY_SYMBOLS[code], EVERYDAY_SYMBOLS[code]].flatMap((symbols) => symbols?.split(" ") ?? []);
}

function symbolMeanings(): Meanings {
  const meanings: Meanings = new Map();
  for (const code of standardCurrencies().keys()) {
    for (const symbol of symbolsOf(code)) addMeaning(meanings, symbol, code);
  }
  return meanings;
}

/**
 * The codes of the currencies that a text can mean to a reader of the culture: many for "$", one for "usd", "US$" or
 * "US dollars", and none for any other word. The case of a symbol counts, since "km" is not "KM".
 */
export function currenciesMeantBy(text: string, culture: string): string[] {
  const spelling = spellingOf(text);
  if (!spelling) return [];
  return byCodeOrSymbol(spelling) ?? byQualifiedSign(spelling) ?? byWordOfCulture(spelling, culture) ?? [];
}

/** Whether a text is one of a currency's symbols, in any case. */
export function isSymbolOf(text: string, code: string): boolean {
  const spelling = spellingOf(text).toLowerCase();
  return symbolsOf(code).some((symbol) => spellingOf(symbol).toLowerCase() === spelling);
}

function byCodeOrSymbol(spelling: string): string[] | undefined {
  const coded = /^[a-z]/i.test(spelling) ? findCurrency(spelling) : undefined;
  if (coded) return [coded.code];

  knownSymbols ??= symbolMeanings();
  const registered = [...moneyState().currencies.values()].filter(({ symbol, name }) =>
    [symbol, name].some((word) => spellingOf(word ?? "") === spelling),
  );
  const codes = [...(knownSymbols.get(spelling) ?? []), ...registered.map(({ code }) => code)];
  return codes.length > 0 ? codes : undefined;
}

/** A sign with the code of a currency that has it, or of that currency's region: "AU$", "$ CA", "usd $". */
function byQualifiedSign(spelling: string): string[] | undefined {
  if (!/^([a-z]{2,3}\p{Sc}|\p{Sc}[a-z]{2,3})$/iu.test(spelling)) return undefined;
  const sign = spelling.replace(/[a-z]/gi, "");
  const qualifier = spelling.replace(sign, "").toUpperCase();
  const code = qualifier.length === 2 ? currencyOf(qualifier) : qualifier;
  return code && hasSign(code, sign) ? [code] : undefined;
}

/** Whether one of a currency's symbols has this sign in it. */
export function hasSign(code: string, sign: string): boolean {
  return symbolsOf(code).some((symbol) => spellingOf(symbol).includes(spellingOf(sign)));
}

function byWordOfCulture(spelling: string, culture: string): string[] | undefined {
  const words = wordsByCulture.get(culture) ?? remember(CURRENCY_WORDS, wordsByCulture, culture, readWords(culture));
  return words.get(spelling) ?? words.get(spelling.toLowerCase());
}

/** Intl's symbols and, in lower case, its names for every currency. Hundreds of formatters would flood their cache. */
function readWords(culture: string): Meanings {
  const meanings: Meanings = new Map();
  const NumberFormat = intlService("NumberFormat");
  if (!NumberFormat) return meanings;

  const locale = intlLocale("NumberFormat", culture);
  const counts = attempt(() => oneOfEachPlural(locale)) ?? SAMPLE_COUNTS;
  const wordOf = (formatter: Formatter, count: number) => currencyWords(formatter.formatToParts(count)).pop();
  for (const currency of standardCurrencies().keys()) {
    const formatterFor = (currencyDisplay: string) =>
      new NumberFormat(locale, { style: "currency", currency, currencyDisplay, maximumSignificantDigits: 3 });
    attempt(() => {
      addMeaning(meanings, wordOf(formatterFor("symbol"), 1), currency);
      const named = formatterFor("name");
      for (const count of counts) addMeaning(meanings, wordOf(named, count)?.toLowerCase(), currency);
      addMeaning(meanings, wordOf(formatterFor("narrowSymbol"), 1), currency);
    });
  }
  return meanings;
}

function oneOfEachPlural(locale: string): number[] {
  const rules = new Intl.PluralRules(locale);
  return [...new Map(SAMPLE_COUNTS.map((count) => [rules.select(count), count])).values()];
}
