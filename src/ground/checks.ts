// Checks of arguments. Each gives back what it checked, or throws an error that says the argument's `name`.
import { ArgumentOutOfRangeException, misfit, wrongArgument } from "./errors";

export const MAXIMUM_TEXT_LENGTH = 1_000_000;

export function checkString(name: string, value: unknown): string {
  if (typeof value !== "string") throw wrongArgument(name, "a string", value);
  return value;
}

/** Checks a format, a template or a text to parse. */
export function checkText(name: string, value: unknown): string {
  const text = checkString(name, value);
  if (text.length > MAXIMUM_TEXT_LENGTH) {
    throw misfit(name, text, MAXIMUM_TEXT_LENGTH, "its end: the limit is 1,000,000 characters");
  }
  return text;
}

export function isWhole(value: unknown): value is number {
  // `%` on a double is slow.
  return typeof value === "number" && Math.floor(value) === value && isFinite(value);
}

export function checkRange(name: string, value: unknown, minimum: number, maximum: number): number {
  if (!isWhole(value)) throw wrongArgument(name, "a whole number", value);
  if (value < minimum || value > maximum) throw outOfRange(name, `from ${minimum} to ${maximum}`, value);
  return value;
}

export function outOfRange(name: string, range: string, value: unknown): ArgumentOutOfRangeException {
  return wrongArgument(name, range, value, ArgumentOutOfRangeException);
}
