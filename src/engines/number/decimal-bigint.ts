// Between a decimal and its units as a bigint, for long divisions and for conversions.
import { DecimalHalves } from "./decimal-halves";
import { bigPowerOfTen } from "./rounding";
import { UNITS_DIGITS, UNITS_LIMIT } from "./units";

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
