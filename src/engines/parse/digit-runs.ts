// Digits at known places in a text.

import { Code } from "../../ground/code";
import { MISSING } from "./missing";

/** The value of the digits from `start` up to `end`, exact for 15 of them. `MISSING` if anything else is among them. */
export function digitsBetween(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - Code.Zero;
    if (digit < 0 || digit > 9) return MISSING;
    value = value * 10 + digit;
  }
  return value;
}

/** Too large for any field. */
export const NOT_DIGITS = 10_000;

/** The value of two digits, or `NOT_DIGITS`. */
export function pairAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - Code.Zero;
  const ones = text.charCodeAt(index + 1) - Code.Zero;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}
