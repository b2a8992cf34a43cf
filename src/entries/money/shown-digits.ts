// Rounds an amount to the digits that `formatMoney` shows.

import { DOUBLE, exactDigits, frameworkDigits, SINGLE } from "../../engines/number";
import { ArgumentException } from "../../ground/errors";
import { typeNameOf } from "../../ground/library-object";
import {
  type Amount,
  EXACT_DIGITS,
  isZero,
  placesOf,
  readAmount,
  roundToPlaces,
  type Signed,
  shifted,
  signed,
} from "../../shared/amount/amount";
import { type Compacted, compact } from "../../shared/amount/compact";
import { type Rounded, toSignificantDigits } from "../../shared/amount/write";
import type { MoneySettings } from "./options";
import { fractionOf, isStepRounding, type Rounding, roundFraction } from "./rounding";

export function roundInFull(amount: Amount, exact: Signed, settings: MoneySettings): Rounded {
  const { digits, rounding, significant } = settings;
  if (significant) return toSignificant(exact, rounding ?? "nearest", settings);
  return [rounding === undefined ? roundAsDotNet(amount, exact, settings) : roundBy(rounding, exact, digits), digits];
}

export function roundCompact(given: Signed, settings: MoneySettings): Compacted {
  const { digits, currency, data, significant } = settings;
  let exact = given;
  let rounding = settings.rounding ?? "nearest";
  // A step or an ending is an amount of money, so it applies before that is counted in thousands.
  if (isStepRounding(rounding)) {
    const { mode, step, ending } = rounding;
    if (step != null || ending != null) exact = roundBy(rounding, exact, Math.max(currency.minorUnits, digits));
    rounding = mode ?? "nearest";
  }
  return compact(exact, data, "short", (scaled) => {
    if (significant) return toSignificant(scaled, rounding, settings);
    const value = roundBy(rounding, scaled, digits);
    return [value, placesOf(value)];
  });
}

function toSignificant(value: Signed, rounding: Rounding, { significant = {} }: MoneySettings): Rounded {
  if (isStepRounding(rounding) && (rounding.step != null || rounding.ending != null)) {
    throw new ArgumentException("Significant digits cannot be combined with a rounding to a step or an ending.");
  }
  return toSignificantDigits(value, significant, (places) => roundBy(rounding, value, places));
}

/** `C` rounds a float's exact binary value, with a tie to even. Other types go away from zero, and have no -0. */
function roundAsDotNet(amount: Amount, exact: Signed, { digits, minorUnits, data }: MoneySettings): Signed {
  const type = typeof amount === "number" ? "Double" : typeNameOf(amount);
  if (minorUnits || (type !== "Double" && type !== "Single")) return roundAsDecimal(exact, digits);

  const magnitude = Math.abs(Number(amount));
  // .NET Framework first cuts a float to its reliable digits, and then rounds those as a decimal.
  if (data.lookUp("Runtime") === "NetFramework") {
    const cut = frameworkDigits(magnitude, type === "Double" ? DOUBLE : SINGLE);
    return roundAsDecimal(signed(exact.negative, cut), digits);
  }
  // A double rounds as its text does, unless that looks like a tie or more digits are shown than a double holds.
  const looksLikeTie = placesOf(exact) === digits + 1 && exact.figures.endsWith("5");
  const roundsAsWritten = type === "Double" && !looksLikeTie && exact.point + digits < EXACT_DIGITS;
  return roundToPlaces(roundsAsWritten ? exact : signed(exact.negative, exactDigits(magnitude)), digits, "halfEven");
}

function roundAsDecimal(value: Signed, places: number): Signed {
  const rounded = roundToPlaces(value, places, "nearest");
  return isZero(rounded) ? signed(false, rounded) : rounded;
}

function roundBy(rounding: Rounding, value: Signed, places: number): Signed {
  // A mode needs no BigInt.
  if (typeof rounding === "string") return roundToPlaces(value, places, rounding);
  const units = roundFraction(fractionOf(shifted(value, places)), rounding, places);
  const rounded = shifted(readAmount(units, "the rounded amount"), -places);
  return isZero(rounded) ? signed(value.negative, rounded) : rounded;
}
