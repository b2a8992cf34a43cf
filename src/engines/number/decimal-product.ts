// The product of two decimals, which has up to 58 digits before it is rounded.
import { countDigits, DecimalHalves, decimalOfUnits, isZeroDecimal, MAXIMUM_SCALE } from "./decimal-halves";
import { roundedToFit } from "./decimal-rounding";
import { POWERS_OF_TEN, UNITS_DIGITS, UNITS_LIMIT } from "./units";

/** Below this, a double holds every whole number. */
const SAFE_LIMIT = 2 ** 53;
/** A product of 32-bit units has at most 20 digits, and .NET does not look for them past this scale. */
const DEEPEST_SMALL_PRODUCT = 47;
/** A half is multiplied in three pieces of five digits, whose products are exact. */
const PIECE = 1e5;

/** A long product in parts of 15 digits, from the lowest. Each product fills it anew. */
const parts = [0, 0, 0, 0];

function fits32Bits({ high, low }: DecimalHalves): boolean {
  return high === 0 && low < 2 ** 32;
}

/** The product has the sum of the scales, if that fits. Gives nothing if it overflows. */
export function multiplyDecimals(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  const negative = left.negative !== right.negative;
  const scale = left.scale + right.scale;
  const units = left.low * right.low;
  const isShort = left.high === 0 && right.high === 0 && units > 0 && units < SAFE_LIMIT && scale <= MAXIMUM_SCALE;
  return isShort ? decimalOfUnits(negative, units, scale) : longProduct(left, right);
}

function longProduct(left: DecimalHalves, right: DecimalHalves): DecimalHalves | undefined {
  let scale = left.scale + right.scale;
  const isSmall = fits32Bits(left) && fits32Bits(right);
  const isPlainZero = isSmall ? scale > DEEPEST_SMALL_PRODUCT : isZeroDecimal(left) || isZeroDecimal(right);
  if (isPlainZero) return new DecimalHalves(false, 0, 0, 0);

  for (let place = 0; place < parts.length; place++) parts[place] = 0;
  addProduct(left.low, right.low, 0);
  addProduct(left.low, right.high, 1);
  addProduct(left.high, right.low, 1);
  addProduct(left.high, right.high, 2);

  // Two halves must hold what is left, and one digit is left to round by.
  const digitsAboveHalves = parts[3] > 0 ? UNITS_DIGITS + countDigits(parts[3]) : countDigits(parts[2]);
  let isExact = true;
  for (let surplus = Math.max(digitsAboveHalves, scale - MAXIMUM_SCALE - 1); surplus > 0; surplus -= UNITS_DIGITS) {
    const count = Math.min(surplus, UNITS_DIGITS);
    if (dropDigits(count) > 0) isExact = false;
    scale -= count;
  }
  return roundedToFit(new DecimalHalves(left.negative !== right.negative, parts[1], parts[0], scale), isExact);
}

/** Adds the product of two halves to the part at `place` and the one above it. */
function addProduct(left: number, right: number, place: number): void {
  if (left === 0 || right === 0) return;
  const first = piecesOf(left);
  const second = piecesOf(right);
  const belowCentre = first.middle * second.bottom + first.bottom * second.middle;
  const centre = first.top * second.bottom + first.middle * second.middle + first.bottom * second.top;
  const aboveCentre = first.top * second.middle + first.middle * second.top;
  const centreCarry = Math.floor(centre / PIECE);
  addAt(place, first.bottom * second.bottom + (belowCentre + (centre - centreCarry * PIECE) * PIECE) * PIECE);
  addAt(place + 1, centreCarry + aboveCentre + first.top * second.top * PIECE);
}

function piecesOf(half: number): { top: number; middle: number; bottom: number } {
  const upper = Math.floor(half / PIECE);
  const top = Math.floor(upper / PIECE);
  return { top, middle: upper - top * PIECE, bottom: half - upper * PIECE };
}

function addAt(place: number, amount: number): void {
  const sum = parts[place] + amount;
  const carry = Math.floor(sum / UNITS_LIMIT);
  parts[place] = sum - carry * UNITS_LIMIT;
  if (carry > 0) addAt(place + 1, carry);
}

/** Drops up to 15 digits from the end of the parts, and gives their value. */
function dropDigits(count: number): number {
  const divisor = POWERS_OF_TEN[count];
  let dropped = 0;
  for (let place = parts[3] > 0 ? 3 : 2; place >= 0; place--) {
    const kept = Math.floor(parts[place] / divisor);
    const fromAbove = dropped * POWERS_OF_TEN[UNITS_DIGITS - count];
    dropped = parts[place] - kept * divisor;
    parts[place] = fromAbove + kept;
  }
  return dropped;
}
