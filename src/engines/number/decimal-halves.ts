// The form in which a `System.Decimal` is held: two doubles, on each of which arithmetic is exact. None of this needs BigInt.
import { Code } from "../../ground/code";
import { roundDigits, scaledDigits, zeros } from "./digits";
import { POWERS_OF_TEN, UNITS_DIGITS, UNITS_LIMIT } from "./units";

/**
 * Units of up to 29 digits, over 10 to the power of `scale`. `low` is their last 15 digits and `high` the others, so
 * 19.99 has a `high` of 0, a `low` of 1999 and a `scale` of 2. It is a class for the reason that `Moment` is one.
 */
export class DecimalHalves {
  declare readonly negative: boolean;
  declare readonly high: number;
  declare readonly low: number;
  declare readonly scale: number;

  constructor(negative: boolean, high: number, low: number, scale: number) {
    this.negative = negative;
    this.high = high;
    this.low = low;
    // This also turns -0 into 0, which deep equality would tell apart.
    this.scale = scale | 0;
  }
}

/** 2^96 - 1, and its halves. */
export const MAXIMUM_UNITS = "79228162514264337593543950335";
const MAXIMUM_HIGH = 79_228_162_514_264;
const MAXIMUM_LOW = 337_593_543_950_335;
export const MAXIMUM_SCALE = 28;

export function fitsDecimal({ high, low }: DecimalHalves): boolean {
  return high < MAXIMUM_HIGH || (high === MAXIMUM_HIGH && low <= MAXIMUM_LOW);
}

export function isZeroDecimal({ high, low }: DecimalHalves): boolean {
  return low === 0 && high === 0;
}

export function withSign({ high, low, scale }: DecimalHalves, negative: boolean): DecimalHalves {
  return new DecimalHalves(negative, high, low, scale);
}

/** How many digits a half has, or `fewest` if that is more. */
export function countDigits(half: number, fewest = 0): number {
  let count = fewest;
  while (count < UNITS_DIGITS && half >= POWERS_OF_TEN[count]) count++;
  return count;
}

/** `low` is any safe integer. What it has beyond its 15 digits, or lacks below zero, goes to `high`. */
export function carried(negative: boolean, high: number, low: number, scale: number): DecimalHalves {
  const carry = low >= 0 && low < UNITS_LIMIT ? 0 : Math.floor(low / UNITS_LIMIT);
  // Adding 0 turns -0 into 0, which deep equality would tell apart.
  return new DecimalHalves(negative, high + carry, low - carry * UNITS_LIMIT + 0, scale);
}

/** `units` is a safe integer with no sign. */
export function decimalOfUnits(negative: boolean, units: number, scale: number): DecimalHalves {
  return carried(negative, 0, units, scale);
}

/** The units at a scale that is at least the value's own. They are exact if they are below `UNITS_LIMIT`. */
export function shortUnitsAt({ high, low, scale }: DecimalHalves, wantedScale: number): number {
  const count = wantedScale - scale;
  return high === 0 && count <= UNITS_DIGITS ? low * POWERS_OF_TEN[count] : Infinity;
}

/** The same value at a scale that is at least its own. Past 30 digits, which no decimal has, `high` is inexact. */
export function atScale(value: DecimalHalves, scale: number): DecimalHalves {
  let { high, low } = value;
  for (let missing = scale - value.scale; missing > 0; missing -= UNITS_DIGITS) {
    const count = Math.min(missing, UNITS_DIGITS);
    const staying = POWERS_OF_TEN[UNITS_DIGITS - count];
    const moved = Math.floor(low / staying);
    high = high * POWERS_OF_TEN[count] + moved;
    low = (low - moved * staying) * POWERS_OF_TEN[count];
  }
  return new DecimalHalves(value.negative, high, low, scale);
}

/** The value cut to a scale that is at most its own. */
export function cutToScale(value: DecimalHalves, scale: number): DecimalHalves {
  const { negative, high, low } = value;
  const count = value.scale - scale;
  if (count > UNITS_DIGITS) {
    return new DecimalHalves(negative, 0, Math.floor(high / POWERS_OF_TEN[count - UNITS_DIGITS]), scale);
  }
  const divisor = POWERS_OF_TEN[count];
  const keptHigh = Math.floor(high / divisor);
  const moved = (high - keptHigh * divisor) * POWERS_OF_TEN[UNITS_DIGITS - count];
  return new DecimalHalves(negative, keptHigh, moved + Math.floor(low / divisor), scale);
}

/** `%` for a safe integer with no sign, on which the operator itself is slow. */
export function remainderOf(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** Whether the last `count` digits of the units are zeros. */
export function endsInZeros({ high, low }: DecimalHalves, count: number): boolean {
  if (count <= UNITS_DIGITS) return remainderOf(low, POWERS_OF_TEN[count]) === 0;
  return low === 0 && remainderOf(high, POWERS_OF_TEN[count - UNITS_DIGITS]) === 0;
}

export function isWholeDecimal(value: DecimalHalves): boolean {
  return endsInZeros(value, value.scale);
}

/** Drops the zeros at the end of the fraction, several at a time. */
export function withoutTrailingZeros(value: DecimalHalves): DecimalHalves {
  if (!endsInZeros(value, 1)) return value;
  let count = 0;
  for (let step = 16; step >= 1; step >>= 1) {
    if (count + step <= value.scale && endsInZeros(value, count + step)) count += step;
  }
  return cutToScale(value, value.scale - count);
}

/** Above, at or below zero as the magnitude of `left` is above, at or below that of `right`. */
export function compareMagnitudes(left: DecimalHalves, right: DecimalHalves): number {
  const scale = Math.max(left.scale, right.scale);
  const leftUnits = shortUnitsAt(left, scale);
  const rightUnits = shortUnitsAt(right, scale);
  return leftUnits < UNITS_LIMIT && rightUnits < UNITS_LIMIT
    ? leftUnits - rightUnits
    : compareHalves(atScale(left, scale), atScale(right, scale));
}

function compareHalves(first: DecimalHalves, second: DecimalHalves): number {
  return first.high === second.high ? first.low - second.low : first.high - second.high;
}

/** -1, 0 or 1, by value: 1.0 equals 1.00, and the two zeros are equal. */
export function compareDecimals(left: DecimalHalves, right: DecimalHalves): number {
  const sign = left.negative ? -1 : 1;
  if (left.negative !== right.negative) return isZeroDecimal(left) && isZeroDecimal(right) ? 0 : sign;
  const difference = compareMagnitudes(left, right);
  if (difference === 0) return 0;
  return difference > 0 ? sign : -sign;
}

/** Several times as fast as `Number`. */
export function numberOfDigits(digits: string, start = 0, end = digits.length): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + (digits.charCodeAt(index) - Code.Zero);
  return value;
}

/** The decimal whose units have these digits, if 96 bits hold them. */
function exactDecimalOf(negative: boolean, units: string, scale: number): DecimalHalves | undefined {
  const middle = Math.max(units.length - UNITS_DIGITS, 0);
  const high = numberOfDigits(units, 0, middle);
  const value = new DecimalHalves(negative, high, numberOfDigits(units, middle, units.length), scale);
  return fitsDecimal(value) ? value : undefined;
}

/**
 * The nearest decimal to `digits` (no leading zero; trailing ones count toward the scale) with `point` of them before
 * the point, or nothing if it overflows. It keeps as many places as 96 bits hold, and a tie goes to even.
 */
export function decimalOfDigits(negative: boolean, digits: string, point: number): DecimalHalves | undefined {
  const places = digits.length - point;
  const wantedScale = Math.min(Math.max(places, 0), MAXIMUM_SCALE);
  const mayFit = digits === "" || (places === wantedScale && digits.length <= MAXIMUM_UNITS.length);
  const unrounded = mayFit ? exactDecimalOf(negative, digits, wantedScale) : undefined;
  if (unrounded) return unrounded;
  const exact = scaledDigits(digits, places);
  for (let scale = Math.min(wantedScale, MAXIMUM_UNITS.length - point); scale >= 0; scale--) {
    const { figures, point: roundedPoint } = roundDigits(exact, point + scale, true);
    const value = exactDecimalOf(negative, figures + zeros(roundedPoint + scale - figures.length), scale);
    if (value) return value;
  }
  return undefined;
}
