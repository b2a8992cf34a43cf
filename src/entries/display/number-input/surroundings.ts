// What may stand around a typed number: one sign or brackets, and a currency or a percent sign.

import { currencyOf } from "../../../cultures/intl/region-currency";
import { regionOf } from "../../../ground/culture-name";
import { quote } from "../../../ground/errors";
import { layoutsOf } from "../../../ground/number-layouts";
import { currencyText } from "../../../shared/amount/phrases";
import { NO_CURRENCY } from "../../../shared/currencies/currencies";
import { currenciesMeantBy, isSymbolOf } from "../../../shared/currencies/recognize";
import { isMultiplier, type Side, startsWithMultiplier } from "./multipliers";
import type { Style } from "./separators";
import { refusal, type TypedText, visible } from "./typed-text";

/** The text on one side of the digits. */
export interface Affix {
  side: Side;
  /** Its signs, brackets and percent signs. */
  marks: string;
  /** Whatever else it has. */
  words: string;
  /** Where the words start in the plain text. */
  position: number;
}

export interface Surroundings {
  negative: boolean;
  style: Style;
}

const MARK_OR_SPACE = /[-+()%\s]/;

/** Any currency sign but those of the cent, the mill and the pfennig. */
const SIGN_OF_A_MAJOR_UNIT = /^(?![¢￠₥₰])\p{Sc}$/u;

/** Longer than the name of any currency. */
const LONGEST_WORDS = 100;

/** The marks that are allowed, around an `n` for the digits. */
const POSITIVE_MARKS = ["n", "+n", "n+"];
const NEGATIVE_MARKS = ["-n", "n-", "(n)"];

const NOTHING_ELSE = "nothing around the number but one sign or brackets, and a currency or a percent sign";

export function affixOf({ plain }: TypedText, side: Side, start: number, end: number): Affix {
  let first = start;
  let last = end;
  while (first < last && MARK_OR_SPACE.test(plain[first])) first++;
  while (last > first && MARK_OR_SPACE.test(plain[last - 1])) last--;
  // Words can have brackets of their own: "5 (USD)", "Chilean units of account (UF)".
  if (first < last && last < end && plain[last] === ")") {
    if (plain.slice(first, last).includes("(")) last++;
    else if (first > start && plain[first - 1] === "(") [first, last] = [first - 1, last + 1];
  }
  const marks = (plain.slice(start, first) + plain.slice(last, end)).replace(/\s/g, "");
  return { side, marks, words: plain.slice(first, last), position: first };
}

export function readSurroundings(typed: TypedText, before: Affix, after: Affix): Surroundings {
  const percentSymbol = visible(typed.data.lookUp("PercentSymbol"));
  const worded = [before, after].filter(({ words }) => words !== "");
  const currencies = worded.filter(({ words }) => words !== percentSymbol);
  checkCurrencies(typed, currencies);

  const marks = `${before.marks}n${after.marks}`;
  const isPercent = marks.includes("%") || currencies.length < worded.length;
  const signs = marks.replace("%", "");
  const negative = NEGATIVE_MARKS.includes(signs);
  if (!negative && !POSITIVE_MARKS.includes(signs))
    throw refusal(typed, typed.plain.search(/[-+()%]/), "misplacedSign", NOTHING_ELSE);
  if (currencies.length === 0) return { negative, style: isPercent ? "Percent" : "Number" };
  if (isPercent)
    throw refusal(typed, currencies[0].position, "conflictingUnits", "a currency or a percent sign, but not both");
  return { negative, style: "Currency" };
}

/** A currency may stand on both sides, as in "$5 USD", if both can mean the same one. */
function checkCurrencies(typed: TypedText, affixes: Affix[]): void {
  const [first, second] = affixes.map((affix) => currenciesIn(typed, affix));
  if (second && !first.some((code) => second.includes(code))) {
    const [one, other] = affixes.map(({ words }) => quote(words));
    throw refusal(typed, affixes[1].position, "conflictingUnits", `one currency, but got ${one} and ${other}`);
  }
}

function currenciesIn(typed: TypedText, affix: Affix): string[] {
  const { words, side, position } = affix;
  const { cultureName } = typed.data;
  const codes = words.length <= LONGEST_WORDS ? possibleCurrencies(typed, words) : [];
  const isInItsPlace = isOwnSymbol(typed, words) && side === sideOfSymbol(typed);
  if (codes.length > 0 && (isInItsPlace || !isMultiplier(words, side, cultureName))) return codes;

  const expected = `${NOTHING_ELSE}, but ${quote(words)}`;
  throw isMultiplied(typed, affix)
    ? refusal(typed, position, "multiplier", `${expected} stands for a multiple: write all the digits`)
    : refusal(typed, position, "unknownWord", `${expected} is no known currency`);
}

export function isMultiplied({ data }: TypedText, { words, side }: Affix): boolean {
  return words !== "" && startsWithMultiplier(words.slice(0, LONGEST_WORDS), side, data.cultureName);
}

function possibleCurrencies(typed: TypedText, words: string): string[] {
  const { cultureName } = typed.data;
  const codes = currenciesMeantBy(words, cultureName);
  const regional = currencyOf(regionOf(cultureName)) ?? NO_CURRENCY;
  // The culture's symbol counts even if a user made it up, and its region's symbols count in any case.
  if (isOwnSymbol(typed, words) || isSymbolOf(words, regional)) return [...codes, regional];
  if (codes.length > 0) return codes;
  if (SIGN_OF_A_MAJOR_UNIT.test(words)) return [NO_CURRENCY];
  return isWordOfName(words, regional, cultureName) ? [regional] : [];
}

/** At home, "Schweizer Franken" are "Franken", and "US dollars" are "dollars". */
function isWordOfName(word: string, code: string, culture: string): boolean {
  if (code === NO_CURRENCY) return false;
  const names = [1, 2, 5].map((count) => currencyText(culture, code, "name", count) ?? "");
  return word.length > 3 && names.some((name) => name.toLowerCase().split(/\s/).includes(word.toLowerCase()));
}

export function isOwnSymbol({ data }: TypedText, words: string): boolean {
  return words === visible(data.lookUp("CurrencySymbol")).trim();
}

function sideOfSymbol({ data }: TypedText): Side {
  const layout = layoutsOf("CurrencyPositivePattern")[data.lookUp("CurrencyPositivePattern")];
  return layout.startsWith("$") ? "before" : "after";
}
