// The fast path for doubles: one multiplication rounds, and tables give the digits.
import { padWithZeros, trimZeros } from "../support/text";
import type { Section } from "./section";

/** A section that is no more than a prefix, the number and a suffix. */
export interface QuickLayout {
  section: Section;
  prefix: string;
  suffix: string;
  /** Turns a value into a count of the last place shown. */
  multiplier: number;
  /** That count for 1. */
  unit: number;
  /** What the lowest group of digits, and each further one, counts up to. */
  firstGroup: number;
  nextGroups: number;
}

/** The numbers below 1,000 as text: as they are, then padded to one, two and three digits. */
const TEXTS: string[][] = [];

export function quickLayout(section: Section, sign: string): QuickLayout | undefined {
  const { texts, groupSizes, maximumFractionDigits: places } = section;
  const [first = 3, next = first] = groupSizes;
  const isSimple =
    texts.length > 1 &&
    !texts.slice(1, -1).join("") &&
    !section.exponent &&
    section.minimumIntegerDigits < 2 &&
    places < 10 &&
    /^(3|3,2)?$/.test("" + groupSizes);
  for (let width = TEXTS.length; width < 4; width++) {
    TEXTS[width] = [];
    for (let number = 0; number < +("1e" + (width || 3)); number++) TEXTS[width].push(padWithZeros(number, width));
  }
  if (!groupSizes[0]) section.groupSeparator = "";
  return isSimple
    ? {
        section,
        prefix: sign + texts[0],
        suffix: texts[texts.length - 1],
        multiplier: +("1e" + (places + section.shift)),
        unit: +("1e" + places),
        firstGroup: first,
        nextGroups: next,
      }
    : undefined;
}

/** The text of a magnitude, unless this path cannot prove its rounding. */
export function writeQuickly(magnitude: number, layout: QuickLayout): string | undefined {
  const scaled = magnitude * layout.multiplier;
  const rounded = Math.floor(scaled + 0.5);
  // The product is off by under 3 parts in 10^16, and a custom format's cut to 15 digits by 5 parts in 10^15.
  // So beyond this margin from a tie, every kind of rounding agrees. Large values and NaN fail the test too.
  if (!(rounded > 0 && 0.5 - Math.abs(scaled - rounded) > scaled * 1e-14)) return undefined;

  const { section, unit } = layout;
  const places = section.maximumFractionDigits;
  let whole = Math.floor(rounded / unit);
  let text = "";
  if (places) {
    const fraction = rounded - whole * unit;
    text = places < 4 ? TEXTS[places][fraction | 0] : ("" + (unit + fraction)).slice(1);
    if (section.minimumFractionDigits < places) text = trimZeros(text, section.minimumFractionDigits);
    if (text) text = section.decimalSeparator + text;
  }
  for (let size = 3, limit = 1000; whole >= limit; size = layout.nextGroups, limit = size > 2 ? 1000 : 100) {
    const higher = Math.floor(whole / limit);
    text = section.groupSeparator + TEXTS[size][(whole - higher * limit) | 0] + text;
    whole = higher;
  }
  if (whole || section.minimumIntegerDigits) text = TEXTS[0][whole | 0] + text;
  return layout.prefix + text + layout.suffix;
}
