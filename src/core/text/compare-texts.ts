import { numberDataOf } from "../../cultures/number-data";
import { dataFinder, dataOf } from "../../cultures/provider";
import { checkString } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import type { CompareOptions } from "../../ground/enums";
import { isOfType, type LibraryObject } from "../../ground/library-object";
import { comparisonFor } from "./comparison";

/** A text that can be missing. */
export type OptionalText = string | null | undefined;

/** A missing text comes before any other. The options must have been checked. */
export function compareTexts(left: unknown, right: unknown, culture: string, options: CompareOptions): number {
  if (left == null) return right == null ? 0 : -1;
  if (right == null) return 1;
  return comparisonFor(culture, options)(checkString("a text", left), checkString("a text", right));
}

type CultureWithOrder = LibraryObject & { CompareInfo: { Name: string } };

const SORT_NAMES = /* @__PURE__ */ dataFinder("NumberFormatInfo", (culture) =>
  isOfType<CultureWithOrder>(culture, "CultureInfo") ? culture.CompareInfo.Name : numberDataOf(culture).cultureName,
);

/** The name under which a provider's culture compares, with its sort order. Nothing means the current culture. */
export function sortNameOf(provider: Provider | null | undefined): string {
  return dataOf(provider, SORT_NAMES);
}
