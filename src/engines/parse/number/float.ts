// Parses a Double or a Single.

import { Code } from "../../../ground/code";
import type { NumberData } from "../../../ground/culture-data";
import { NumberStyles } from "../../../ground/enums";
import { trim } from "../../../ground/trim";
import { isDigit } from "../../../ground/unicode";
import { scaledDigits } from "../../number/digits";
import { doubleOfDigits } from "../../number/float-digits";
import { singleOfDigits, singleOfUnits } from "../../number/single";
import { doubleOfUnits, isExactScale, UNITS_DIGITS } from "../../number/units";
import { fail, OVERFLOW } from "../failure";
import { scanNumber } from "./number-scan";
import { digitsOfScanned, type ScannedNumber } from "./scanned";
import { numberSymbols } from "./symbols";

/** A sign, "0.0000" and 17 digits. */
const LONGEST_ROUND_TRIP = 24;

/** A value past the type's range is infinity, as in .NET. */
export function readFloat(text: string, styles: number, data: NumberData, isSingle: boolean): number | undefined {
  if (numberSymbols(data, false).isFramework) return readFrameworkFloat(text, styles, data, isSingle);
  const isLong = text.length > UNITS_DIGITS + 1 && text.length <= LONGEST_ROUND_TRIP;
  const asItStands = isLong && !isSingle && readsAsJavaScript(text, styles, data) ? Number(text) : NaN;
  if (!isNaN(asItStands)) return asItStands;
  const scanned = scanNumber(text, styles, data);
  if (!scanned) return readSymbol(text, data);
  const magnitude = magnitudeOf(scanned, isSingle);
  return scanned.negative ? -magnitude : magnitude;
}

/** .NET Framework has no negative zero, refuses a value past the type's range, and wants a symbol just as it is written. */
function readFrameworkFloat(text: string, styles: number, data: NumberData, isSingle: boolean): number | undefined {
  const scanned = scanNumber(text, styles, data);
  if (!scanned) return readExactSymbol(trim(text), data);
  const magnitude = magnitudeOf(scanned, isSingle);
  if (magnitude === Infinity) return fail(0, "a finite number", OVERFLOW);
  return scanned.negative && magnitude > 0 ? -magnitude : magnitude;
}

function readExactSymbol(found: string, { lookUp }: NumberData): number | undefined {
  if (found === lookUp("PositiveInfinitySymbol")) return Infinity;
  if (found === lookUp("NegativeInfinitySymbol")) return -Infinity;
  return found === lookUp("NaNSymbol") ? NaN : undefined;
}

/**
 * A long text such as JSON holds, "-1234.5678901234567", has too many digits for units, and the engine reads it fastest
 * as it stands. This tells whether it means the same to the culture, if it is a number to JavaScript at all. The digits
 * at its ends rule out what only JavaScript takes: other white space, and prefixes such as 0x.
 */
function readsAsJavaScript(text: string, styles: number, data: NumberData): boolean {
  if ((styles & (NumberStyles.Float | NumberStyles.AllowCurrencySymbol)) !== NumberStyles.Float) return false;
  const start = text.charCodeAt(0) === Code.Minus ? 1 : 0;
  const second = text.charCodeAt(start + 1);
  const startsPlainly = isDigit(text.charCodeAt(start)) && (isDigit(second) || second === Code.Dot);
  return startsPlainly && isDigit(text.charCodeAt(text.length - 1)) && numberSymbols(data, false).areJavaScripts;
}

function magnitudeOf(scanned: ScannedNumber, isSingle: boolean): number {
  const { units, longDigits, scale } = scanned;
  if (longDigits === "" && isExactScale(scale)) {
    return isSingle ? singleOfUnits(units, scale) : doubleOfUnits(units, scale);
  }
  const digits = scaledDigits(digitsOfScanned(scanned), scale);
  return isSingle ? singleOfDigits(digits) : doubleOfDigits(digits);
}

/** The value of a culture's word for infinity or NaN, in any case and whatever the styles. */
function readSymbol(text: string, { lookUp }: NumberData): number | undefined {
  const found = trim(text).toUpperCase();
  const is = (word: string) => word.toUpperCase() === found;
  const infinity = lookUp("PositiveInfinitySymbol");
  const notANumber = lookUp("NaNSymbol");
  const plus = lookUp("PositiveSign");
  if (is(infinity)) return Infinity;
  if (is(lookUp("NegativeInfinitySymbol"))) return -Infinity;
  if (is(notANumber)) return NaN;
  if (is(plus + infinity)) return Infinity;
  return is(plus + notANumber) || is(lookUp("NegativeSign") + notANumber) ? NaN : undefined;
}
