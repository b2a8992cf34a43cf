// How the money and display functions read their options. An option that is `null` counts as left out.

import { numberDataOf } from "../../cultures/number-data";
import { cultureOption } from "../../cultures/provider";
import { checkRange } from "../../ground/checks";
import { checkOptions } from "../../ground/choice";
import type { CultureOptions, NumberData } from "../../ground/culture-data";
import { ArgumentException, quote, tagOf, wrongArgument } from "../../ground/errors";
import type { OptionNames } from "./option-names";

export const MOST_DIGITS = 100;

/** What every function of `money` and `display` takes: a culture, as `culture` or as `locale`. */
export type CultureOption = Pick<CultureOptions, "culture" | "locale">;

/** What one function does with the names of options. A name that is nowhere here means nothing, and is ignored. */
export interface OptionRules {
  /** The names that it honours, beside the culture. */
  takes: readonly string[];
  /** The names of its kind. Of those that it does not take, it accepts only the value that asks for nothing. */
  knows: readonly OptionNames[];
  /** Names that it refuses, each with what says the same here. */
  instead?: Record<string, string>;
}

const CULTURE_ALONE: OptionRules = { takes: [], knows: [] };

/**
 * The one reader of options. It refuses what would be ignored: a culture in their place, and an option that the rules
 * know and do not take. `implied` has what the call does anyway, such as the currency that it got as an argument.
 */
export function readOptions<Options extends object>(
  options: Options | null | undefined,
  rules = CULTURE_ALONE,
  implied: OptionNames = {},
): Partial<Options> {
  const given: Record<string, unknown> = checkOptions(options ?? undefined);
  if (!isPlainObject(given) || "NumberDecimalSeparator" in given) {
    throw wrongArgument("the options", "an object such as { culture }", options);
  }
  for (const name in given) {
    if (name === "culture" || rules.takes.includes(name)) continue;
    if (given[name] != null && given[name] !== implied[name]) checkCanBeIgnored(name, given[name], rules);
  }
  return given as Partial<Options>;
}

function isPlainObject(value: object): boolean {
  return value.constructor === Object || tagOf(value) === "Object";
}

function checkCanBeIgnored(name: string, value: unknown, { takes, knows, instead = {} }: OptionRules): void {
  const replacement = Object.keys(instead).includes(name) ? instead[name] : undefined;
  const names = knows.find((kind) => Object.keys(kind).includes(name));
  const asksForNothing = names?.[name] === value && (replacement === undefined || value === false);
  if (asksForNothing || (!names && !replacement)) return;
  const advice = replacement ? `Use ${replacement}` : `It takes ${["culture", ...takes].join(", ")}`;
  throw new ArgumentException(`${name} is an option of Intl or of another function, and not of this one. ${advice}.`);
}

/** `digits` and `precision` are two names for one option. */
export function digitsOption({ digits, precision }: { digits?: number; precision?: number }): number | undefined {
  if (digits != null && precision != null && digits !== precision) {
    throw wrongArgument("precision", `the same as digits, ${quote(digits)}`, precision);
  }
  const given = digits ?? precision;
  return given == null ? undefined : checkRange(digits == null ? "precision" : "digits", given, 0, MOST_DIGITS);
}

/** Any falsy value is a plain no. A text such as "false" or "never" is not a plain yes. */
export function checkFlag(name: string, value: unknown, byDefault = false): boolean {
  if (value == null) return byDefault;
  if (value && value !== true) throw wrongArgument(name, "true or false", value);
  return value === true;
}

export function numbersOf(options: CultureOption): NumberData {
  return numberDataOf(cultureOption(options));
}

export function cultureNameOf(options: CultureOption): string {
  return numbersOf(options).cultureName;
}
