// Putting a run of combining marks in canonical order takes engines the square of its length, so long runs are cut.
import { lazyPattern } from "./lazy-pattern";

/** U+034F. A collator ignores it, but no mark moves across it, and no letter or number is read across it. */
export const SEPARATOR = "\u034f";

/** No language comes near this. Unicode's own stream-safe format stops at 30. */
const LONGEST_RUN = 128;

/** The two half-width voicing signs of Japanese are letters that normalize to marks. */
const longRun = /* @__PURE__ */ lazyPattern(() => `[\\p{M}\uff9e\uff9f]{${LONGEST_RUN}}`, /[\u0300-\u036f]{128}/g);

/** The text with a `SEPARATOR` after every 128 marks in a row. */
export function withShortMarkRuns(text: string): string {
  return text.length <= LONGEST_RUN ? text : text.replace(longRun(), `$&${SEPARATOR}`);
}
