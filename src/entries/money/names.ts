// What a culture calls a currency and its minor unit.

import { displayName } from "../../cultures/intl/display-names";
import { cultureOption } from "../../cultures/provider";
import { checkString } from "../../ground/checks";
import { checkName, fallbackOf } from "../../ground/culture-name";
import { tagOf, wrongArgument } from "../../ground/errors";
import { placesOf, readAmount } from "../../shared/amount/amount";
import { currencyText, pluralsOf } from "../../shared/amount/phrases";
import { remembered } from "../../shared/amount/remembered";
import { type CurrencyLike, checkCurrency } from "../../shared/currencies/currencies";
import { moneyState } from "../../shared/currencies/state";
import { lookOf, narrowSymbolOf, originalNumbers } from "../../shared/currencies/symbols";
import { DISPLAY_NAMES } from "../../shared/options/option-names";
import {
  type CultureOption,
  checkFlag,
  numbersOf,
  type OptionRules,
  readOptions,
} from "../../shared/options/read-options";

/** Options of `currencyName` and `minorUnitName`. */
export interface NameOptions extends CultureOption {
  /** The number that the name follows, which decides its plural form. */
  count?: number;
}

const SYMBOL_RULES: OptionRules = { takes: ["narrow"], knows: [DISPLAY_NAMES], instead: { currencyDisplay: "narrow" } };
const NAME_RULES: OptionRules = { takes: ["count"], knows: [DISPLAY_NAMES] };

/**
 * A currency's symbol in a culture. The `narrow` one leaves out whose dollar or crown it is.
 *
 * @example currencySymbol("CAD", { culture: "en-US" }) // "CA$"
 */
export function currencySymbol(currency: CurrencyLike, options?: CultureOption & { narrow?: boolean }): string {
  const settings = readOptions(options, SYMBOL_RULES, { display: "symbol" });
  const checked = checkCurrency(currency);
  const data = originalNumbers(cultureOption(settings));
  return checkFlag("narrow", settings.narrow) ? narrowSymbolOf(checked, data) : lookOf(checked, data).symbol;
}

function checkCount(count: number): number {
  if (!Number.isFinite(count)) throw wrongArgument("count", "a finite number", count);
  return Math.abs(count);
}

/**
 * A currency's name in a culture: on its own ("US Dollar"), or in the form that follows a `count` ("US dollars").
 *
 * @example currencyName(978, { culture: "fr", count: 2 }) // "euros"
 */
export function currencyName(currency: CurrencyLike, options?: NameOptions): string {
  const { code, name, digits } = checkCurrency(currency);
  const settings = readOptions(options, NAME_RULES, { display: "name" });
  const data = numbersOf(settings);
  const culture = data.cultureName;
  if (settings.count == null) {
    return name ?? remembered(data, ["name", code], () => displayName(culture, "currency", code) ?? code);
  }

  const count = checkCount(settings.count);
  // An amount that is not whole shows all its decimals, and some plural rules look at them.
  const places = Number.isInteger(count) ? 0 : Math.max(placesOf(readAmount(count)), digits);
  return name ?? currencyText(culture, code, "name", count, places) ?? code;
}

/**
 * Names minor units in a language, by currency code and plural category. CLDR has no such names.
 *
 * @example registerMinorUnitNames("en", { GBP: { one: "penny", other: "pence" } })
 */
export function registerMinorUnitNames(
  language: string,
  names: Record<string, { other: string } & Record<string, string>>,
): void {
  const culture = checkName(language);
  if (tagOf(names) !== "Object") throw wrongArgument("the names", "an object", names);
  // Everything is checked before anything is stored.
  const checked = Object.entries(names).map(([code, forms]) => ({
    key: `${culture} ${checkCurrency(code).code}`,
    forms: checkForms(code, forms),
  }));
  for (const { key, forms } of checked) moneyState().minorUnitNames.set(key, forms);
}

function checkForms(code: string, forms: Record<string, string>): Record<string, string> {
  checkString(`${code}.other`, forms?.other);
  for (const [category, form] of Object.entries(forms)) checkString(`${code}.${category}`, form);
  return { ...forms };
}

/**
 * The name that was registered for a currency's minor unit in a culture or one of its parents, or `undefined`.
 *
 * @example minorUnitName("GBP", { culture: "en-GB", count: 2 }) // "pence"
 */
export function minorUnitName(currency: CurrencyLike, options?: NameOptions): string | undefined {
  const { code } = checkCurrency(currency);
  const settings = readOptions(options, NAME_RULES, { display: "name" });
  const count = checkCount(settings.count ?? 1);
  const data = numbersOf(settings);
  for (let culture = data.cultureName; ; culture = fallbackOf(culture)) {
    const forms = moneyState().minorUnitNames.get(`${culture} ${code}`);
    if (forms) {
      const { rules } = remembered(data, ["plurals of", culture], () => pluralsOf(culture, "cardinal"));
      return forms[rules.select(count)] ?? forms.other;
    }
    if (culture === "") return undefined;
  }
}
