// Writes a number in a layout. It rounds the decimal that the number is written as, with a tie away from zero.

import { bigPowerOfTen, type Digits, digitsOf, divideRounded, writeSection } from "../../../engines/number";
import { padWithZeros } from "../../../ground/text";
import { placesOf, roundToPlaces, type Signed, shifted } from "../../../shared/amount/amount";
import type { Exponent, NumberLayout, PaddingPlace } from "./layout";

const NO_BREAK_SPACE = "\u00a0";

export function writeInLayout(value: Signed, layout: NumberLayout): string {
  if (layout.zeroText !== undefined && !value.figures) return layout.zeroText;
  const scaled = shifted(value, layout.digits.power);
  const number = layout.exponent ? writeScientific(scaled, layout, layout.exponent) : writePlain(scaled, layout);
  return withAffixes(number, value.negative, layout);
}

/** The digits that a layout with no exponent shows for a value. */
export function shownValue(value: Signed, layout: NumberLayout): Signed {
  return round(shifted(value, layout.digits.power), layout);
}

function round(value: Signed, { significant, increment, digits }: NumberLayout): Signed {
  if (significant) return roundToPlaces(value, significant.most - value.point, "nearest");
  return roundToPlaces(increment ? roundToMultiple(value, increment) : value, digits.mostPlaces, "nearest");
}

function roundToMultiple(value: Signed, increment: Digits): Signed {
  const places = Math.max(placesOf(value), placesOf(increment));
  const unitsOf = ({ figures, point }: Digits) => BigInt(figures) * bigPowerOfTen(places + point - figures.length);
  const step = unitsOf(increment);
  const units = divideRounded(unitsOf(value), step, "nearest") * step;
  return { negative: value.negative, ...digitsOf(`${units}e${-places}`) };
}

function writePlain(value: Signed, layout: NumberLayout): string {
  const rounded = round(value, layout);
  return writeRounded(rounded, rounded.figures ? rounded.point : 1, layout);
}

function writeScientific(value: Signed, layout: NumberLayout, exponent: Exponent): string {
  // Rounding can carry 9.99 over to 10, which takes another exponent.
  const guess = powerFor(value, exponent);
  const rounded = shifted(round(shifted(value, -guess), layout), guess);
  const power = powerFor(rounded, exponent);
  const mantissa = shifted(rounded, -power);
  const integerDigitsOfZero = exponent.isEngineering ? 1 : exponent.integerDigits;
  const digits = writeRounded(mantissa, mantissa.figures ? mantissa.point : integerDigitsOfZero, layout);
  const sign = power < 0 ? exponent.minusSign : exponent.plusSign;
  return digits + exponent.mark + sign + padWithZeros(Math.abs(power), exponent.fewestDigits);
}

function powerFor({ figures, point }: Digits, { integerDigits, isEngineering }: Exponent): number {
  if (!figures) return 0;
  return isEngineering ? Math.floor((point - 1) / integerDigits) * integerDigits : point - integerDigits;
}

/** `integerDigits` is how many of the significant digits stand before the point. */
function writeRounded(value: Digits, integerDigits: number, layout: NumberLayout): string {
  const { digits, significant, alwaysShowsPoint } = layout;
  const fewestPlaces = significant ? Math.max(significant.fewest - integerDigits, 0) : digits.fewestPlaces;
  const hasFraction = fewestPlaces > 0 || placesOf(value) > 0;
  // Even `#` shows a zero where the number would be empty.
  const fewestDigits = hasFraction ? digits.fewestDigits : Math.max(digits.fewestDigits, 1);
  const text = writeSection({ ...digits, fewestDigits, fewestPlaces }, value);
  return alwaysShowsPoint && !hasFraction ? text + digits.decimalMark : text;
}

/** Puts the texts of a sign around a number, or around the symbol for NaN or infinity. */
export function withAffixes(number: string, isNegative: boolean, layout: NumberLayout): string {
  const { prefix, suffix, spaceAfterPrefix, spaceBeforeSuffix } = isNegative ? layout.negative : layout.positive;
  const { padding } = layout;
  const missing = padding ? Math.max(padding.width - [...(prefix + number + suffix)].length, 0) : 0;
  const pad = (place: PaddingPlace) => (place === padding?.place ? padding.character.repeat(missing) : "");
  // As in ICU, the space beside a currency comes on top of the padding.
  const padded = pad("afterPrefix") + number + pad("beforeSuffix");
  const before = spaceAfterPrefix && /^\d/.test(padded) ? NO_BREAK_SPACE : "";
  const after = spaceBeforeSuffix && /\d$/.test(padded) ? NO_BREAK_SPACE : "";
  return pad("beforePrefix") + prefix + before + padded + after + suffix + pad("afterSuffix");
}
