// `System.Decimal`: its range, its text and its formats. None of this needs BigInt.
import { Code } from "../../ground/code";
import { padWithZeros } from "../../ground/text";
import { digitsOf, roundDigits, scaledDigits, withoutLeadingZeros, zeros } from "./digits";
import { checkTakesRoundTrip, type NumberPlan } from "./plan";
import { UNITS_LIMIT } from "./units";
import { writeDigits, writeGeneral, writePlainText, writeUnits } from "./write";

/** `units` (digits with no leading zero, so none for 0) over 10 to the power of `scale`. */
export interface DecimalParts {
  negative: boolean;
  units: string;
  scale: number;
}

/** 2^96 - 1. */
export const MAXIMUM_UNITS = "79228162514264337593543950335";
export const MAXIMUM_SCALE = 28;

/** The invariant text, with every zero of the scale. As in .NET, zero shows no sign. */
export function decimalText({ negative, units, scale }: DecimalParts): string {
  const digits = padWithZeros(units, scale + 1);
  const point = digits.length - scale;
  const magnitude = scale === 0 ? digits : digits.slice(0, point) + "." + digits.slice(point);
  return negative && units !== "" ? "-" + magnitude : magnitude;
}

/** The inverse of `decimalText`. */
export function decimalOfText(text: string): DecimalParts {
  const negative = text[0] === "-";
  const magnitude = negative ? text.slice(1) : text;
  const dot = magnitude.indexOf(".");
  const fraction = dot < 0 ? "" : magnitude.slice(dot + 1);
  const digits = dot < 0 ? magnitude : magnitude.slice(0, dot) + fraction;
  return { negative, units: withoutLeadingZeros(digits), scale: fraction.length };
}

/**
 * The nearest decimal to `digits` (no leading zero; trailing ones count toward the scale) with `point` of them before
 * the point, or nothing if it overflows. It keeps as many places as 96 bits hold, and a tie goes to even.
 */
export function decimalOfDigits(negative: boolean, digits: string, point: number): DecimalParts | undefined {
  const places = digits.length - point;
  const wantedScale = Math.min(Math.max(places, 0), MAXIMUM_SCALE);
  if (digits === "" || (places === wantedScale && fitsUnits(digits))) {
    return { negative, units: digits, scale: wantedScale };
  }
  const exact = scaledDigits(digits, places);
  for (let scale = Math.min(wantedScale, MAXIMUM_UNITS.length - point); scale >= 0; scale--) {
    const rounded = roundDigits(exact, point + scale, true);
    const units = rounded.figures === "" ? "" : rounded.figures + zeros(rounded.point + scale - rounded.figures.length);
    if (fitsUnits(units)) return { negative, units, scale };
  }
  return undefined;
}

export function fitsUnits(units: string): boolean {
  return units.length < MAXIMUM_UNITS.length || (units.length === MAXIMUM_UNITS.length && units <= MAXIMUM_UNITS);
}

export function isWholeDecimal({ units, scale }: DecimalParts): boolean {
  const { figures, point } = scaledDigits(units, scale);
  return figures.length <= point;
}

/** -1, 0 or 1. Negative zero is 0. */
function signOfDecimal({ negative, units }: DecimalParts): number {
  if (units === "") return 0;
  return negative ? -1 : 1;
}

/** -1, 0 or 1, by value: 1.0 equals 1.00. */
export function compareDecimals(left: DecimalParts, right: DecimalParts): number {
  const sign = signOfDecimal(left);
  if (sign !== signOfDecimal(right)) return sign < signOfDecimal(right) ? -1 : 1;
  const first = scaledDigits(left.units, left.scale);
  const second = scaledDigits(right.units, right.scale);
  if (first.point !== second.point) return first.point < second.point ? -sign : sign;
  if (first.figures !== second.figures) return first.figures < second.figures ? -sign : sign;
  return 0;
}

export function formatDecimal(value: DecimalParts, plan: NumberPlan): string {
  return formatDecimalText(decimalText(value), plan);
}

/** Formats a decimal that is given as its `decimalText`. */
export function formatDecimalText(text: string, plan: NumberPlan): string {
  const negative = text.charCodeAt(0) === Code.Minus;
  if (plan.kind === "general") {
    checkTakesRoundTrip(plan);
    const magnitude = negative ? text.slice(1) : text;
    // With no precision, the zeros of the scale stay. `G0` drops them.
    if (plan.wantedDigits < 0) return writePlainText(magnitude, negative, plan);
    return writeGeneral(digitsOf(magnitude), negative, plan, plan.wantedDigits || MAXIMUM_UNITS.length);
  }

  const start = negative ? 1 : 0;
  let units = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === Code.Dot) scale = text.length - index - 1;
    else units = units * 10 + (code - Code.Zero);
  }
  if (units < UNITS_LIMIT) return writeUnits(units, scale, negative, plan, false);
  return writeDigits(digitsOf(text.slice(start)), negative, plan, false);
}
