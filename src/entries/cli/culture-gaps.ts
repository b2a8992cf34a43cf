// Where a culture has no data of its own, for the command line and the playground.

import { isKnownName } from "../../cultures/culture-facts";
import { sourceOf } from "../../cultures/match";
import { SHORT_NAMES } from "../../cultures/tables/short-names";
import { fallbackOf, languageOf, withoutSortSuffix } from "../../ground/culture-name";
import { quote } from "../../ground/errors";
import { attempt, cachedIntl } from "../../ground/intl/formatters";
import { hasWord } from "../../ground/text";

export interface Gap {
  /** Whether .NET has the culture, and only Intl lacks it. */
  isKnown: boolean;
  message: string;
}

/** The name, or the nearest of its parents, that has data. The invariant culture always has. */
export function supplierOf(name: string): string {
  return name === "" || sourceOf(name) ? name : supplierOf(fallbackOf(name));
}

/**
 * Any well-formed name is a culture, as in .NET, so a slip such as en-UK would pass unnoticed. `host` is whose Intl
 * this is, such as "machine".
 */
export function gapOf(given: string, host: string): Gap | undefined {
  const name = withoutSortSuffix(given);
  if (name === "" || sourceOf(name) === "registered") return undefined;
  const supplier = supplierOf(name);
  const intlName = sourceOf(supplier) === "Intl" ? intlLocaleOf(supplier) : supplier;
  if (intlName === name) return undefined;
  if (!isKnownName(name) && !hasWord(SHORT_NAMES, name)) {
    const standIn = intlName === "" ? "the invariant culture" : quote(intlName);
    return { isKnown: false, message: `${quote(name)} is no known culture, so it gets the data of ${standIn}.` };
  }
  // Intl keeps some cultures under a parent's name, such as nb-NO under nb.
  if (languageOf(intlName) === languageOf(name)) return undefined;
  const message =
    supplier === ""
      ? `This ${host}'s Intl lacks ${quote(name)}, so it has .NET's separators and short patterns, but English names.`
      : `This ${host}'s Intl lacks the numbers of ${quote(name)}, so they have only .NET's separators.`;
  return { isKnown: true, message };
}

/** Intl mends some names without a word: it reads en-UK as en-GB. */
function intlLocaleOf(name: string): string {
  return attempt(() => cachedIntl("NumberFormat", name).resolvedOptions().locale) ?? name;
}
