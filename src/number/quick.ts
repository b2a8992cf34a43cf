// The fast path: one multiplication rounds, and tables give the digits.
import { padWithZeros, trimZeros } from "../support/text";
import type { NumberPlan } from "./plan";
import type { Section } from "./section";

/** A section that is no more than a prefix, the number and a suffix. */
export interface QuickLayout
  extends Pick<Section, "fewestDigits" | "fewestPlaces" | "mostPlaces" | "decimalSeparator" | "groupSeparator"> {
  /** What each group after the lowest counts up to. */
  groupLimit: number;
  /** Whether what rounds to zero has this layout too. */
  takesZero: boolean;
  prefix: string;
  suffix: string;
  /** Turns a value into a count of the last place shown. */
  multiplier: number;
  /** That count for 1. */
  unit: number;
}

/** The numbers below 1,000 as text: as they are, then padded to one, two and three digits. */
const TEXTS: string[][] = [[], [], [], []];

export function quickLayout(section: Section | undefined, sign: string, takesZero: boolean): QuickLayout | false {
  if (!section) return false;
  const { texts, fewestDigits, fewestPlaces, mostPlaces, decimalSeparator, groupSeparator } = section;
  TEXTS.forEach((table, width) => {
    while (table.length < 1000) table.push(padWithZeros(table.length, width));
  });
  return (
    texts.length > 1 &&
    !texts.slice(1, -1).join("") &&
    !section.exponent &&
    fewestDigits < 2 &&
    mostPlaces < 10 &&
    /^(3|3,2)?$/.test(`${section.groupSizes}`) && {
      // Copies, which spare a load each; a spread would give every layout a shape of its own.
      fewestDigits,
      fewestPlaces,
      mostPlaces,
      decimalSeparator,
      groupSeparator,
      groupLimit: section.groupSizes[1] ? 100 : 1000,
      takesZero,
      prefix: sign + texts[0],
      suffix: texts[texts.length - 1],
      multiplier: +`1e${mostPlaces + section.power}`,
      unit: +`1e${mostPlaces}`,
    }
  );
}

/** The text of a value, unless this path cannot prove its rounding. */
export function writeQuickly(value: number, plan: NumberPlan): string | false {
  const layout = plan.layouts[+(value < 0 || (!value && 1 / value < 0))];
  if (!layout) return false;
  const scaled = Math.abs(value) * layout.multiplier;
  const rounded = Math.floor(scaled + 0.5);
  // The product is off by under 5 parts in 10^16, and a custom format's cut to 15 digits by 5 parts in 10^15.
  // So beyond this margin from a tie, every kind of rounding agrees. Large values and NaN fail the test too.
  if (!((rounded || layout.takesZero) && 0.5 - Math.abs(scaled - rounded) > scaled * 1e-14)) return false;

  const { unit, mostPlaces, fewestPlaces } = layout;
  let whole = Math.floor(rounded / unit);
  let text = "";
  if (mostPlaces) {
    const fraction = (rounded - whole * unit) | 0;
    text = mostPlaces < 4 ? TEXTS[mostPlaces][fraction] : padWithZeros(fraction, mostPlaces);
    if (fewestPlaces < mostPlaces) text = trimZeros(text, fewestPlaces);
    if (text) text = layout.decimalSeparator + text;
  }
  for (let limit = 1000; whole >= limit; limit = layout.groupLimit) {
    const higher = Math.floor(whole / limit);
    text = layout.groupSeparator + TEXTS[limit > 100 ? 3 : 2][(whole - higher * limit) | 0] + text;
    whole = higher;
  }
  if (whole || layout.fewestDigits) text = TEXTS[0][whole | 0] + text;
  return layout.prefix + text + layout.suffix;
}
