// The form in which a decimal is read and calculated.
import type { DecimalParts } from "./decimal";

export { decimalOfDigits, MAXIMUM_SCALE } from "./decimal";
export type DecimalHalves = DecimalParts;

/** `units` is a safe integer with no sign. */
export function decimalOfUnits(negative: boolean, units: number, scale: number): DecimalHalves {
  return { negative, units: units === 0 ? "" : `${units}`, scale };
}
