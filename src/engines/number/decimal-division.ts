// A quotient has the difference of the scales if it is exact there. Otherwise it has as many places as fit, with a tie
// to even, less its trailing zeros.
import { approximateUnits, decimalOfBigInt, unitsAt } from "./decimal-bigint";
import {
  carried,
  compareMagnitudes,
  DecimalHalves,
  decimalOfUnits,
  fitsDecimal,
  isZeroDecimal,
  MAXIMUM_SCALE,
  remainderOf,
  shortUnitsAt,
  withoutTrailingZeros,
} from "./decimal-halves";
import { POWERS_OF_TEN, pointOf, UNITS_DIGITS, UNITS_LIMIT } from "./units";

/** A little more than the largest units, so that an estimate from it never keeps too few digits. */
const ABOVE_MAXIMUM_UNITS = 7.923e28;

/** Gives nothing if the quotient overflows. The divisor must not be zero. */
export function divideDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  const negative = left.negative !== right.negative;
  const naturalScale = left.scale - right.scale;
  if (isZeroDecimal(left)) return new DecimalHalves(negative, 0, 0, Math.max(naturalScale, 0));
  const room = roomBeside(approximateUnits(left) / approximateUnits(right));
  // A digit must fit beside every remainder.
  const isShort = left.high === 0 && right.high === 0 && right.low < POWERS_OF_TEN[UNITS_DIGITS - 1];
  for (let scale = Math.min(naturalScale + room, MAXIMUM_SCALE); scale >= 0; scale--) {
    const quotient = isShort ? divideShort(negative, left, right, scale) : divideLong(negative, left, right, scale);
    if (quotient) return quotient;
  }
  return undefined;
}

/** How many more digits these units can take. Near the largest units, it can be one too many. */
function roomBeside(units: number): number {
  return Math.floor(Math.log(ABOVE_MAXIMUM_UNITS / units) * Math.LOG10E);
}

/** Long division in doubles, as many digits at a time as fit beside the remainder. */
function divideShort(
  negative: boolean,
  left: DecimalHalves,
  right: DecimalHalves,
  largestScale: number,
): DecimalHalves | undefined {
  const divisor = right.low;
  let scale = left.scale - right.scale;
  let high = 0;
  let low = Math.floor(left.low / divisor);
  let remainder = left.low - low * divisor;
  if (remainder === 0 && scale >= 0) return new DecimalHalves(negative, 0, low, scale);

  const mostDigits = UNITS_DIGITS - pointOf(divisor);
  while (scale < largestScale && (remainder > 0 || scale < 0)) {
    const count = Math.min(mostDigits, largestScale - scale);
    const power = POWERS_OF_TEN[count];
    const staying = POWERS_OF_TEN[UNITS_DIGITS - count];
    const moved = Math.floor(low / staying);
    const digits = Math.floor((remainder * power) / divisor);
    high = high * power + moved;
    low = (low - moved * staying) * power + digits;
    remainder = remainder * power - digits * divisor;
    scale += count;
  }
  const goesUp = remainder * 2 > divisor || (remainder * 2 === divisor && remainderOf(low, 2) === 1);
  const quotient = carried(negative, high, goesUp ? low + 1 : low, scale);
  return fitsDecimal(quotient) ? withoutTrailingZeros(quotient) : undefined;
}

function divideLong(
  negative: boolean,
  left: DecimalHalves,
  right: DecimalHalves,
  largestScale: number,
): DecimalHalves | undefined {
  const divisor = unitsAt(right, right.scale);
  const quotient = roundedQuotient(negative, unitsAt(left, largestScale + right.scale), divisor, largestScale);
  if (!quotient) return undefined;
  const trimmed = withoutTrailingZeros(quotient);
  const naturalScale = left.scale - right.scale;
  if (trimmed.scale >= naturalScale) return trimmed;
  const dividend = unitsAt(left, left.scale);
  return dividend % divisor === BigInt(0) ? roundedQuotient(negative, dividend, divisor, naturalScale) : trimmed;
}

/** The units are the quotient, with a tie to even. Gives nothing if 96 bits do not hold them. */
function roundedQuotient(
  negative: boolean,
  dividend: bigint,
  divisor: bigint,
  scale: number,
): DecimalHalves | undefined {
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor;
  const shortfall = divisor - remainder;
  const { high, low } = decimalOfBigInt(negative, quotient, scale);
  const goesUp = remainder > shortfall || (remainder === shortfall && low % 2 === 1);
  const rounded = carried(negative, high, goesUp ? low + 1 : low, scale);
  return fitsDecimal(rounded) ? rounded : undefined;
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
