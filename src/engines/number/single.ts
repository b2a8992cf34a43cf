// A Single is held in a double. These round to one, and find its shortest digits.
import { type Digits, incremented, scaledDigits } from "./digits";
import { doubleOfDigits, exactDigits, significantDigits } from "./float-digits";
import type { FloatType } from "./float-type";
import { doubleOfUnits, scaleFor, unitsOfDouble } from "./units";

export const SMALLEST_SINGLE = 1.401298464324817e-45;
export const LARGEST_SINGLE = 3.4028234663852886e38;
const SMALLEST_NORMAL = 1.1754943508222875e-38;
/** Halfway between the largest Single and the next power of two. */
const OVERFLOW = 3.4028235677973366e38;
/** 2^24. */
const SIGNIFICAND_LIMIT = 16777216;
/** Any decimal of this many digits comes back from a normal Single, so the search for the shortest starts here. */
const SAFE_DIGITS = 6;

export const SINGLE: FloatType = {
  precision: 7,
  reachOfCut: 1e-6,
  roundTripDigits: 9,
  shortest: shortestSingle,
  ofDigits: singleOfDigits,
};

/** The nearest Single. */
export function toSingle(value: number): number {
  const math = Math as { fround?(value: number): number };
  return math.fround ? math.fround(value) : roundByHand(value);
}

/** `Math.fround`, which ES5 lacks. */
function roundByHand(value: number): number {
  const magnitude = Math.abs(value);
  if (magnitude === 0 || isNaN(value)) return value;
  if (magnitude >= OVERFLOW) return value * Infinity;
  let step = SMALLEST_SINGLE;
  while (magnitude >= step * SIGNIFICAND_LIMIT) step *= 2;
  const below = Math.floor(magnitude / step);
  const rest = magnitude / step - below;
  const roundsUp = rest > 0.5 || (rest === 0.5 && below % 2 === 1);
  return (value < 0 ? -step : step) * (roundsUp ? below + 1 : below);
}

/** Only at such a magnitude does rounding a decimal to a double, and that to a Single, risk the wrong neighbour. */
function isHalfway(magnitude: number): boolean {
  const nearest = toSingle(magnitude);
  if (nearest === Infinity) return magnitude === OVERFLOW;
  const opposite = 2 * magnitude - nearest;
  return nearest !== magnitude && toSingle(opposite) === opposite;
}

/** The Single nearest to a decimal, given the double that is nearest to it. */
function singleNear(double: number, { figures, point }: Digits): number {
  if (!isHalfway(double)) return toSingle(double);
  const halfway = exactDigits(double);
  if (point === halfway.point && figures === halfway.figures) return toSingle(double);
  const isAbove = point === halfway.point ? figures > halfway.figures : point > halfway.point;
  return toSingle(double * (isAbove ? 1 + 1e-15 : 1 - 1e-15));
}

export function singleOfDigits(digits: Digits): number {
  return singleNear(doubleOfDigits(digits), digits);
}

/** For a safe integer at an exact scale. */
export function singleOfUnits(units: number, scale: number): number {
  const double = doubleOfUnits(units, scale);
  return isHalfway(double) ? singleNear(double, scaledDigits(`${units}`, scale)) : toSingle(double);
}

function shortestSingle(magnitude: number): number {
  if (magnitude === 0) return 0;
  for (let count = magnitude < SMALLEST_NORMAL ? 1 : SAFE_DIGITS; ; count++) {
    const decimal = decimalThatReadsBack(magnitude, count);
    if (decimal !== undefined) return decimal;
  }
}

/**
 * Tries the nearest decimal of `count` digits, then the one above it. At a power of two, the gap to the Single below is
 * the narrower one, so the farther decimal can be the one that reads back.
 */
function decimalThatReadsBack(magnitude: number, count: number): number | undefined {
  const scale = scaleFor(magnitude, count);
  const units = unitsOfDouble(magnitude, scale);
  if (units !== undefined) {
    if (singleOfUnits(units, scale) === magnitude) return doubleOfUnits(units, scale);
    return singleOfUnits(units + 1, scale) === magnitude ? doubleOfUnits(units + 1, scale) : undefined;
  }
  const nearest = significantDigits(magnitude, count);
  const [digits] = [nearest, incremented(nearest, count)].filter((each) => singleOfDigits(each) === magnitude);
  return digits && doubleOfDigits(digits);
}
