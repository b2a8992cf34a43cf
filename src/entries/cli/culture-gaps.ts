// Where a culture has no data of its own, for the command line and the playground.

import { isListed } from "../../cultures/culture-facts";
import { sourceOf } from "../../cultures/match";
import { fallbackOf, withoutSortSuffix } from "../../ground/culture-name";
import { quote } from "../../ground/errors";
import { attempt, cachedIntl } from "../../ground/intl/formatters";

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
  if (!isListed(name)) {
    const standIn = intlName === "" ? "the invariant culture" : quote(intlName);
    return { isKnown: false, message: `${quote(name)} is no known culture, so it gets the data of ${standIn}.` };
  }
  const names = intlName === "" ? "English names" : `the names of ${quote(intlName)}`;
  const message = `This ${host}'s Intl lacks ${quote(name)}, so it has .NET's separators and short patterns, but ${names}.`;
  return { isKnown: true, message };
}

/** Intl mends some names without a word: it reads en-UK as en-GB. */
function intlLocaleOf(name: string): string {
  return attempt(() => cachedIntl("NumberFormat", name).resolvedOptions().locale) ?? name;
}
