// The sum of two decimals. It has the larger scale of the two, if that fits. A function gives nothing if it overflows.
import {
  atScale,
  carried,
  countDigits,
  cutToScale,
  type DecimalHalves,
  decimalOfUnits,
  endsInZeros,
  isZeroDecimal,
  shortUnitsAt,
  withSign,
} from "./decimal-halves";
import { roundedToFit } from "./decimal-rounding";
import { UNITS_DIGITS, UNITS_LIMIT } from "./units";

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
  return isShort ? decimalOfUnits(sum < 0, Math.abs(sum), scale) : longSum(left, withSign(right, isRightNegative));
}

function longSum(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  const coarser = right.scale < left.scale ? right : left;
  const finer = right.scale < left.scale ? left : right;
  // Where opposites cancel, .NET keeps the sign of the operand that it scales up, or else of the left one.
  if (isZeroDecimal(coarser)) return coarser.scale === finer.scale && isZeroDecimal(finer) ? coarser : finer;

  // Two halves hold 30 digits. If the coarser operand fills them, the other's further places can only steer the rounding.
  const digits = coarser.high > 0 ? UNITS_DIGITS + countDigits(coarser.high) : countDigits(coarser.low);
  const scale = Math.min(finer.scale, coarser.scale + 2 * UNITS_DIGITS - digits);
  const isExact = endsInZeros(finer, finer.scale - scale);
  const first = atScale(coarser, scale);
  const second = cutToScale(finer, scale);
  if (coarser.negative === finer.negative) {
    return roundedToFit(carried(coarser.negative, first.high + second.high, first.low + second.low, scale), isExact);
  }
  const high = first.high - second.high;
  // The places that were cut are subtracted too, and so borrow a unit.
  const low = first.low - second.low - (isExact ? 0 : 1);
  const changesSign = high < 0 || (high === 0 && low < 0);
  const difference = carried(
    changesSign ? finer.negative : coarser.negative,
    Math.abs(high),
    changesSign ? -low : low,
    scale,
  );
  return roundedToFit(difference, isExact);
}
