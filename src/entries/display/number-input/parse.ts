import { numberDataOf } from "../../../cultures/number-data";
import type { Provider } from "../../../ground/culture-data";
import { readTypedNumber } from "./read";
import { readTypedText } from "./typed-text";

/**
 * The number in a text that a person typed or pasted. It takes any space or apostrophe between groups, any minus,
 * brackets, a currency or a percent sign (50% is 50), native digits and direction marks. It never guesses.
 *
 * @example parseNumberInput("CHF 1’234.–", "de-CH") // 1234
 * @throws FormatException that names the cause: a group separator in the wrong place, as in en-US "1,5", a
 * multiplier, as in "1.5M", or a second number. Its `reason` is a `NumberInputReason`.
 */
export function parseNumberInput(text: string, culture?: Provider | null): number {
  return readTypedNumber(readTypedText(text, numberDataOf(culture))).value;
}
