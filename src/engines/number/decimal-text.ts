// The invariant text of a `System.Decimal`. Every value holds it, so making it is most of the time of an operation.
import { Code } from "../../ground/code";
import { codesOfLength, textOfCodes } from "../../ground/code-lists";
import { padWithZeros } from "../../ground/text";
import { countDigits, type DecimalHalves, isZeroDecimal } from "./decimal-halves";
import { DIGITS_IN_32_BITS, LIMIT_IN_32_BITS, POWERS_OF_TEN, UNITS_DIGITS } from "./units";

/** The texts of the numbers below 1,000, with a prefix and at least so many digits, as far as they were needed. */
interface Pieces {
  prefix: string;
  width: number;
  texts: string[];
}

const HIGHEST_GROUPS: Pieces = { prefix: "", width: 1, texts: [] };
const NEGATIVE_GROUPS: Pieces = { prefix: "-", width: 1, texts: [] };
const LOWER_GROUPS: Pieces = { prefix: "", width: 3, texts: [] };
/** Those of a fraction and one group. The text then stays under 13 characters, from which joining is slow. */
const MOST_JOINED_PLACES = 6;
/** For the first one, two or three places. */
const FRACTIONS: Pieces[] = [
  { prefix: ".", width: 1, texts: [] },
  { prefix: ".", width: 2, texts: [] },
  { prefix: ".", width: 3, texts: [] },
];

/** The invariant text, with every zero of the scale. As in .NET, zero shows no sign. */
export function decimalText(value: DecimalHalves): string {
  const { negative, high, low, scale } = value;
  const isShort = high === 0 && low < LIMIT_IN_32_BITS && scale <= MOST_JOINED_PLACES;
  return isShort ? joinedText(negative && low > 0, low | 0, scale) : filledText(value);
}

/** An engine joins a few ready pieces faster than it makes a text of codes. */
function joinedText(hasSign: boolean, units: number, scale: number): string {
  let rest = units;
  let text = "";
  let places = scale;
  if (places > FRACTIONS.length) {
    text = pieceOf(LOWER_GROUPS, rest % 1000);
    rest = (rest / 1000) | 0;
    places -= FRACTIONS.length;
  }
  if (places > 0) {
    const divisor = POWERS_OF_TEN[places] | 0;
    const whole = (rest / divisor) | 0;
    text = pieceOf(FRACTIONS[places - 1], rest - whole * divisor) + text;
    rest = whole;
  }
  for (; rest >= 1000; rest = (rest / 1000) | 0) text = pieceOf(LOWER_GROUPS, rest % 1000) + text;
  return pieceOf(hasSign ? NEGATIVE_GROUPS : HIGHEST_GROUPS, rest) + text;
}

function pieceOf(pieces: Pieces, value: number): string {
  const { texts } = pieces;
  return value < texts.length ? texts[value] : addPieces(pieces, value);
}

function addPieces({ prefix, width, texts }: Pieces, value: number): string {
  while (texts.length <= value) texts.push(prefix + padWithZeros(texts.length, width));
  return texts[value];
}

function filledText(value: DecimalHalves): string {
  const { high, low, scale } = value;
  const digitCount =
    high > 0 ? UNITS_DIGITS + countDigits(high, Math.max(scale + 1 - UNITS_DIGITS, 1)) : countDigits(low, scale + 1);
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
