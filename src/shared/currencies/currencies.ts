// The currencies of ISO 4217, and those that an application adds.

import { checkRange, checkString } from "../../ground/checks";
import { wrongArgument } from "../../ground/errors";
import { isoKey } from "./iso-key";
import { type Currency, moneyState } from "./state";
import { CURRENCIES_IN_USE, LATEST_CURRENCY_CHANGE, WITHDRAWN_CURRENCIES } from "./tables/currencies";

export type { Currency };

/** A currency, its code in any case, or its ISO 4217 number. */
export type CurrencyLike = string | number | Currency;

/** The day of the latest change of currency that this library's ISO 4217 list includes, as "2026-01-01". */
export const currencyDataDate: string = LATEST_CURRENCY_CHANGE;

/** ISO's code for no currency, whose symbol is the invariant culture's "¤". */
export const NO_CURRENCY = "XXX";

const MOST_MINOR_UNITS = 30;

let standard: Map<string, Currency> | undefined;
let byNumber: Map<number | undefined, Currency> | undefined;

/** Those in use come first, since ISO gives the number of a withdrawn currency out again. */
export function standardCurrencies(): Map<string, Currency> {
  standard ??= new Map([...entriesOf(CURRENCIES_IN_USE, false), ...entriesOf(WITHDRAWN_CURRENCIES, true)]);
  return standard;
}

function entriesOf(table: typeof CURRENCIES_IN_USE, isWithdrawn: boolean): [string, Currency][] {
  return Object.entries(table).map(([code, { number, minorUnits, digits }]) => [
    code,
    Object.freeze({ code, number, minorUnits, digits, isWithdrawn }),
  ]);
}

/** The currencies in use, the registered ones last. */
export function listCurrencies(): Currency[] {
  const inUse = [...standardCurrencies().values()].filter(({ isWithdrawn }) => !isWithdrawn);
  return [...inUse, ...moneyState().currencies.values()];
}

/**
 * A currency by its code in any case, or by its number. Withdrawn currencies are found too, and an unknown one gives
 * `undefined`. A number that ISO gave out twice means the later currency.
 *
 * @example findCurrency(978)?.code // "EUR"
 */
export function findCurrency(codeOrNumber: string | number): Currency | undefined {
  const key = isoKey(codeOrNumber);
  if (typeof key === "string") return standardCurrencies().get(key) ?? moneyState().currencies.get(key);
  // Of two with one number, the first in the list is set last.
  byNumber ??= new Map([...standardCurrencies().values()].reverse().map((currency) => [currency.number, currency]));
  return byNumber.get(key);
}

export function checkCurrency(currency: CurrencyLike | undefined, name = "the currency"): Currency {
  const key = typeof currency === "object" ? currency?.code : currency;
  // Nearly every caller has the code as ISO spells it.
  const found = key === undefined ? undefined : (standardCurrencies().get(key as string) ?? findCurrency(key));
  if (!found) throw wrongArgument(name, "an ISO 4217 code or number, or a registered code", key ?? currency);
  return found;
}

/**
 * Adds a currency that ISO 4217 lacks, or replaces one that was added before.
 *
 * @example registerCurrency({ code: "BTC", minorUnits: 8, symbol: "₿" })
 * @throws ArgumentException for a code that ISO 4217 uses or has used.
 */
export function registerCurrency(currency: {
  /** A letter, then 1 to 11 letters or digits. */
  code: string;
  /** The digits of its smallest unit: 0 to 30. */
  minorUnits: number;
  /** The decimals shown; `minorUnits` unless given. */
  digits?: number;
  /** The code unless given. */
  symbol?: string;
  /** The code unless given. */
  name?: string;
}): void {
  const code = checkString("code", currency?.code).toUpperCase();
  if (!/^[A-Z][A-Z\d]{1,11}$/.test(code) || standardCurrencies().has(code)) {
    throw wrongArgument("code", "2 to 12 letters or digits that ISO 4217 does not use", currency.code);
  }
  const minorUnits = checkRange("minorUnits", currency.minorUnits, 0, MOST_MINOR_UNITS);
  const registered = {
    code,
    minorUnits,
    digits: checkRange("digits", currency.digits ?? minorUnits, 0, MOST_MINOR_UNITS),
    isWithdrawn: false,
    symbol: checkString("symbol", currency.symbol ?? code),
    name: checkString("name", currency.name ?? code),
  };
  moneyState().currencies.set(code, Object.freeze(registered));
  moneyState().revision++;
}
