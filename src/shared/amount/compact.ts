// Numbers in thousands, millions and the like.

import type { NumberData } from "../../ground/culture-data";
import { placesOf, type Signed, shifted, toNumber } from "./amount";
import { compactPower, MOST_INTL_PLACES, type Phrase } from "./phrases";
import { remembered } from "./remembered";
import { type NumberStyle, phraseOfNumber } from "./wording";
import type { Rounded } from "./write";

export type CompactWidth = "long" | "short";

/** 1,500 in English is the rounded value 1.5, counted in the power 3. */
export interface Compacted {
  rounded: Rounded;
  power: number;
}

/** No language has a word for more than this. */
const LONGEST_NAMED = 21;

export function compact(
  value: Signed,
  data: NumberData,
  width: CompactWidth,
  round: (scaled: Signed) => Rounded,
): Compacted {
  const powerFor = (digits: number) => powerOf(data, width, Math.min(Math.max(digits, 0), LONGEST_NAMED));
  const power = powerFor(value.point);
  const rounded = round(shifted(value, -power));

  // Rounding can carry 999.96K over to 1M.
  const whole = shifted(rounded[0], power);
  const carried = whole.point > value.point ? powerFor(whole.point) : power;
  return carried === power ? { rounded, power } : { rounded: round(shifted(whole, -carried)), power: carried };
}

function powerOf(data: NumberData, width: CompactWidth, digits: number): number {
  return remembered(data, ["power", width, digits], () => compactPower(data.cultureName, width, digits));
}

/** Intl's words for a compacted number. `style` can add a currency's name, whose form depends on both. */
export function compactPhrase(
  { rounded, power }: Compacted,
  data: NumberData,
  width: CompactWidth,
  style?: NumberStyle,
): Phrase {
  const [value, places] = rounded;
  const magnitude = Math.min(Math.abs(toNumber(shifted(value, power))), 10 ** LONGEST_NAMED);
  // Given a minimum of decimals, ICU takes 2.5 million for a fraction when it picks the form of a name.
  const minimumFractionDigits = places > placesOf(value) ? Math.min(places, MOST_INTL_PLACES) : 0;
  return phraseOfNumber(data, magnitude, places, {
    name: ["compact", width, minimumFractionDigits, ...(style?.name ?? [])],
    options: () => ({ notation: "compact", compactDisplay: width, minimumFractionDigits, ...style?.options() }),
  });
}
