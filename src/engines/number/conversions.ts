// The casts between floats and the wide types, where .NET does not give the nearest value.
import { approximateUnits, unitsAt } from "./decimal-bigint";
import {
  atScale,
  DecimalHalves,
  decimalOfUnits,
  fitsDecimal,
  MAXIMUM_SCALE,
  withoutTrailingZeros,
} from "./decimal-halves";
import { nearestDouble } from "./integer-type";
import { roundFloat } from "./rounding";
import { LIMIT_IN_32_BITS, POWERS_OF_TEN, UNITS_DIGITS } from "./units";

/** 2^-95: what is smaller becomes 0. */
const SMALLEST_CONVERTED = 2.524354896707238e-29;
/** Just past the largest decimal. */
const BEYOND_DECIMAL = 8e28;
/** The estimate of log10(2) that .NET scales by, which is a little low. */
const LOGARITHM_OF_TWO = 19728 / 65536;
/** Units whose high half is below this fit 64 bits, and that half times 10^15 is exact in a double. */
const HIGH_WITHIN_64_BITS = 18_446;
const MOST_SHORT_PLACES = 4;
const SIGNIFICAND_BITS = 53;

/** The powers of ten from the first that a double does not hold exactly to the last that a decimal needs. */
const INEXACT_POWERS = [1e23, 1e24, 1e25, 1e26, 1e27, 1e28];

function powerOfTen(power: number): number {
  return power < POWERS_OF_TEN.length ? POWERS_OF_TEN[power] : INEXACT_POWERS[power - POWERS_OF_TEN.length];
}

/** The lowest power of two above a positive magnitude, as its exponent. */
function binaryPointOf(magnitude: number): number {
  const estimate = Math.round(Math.log(magnitude) / Math.LN2);
  return magnitude < 2 ** estimate ? estimate : estimate + 1;
}

/**
 * A double keeps 15 digits as a decimal, and a Single 7. .NET scales the value to a whole number of that length in
 * floating point before it rounds, so the last digit is not always the nearest. Gives nothing if it overflows.
 */
export function decimalOfFloat(value: number, precision: number): DecimalHalves | undefined {
  const magnitude = Math.abs(value);
  if (isNaN(value) || magnitude >= BEYOND_DECIMAL) return undefined;
  if (magnitude < SMALLEST_CONVERTED) return new DecimalHalves(false, 0, 0, 0);

  const short = precision === UNITS_DIGITS ? decimalOfShortDouble(value) : undefined;
  return short ?? scaledDecimalOf(value, precision);
}

/** Most doubles are the nearest to a number with few places, as 19.99 is. Scaling would give that very number. */
function decimalOfShortDouble(value: number): DecimalHalves | undefined {
  const magnitude = Math.abs(value);
  for (let scale = 0; scale <= MOST_SHORT_PLACES && magnitude < LIMIT_IN_32_BITS; scale++) {
    const units = Math.floor(magnitude * POWERS_OF_TEN[scale] + 0.5);
    if (units / POWERS_OF_TEN[scale] === magnitude) return new DecimalHalves(value < 0, 0, units, scale);
  }
  return undefined;
}

function scaledDecimalOf(value: number, precision: number): DecimalHalves | undefined {
  const magnitude = Math.abs(value);
  const estimatedPower = Math.floor(binaryPointOf(magnitude) * LOGARITHM_OF_TWO);
  let scale = Math.min(precision - 1 - estimatedPower, MAXIMUM_SCALE);
  if (scale === -1 && magnitude < powerOfTen(precision)) scale = 0;
  let scaled = scale < 0 ? magnitude / powerOfTen(-scale) : magnitude * powerOfTen(scale);
  if (scaled < powerOfTen(precision - 1) && scale < MAXIMUM_SCALE) {
    scale++;
    scaled *= 10;
  }

  const whole = roundFloat(scaled, "halfEven");
  if (whole === 0) return new DecimalHalves(false, 0, 0, 0);
  const rounded = decimalOfUnits(value < 0, whole, scale);
  if (scale < 0) {
    const large = atScale(rounded, 0);
    return fitsDecimal(large) ? large : undefined;
  }
  // .NET drops at most `precision - 1` zeros, so one stays where rounding has added a digit.
  const trimmed = withoutTrailingZeros(rounded);
  return atScale(trimmed, Math.max(trimmed.scale, scale - (precision - 1)));
}

/** .NET rounds the low 64 bits, then their sum with the high ones, then the quotient. */
export function doubleOfDecimal(value: DecimalHalves): number {
  const hasHighBits = value.high >= HIGH_WITHIN_64_BITS && typeof BigInt !== "undefined";
  const whole = hasHighBits ? sumOfWords(unitsAt(value, value.scale)) : approximateUnits(value);
  return (value.negative ? -whole : whole) / powerOfTen(value.scale);
}

function sumOfWords(units: bigint): number {
  const low = units % BigInt(2 ** 64);
  return nearestDouble(low) + nearestDouble(units - low);
}

/** .NET cuts the bits that a double has no room for. */
export function doubleOfBigInteger(value: bigint): number {
  const magnitude = value < 0 ? -value : value;
  const surplus = BigInt(Math.max(magnitude.toString(2).length - SIGNIFICAND_BITS, 0));
  const cut = nearestDouble((magnitude >> surplus) << surplus);
  return value < 0 ? -cut : cut;
}
