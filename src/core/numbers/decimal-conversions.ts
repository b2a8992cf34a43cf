// Between a decimal and the forms in which other systems store one.

import { decimalOfBigInt, unitsAt } from "../../engines/number/decimal-bigint";
import { DecimalHalves, isZeroDecimal, MAXIMUM_SCALE, withoutTrailingZeros } from "../../engines/number/decimal-halves";
import { roundDecimal } from "../../engines/number/decimal-rounding";
import { decimalText } from "../../engines/number/decimal-text";
import { isWithin } from "../../engines/number/integer-type";
import { checkRange } from "../../ground/checks";
import { ArgumentException, wrongArgument } from "../../ground/errors";
import { overflowError } from "./typed-number";

const WORD = 2 ** 32;
/** In the fourth word, the scale is the third byte and the sign is the highest bit. */
const SCALE_SHIFT = 16;
const SCALE_BITS = 0xff0000;
const SIGN_BIT = -0x80000000;
/** An OLE Automation currency is a count of ten-thousandths. */
const CURRENCY_SCALE = 4;

/** The low, middle and high 32 bits of the units, then the flags; each as a signed number. */
export function bitsOfDecimal(value: DecimalHalves): number[] {
  const { negative, scale } = value;
  const units = unitsAt(value, scale);
  const wordAt = (shift: number) => Number((units >> BigInt(shift)) % BigInt(WORD)) | 0;
  return [wordAt(0), wordAt(32), wordAt(64), (scale << SCALE_SHIFT) | (negative ? SIGN_BIT : 0)];
}

export function decimalOfBits(bits: readonly unknown[]): DecimalHalves {
  if (bits.length !== 4) throw new ArgumentException(`Expected the bits to be four words, but got ${bits.length}.`);
  const flags = checkWord(bits[3]) | 0;
  const scale = (flags & SCALE_BITS) >> SCALE_SHIFT;
  if ((flags & ~(SCALE_BITS | SIGN_BIT)) !== 0 || scale > MAXIMUM_SCALE) {
    throw wrongArgument("the fourth word", "a sign and a scale of at most 28", flags);
  }
  return decimalOfWords([bits[0], bits[1], bits[2], flags < 0, scale]);
}

/** From the five arguments of .NET's constructor. */
export function decimalOfWords([low, middle, high, isNegative, scale]: readonly unknown[]): DecimalHalves {
  if (typeof isNegative !== "boolean") throw wrongArgument("isNegative", "a boolean", isNegative);
  const units = [high, middle, low].reduce<bigint>(
    (sum, word) => sum * BigInt(WORD) + BigInt(checkWord(word)),
    BigInt(0),
  );
  return decimalOfBigInt(isNegative, units, checkRange("scale", scale, 0, MAXIMUM_SCALE));
}

/** A word may be given signed or unsigned. The result is unsigned. */
function checkWord(word: unknown): number {
  return checkRange("a word", word, -WORD / 2, WORD - 1) >>> 0;
}

export function currencyOfDecimal(value: DecimalHalves): bigint {
  const magnitude = unitsAt(roundDecimal(value, CURRENCY_SCALE, "halfEven"), CURRENCY_SCALE);
  const currency = value.negative ? -magnitude : magnitude;
  if (isWithin(currency, 2 ** 63, 2 ** 63)) return currency;
  throw overflowError(decimalText(value), "an OLE Automation currency");
}

/** `count` is the currency as a whole decimal. The result has no trailing zeros, unless it is zero. */
export function decimalOfCurrency(count: DecimalHalves): DecimalHalves {
  const value = new DecimalHalves(count.negative, count.high, count.low, CURRENCY_SCALE);
  return isZeroDecimal(value) ? value : withoutTrailingZeros(value);
}
