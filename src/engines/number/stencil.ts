// Numbers of one shape, such as "$1,234.50" and "$9,876.05", differ only in their digits. So a shape is laid out once, and
// each later number only puts its digits in their places.

import { STENCILS, spend } from "../../ground/cache";
import { Code } from "../../ground/code";
import { codesOf, textOfCodes } from "../../ground/code-lists";
import { DIGITS_IN_32_BITS, LIMIT_IN_32_BITS } from "./units";

export interface Stencil {
  /** The text of the latest number. */
  codes: number[];
  /** Where its digits are, from the last to the first. */
  places: number[];
}

/** By the count of digits, then by `columnOf` the shape. Lists are twice as quick as a map. `null` for a text too long. */
export type Stencils = ((Stencil | null | undefined)[] | undefined)[];

/** A longer text is no everyday one, and its stencil would take too much memory. */
const LONGEST_STENCIL = 64;
const LOWEST_POINT = -15;
const HIGHEST_POINT = 30;

/** Whether numbers of this shape can have a stencil. A zero has none, since its text may depend on its type. */
export function isUsualShape(count: number, point: number): boolean {
  return count > 0 && count < LONGEST_STENCIL && point >= LOWEST_POINT && point <= HIGHEST_POINT;
}

export function columnOf(negative: boolean, point: number): number {
  return (point - LOWEST_POINT) * 2 + (negative ? 1 : 0);
}

export function keepStencil(
  stencils: Stencils,
  count: number,
  column: number,
  stencil: Stencil | null,
): Stencil | null {
  spend(STENCILS).caches.push({ clear: () => stencils.splice(0) });
  stencils[count] ??= [];
  stencils[count][column] = stencil;
  return stencil;
}

/** Takes the texts of two numbers of one shape that have no digit in common. */
export function cutStencil(one: string, other: string): Stencil | null {
  if (one.length > LONGEST_STENCIL) return null;
  const places: number[] = [];
  for (let place = one.length - 1; place >= 0; place--) {
    if (one[place] !== other[place]) places.push(place);
  }
  return { codes: codesOf(one), places };
}

/** Only 32-bit division is quick, so longer units are taken in two parts. */
export function fillWithUnits({ codes, places }: Stencil, units: number): string {
  const upper = places.length > DIGITS_IN_32_BITS ? (units / LIMIT_IN_32_BITS) | 0 : 0;
  let rest = (units - upper * LIMIT_IN_32_BITS) | 0;
  for (let index = 0; index < places.length; index++) {
    if (index === DIGITS_IN_32_BITS) rest = upper;
    const higher = (rest / 10) | 0;
    codes[places[index]] = Code.Zero + rest - higher * 10;
    rest = higher;
  }
  return textOfCodes(codes);
}

export function fillWithFigures({ codes, places }: Stencil, figures: string): string {
  for (let index = 0; index < places.length; index++) {
    codes[places[index]] = figures.charCodeAt(places.length - 1 - index);
  }
  return textOfCodes(codes);
}
