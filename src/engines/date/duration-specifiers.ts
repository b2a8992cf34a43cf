// The specifiers of a custom `TimeSpan` format, for writing and for reading.

import { Field } from "./field";
import { ESCAPED, MALFORMED, QUOTED, type Token } from "./tokens";

export interface DurationSpecifier {
  field: Field;
  /** How often the letter may be repeated. A lone letter also reads up to so many digits, unless it is a fraction. */
  mostDigits: number;
  /** Whether zeros at the end are left out when writing, and may be when reading. */
  isTrimmed?: boolean;
}

export const DURATION_SPECIFIERS: Record<string, DurationSpecifier | undefined> = {
  d: { field: Field.Day, mostDigits: 8 },
  h: { field: Field.Hour, mostDigits: 2 },
  m: { field: Field.Minute, mostDigits: 2 },
  s: { field: Field.Second, mostDigits: 2 },
  f: { field: Field.Fraction, mostDigits: 7 },
  F: { field: Field.Fraction, mostDigits: 7, isTrimmed: true },
};

export const STANDARD_DURATION_LETTERS = "one of cgG, or % before a lone custom specifier";

/** `t` and `T` are other names for `c`, which is also the default. */
export function isConstantFormat(format: string): boolean {
  return format === "c" || format === "" || format === "t" || format === "T";
}

/** What was expected in place of a token, if it cannot stand in a duration's pattern. */
export function durationFault({ specifier, repeats, text }: Token): string | undefined {
  if (specifier === MALFORMED) return text;
  if (specifier === QUOTED || specifier === ESCAPED) return undefined;
  const mostDigits = DURATION_SPECIFIERS[specifier]?.mostDigits;
  if (mostDigits === undefined) return "one of dhmsfF, or text in quotes";
  return repeats > mostDigits ? `at most ${mostDigits} of ${specifier}` : undefined;
}
