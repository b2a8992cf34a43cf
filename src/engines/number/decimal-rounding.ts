// Rounds a decimal to fewer places: those that were asked for, or as many as 96 bits hold.
import {
  carried,
  cutToScale,
  DecimalHalves,
  endsInZeros,
  fitsDecimal,
  MAXIMUM_SCALE,
  remainderOf,
} from "./decimal-halves";
import { leavesZero, type RoundingMode } from "./rounding";
import { POWERS_OF_TEN, UNITS_DIGITS } from "./units";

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

/**
 * The nearest decimal to a result of up to 31 digits, with a tie to even, or nothing if it overflows. A result that is
 * not exact was cut from a longer one. It has a digit too many, and what looks like a tie in it is past the middle.
 */
export function roundedToFit(result: DecimalHalves, isExact: boolean): DecimalHalves | undefined {
  for (let scale = Math.min(result.scale, MAXIMUM_SCALE); scale >= 0; scale--) {
    const rounded = roundDecimal(result, scale, isExact ? "halfEven" : "nearest");
    if (fitsDecimal(rounded)) return rounded;
  }
  return undefined;
}
