import { numberDataOf } from "../../cultures/number-data";
import type { Provider } from "../../ground/culture-data";
import { hasWholeGroups } from "../../shared/whole-groups";

/** .NET reads a plain space where a culture has one that does not break. */
const withPlainSpaces = (text: string) => text.replace(/[\u00a0\u202f]/g, " ");

/** The exponent, or the NULs that .NET allows at the end. */
const AFTER_THE_DIGITS = /[e\0]/i;

/** Whether a number that binds has a group separator that cannot be one. The binder reads de-DE "1.5" as 15. */
export function hasStrayGroupSeparator(text: string, provider: Provider): boolean {
  const { lookUp } = numberDataOf(provider);
  const [beforePoint, decimals] = text.split(lookUp("NumberDecimalSeparator"));
  const firstDigit = beforePoint.search(/\d/);
  const separator = withPlainSpaces(lookUp("NumberGroupSeparator"));
  if (firstDigit < 0 || separator === "") return false;

  const [whole] = beforePoint.slice(firstDigit).split(AFTER_THE_DIGITS);
  const groups = withPlainSpaces(decimals === undefined ? whole.trimEnd() : whole).split(separator);
  return !hasWholeGroups(groups, lookUp("NumberGroupSizes"));
}
