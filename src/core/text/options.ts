// Which CompareOptions go together.
import { isWhole } from "../../ground/checks";
import { CompareOptions } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";

/** What to look for, and how. The options must have been checked. */
export interface Search {
  value: string;
  culture: string;
  options: CompareOptions;
}

export function isOrdinal(options: CompareOptions): boolean {
  return options === CompareOptions.Ordinal || options === CompareOptions.OrdinalIgnoreCase;
}

export function hasOption(options: CompareOptions, option: CompareOptions): boolean {
  return (options & option) !== 0;
}

/** Every option that leaves a difference out. */
function ignoringOptions(): CompareOptions {
  const { IgnoreCase, IgnoreKanaType, IgnoreNonSpace, IgnoreSymbols, IgnoreWidth } = CompareOptions;
  return IgnoreCase | IgnoreNonSpace | IgnoreSymbols | IgnoreKanaType | IgnoreWidth;
}

/** An ordinal option stands alone. */
function areValid(options: unknown, combinable: CompareOptions): options is CompareOptions {
  return isWhole(options) && (isOrdinal(options) || (options & combinable) === options);
}

export function checkCompareOptions(options: unknown): CompareOptions {
  if (areValid(options, ignoringOptions() | CompareOptions.NumericOrdering | CompareOptions.StringSort)) return options;
  throw wrongArgument("options", "CompareOptions that a comparison can combine", options);
}

export function checkSearchOptions(options: unknown): CompareOptions {
  if (areValid(options, ignoringOptions())) return options;
  const expected = "CompareOptions that a search can combine (after a start index or a count, pass the options too)";
  throw wrongArgument("the last argument", expected, options);
}
