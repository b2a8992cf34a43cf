// Exact decimal amounts for the money, display and LDML entry points, on the number engine's digits.

import { isNumericValue, type NumericValue } from "../../core/numbers/numeric";
import {
  type Digits,
  digitsOf,
  incremented,
  ROUNDING_MODES,
  type RoundingMode,
  roundDigits,
} from "../../engines/number";
import { checkChoice } from "../../ground/choice";
import { wrongArgument } from "../../ground/errors";
import { trimZeros } from "../../ground/text";

export type { RoundingMode };

/** A number, a bigint, a `Decimal` or another cast, or invariant decimal text such as "1.10". */
export type Amount = number | bigint | string | NumericValue;

export interface Signed extends Digits {
  negative: boolean;
}

const LONGEST_AMOUNT = 1000;
const DECIMAL_TEXT = /^([+-]?)((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?)$/;

/** A double holds every whole number of this many digits. */
export const EXACT_DIGITS = 15;

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

export function checkMode(mode: RoundingMode): RoundingMode {
  return checkChoice("the rounding", mode, ROUNDING_MODES);
}

/** A number counts as the decimal that it is written as: 1.005, not 1.00499999999999989. */
export function readAmount(value: unknown, name = "the value"): Signed {
  if (typeof value === "number" && Number.isFinite(value)) {
    return signed(value < 0 || Object.is(value, -0), digitsOf(String(Math.abs(value))));
  }
  const text = invariantText(value);
  const match = text.length <= LONGEST_AMOUNT ? DECIMAL_TEXT.exec(text.toLowerCase()) : null;
  if (!match) throw wrongArgument(name, "a finite number, a bigint, a Decimal or decimal text", value);
  const [, sign, magnitude] = match;
  return signed(sign === "-", digitsOf(magnitude));
}

export function signed(negative: boolean, { figures, point }: Digits): Signed {
  return { negative, figures, point };
}

/** Empty for a value that is no amount. */
function invariantText(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "bigint" || isNumericValue(value) ? value.toString() : "";
}

export function isZero(value: Digits): boolean {
  return value.figures === "";
}

/** Multiplies by a power of ten. */
export function shifted(value: Signed, power: number): Signed {
  return isZero(value) || power === 0
    ? value
    : { negative: value.negative, figures: value.figures, point: value.point + power };
}

/** Places below 0 round to tens, hundreds and so on. */
export function roundToPlaces(value: Signed, places: number, mode: RoundingMode): Signed {
  checkMode(mode);
  if (isZero(value) || value.figures.length - value.point <= places) return value;

  return signed(value.negative, roundedDigits(value, places, mode));
}

function roundedDigits(value: Signed, places: number, mode: RoundingMode): Digits {
  const kept = value.point + places;
  if (mode === "nearest" || mode === "halfEven") return roundDigits(value, kept, mode === "halfEven");
  const goesAwayFromZero = mode === "up" || mode === (value.negative ? "floor" : "ceiling");
  if (kept <= 0) return digitsOf(goesAwayFromZero ? `1e${-places}` : "0");
  return goesAwayFromZero ? incremented(value, kept) : truncated(value, kept);
}

/** The first `count` digits. */
function truncated({ figures, point }: Digits, count: number): Digits {
  return { figures: trimZeros(figures.slice(0, count)), point };
}

/** How many decimals a value needs. */
export function placesOf({ figures, point }: Digits): number {
  return Math.max(figures.length - point, 0);
}

/** The nearest double. */
export function toNumber({ negative, figures, point }: Signed): number {
  const places = figures.length - point;
  // Both operands are exact, so the result is rounded once, as a text would be. It is quicker than building one.
  const scale = figures.length <= EXACT_DIGITS ? POWERS_OF_TEN[Math.abs(places)] : undefined;
  if (scale === undefined) return Number(`${negative ? "-" : ""}0.${figures}e${point}`);
  const whole = negative ? -Number(figures) : Number(figures);
  return places > 0 ? whole / scale : whole * scale;
}

/** A double with the same plural form. That form depends on the last digits, which a long number would lose. */
export function pluralOperand({ figures, point }: Digits): number {
  if (point <= EXACT_DIGITS) return toNumber({ negative: false, figures, point });
  const lastDigits = figures.padEnd(point, "0").slice(point - (EXACT_DIGITS - 1), point);
  return Number(`1${lastDigits}`);
}

/** Below zero if `left` is the smaller, and above zero if it is the larger. */
export function compareAmounts(left: Signed, right: Signed): number {
  const sign = signOf(left);
  if (sign !== signOf(right)) return sign - signOf(right);
  if (left.point !== right.point) return sign * (left.point - right.point);
  if (left.figures === right.figures) return 0;
  return left.figures < right.figures ? -sign : sign;
}

function signOf(value: Signed): number {
  if (isZero(value)) return 0;
  return value.negative ? -1 : 1;
}
