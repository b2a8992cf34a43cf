// From a numeric format to the options of `Intl.NumberFormat`.

import { currencyOf } from "../../cultures/intl/region-currency";
import { numberDataOf } from "../../cultures/number-data";
import { type NumberPlan, numberPlan, type Section } from "../../engines/number";
import type { Provider } from "../../ground/culture-data";
import { regionOf } from "../../ground/culture-name";
import { quote } from "../../ground/errors";
import { hasWord } from "../../ground/text";
import { asciiDigits, inexpressible, intlFormatter } from "./intl";
import { CURRENCY_SYMBOLS } from "./tables/currency-symbols";

/** With the option that ES5's typings lack. */
type Options = Intl.NumberFormatOptions & { notation?: "scientific" };

// The limits of engines from before 2023, which are the lowest.
const MOST_FRACTION_DIGITS = 20;
const MOST_DIGITS = 21;

const USUAL_EXPONENTIAL_PLACES = 6;

function fractionDigits(plan: NumberPlan, fewest: number, most: number): Options {
  if (most > MOST_FRACTION_DIGITS) throw inexpressible(plan.formatText, "it has more than 20 fraction digits");
  return { minimumFractionDigits: fewest, maximumFractionDigits: most };
}

function integerDigits(plan: NumberPlan, fewest: number): Options {
  if (fewest > MOST_DIGITS) throw inexpressible(plan.formatText, "it has more than 21 integer digits");
  return fewest > 1 ? { minimumIntegerDigits: fewest } : {};
}

/** The places of `C`, `F`, `N` and `P`, which the culture decides unless the format does. */
function fixedPlaces(plan: NumberPlan): Options {
  const { fewestPlaces, mostPlaces } = plan.sections[0] as Section;
  return fractionDigits(plan, fewestPlaces, mostPlaces);
}

function exponential(plan: NumberPlan): Options {
  const places = plan.wantedDigits < 0 ? USUAL_EXPONENTIAL_PLACES : plan.wantedDigits;
  return { notation: "scientific", ...fractionDigits(plan, places, places) };
}

function general({ formatText, wantedDigits }: NumberPlan): Options {
  if (wantedDigits > MOST_DIGITS) throw inexpressible(formatText, "it has more than 21 significant digits");
  return { useGrouping: false, maximumSignificantDigits: wantedDigits > 0 ? wantedDigits : MOST_DIGITS };
}

function notDecimal(plan: NumberPlan): Options {
  throw inexpressible(plan.formatText, "Intl writes only decimal digits");
}

const STANDARD_FORMATS: Record<string, ((plan: NumberPlan) => Options) | undefined> = {
  B: notDecimal,
  C: (plan) => ({ style: "currency", currency: currencyCodeOf(plan), ...fixedPlaces(plan) }),
  D: (plan) => ({ useGrouping: false, ...integerDigits(plan, plan.wantedDigits), maximumFractionDigits: 0 }),
  E: exponential,
  F: (plan) => ({ useGrouping: false, ...fixedPlaces(plan) }),
  G: general,
  N: fixedPlaces,
  P: (plan) => ({ style: "percent", ...fixedPlaces(plan) }),
  R: general,
  X: notDecimal,
};

/** The currency that the culture's symbol means. It may have been changed, or be older than the region's currency. */
function currencyCodeOf({ formatText, data }: NumberPlan): string {
  const regional = currencyOf(regionOf(data.cultureName)) ?? "XXX";
  const symbol = data.lookUp("CurrencySymbol").replace(/[\s\u200e\u200f]/g, "");
  const owners = Object.keys(CURRENCY_SYMBOLS).filter(
    (code) => code === symbol || hasWord(CURRENCY_SYMBOLS[code] ?? "", symbol),
  );
  if (owners.length === 0 || owners.indexOf(regional) >= 0) return regional;
  if (owners.length > 1) throw inexpressible(formatText, `the symbol ${quote(symbol)} could mean several currencies`);
  return owners[0];
}

/** All the text that a section writes besides its digits, its point and its exponent. */
function literalText({ texts, exponent }: Section): string {
  if (!exponent) return texts.join("");
  // The text before an exponent ends in its letter.
  return texts.map((text, place) => (place === exponent.place ? text.slice(0, -1) + exponent.after : text)).join("");
}

function customFormat(plan: NumberPlan): Options {
  const refuse = (reason: string) => inexpressible(plan.formatText, reason);
  const section = plan.sections[0] as Section;
  const { texts, exponent, power } = section;
  if (plan.sections[1] || plan.sections[2]) throw refuse("it has sections");
  const literal = literalText(section);
  const isPercent = power === 2 && literal.trim() === plan.data.lookUp("PercentSymbol");
  if (!isPercent && (power !== 0 || literal !== "")) throw refuse("it has literal text or scaling");
  if (texts.length < 2) throw refuse("it has no digits");
  if (exponent && (section.integerPlaces !== 1 || exponent.place !== texts.length - 1)) {
    throw refuse("Intl has one digit before the point, and the exponent last");
  }

  const options: Options = {};
  if (isPercent) options.style = "percent";
  if (exponent) options.notation = "scientific";
  if (section.groupSizes.length === 0) options.useGrouping = false;
  return {
    ...options,
    ...integerDigits(plan, section.fewestDigits),
    ...fractionDigits(plan, section.fewestPlaces, section.mostPlaces),
  };
}

/**
 * The `Intl.NumberFormat` options that show the same digits as a numeric format. The symbols and their places are Intl's.
 *
 * @example
 * toNumberFormatOptions("P1", "en-US"); // { style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 }
 * @throws FormatException for a format that options cannot express, such as `"X8"` or `"0;(0)"`.
 */
export function toNumberFormatOptions(format?: string | null, provider?: Provider | null): Intl.NumberFormatOptions {
  const data = numberDataOf(provider);
  const plan = numberPlan(format, data);
  const translate = plan.letter ? STANDARD_FORMATS[plan.letter] : customFormat;
  if (!translate) throw inexpressible(format, "it is not a standard format");
  return { ...translate(plan), ...asciiDigits("NumberFormat", data.cultureName) };
}

/**
 * The `Intl.NumberFormat` with the options of `toNumberFormatOptions`. It is cached, so ask for it wherever you need it.
 *
 * @example
 * getIntlNumberFormat("P0", "en-US").format(0.5); // "50%"
 */
export function getIntlNumberFormat(format?: string | null, provider?: Provider | null): Intl.NumberFormat {
  const options = toNumberFormatOptions(format, provider);
  return intlFormatter<Intl.NumberFormat>("NumberFormat", numberDataOf(provider).cultureName, options);
}
