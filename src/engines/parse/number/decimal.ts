// Parses a Decimal.
import type { NumberData } from "../../../ground/culture-data";
import { type DecimalHalves, decimalOfDigits, decimalOfUnits, MAXIMUM_SCALE } from "../../number/decimal-halves";
import { withoutLeadingZeros } from "../../number/digits";
import { fail, OVERFLOW } from "../failure";
import { scanNumber } from "./number-scan";
import { digitsOfScanned } from "./scanned";

export function readDecimal(text: string, styles: number, data: NumberData): DecimalHalves | undefined {
  const scanned = scanNumber(text, styles, data);
  if (!scanned) return undefined;
  const { negative, units, longDigits, scale } = scanned;
  const fitsAsItIs = longDigits === "" && scale >= 0 && scale <= MAXIMUM_SCALE;
  if (fitsAsItIs) return decimalOfUnits(negative, units, scale);
  const digits = withoutLeadingZeros(digitsOfScanned(scanned));
  const parts = decimalOfDigits(negative, digits, digits.length - scale);
  return parts ?? fail(0, "a magnitude below 2^96", OVERFLOW);
}
