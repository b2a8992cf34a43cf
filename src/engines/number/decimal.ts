// The text and the formats of a `System.Decimal`. None of this needs BigInt.
import { Code } from "../../ground/code";
import { codesOfLength, textOfCodes } from "../../ground/code-lists";
import { padWithZeros } from "../../ground/text";
import { type DecimalHalves, isZeroDecimal, MAXIMUM_UNITS } from "./decimal-halves";
import { digitsOf } from "./digits";
import { checkTakesRoundTrip, type NumberPlan } from "./plan";
import { DIGITS_IN_32_BITS, LIMIT_IN_32_BITS, POWERS_OF_TEN, UNITS_DIGITS, UNITS_LIMIT } from "./units";
import { writeDigits, writeGeneral, writePlainText, writeUnits } from "./write";

/** The invariant text, with every zero of the scale. As in .NET, zero shows no sign. */
export function decimalText(value: DecimalHalves): string {
  const { high, low, scale } = value;
  const digitCount = high > 0 ? Math.max(UNITS_DIGITS + countDigits(high, 1), scale + 1) : countDigits(low, scale + 1);
  const start = value.negative && !isZeroDecimal(value) ? 1 : 0;
  const length = start + digitCount + (scale > 0 ? 1 : 0);
  const point = scale > 0 ? length - scale - 1 : -1;
  const codes = codesOfLength(length);
  // The first digit takes this place if there is no sign.
  codes[0] = Code.Minus;
  const lowStart = putDigits(codes, length, low, Math.min(digitCount, UNITS_DIGITS), point);
  if (digitCount > UNITS_DIGITS) putDigits(codes, lowStart, high, digitCount - UNITS_DIGITS, point);
  return textOfCodes(codes);
}

/** How many digits a half has, or `fewest` if that is more. */
function countDigits(half: number, fewest: number): number {
  let count = fewest;
  while (count < UNITS_DIGITS && half >= POWERS_OF_TEN[count]) count++;
  return count;
}

/** Puts `count` digits of a half before `end`, and the point if they pass its place. Gives the place of the first. */
function putDigits(codes: number[], end: number, half: number, count: number, point: number): number {
  // Only 32-bit division is quick, so the half is taken in two parts.
  const upper = count > DIGITS_IN_32_BITS ? (half / LIMIT_IN_32_BITS) | 0 : 0;
  let rest = (half - upper * LIMIT_IN_32_BITS) | 0;
  let place = end;
  for (let index = 0; index < count; index++) {
    if (index === DIGITS_IN_32_BITS) rest = upper;
    if (place - 1 === point) codes[--place] = Code.Dot;
    const higher = (rest / 10) | 0;
    codes[--place] = Code.Zero + rest - higher * 10;
    rest = higher;
  }
  return place;
}

/** `text` is the value's `decimalText`. */
export function formatDecimalHalves(value: DecimalHalves, text: string, plan: NumberPlan): string {
  const { negative, high, low, scale } = value;
  if (high > 0 || plan.kind === "general") return formatDecimalText(text, plan);
  return writeUnits(low, scale, negative && low > 0, plan, false);
}

function formatDecimalText(text: string, plan: NumberPlan): string {
  const negative = text.charCodeAt(0) === Code.Minus;
  const magnitude = negative ? text.slice(1) : text;
  if (plan.kind !== "general") return writeDigits(digitsOf(magnitude), negative, plan, false);
  checkTakesRoundTrip(plan);
  // With no precision, the zeros of the scale stay. `G0` drops them.
  if (plan.wantedDigits < 0) return writePlainText(magnitude, negative, plan);
  return writeGeneral(digitsOf(magnitude), negative, plan, plan.wantedDigits || MAXIMUM_UNITS.length);
}

/** An amount of any size: `units` (digits with no leading zero, so none for 0) over 10 to the power of `scale`. */
export interface DecimalParts {
  negative: boolean;
  units: string;
  scale: number;
}

/** Formats an amount of any size as a decimal is formatted. */
export function formatDecimal({ negative, units, scale }: DecimalParts, plan: NumberPlan): string {
  const hasSign = negative && units !== "";
  const isShort = plan.kind !== "general" && Number(units) < UNITS_LIMIT;
  if (isShort) return writeUnits(Number(units), scale, hasSign, plan, false);
  const digits = padWithZeros(units, scale + 1);
  const point = digits.length - scale;
  const magnitude = scale === 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return formatDecimalText(hasSign ? `-${magnitude}` : magnitude, plan);
}
