// The currency that a format shows: the one among the options, or else the culture's own.

import type { Section } from "../../../engines/number";
import type { NumberData } from "../../../ground/culture-data";
import { ArgumentException, quote } from "../../../ground/errors";
import { attempt, type Formatter } from "../../../ground/intl/formatters";
import { serviceFor } from "../../../ground/intl/services";
import { currencyText } from "../../../shared/amount/phrases";
import { checkCurrency } from "../../../shared/currencies/currencies";
import { currencyFormatOf, ownCurrencyCode } from "../../../shared/currencies/symbols";
import type { LdmlOptions } from "../options";
import { groupedDigits } from "./layout";

/** Its texts are functions, since most formats need none of them and some are slow to find. */
export interface ShownCurrency {
  /** The marks and groups of an amount, with the currency's usual places. */
  digits(): Section;
  code(): string;
  /** What `C` and `¤` show. It is the code or the narrow symbol where `currencyDisplay` says so. */
  symbol(): string;
  narrowSymbol(): string;
  /** The name in the form that follows a count with so many places: "US dollars". */
  nameBeside(count: number, places: number): string;
}

export function shownCurrency({ currency, currencyDisplay }: LdmlOptions, data: NumberData): ShownCurrency {
  const given = currency === undefined ? undefined : checkCurrency(currency);
  const format = given && currencyFormatOf(given, data);
  const usualSymbol = format?.CurrencySymbol ?? data.lookUp("CurrencySymbol");
  const code = () => given?.code ?? codeOfOwnSymbol(data);
  const narrowSymbol = () => given?.symbol ?? currencyText(data.cultureName, code(), "narrowSymbol") ?? usualSymbol;
  return {
    code,
    narrowSymbol,
    symbol() {
      if (currencyDisplay === "code") return code();
      return currencyDisplay === "narrowSymbol" ? narrowSymbol() : usualSymbol;
    },
    digits() {
      const places = format?.CurrencyDecimalDigits ?? data.lookUp("CurrencyDecimalDigits");
      const decimalMark = format?.CurrencyDecimalSeparator ?? data.lookUp("CurrencyDecimalSeparator");
      return { ...groupedDigits(data, "Currency"), decimalMark, fewestPlaces: places, mostPlaces: places };
    },
    nameBeside: (count, places) =>
      given?.name ?? currencyText(data.cultureName, code(), "name", count, places) ?? code(),
  };
}

function codeOfOwnSymbol(data: NumberData): string {
  const code = ownCurrencyCode(data);
  if (code !== undefined) return code;
  const symbol = quote(data.lookUp("CurrencySymbol"));
  throw new ArgumentException(
    `The culture's symbol ${symbol} could mean several currencies: give the option currency.`,
  );
}

/** CLDR puts a space between a digit and a currency's letter or dot, and none beside a sign such as "$". */
export function needsSpaceBesideDigit(character: string | undefined): boolean {
  return character !== undefined && /[^\p{S}\p{Z}]/u.test(character);
}

/** Whether the culture's accountants put a debt in brackets. Where Intl cannot tell, they do, as in English. */
export function accountsInBrackets({ cultureName }: NumberData): boolean {
  const options = { style: "currency", currency: "USD", currencySign: "accounting" };
  return attempt(() => serviceFor<Formatter>("NumberFormat", cultureName, options).format(-1).includes("(")) ?? true;
}
