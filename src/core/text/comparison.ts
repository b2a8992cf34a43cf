// CompareOptions, expressed through Intl.Collator.
import { FORMATTERS, remember } from "../../ground/cache";
import { toUpper } from "../../ground/casing";
import { CompareOptions } from "../../ground/enums";
import { type Comparison, collation, type Sensitivity } from "../../ground/intl/collator";
import { foldingFor } from "./folding";
import { hasOption } from "./options";
import { compareOrdinally, compareOrdinallyIgnoringCase } from "./ordinal";

/** For each culture, its comparisons by their options. */
const comparisons = /* @__PURE__ */ new Map<string, Record<CompareOptions, Comparison | undefined>>();

/** `options` must have been checked. */
export function comparisonFor(culture: string, options: CompareOptions): Comparison {
  if (options === CompareOptions.Ordinal) return compareOrdinally;
  if (options === CompareOptions.OrdinalIgnoreCase) return compareOrdinallyIgnoringCase;
  const byOptions = comparisons.get(culture) ?? remember(FORMATTERS, comparisons, culture, {});
  byOptions[options] ??= createComparison(culture, options);
  return byOptions[options];
}

/** The text that an ordinal option sees. To ignore case it is in invariant capitals, but the long s stays apart from S. */
export function ordinalKey(text: string, options: CompareOptions): string {
  if (options === CompareOptions.Ordinal) return text;
  return text.indexOf("ſ") < 0 ? toUpper(text, "") : text.replace(/[^ſ]+/g, (part) => toUpper(part, ""));
}

function sensitivityOf(options: CompareOptions): Sensitivity {
  const ignoresCase = hasOption(options, CompareOptions.IgnoreCase);
  if (hasOption(options, CompareOptions.IgnoreNonSpace)) return ignoresCase ? "base" : "case";
  return ignoresCase ? "accent" : "variant";
}

function createComparison(culture: string, options: CompareOptions): Comparison {
  const collate = collation(culture, sensitivityOf(options), hasOption(options, CompareOptions.NumericOrdering));
  const fold = foldingFor(culture, options);
  return fold ? (left, right) => collate(fold(left), fold(right)) : collate;
}
