// The options of `formatMoney`, and their checks.

import { cultureOption } from "../../cultures/provider";
import { checkString } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import type { NumberData } from "../../ground/culture-data";
import { tagOf, wrongArgument } from "../../ground/errors";
import { countsSignificantDigits, type GroupingOptions, type SignificantDigits } from "../../shared/amount/write";
import type { Currency } from "../../shared/currencies/state";
import { type Look, lookOf, narrowSymbolOf, originalNumbers, symbolSeenFrom } from "../../shared/currencies/symbols";
import { DIGIT_NAMES, DISPLAY_NAMES, NUMBER_NAMES } from "../../shared/options/option-names";
import {
  type CultureOption,
  checkFlag,
  digitsOption,
  type OptionRules,
  readOptions,
} from "../../shared/options/read-options";
import { checkRegion } from "./regions";
import type { Rounding } from "./rounding";

/** Options of `formatMoney`. */
export interface MoneyOptions extends CultureOption, GroupingOptions, SignificantDigits {
  /** How the currency is shown: CA$, $, CAD, Canadian dollars, or not at all. `symbol` unless given. */
  display?: "symbol" | "narrow" | "code" | "name" | "none";
  /** The decimals shown. With `compact`, the most decimals. */
  digits?: number;
  /** The name that `formatDecimal` has for `digits`. */
  precision?: number;
  /** Whether the amount counts minor units: 1025 is $10.25. */
  minorUnits?: boolean;
  /** Whether a whole amount drops its decimals. A text stands in for them: "–" gives 20.–. */
  stripZeros?: boolean | string;
  /** As Intl's `signDisplay`: `negative` is `auto` with no sign for what rounds to zero. */
  sign?: "auto" | "always" | "never" | "exceptZero" | "negative";
  /** Whether a negative amount stands in brackets. */
  accounting?: boolean;
  /** Unless given, as .NET's `C` rounds the amount's type. */
  rounding?: Rounding;
  /** Whether to count in thousands, millions and the like: $1.2K. */
  compact?: boolean;
  /** Your own symbols, by currency code. */
  symbols?: Record<string, string>;
  /** Where the reader is: a dollar that is not theirs shows as US$. */
  viewerRegion?: string;
  /** Where the currency stands, in place of the culture's layout. */
  layout?: "$n" | "n$" | "$ n" | "n $";
  /** In place of the culture's decimal separator. */
  decimalSeparator?: string;
  /** In place of the culture's group separator. */
  groupSeparator?: string;
}

type Display = NonNullable<MoneyOptions["display"]>;
export type SignDisplay = NonNullable<MoneyOptions["sign"]>;
export type Layout = NonNullable<MoneyOptions["layout"]>;

/** The options, checked, with what the culture and the currency say for those left out. */
export interface MoneySettings {
  currency: Currency;
  data: NumberData;
  look: Look;
  display: Display;
  /** Empty if no symbol or code is shown. */
  symbol: string;
  digits: number;
  /** If given, they win over `digits`. */
  significant: SignificantDigits | undefined;
  minorUnits: boolean;
  /** What a whole amount has for its decimals: `undefined` keeps the zeros, and an empty text drops them. */
  zeros: string | undefined;
  sign: SignDisplay;
  accounting: boolean;
  rounding: Rounding | undefined;
  compact: boolean;
  layout: Layout | undefined;
  decimalSeparator: string;
  groupSeparator: string;
  grouping: GroupingOptions;
}

const DISPLAYS: Display[] = ["symbol", "narrow", "code", "name", "none"];
const SIGN_DISPLAYS: SignDisplay[] = ["auto", "always", "never", "exceptZero", "negative"];
const LAYOUTS: Layout[] = ["$n", "n$", "$ n", "n $"];

const MONEY_RULES: OptionRules = {
  takes: [
    "display",
    "digits",
    "precision",
    "minimumSignificantDigits",
    "maximumSignificantDigits",
    "minorUnits",
    "stripZeros",
    "sign",
    "accounting",
    "rounding",
    "compact",
    "symbols",
    "viewerRegion",
    "layout",
    "decimalSeparator",
    "groupSeparator",
    "useGrouping",
    "minimumGroupingDigits",
  ],
  knows: [DIGIT_NAMES, NUMBER_NAMES, DISPLAY_NAMES],
  instead: {
    currencyDisplay: "display",
    narrow: 'display: "narrow"',
    currencySign: "accounting",
    signDisplay: "sign",
    notation: "compact",
    minimumFractionDigits: "digits",
    maximumFractionDigits: "digits",
    significantDigits: "maximumSignificantDigits",
    trailingZeroDisplay: "stripZeros",
    roundingMode: "rounding",
    roundingIncrement: "rounding: { step }",
  },
};

export function moneySettings(currency: Currency, given: MoneyOptions | undefined): MoneySettings {
  const options = readOptions(given, MONEY_RULES, { style: "currency", currency: currency.code });
  const data = originalNumbers(cultureOption(options));
  const look = lookOf(currency, data);
  const display = checkChoice("display", options.display ?? "symbol", DISPLAYS);
  const compact = checkFlag("compact", options.compact);
  return {
    currency,
    data,
    look,
    display,
    symbol: symbolFor(currency, data, display, options) ?? look.symbol,
    digits: digitsOption(options) ?? (compact ? 1 : look.digits),
    significant: countsSignificantDigits(options) ? options : undefined,
    minorUnits: checkFlag("minorUnits", options.minorUnits),
    zeros: zerosFor(options.stripZeros),
    sign: checkChoice("sign", options.sign ?? "auto", SIGN_DISPLAYS),
    accounting: checkFlag("accounting", options.accounting),
    rounding: options.rounding ?? undefined,
    compact,
    layout: options.layout == null ? undefined : checkChoice("layout", options.layout, LAYOUTS),
    decimalSeparator: checkString("decimalSeparator", options.decimalSeparator ?? look.decimalSeparator),
    groupSeparator: checkString("groupSeparator", options.groupSeparator ?? data.lookUp("CurrencyGroupSeparator")),
    grouping: {
      useGrouping: options.useGrouping,
      // As in Intl, a compact number of four digits has no separator.
      minimumGroupingDigits: options.minimumGroupingDigits ?? (compact ? 2 : 1),
    },
  };
}

function zerosFor(stripZeros: MoneyOptions["stripZeros"]): string | undefined {
  if (!stripZeros) return undefined;
  if (stripZeros === true) return "";
  if (typeof stripZeros !== "string") throw wrongArgument("stripZeros", "true, false or a text", stripZeros);
  return stripZeros;
}

/** Nothing for the usual symbol. */
function symbolFor(currency: Currency, data: NumberData, display: Display, options: MoneyOptions): string | undefined {
  const chosen = chosenSymbol(currency, options.symbols);
  const viewer = options.viewerRegion == null ? undefined : checkRegion(options.viewerRegion, "viewerRegion");
  if (display === "name" || display === "none") return "";
  if (display === "code") return currency.code;
  if (chosen !== undefined) return chosen;
  if (display === "narrow") return narrowSymbolOf(currency, data);
  return viewer && symbolSeenFrom(viewer.alpha2, currency, data);
}

function chosenSymbol({ code }: Currency, symbols: MoneyOptions["symbols"]): string | undefined {
  if (symbols == null) return undefined;
  if (tagOf(symbols) !== "Object") throw wrongArgument("symbols", 'an object such as { USD: "US$" }', symbols);
  const key = Object.keys(symbols).find((name) => name.toUpperCase() === code);
  const symbol = symbols[key ?? code];
  return symbol == null ? undefined : checkString("a symbol", symbol);
}
