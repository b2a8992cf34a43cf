// Rounding to a whole number: of exact fractions, for decimals and money, and of floats.
import { repeat } from "../../ground/text";

export const ROUNDING_MODES = ["nearest", "halfEven", "up", "down", "ceiling", "floor"] as const;

/** `nearest` takes a tie away from zero. `up` goes away from zero, and `down` toward it. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** The quotient as a whole number. The denominator must be positive. */
export function divideRounded(numerator: bigint, denominator: bigint, mode: RoundingMode): bigint {
  const zero = BigInt(0);
  const two = BigInt(2);
  const truncated = numerator / denominator;
  const remainder = numerator % denominator;
  if (remainder === zero) return truncated;

  const isNegative = numerator < zero;
  const twiceRemainder = (isNegative ? -remainder : remainder) * two;
  // Not `Number` of the difference, to which Hermes can give the wrong sign.
  const pastHalf = Number(twiceRemainder > denominator) - Number(twiceRemainder < denominator);
  if (!leavesZero(mode, isNegative, pastHalf, truncated % two !== zero)) return truncated;
  return truncated + BigInt(isNegative ? -1 : 1);
}

/** 10 to a power that is not negative. */
export function bigPowerOfTen(power: number): bigint {
  return BigInt(`1${repeat("0", power)}`);
}

/** A result of zero keeps the value's sign. */
export function roundFloat(value: number, mode: RoundingMode): number {
  if (value === 0) return value;
  const magnitude = Math.abs(value);
  const below = Math.floor(magnitude);
  const rest = magnitude - below;
  const goesUp = rest > 0 && leavesZero(mode, value < 0, rest - 0.5, below % 2 === 1);
  const rounded = goesUp ? below + 1 : below;
  return value < 0 ? -rounded : rounded;
}

/** Whether a value between two whole numbers goes to the one farther from zero. Only the sign of `pastHalf` counts. */
export function leavesZero(mode: RoundingMode, isNegative: boolean, pastHalf: number, isNearerOdd: boolean): boolean {
  switch (mode) {
    case "up":
      return true;
    case "down":
      return false;
    case "ceiling":
      return !isNegative;
    case "floor":
      return isNegative;
    case "nearest":
      return pastHalf >= 0;
    case "halfEven":
      return pastHalf > 0 || (pastHalf === 0 && isNearerOdd);
  }
}
