// Rounds exact fractions of minor units.

import { bigPowerOfTen, divideRounded } from "../../engines/number";
import { ArgumentException, quote, tagOf, wrongArgument } from "../../ground/errors";
import {
  type Amount,
  checkMode,
  isZero,
  placesOf,
  type RoundingMode,
  readAmount,
  type Signed,
  shifted,
} from "../../shared/amount/amount";

/** An exact count of minor units. The denominator is positive. */
export type Fraction = [numerator: bigint, denominator: bigint];

/** Rounds to the amounts that are a multiple of `step`, plus `ending`. */
export interface StepRounding {
  /** `nearest` unless given. */
  mode?: RoundingMode;
  /** What to land on a multiple of, such as 0.05. It is one minor unit unless given, or 1 beside an `ending`. */
  step?: Amount;
  /** What the amount ends in, such as 0.99. */
  ending?: Amount;
}

/**
 * A mode; a mode with a `step` to land on (0.05) or an `ending` (0.99); or a function from an exact fraction of minor
 * units to whole ones.
 */
export type Rounding = RoundingMode | StepRounding | ((numerator: bigint, denominator: bigint) => bigint);

const STEP_KEYS = ["mode", "step", "ending"];

export function fractionOf(value: Signed): Fraction {
  if (isZero(value)) return [BigInt(0), BigInt(1)];
  const trailingZeros = Math.max(value.point - value.figures.length, 0);
  const magnitude = BigInt(value.figures) * bigPowerOfTen(trailingZeros);
  return [value.negative ? -magnitude : magnitude, bigPowerOfTen(placesOf(value))];
}

/** An amount in major units as whole minor ones. `places` is the number of digits that a minor unit has. */
export function exactUnits(name: string, amount: Amount, places: number): bigint {
  const [units, denominator] = fractionOf(shifted(readAmount(amount, name), places));
  if (denominator > 1) {
    const expected = places > 0 ? `an amount with at most ${places} decimals` : "a whole number";
    throw wrongArgument(name, expected, amount.toString());
  }
  return units;
}

export function roundFraction(fraction: Fraction, rounding: Rounding, places: number): bigint {
  const [numerator, denominator] = fraction;
  if (typeof rounding === "function") {
    const units = rounding(numerator, denominator);
    if (typeof units !== "bigint") throw wrongArgument("the rounding function's result", "a bigint", units);
    return units;
  }
  if (isStepRounding(rounding)) return roundToStep(fraction, rounding, places);
  return divideRounded(numerator, denominator, checkMode(rounding));
}

/** An object with other keys, such as Intl's `roundingMode`, is refused rather than taken for `nearest`. */
export function isStepRounding(rounding: unknown): rounding is StepRounding {
  if (tagOf(rounding) !== "Object") return false;
  const stray = Object.keys(rounding as object).find((key) => !STEP_KEYS.includes(key));
  if (stray !== undefined) {
    throw new ArgumentException(`Expected the rounding to have a mode, a step or an ending, but got ${quote(stray)}.`);
  }
  return true;
}

function roundToStep([numerator, denominator]: Fraction, rounding: StepRounding, places: number): bigint {
  const mode = checkMode(rounding.mode ?? "nearest");
  if (rounding.step == null && rounding.ending == null) return divideRounded(numerator, denominator, mode);

  const step = exactUnits("step", rounding.step ?? 1, places);
  const ending = exactUnits("ending", rounding.ending ?? 0, places);
  if (ending < 0) throw wrongArgument("ending", "zero or more", String(rounding.ending));
  if (step <= ending) throw wrongArgument("step", "above zero and above the ending", String(rounding.step ?? 1));
  if (numerator === BigInt(0)) return numerator;

  // An ending belongs to the magnitude, and the lowest price that has it is the ending itself.
  const sign = BigInt(numerator < 0 ? -1 : 1);
  const beyondEnding = numerator * sign - ending * denominator;
  if (beyondEnding < 0) return ending * sign;
  return divideRounded(beyondEnding * sign, denominator * step, mode) * step + ending * sign;
}
