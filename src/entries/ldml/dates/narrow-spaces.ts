// Puts the narrow no-break spaces back into the parts of a layout, as the core does for a culture's patterns.

import { restoreNarrowSpace } from "../../../cultures/intl/narrow-spaces";
import { SPACE_AFTER_YEAR, SPACE_BESIDE_DESIGNATOR, SPACE_IN_SKELETON } from "../../../cultures/tables/narrow-spaces";
import type { Part } from "../../../ground/intl/formatters";

/** `isOwnTime` says that the time is a style on the culture's own clock, and not made from a skeleton. */
export function withNarrowSpaces(parts: Part[], culture: string, isOwnTime: boolean): Part[] {
  // The invariant culture has English layouts.
  const locale = culture || "en";
  return parts.map(({ type, value }, index) => {
    if (type !== "literal") return { type, value };
    const neighbours = [parts[index - 1]?.type, parts[index + 1]?.type];
    if (neighbours.includes("dayPeriod") && neighbours.some((other) => /hour|minute|econd/.test(other ?? ""))) {
      const spaces = isOwnTime ? SPACE_BESIDE_DESIGNATOR : SPACE_IN_SKELETON;
      return { type, value: restoreNarrowSpace(value, /^ $/, locale, spaces) };
    }
    const isAfterYear = neighbours[0] === "year";
    return { type, value: isAfterYear ? restoreNarrowSpace(value, /^ \p{L}/u, locale, SPACE_AFTER_YEAR) : value };
  });
}
