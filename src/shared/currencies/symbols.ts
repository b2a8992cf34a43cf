// The symbol and digits of a currency in a culture. A culture's own symbol is only used for the currency that it means,
// which its region does not settle: the symbol may have been changed to another currency's, or be out of date.

import { currencyOf } from "../../cultures/intl/region-currency";
import { numberDataOf } from "../../cultures/number-data";
import { resolveProvider } from "../../cultures/provider";
import type { NumberData, NumberProperties, Provider } from "../../ground/culture-data";
import { regionOf } from "../../ground/culture-name";
import { currencyText } from "../amount/phrases";
import { remembered } from "../amount/remembered";
import { NO_CURRENCY } from "./currencies";
import { currenciesMeantBy, hasSign, isSymbolOf } from "./recognize";
import { type Currency, moneyState } from "./state";

/** The English of the world at large, where every dollar says whose it is. */
const INTERNATIONAL = "en-001";

/** The numbers of a culture as they were before `cultureInCurrency` gave it another currency. */
export function originalNumbers(provider: Provider | undefined): NumberData {
  const source = resolveProvider(provider, "NumberFormatInfo");
  const original = typeof source === "string" ? undefined : moneyState().originals.get(source);
  return original ? originalNumbers(original) : numberDataOf(source);
}

function regionalCurrency({ cultureName }: NumberData): string {
  return currencyOf(regionOf(cultureName)) ?? NO_CURRENCY;
}

function intlSymbol(code: string, culture: string): string {
  return currencyText(culture, code, "symbol") ?? code;
}

/** The code of the currency that a culture's `CurrencySymbol` stands for, if that can be told. */
export function ownCurrencyCode(data: NumberData): string | undefined {
  return remembered(data, ["own currency", moneyState().revision], () => findOwnCurrencyCode(data) ?? "") || undefined;
}

function findOwnCurrencyCode(data: NumberData): string | undefined {
  const symbol = data.lookUp("CurrencySymbol");
  const isUsualFor = (code: string) => symbol === intlSymbol(code, data.cultureName);
  const regional = regionalCurrency(data);
  if (isSymbolOf(symbol, regional) || isUsualFor(regional)) return regional;

  const meant = currenciesMeantBy(symbol, data.cultureName);
  if (meant.includes(regional)) return regional;
  if (meant.length > 0) return meant.length === 1 ? meant[0] : meant.find(isUsualFor);
  // No currency has this symbol, so it is a user's own for the region's, unless it has a foreign sign in it.
  const signs = symbol.match(/\p{Sc}/gu) ?? [];
  return signs.every((sign) => hasSign(regional, sign)) ? regional : undefined;
}

function isOwnCurrency({ code }: Currency, data: NumberData): boolean {
  return ownCurrencyCode(data) === code;
}

/** How a culture shows a currency. */
export interface Look {
  /** Whether the culture's `CurrencySymbol` stands for it. */
  isOwn: boolean;
  symbol: string;
  digits: number;
  decimalSeparator: string;
}

export function lookOf(currency: Currency, data: NumberData): Look {
  return remembered(data, ["look", currency.code, moneyState().revision], () => ({
    isOwn: isOwnCurrency(currency, data),
    symbol: findSymbol(currency, data),
    digits: findDigits(currency, data),
    decimalSeparator: findDecimalSeparator(currency, data),
  }));
}

function findSymbol(currency: Currency, data: NumberData): string {
  if (currency.symbol !== undefined) return currency.symbol;
  const own = data.lookUp("CurrencySymbol");
  if (isOwnCurrency(currency, data)) return own;
  const usual = intlSymbol(currency.code, data.cultureName);
  if (usual !== own) return usual;
  // The culture uses this symbol for another currency.
  const international = intlSymbol(currency.code, INTERNATIONAL);
  return international === own ? currency.code : international;
}

/** The symbol that leaves out whose dollar or crown it is. */
export function narrowSymbolOf(currency: Currency, data: NumberData): string {
  const { code, symbol } = currency;
  const narrow =
    symbol ?? remembered(data, ["narrow", code], () => currencyText(data.cultureName, code, "narrowSymbol"));
  return narrow ?? lookOf(currency, data).symbol;
}

/** The symbol for a reader in a region, who takes a bare "$" or "kr" for their own. */
export function symbolSeenFrom(region: string, currency: Currency, data: NumberData): string {
  const { symbol: usual, isOwn } = lookOf(currency, data);
  if (currency.symbol !== undefined) return usual;
  const narrow = narrowSymbolOf(currency, data);
  if (currencyOf(region) === currency.code) return isOwn ? usual : narrow;
  if (usual !== narrow) return usual;
  return remembered(data, ["international", currency.code], () => intlSymbol(currency.code, INTERNATIONAL));
}

/** A culture's `CurrencyDecimalDigits` belong to its region's currency, and only while its symbol does. */
function findDigits(currency: Currency, data: NumberData): number {
  const isRegional = currency.code === regionalCurrency(data) && isOwnCurrency(currency, data);
  return isRegional ? data.lookUp("CurrencyDecimalDigits") : currency.digits;
}

/** Cape Verde writes its own sign in the place of the decimal separator, where it would rename any other currency. */
function findDecimalSeparator(currency: Currency, data: NumberData): string {
  const separator = data.lookUp("CurrencyDecimalSeparator");
  const isForeignSign = /\p{Sc}/u.test(separator) && !isOwnCurrency(currency, data);
  return isForeignSign ? data.lookUp("NumberDecimalSeparator") : separator;
}

/** The properties with which `C` shows a currency in a culture, whatever currency that culture was changed to show. */
export function currencyFormatOf(
  currency: Currency,
  data: NumberData,
): Pick<NumberProperties, "CurrencySymbol" | "CurrencyDecimalDigits" | "CurrencyDecimalSeparator"> {
  const { symbol, digits, decimalSeparator } = lookOf(currency, data);
  return { CurrencySymbol: symbol, CurrencyDecimalDigits: digits, CurrencyDecimalSeparator: decimalSeparator };
}
