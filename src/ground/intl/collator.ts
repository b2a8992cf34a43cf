import { InvalidOperationException } from "../errors";
import { withShortMarkRuns } from "../mark-runs";
import { attempt, cachedIntl } from "./formatters";

/** Negative, zero or positive, as `Array.prototype.sort` wants it. */
export type Comparison = (left: string, right: string) => number;

/** Which differences count: letters alone (`base`), also accents, also case, or all of them (`variant`). */
export type Sensitivity = "base" | "accent" | "case" | "variant";

/** Intl's name for each sort order that a culture's name can end with, as in `de-DE_phoneb`. */
const COLLATIONS: Record<string, string | undefined> = {
  phoneb: "phonebk",
  pinyin: "pinyin",
  pronun: "zhuyin",
  radstr: "unihan",
  stroke: "stroke",
  tradnl: "trad",
};

/** Danish and Maltese put a capital before its small letter. JavaScriptCore drops that unless it is asked for. */
const CAPITALS_FIRST = /^(da|mt)([-_]|$)/;

function collatorLocale(culture: string): string {
  const [name, sortOrder = ""] = culture.split("_");
  const collationName = COLLATIONS[sortOrder.slice(0, 6)];
  return collationName === undefined ? name : `${name}-u-co-${collationName}`;
}

/** The `compare` of a cached `Intl.Collator`. English has the root order, which the invariant culture uses. */
export function collation(culture: string, sensitivity: Sensitivity, numeric: boolean): Comparison {
  const options = { sensitivity, numeric, caseFirst: CAPITALS_FIRST.test(culture) ? "upper" : undefined };
  const create = (locale: string) =>
    attempt(() => cachedIntl<{ compare: Comparison }>("Collator", locale, options).compare);
  const compare = create(collatorLocale(culture)) ?? create("");
  if (compare) return (left, right) => compare(withShortMarkRuns(left), withShortMarkRuns(right));
  throw new InvalidOperationException(
    "This runtime has no Intl.Collator: only Ordinal and OrdinalIgnoreCase can compare.",
  );
}
