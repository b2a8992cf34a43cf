// The digits of dates and times. One call of `fromCharCode` is several times as fast as padding and joining numbers.

import { Code } from "../../../ground/code";
import { FRACTION_DIGITS, TICKS_PER_FRACTION_UNIT } from "../field";
import type { TimeOfDay } from "../moment";

/** The code of the digit that counts `place` (1, 10, 100…) in a whole number below 2³¹. */
export function digitAt(value: number, place: number): number {
  return Code.Zero + (((value / place) | 0) % 10);
}

/** The code of the first of two digits. */
export function tens(value: number): number {
  return Code.Zero + ((value / 10) | 0);
}

/** The code of the last digit. */
export function ones(value: number): number {
  return Code.Zero + (value % 10);
}

/** "15:04:05". */
export function clockText(hour: number, minute: number, second: number): string {
  // biome-ignore format: a line for each field
  return String.fromCharCode(
    tens(hour), ones(hour), Code.Colon,
    tens(minute), ones(minute), Code.Colon,
    tens(second), ones(second),
  );
}

/** "15:04:05.1200000", with any text for the point. */
export function preciseClockText({ hour, minute, second, fraction }: TimeOfDay, point: string): string {
  if (point.length !== 1) return clockText(hour, minute, second) + point + fractionText(fraction, FRACTION_DIGITS);
  // biome-ignore format: a line for the clock, the milliseconds and the rest
  return String.fromCharCode(
    tens(hour), ones(hour), Code.Colon, tens(minute), ones(minute), Code.Colon, tens(second), ones(second),
    point.charCodeAt(0), digitAt(fraction, 1e6), digitAt(fraction, 1e5), digitAt(fraction, 1e4),
    digitAt(fraction, 1000), digitAt(fraction, 100), digitAt(fraction, 10), ones(fraction),
  );
}

/** The first digits of a second's fraction, which is given in ticks. They are cut, never rounded. */
export function fractionText(ticks: number, digits: number): string {
  if (digits === 3) return String.fromCharCode(digitAt(ticks, 1e6), digitAt(ticks, 1e5), digitAt(ticks, 1e4));
  // biome-ignore format: milliseconds, then the rest
  const text = String.fromCharCode(
    digitAt(ticks, 1e6), digitAt(ticks, 1e5), digitAt(ticks, 1e4),
    digitAt(ticks, 1000), digitAt(ticks, 100), digitAt(ticks, 10), ones(ticks),
  );
  return digits === FRACTION_DIGITS ? text : text.slice(0, digits);
}

/** How many of a fraction's first digits are left without the zeros at their end. */
export function significantDigits(ticks: number, mostDigits: number): number {
  let rest = (ticks / TICKS_PER_FRACTION_UNIT[mostDigits]) | 0;
  let digits = mostDigits;
  for (; digits > 0 && rest % 10 === 0; digits--) rest = (rest / 10) | 0;
  return digits;
}

/** The first digits of a fraction, without the zeros at their end. */
export function trimmedFractionText(ticks: number, mostDigits: number): string {
  return fractionText(ticks, significantDigits(ticks, mostDigits));
}

/** "+1", "+01" or "+01:00", as `z` repeated so often writes an offset in minutes. */
export function writeOffset(offset: number, repeats: number): string {
  const sign = offset < 0 ? Code.Minus : Code.Plus;
  const hours = (Math.abs(offset) / 60) | 0;
  const minutes = Math.abs(offset) % 60;
  if (repeats > 2) return String.fromCharCode(sign, tens(hours), ones(hours), Code.Colon, tens(minutes), ones(minutes));
  if (repeats === 1 && hours < 10) return String.fromCharCode(sign, ones(hours));
  return String.fromCharCode(sign, tens(hours), ones(hours));
}
