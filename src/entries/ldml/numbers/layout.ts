// What every number pattern, preset and set of options is compiled to.

import { type Digits, groupDigits, plainSection, type Section } from "../../../engines/number";
import type { NumberData } from "../../../ground/culture-data";
import type { Signed } from "../../../shared/amount/amount";

/** More places than any number has. */
export const ALL_PLACES = 1e6;

/** The texts around the digits, for one sign. */
export interface Affixes {
  prefix: string;
  suffix: string;
  /** Whether a currency such as "USD" ends the prefix, and so must be kept apart from a digit. */
  spaceAfterPrefix?: boolean;
  /** The same for one that starts the suffix. */
  spaceBeforeSuffix?: boolean;
}

export interface Exponent {
  mark: string;
  /** Empty if a positive exponent has no sign. */
  plusSign: string;
  minusSign: string;
  fewestDigits: number;
  /** How many digits stand before the point. */
  integerDigits: number;
  /** Whether that is only the most, and the exponent a multiple of it, as in 12.3E3. */
  isEngineering: boolean;
}

export type PaddingPlace = "beforePrefix" | "afterPrefix" | "beforeSuffix" | "afterSuffix";

export interface Padding {
  character: string;
  width: number;
  place: PaddingPlace;
}

export interface NumberLayout {
  positive: Affixes;
  negative: Affixes;
  /** The groups, the marks, the counts of digits, and the power of ten that the value is multiplied by. */
  digits: Section;
  /** These win over the places of `digits`. */
  significant?: { fewest: number; most: number };
  /** The value is rounded to a multiple of this. */
  increment?: Digits;
  alwaysShowsPoint?: boolean;
  exponent?: Exponent;
  padding?: Padding;
  /** The whole text for zero, from a third section. */
  zeroText?: string;
}

/** Most formats have one layout. `largeNumber` has one for each magnitude, and a currency's name one for each form. */
export interface NumberFormat {
  layouts: NumberLayout[];
  layoutFor(value: Signed): NumberLayout;
}

export function singleLayout(layout: NumberLayout): NumberFormat {
  return { layouts: [layout], layoutFor: () => layout };
}

/** Which of a culture's three sets of separators and groups a number takes. */
export type NumberKind = "Number" | "Currency" | "Percent";

/** The culture's marks and groups, with no fraction yet. */
export function groupedDigits({ lookUp }: NumberData, kind: NumberKind): Section {
  const digits = plainSection(lookUp(`${kind}DecimalSeparator`));
  groupDigits(digits, lookUp, kind);
  return digits;
}

export function withMinusSign(positive: Affixes, { lookUp }: NumberData): Affixes {
  return { ...positive, prefix: lookUp("NegativeSign") + positive.prefix };
}

export function inBrackets(positive: Affixes): Affixes {
  return { ...positive, prefix: `(${positive.prefix}`, suffix: `${positive.suffix})` };
}
