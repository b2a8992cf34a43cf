import { Decimal } from "../../../core/numbers/decimal";
import { numberDataOf } from "../../../cultures/number-data";
import type { Provider } from "../../../ground/culture-data";
import { NumberStyles } from "../../../ground/enums";
import { OverflowException, quote } from "../../../ground/errors";
import { trimZeros } from "../../../ground/text";
import { readTypedNumber } from "./read";
import { withReason } from "./reasons";
import { readTypedText } from "./typed-text";

/**
 * `parseNumberInput`, as an exact `Decimal` that keeps the decimals as they were typed.
 *
 * @example parseDecimalInput("12.345.678.901.234.567,80 €", "de-DE") // Decimal("12345678901234567.80")
 * @throws FormatException as `parseNumberInput` does, and OverflowException if a `Decimal` cannot hold every digit.
 * The `reason` of both is a `NumberInputReason`.
 */
export function parseDecimalInput(text: string, culture?: Provider | null): Decimal {
  const { invariant, value } = readTypedNumber(readTypedText(text, numberDataOf(culture)));
  const magnitude = Decimal.TryParse(invariant, NumberStyles.Float, "");
  if (!magnitude) throw withReason(new OverflowException(`${quote(text)} is too large for a Decimal.`), "tooLarge");
  if (significantDigits(magnitude.toString()) !== significantDigits(invariant)) {
    throw withReason(new OverflowException(`${quote(text)} has more digits than a Decimal holds.`), "tooManyDigits");
  }
  return value < 0 ? magnitude.Negate() : magnitude;
}

function significantDigits(invariant: string): string {
  const [mantissa] = invariant.split(/e/i);
  return trimZeros(mantissa.replace(".", "").replace(/^0+/, ""));
}
