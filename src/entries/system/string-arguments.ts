// Tells the overloads of `string`'s methods apart.
import { sortNameOf } from "../../core/text/compare-texts";
import { checkCompareOptions, type Search } from "../../core/text/options";
import { type Rules, rulesOf, type StringComparison } from "../../core/text/string-comparison";
import { checkString } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { CompareOptions } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";

/** How a method compares: by its default, by a `StringComparison`, or in a culture with or without case. */
export type ComparisonArguments = [comparison?: StringComparison] | [ignoreCase: boolean, culture?: Provider | null];

/** `Compare` also takes a culture with `CompareOptions`. */
export type OrderArguments = ComparisonArguments | [culture: Provider | null, options: CompareOptions];

/** Where a search starts and how many characters it covers, each optional, and then how it compares. */
export type RangeArguments =
  | [comparison?: StringComparison]
  | [startIndex: number, comparison?: StringComparison]
  | [startIndex: number, count: number, comparison?: StringComparison];

// The functions here read `given` from the place `from` on, since copying its rest would take longer than a comparison.

function checkNoMore(given: unknown[], from: number): void {
  for (let place = from; place < given.length; place++) {
    if (given[place] !== undefined) throw wrongArgument("the comparison", "the last argument", given[place]);
  }
}

export function rulesOfArguments(given: unknown[], from: number, byDefault: StringComparison): Rules {
  const first = given[from];
  if (typeof first !== "boolean") {
    checkNoMore(given, from + 1);
    return rulesOf(first === undefined ? byDefault : first);
  }
  checkNoMore(given, from + 2);
  const culture = sortNameOf(given[from + 1] as Provider);
  return { culture, options: first ? CompareOptions.IgnoreCase : CompareOptions.None };
}

export function rulesOfOrder(given: unknown[], from: number): Rules {
  const options = given[from + 1];
  if (typeof options !== "number") return rulesOfArguments(given, from, "CurrentCulture");
  checkNoMore(given, from + 2);
  return { culture: sortNameOf(given[from] as Provider), options: checkCompareOptions(options) };
}

export function ordinalRules(given: unknown[], from: number): Rules {
  checkNoMore(given, from);
  return rulesOf("Ordinal");
}

export function searchOf(text: unknown, value: unknown, { culture, options }: Rules): Search {
  checkString("the text", text);
  return { value: checkString("the value", value), culture, options };
}

/** Reads `RangeArguments`. An index or a count that is left out may also stand there as `undefined`. */
export function readRange(given: unknown[]): { startIndex?: number; count?: number; rules: Rules } {
  let indexCount = 0;
  while (indexCount < 2 && (given[indexCount] === undefined || typeof given[indexCount] === "number")) indexCount++;
  checkNoMore(given, indexCount + 1);
  return {
    startIndex: indexCount > 0 ? (given[0] as number | undefined) : undefined,
    count: indexCount > 1 ? (given[1] as number | undefined) : undefined,
    rules: rulesOf(given[indexCount] === undefined ? "CurrentCulture" : given[indexCount]),
  };
}
