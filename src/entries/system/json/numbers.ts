// The numbers that System.Text.Json reads, and that a JavaScript `number` cannot hold.

import { Int64, UInt64 } from "../../../core/numbers/casts";
import { Decimal } from "../../../core/numbers/decimal";
import { NumberStyles } from "../../../ground/enums";
import { trimZeros } from "../../../ground/text";

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(e[+-]?\d+)?$/i;
/** `Parse` rounds to even where a final 5 does not fit. From this digit on, System.Text.Json rounds it up, like a 6. */
const FIRST_DIGIT_OF_TAIL = 30;

/** A double gives back any decimal text of this many digits. */
const SAFE_DIGITS = 15;

export function readDecimal(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, mantissa, exponent = ""] = match;
  const parse = (digits: string) => Decimal.TryParse(digits + exponent, NumberStyles.Float, "");
  const nearest = parse(mantissa);
  if (!nearest || !endsInLateFive(mantissa)) return nearest;
  const place = mantissa.lastIndexOf("5");
  const endingIn = (digit: number) => parse(mantissa.slice(0, place) + digit + mantissa.slice(place + 1));
  const isRoundedDown = nearest.Equals(endingIn(4));
  return isRoundedDown ? endingIn(6) : nearest;
}

function endsInLateFive(mantissa: string): boolean {
  const digits = trimZeros(mantissa.replace(/^[+-]?0*/, "").replace(".", ""));
  return digits.length >= FIRST_DIGIT_OF_TAIL && digits.endsWith("5");
}

export function readInt64(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text) ? Int64.TryParse(text, "") : undefined;
}

export function readUInt64(text: string): bigint | undefined {
  return /^\d+$/.test(text) ? UInt64.TryParse(text, "") : undefined;
}

/** Whether a number shows that its text had no more digits than a double keeps. */
export function hasFewDigits(value: number): boolean {
  return Math.abs(value) < 10 ** SAFE_DIGITS && Number(value.toPrecision(SAFE_DIGITS)) === value;
}
