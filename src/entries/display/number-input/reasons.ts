/** Why a typed number was refused, for a page that shows its own words. The examples are in en-US. */
export type NumberInputReason =
  | "noDigits" // "", "abc"
  | "misplacedGroup" // "1,5"
  | "ambiguousSeparator" // "USD.5"
  | "unexpectedCharacter" // "1.2.3", "1/2"
  | "twoNumbers" // two pasted cells
  | "misplacedSign" // "--5", "(5"
  | "ambiguousSign" // "20 Fr.-"
  | "multiplier" // "1.5M"
  | "unknownWord" // "5 apples"
  | "conflictingUnits" // "$5 EUR", "$5%"
  | "tooLarge" // "1e999"
  | "tooManyDigits"; // more than a Decimal holds

/** What `parseNumberInput` and `parseDecimalInput` throw for a text: a `FormatException` or an `OverflowException`. */
export interface NumberInputError extends Error {
  /** The cause, as a code that never changes. */
  reason: NumberInputReason;
  /** Where in the text the fault is, when it is in one place. */
  position?: number;
}

export function withReason(error: Error, reason: NumberInputReason): NumberInputError {
  return Object.assign(error, { reason });
}
