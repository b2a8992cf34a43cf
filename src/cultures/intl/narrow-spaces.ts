// Since ICU 72, .NET has a narrow no-break space (U+202F) in many dates and times, as in "3:04 PM". That broke web pages,
// so engines now turn it into a plain space, in the parts too. This puts it back.
import { inheritedKey } from "../../ground/culture-name";
import { cachedIntl } from "../../ground/intl/formatters";
import { SPACE_AFTER_YEAR, SPACE_BESIDE_DESIGNATOR, SPACE_IN_DESIGNATOR } from "../tables/narrow-spaces";

const NARROW_SPACE = "\u202f";

function hidesNarrowSpaces(): boolean {
  const parts = cachedIntl("DateTimeFormat", "en", { hour: "numeric", timeZone: "UTC" }).formatToParts(0);
  return parts.every((part) => part.value !== NARROW_SPACE);
}

/** `spaces` says which locales have a narrow one in this `place` of a text. */
export function restoreNarrowSpace(
  text: string,
  place: RegExp,
  locale: string,
  spaces: Record<string, string>,
): string {
  if (inheritedKey(spaces, locale) !== "narrow") return text;
  return text.replace(place, (found) => (hidesNarrowSpaces() ? found.replace(" ", NARROW_SPACE) : found));
}

export function restoreInPattern(pattern: string, locale: string): string {
  const withTime = restoreNarrowSpace(pattern, / tt|tt /, locale, SPACE_BESIDE_DESIGNATOR);
  return restoreNarrowSpace(withTime, /yyyy '/, locale, SPACE_AFTER_YEAR);
}

export function restoreInDesignator(designator: string, locale: string): string {
  return restoreNarrowSpace(designator, / /g, locale, SPACE_IN_DESIGNATOR);
}
