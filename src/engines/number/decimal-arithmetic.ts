// Arithmetic on `System.Decimal`. Each result is computed exactly, then rounded once to what 96 bits hold, with a tie
// to even. An operation gives nothing if its result overflows. Each works in doubles where they hold the exact result.
import { decimalOfBigInt, fitted, unitsAt } from "./decimal-bigint";
import {
  atScale,
  carried,
  compareMagnitudes,
  cutToScale,
  DecimalHalves,
  decimalOfUnits,
  endsInZeros,
  fitsDecimal,
  isZeroDecimal,
  MAXIMUM_SCALE,
  remainderOf,
  shortUnitsAt,
  withSign,
} from "./decimal-halves";
import { leavesZero, type RoundingMode } from "./rounding";
import { POWERS_OF_TEN, UNITS_DIGITS, UNITS_LIMIT } from "./units";

/** Below this, a double holds every whole number. */
const SAFE_LIMIT = 2 ** 53;

/** The sum has the larger scale of the two. */
export function addDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  return sumOf(left, right, right.negative);
}

export function subtractDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  return sumOf(left, right, !right.negative);
}

/** `right` counts with the sign that is given. */
function sumOf(left: DecimalHalves, right: DecimalHalves, isRightNegative: boolean): DecimalHalves | undefined {
  const scale = Math.max(left.scale, right.scale);
  const first = shortUnitsAt(left, scale);
  const second = shortUnitsAt(right, scale);
  const sum = (left.negative ? -first : first) + (isRightNegative ? -second : second);
  const isShort = first < UNITS_LIMIT && second < UNITS_LIMIT && sum !== 0;
  return isShort ? decimalOfUnits(sum < 0, Math.abs(sum), scale) : sumOfHalves(left, right, isRightNegative);
}

function sumOfHalves(left: DecimalHalves, right: DecimalHalves, isRightNegative: boolean): DecimalHalves | undefined {
  const scale = Math.max(left.scale, right.scale);
  const first = atScale(left, scale);
  const second = atScale(right, scale);
  const direction = left.negative === isRightNegative ? 1 : -1;
  const high = first.high + direction * second.high;
  const low = first.low + direction * second.low;
  if (high === 0 && low === 0) return cancelledSum(left, withSign(right, isRightNegative));

  const changesSign = high < 0 || (high === 0 && low < 0);
  const negative = left.negative !== changesSign;
  const sum = carried(negative, Math.abs(high), changesSign ? -low : low, scale);
  if (fitsDecimal(sum)) return sum;
  const exact =
    direction > 0 ? unitsAt(left, scale) + unitsAt(right, scale) : unitsAt(left, scale) - unitsAt(right, scale);
  return fitted(negative, changesSign ? -exact : exact, scale);
}

/** Where opposites cancel, .NET keeps the sign of the operand that it scales up, or else of the left one. */
function cancelledSum(left: DecimalHalves, right: DecimalHalves): DecimalHalves {
  const [coarser, finer] = right.scale < left.scale ? [right, left] : [left, right];
  const negative = isZeroDecimal(coarser) && coarser.scale < finer.scale ? finer.negative : coarser.negative;
  return new DecimalHalves(negative, 0, 0, finer.scale);
}

/** A product of 32-bit units has at most 20 digits, and .NET does not look for them past this scale. */
const DEEPEST_SMALL_PRODUCT = 47;

function fits32Bits({ high, low }: DecimalHalves): boolean {
  return high === 0 && low < 2 ** 32;
}

/** The product has the sum of the scales. */
export function multiplyDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  const negative = left.negative !== right.negative;
  const scale = left.scale + right.scale;
  const isSmall = fits32Bits(left) && fits32Bits(right);
  const isPlainZero = isSmall ? scale > DEEPEST_SMALL_PRODUCT : isZeroDecimal(left) || isZeroDecimal(right);
  if (isPlainZero) return new DecimalHalves(false, 0, 0, 0);
  const product = left.low * right.low;
  const isShort = left.high === 0 && right.high === 0 && product < SAFE_LIMIT && scale <= MAXIMUM_SCALE;
  if (isShort) return decimalOfUnits(negative, product, scale);
  return fitted(negative, unitsAt(left, left.scale) * unitsAt(right, right.scale), scale);
}

/** The remainder has the dividend's sign. The divisor must not be zero. */
export function remainderOfDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves {
  if (compareMagnitudes(left, right) < 0) return left;
  const scale = Math.max(left.scale, right.scale);
  const dividend = shortUnitsAt(left, scale);
  const divisor = shortUnitsAt(right, scale);
  if (dividend >= UNITS_LIMIT || divisor >= UNITS_LIMIT)
    return decimalOfBigInt(left.negative, unitsAt(left, scale) % unitsAt(right, scale), scale);
  return decimalOfUnits(left.negative, remainderOf(dividend, divisor), scale);
}

/** Rounding never adds places, and keeps the sign. */
export function roundDecimal(value: DecimalHalves, places: number, mode: RoundingMode): DecimalHalves {
  const count = value.scale - places;
  if (count <= 0) return value;
  if (value.high > 0 || count > UNITS_DIGITS) return roundHalves(value, places, mode);
  const { negative, low } = value;
  const divisor = POWERS_OF_TEN[count];
  const kept = Math.floor(low / divisor);
  const dropped = low - kept * divisor;
  const goesUp = dropped > 0 && leavesZero(mode, negative, dropped - divisor / 2, (kept & 1) === 1);
  return new DecimalHalves(negative, 0, goesUp ? kept + 1 : kept, places);
}

function roundHalves(value: DecimalHalves, places: number, mode: RoundingMode): DecimalHalves {
  const count = value.scale - places;
  const { negative, high, low } = cutToScale(value, places);
  const goesUp =
    !endsInZeros(value, count) && leavesZero(mode, negative, pastHalfOf(value, count), remainderOf(low, 2) === 1);
  return carried(negative, high, goesUp ? low + 1 : low, places);
}

/** Above, at or below zero as the last `count` digits are above, at or below a 5 and zeros. */
function pastHalfOf({ high, low }: DecimalHalves, count: number): number {
  if (count <= UNITS_DIGITS) return remainderOf(low, POWERS_OF_TEN[count]) - POWERS_OF_TEN[count] / 2;
  const divisor = POWERS_OF_TEN[count - UNITS_DIGITS];
  const inHigh = remainderOf(high, divisor) - divisor / 2;
  return inHigh === 0 ? low : inHigh;
}
