// Decimals by way of BigInt, for the results that two doubles cannot hold on the way.
import { carried, DecimalHalves, fitsDecimal, MAXIMUM_SCALE } from "./decimal-halves";
import { nearestDouble } from "./integer-type";
import { bigPowerOfTen } from "./rounding";
import { UNITS_DIGITS, UNITS_LIMIT } from "./units";

/** A little more than the largest units, so that an estimate from it never keeps too few digits. */
const ABOVE_MAXIMUM_UNITS = 7.923e28;

/** Up to the 56 places by which a dividend can be scaled. */
const powers: bigint[] = [];

function powerOfTen(power: number): bigint {
  powers[power] ??= bigPowerOfTen(power);
  return powers[power];
}

/** The units at a scale that is at least the value's own, with no sign. */
export function unitsAt({ high, low, scale }: DecimalHalves, wantedScale: number): bigint {
  const units = high === 0 ? BigInt(low) : BigInt(high) * powerOfTen(UNITS_DIGITS) + BigInt(low);
  return wantedScale === scale ? units : units * powerOfTen(wantedScale - scale);
}

/** `units` have no sign, and at most 30 digits. */
export function decimalOfBigInt(negative: boolean, units: bigint, scale: number): DecimalHalves {
  const high = units / powerOfTen(UNITS_DIGITS);
  return new DecimalHalves(negative, Number(high), Number(units - high * powerOfTen(UNITS_DIGITS)), scale);
}

export function approximateUnits({ high, low }: DecimalHalves): number {
  return high * UNITS_LIMIT + low;
}

/** How many more digits these units can take, or must lose. Near the largest units, it can be one too many. */
export function roomBeside(units: number): number {
  return Math.floor(Math.log(ABOVE_MAXIMUM_UNITS / units) * Math.LOG10E);
}

/** The units are the quotient, with a tie to even. Gives nothing if 96 bits do not hold them. */
export function roundedQuotient(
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

/** The nearest decimal to units with no sign, with as many of their places as fit. Gives nothing if it overflows. */
export function fitted(negative: boolean, units: bigint, scale: number): DecimalHalves | undefined {
  const room = roomBeside(nearestDouble(units));
  if (room > 0 && scale <= MAXIMUM_SCALE) return decimalOfBigInt(negative, units, scale);
  for (let kept = Math.min(scale + room, scale, MAXIMUM_SCALE); kept >= 0; kept--) {
    const rounded = roundedQuotient(negative, units, powerOfTen(scale - kept), kept);
    if (rounded) return rounded;
  }
  return undefined;
}
