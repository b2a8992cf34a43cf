// Rounds an amount for display, and writes its digits.

import { plainSection, writeSection } from "../../engines/number";
import { checkRange } from "../../ground/checks";
import type { NumberData } from "../../ground/culture-data";
import { layoutsOf } from "../../ground/number-layouts";
import { checkFlag, MOST_DIGITS } from "../options/read-options";
import { isZero, placesOf, type RoundingMode, roundToPlaces, type Signed } from "./amount";
import { remembered } from "./remembered";

/** How the digits before the point are grouped. */
export interface GroupingOptions {
  /** With `false`, there are no group separators. */
  useGrouping?: boolean;
  /** With 2, groups start at 10,000 rather than at 1,000. */
  minimumGroupingDigits?: number;
}

/** How many digits a number shows, counted from its first. They win over a count of decimals. */
export interface SignificantDigits {
  /** The fewest significant digits, filled with zeros: 1 to 100. */
  minimumSignificantDigits?: number;
  /** The most significant digits: 1 to 100. */
  maximumSignificantDigits?: number;
}

/** How many digits a number shows. */
export interface DigitOptions extends SignificantDigits {
  /** The fewest decimals, filled with zeros: 0 to 100. */
  minimumFractionDigits?: number;
  /** The most decimals: 0 to 100. */
  maximumFractionDigits?: number;
  /** `nearest` unless given. */
  rounding?: RoundingMode;
}

/** A rounded value, and how many decimals it shows. */
export type Rounded = [value: Signed, places: number];

export interface Separators {
  decimal: string;
  group: string;
  groupSizes: number[];
}

export function countsSignificantDigits(options: SignificantDigits): boolean {
  return options.minimumSignificantDigits != null || options.maximumSignificantDigits != null;
}

export function roundForDisplay(value: Signed, options: DigitOptions, usualPlaces: number): Rounded {
  if (!countsSignificantDigits(options)) return toFractionDigits(value, options, usualPlaces);
  return toSignificantDigits(value, options, (places) => roundToPlaces(value, places, options.rounding ?? "nearest"));
}

/** `round` gives the value with so many decimal places, which can be fewer than none. */
export function toSignificantDigits(
  value: Signed,
  options: SignificantDigits,
  round: (places: number) => Signed,
): Rounded {
  const most = checkRange("maximumSignificantDigits", options.maximumSignificantDigits ?? MOST_DIGITS, 1, MOST_DIGITS);
  const fewest = checkRange("minimumSignificantDigits", options.minimumSignificantDigits ?? 1, 1, most);
  const rounded = round(most - value.point);
  const wholeDigits = isZero(rounded) ? 1 : rounded.point;
  return [rounded, Math.max(placesOf(rounded), fewest - wholeDigits)];
}

function toFractionDigits(value: Signed, options: DigitOptions, usualPlaces: number): Rounded {
  const fewest = checkRange("minimumFractionDigits", options.minimumFractionDigits ?? 0, 0, MOST_DIGITS);
  const wanted = options.maximumFractionDigits ?? Math.max(usualPlaces, fewest);
  const most = checkRange("maximumFractionDigits", wanted, fewest, MOST_DIGITS);
  const rounded = roundToPlaces(value, most, options.rounding ?? "nearest");
  return [rounded, Math.max(placesOf(rounded), fewest)];
}

export function separatorsOf(data: NumberData, style: "Number" | "Currency" | "Percent"): Separators {
  return remembered(data, ["separators", style], () => ({
    decimal: data.lookUp(`${style}DecimalSeparator`),
    group: data.lookUp(`${style}GroupSeparator`),
    groupSizes: data.lookUp(`${style}GroupSizes`),
  }));
}

/** The digits of a rounded value, with no sign. */
export function writeMagnitude([value, places]: Rounded, separators: Separators, options: GroupingOptions): string {
  const fewestInFirstGroup = checkRange("minimumGroupingDigits", options.minimumGroupingDigits ?? 1, 1, 9);
  const isLongEnough = value.point >= separators.groupSizes[0] + fewestInFirstGroup;
  const section = plainSection(separators.decimal);
  section.fewestPlaces = places;
  if (checkFlag("useGrouping", options.useGrouping, true) && isLongEnough) {
    section.groupSizes = separators.groupSizes;
    section.groupMark = separators.group;
  }
  return writeSection(section, value, 0);
}

/** Puts the text of a magnitude into the culture's layout for a negative number. */
export function withMinus(text: string, { lookUp }: NumberData): string {
  const layout = layoutsOf("NumberNegativePattern")[lookUp("NumberNegativePattern")];
  let result = "";
  for (const mark of layout) {
    if (mark === "n") result += text;
    else result += mark === "-" ? lookUp("NegativeSign") : mark;
  }
  return result;
}
