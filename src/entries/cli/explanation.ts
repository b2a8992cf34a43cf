// What a format means, for the command line and the playground.

import { toDateTimeFormatOptions, toNumberFormatOptions } from "../../core/bridge";
import type { Item } from "../../core/composite/template";
import { DateTime } from "../../core/dates";
import { formatNumber } from "../../core/numbers";
import { dateDataOf } from "../../cultures/date-data";
import { numberDataOf } from "../../cultures/number-data";
import { resolvePattern, UNSPECIFIED } from "../../engines/date";
import type { Provider } from "../../ground/culture-data";
import { followsFramework } from "../../ground/runtime";
import { dateParts, standardDateMeaning } from "./date-meanings";
import { numberParts, type Part, STANDARD_NUMBERS } from "./number-meanings";
import { visibleJson } from "./table";
import { isNumberType, NUMBER_TYPE_NAMES, type TypeName } from "./values";

/** One way to read a format. */
export interface Explanation {
  title: string;
  parts: Part[];
  /** Each a value, and its text. */
  examples: string[][];
  /** As JSON, or why there are none. */
  intlOptions: string;
}

type Explainer = (format: string, culture: Provider) => Explanation;

export const EXPLAINED_TYPES: TypeName[] = [...NUMBER_TYPE_NAMES, "DateTime", "DateTimeOffset", "DateOnly", "TimeOnly"];
const STANDARD_NUMBER = /^([a-z])(\d*)$/i;
const INTEGER_LETTERS = ["B", "D", "X"];
const LITERALS = /\\.|'[^']*'|"[^"]*"/g;
/** .NET Framework takes a letter with a higher one for a custom format. */
const MOST_FRAMEWORK_PRECISION = 99;

export function explanationsOf(format: string, culture: Provider, type: TypeName | undefined): Explanation[] {
  return explainersFor(format, type).map((explainAs) => explainAs(format, culture));
}

export function headingOf({ argumentIndex, alignment }: Item): string {
  if (alignment === 0) return `Argument ${argumentIndex}`;
  return `Argument ${argumentIndex}, aligned ${alignment < 0 ? "left" : "right"} in ${Math.abs(alignment)} characters`;
}

/** With no type the format's shape decides, and a letter such as D is both a number's and a date's. */
function explainersFor(format: string, type: TypeName | undefined): Explainer[] {
  if (type) return [isNumberType(type) ? explainNumber : explainDate];
  if (format.length > 1) {
    const isNumeric = STANDARD_NUMBER.test(format) || /[0#]/.test(format.replace(LITERALS, ""));
    return [isNumeric ? explainNumber : explainDate];
  }
  if (!standardDateMeaning(format)) return [explainNumber];
  return STANDARD_NUMBERS[format.toUpperCase()] ? [explainNumber, explainDate] : [explainDate];
}

function explainNumber(format: string, culture: Provider): Explanation {
  const [, letter = "", precision = ""] = STANDARD_NUMBER.exec(format) ?? [];
  const samples = INTEGER_LETTERS.includes(letter.toUpperCase()) ? [1234, -1234, 0] : [1234.567, -1234.567, 0];
  // An unknown letter fails here, with the library's own error.
  const examples = samples.map((value) => [String(value), formatNumber(value, format, culture)]);
  const intlOptions = describeOptions(() => toNumberFormatOptions(format, culture));
  const standard = STANDARD_NUMBERS[letter.toUpperCase()];
  const isTooPrecise = Number(precision) > MOST_FRAMEWORK_PRECISION && followsFramework(numberDataOf(culture));
  if (!standard || isTooPrecise)
    return { title: "As a custom numeric format", parts: numberParts(format), examples, intlOptions };

  const parts = [{ text: letter, meaning: standard.name }];
  if (precision !== "") parts.push({ text: precision, meaning: `${Number(precision)} ${standard.precision}` });
  return { title: "As a standard numeric format", parts, examples, intlOptions };
}

function explainDate(format: string, culture: Provider): Explanation {
  const sample = new DateTime(2024, 3, 5, 15, 4, 5, 678);
  const examples = [[sample.toJSON(), sample.ToString(format, culture)]];
  const intlOptions = describeOptions(() => toDateTimeFormatOptions(format, culture));
  if (format.length > 1) return { title: "As a custom date format", parts: dateParts(format), examples, intlOptions };

  const { pattern } = resolvePattern(format, dateDataOf(culture), UNSPECIFIED);
  const letter = { text: format, meaning: `${standardDateMeaning(format)}, here ${visibleJson(pattern)}` };
  return { title: "As a standard date format", parts: [letter, ...dateParts(pattern)], examples, intlOptions };
}

function describeOptions(intlOptions: () => object): string {
  try {
    return JSON.stringify(intlOptions());
  } catch (error) {
    return `none. ${(error as Error).message}`;
  }
}
