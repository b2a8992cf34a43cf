import { checkRange } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import { wrongArgument } from "../../ground/errors";
import {
  type Amount,
  isZero,
  type RoundingMode,
  readAmount,
  type Signed,
  shifted,
  toNumber,
} from "../../shared/amount/amount";
import { type GroupingOptions, roundForDisplay, separatorsOf, writeMagnitude } from "../../shared/amount/write";
import { checkCurrency } from "../../shared/currencies/currencies";
import { DIGIT_NAMES, DISPLAY_NAMES, NUMBER_NAMES } from "../../shared/options/option-names";
import { type CultureOption, numbersOf, type OptionRules, readOptions } from "../../shared/options/read-options";

/** Options of `formatRate`. With `from` and `to`, the rate is what one `from` costs in `to`. */
export interface RateOptions extends CultureOption, GroupingOptions {
  /** From 1 to 15; 6 unless given. */
  significantDigits?: number;
  /** `nearest` unless given. */
  rounding?: RoundingMode;
  /** The code of the currency that is bought. */
  from?: string;
  /** The code of the currency that it is paid in. */
  to?: string;
  /** The currency on the left. Unless given, the one that keeps the right side from falling below 1. */
  reference?: "from" | "to";
  /** How many units stand on the left; 1 unless given. */
  multiplier?: number;
}

const RATE_RULES: OptionRules = {
  takes: [
    "significantDigits",
    "rounding",
    "useGrouping",
    "minimumGroupingDigits",
    "from",
    "to",
    "reference",
    "multiplier",
  ],
  knows: [DIGIT_NAMES, NUMBER_NAMES, DISPLAY_NAMES],
  instead: {
    minimumSignificantDigits: "significantDigits",
    maximumSignificantDigits: "significantDigits",
    roundingMode: "rounding",
  },
};

/** So many digits of a double are free of the error of one multiplication or division. */
const RELIABLE_DIGITS = 15;

/**
 * An exchange rate as a number, or with `from` and `to` as an equation.
 *
 * @example formatRate(0.0023, { culture: "en-US", from: "BRL", to: "USD" }) // "1 USD = 434.783 BRL"
 * @throws ArgumentException for a rate that is not above zero.
 */
export function formatRate(rate: Amount, options?: RateOptions): string {
  const settings = readOptions(options, RATE_RULES);
  const separators = separatorsOf(numbersOf(settings), "Number");
  const exact = readAmount(rate, "the rate");
  if (exact.negative || isZero(exact)) throw wrongArgument("the rate", "above zero", rate.toString());

  const digits = checkRange("significantDigits", settings.significantDigits ?? 6, 1, RELIABLE_DIGITS);
  const precision = { minimumSignificantDigits: digits, maximumSignificantDigits: digits, rounding: settings.rounding };
  const write = (value: Signed) => writeMagnitude(roundForDisplay(value, precision, 0), separators, settings);
  const multiplier = checkRange("multiplier", settings.multiplier ?? 1, 1, 10 ** RELIABLE_DIGITS);
  if (settings.from == null && settings.to == null && settings.reference == null && multiplier === 1)
    return write(exact);

  const from = checkCurrency(settings.from, "from").code;
  const to = checkCurrency(settings.to, "to").code;
  const price = product(multiplier, exact);
  const reference = settings.reference ?? (toNumber(price) < 1 ? "to" : "from");
  const count = writeMagnitude([readAmount(multiplier), 0], separators, settings);
  return checkChoice("reference", reference, ["from", "to"]) === "from"
    ? `${count} ${from} = ${write(price)} ${to}`
    : `${count} ${to} = ${write(quotient(multiplier, exact))} ${from}`;
}

// The power of ten stays out of the arithmetic, so that no rate is too large or too small for it.

function product(multiplier: number, rate: Signed): Signed {
  const mantissa = toNumber(shifted(rate, -rate.point));
  return shifted(readAmount((multiplier * mantissa).toPrecision(RELIABLE_DIGITS)), rate.point);
}

function quotient(multiplier: number, rate: Signed): Signed {
  const mantissa = toNumber(shifted(rate, -rate.point));
  return shifted(readAmount((multiplier / mantissa).toPrecision(RELIABLE_DIGITS)), -rate.point);
}
