// `X` and `B`: a whole number in two's complement.
import { codesOf, codesOfLength, textOfCodes } from "../../ground/code-lists";
import { padWithZeros, trimZeros } from "../../ground/text";
import { UNBOUNDED } from "./integer-type";
import type { NumberPlan } from "./plan";

const UPPER_CASE_DIGITS = /* @__PURE__ */ codesOf("0123456789ABCDEF");
const LOWER_CASE_DIGITS = /* @__PURE__ */ codesOf("0123456789abcdef");

/** A negative value is as wide as its type. A BigInteger is as short as still shows its sign. */
export function writeBits(value: number | bigint, bits: number, plan: NumberPlan): string {
  const { wantedDigits } = plan;
  if (typeof value === "number" && bits !== UNBOUNDED && bits <= 32) {
    const word = bits === 32 ? value : value & ((1 << bits) - 1);
    return padWithZeros(writeWord(word, plan), wantedDigits);
  }
  const radix = plan.letter === "X" ? 16 : 2;
  const text =
    bits === UNBOUNDED
      ? signedDigits(value, radix, wantedDigits)
      : padWithZeros(digitsOf64Bits(value, radix), wantedDigits);
  return plan.formatText[0] === "X" ? text.toUpperCase() : text;
}

/** Writes 32 bits, padded to as many digits at most. This is twice as fast as the engine's own `toString`. */
function writeWord(word: number, { letter, formatText, wantedDigits }: NumberPlan): string {
  const bitsPerDigit = letter === "X" ? 4 : 1;
  const highestDigit = (1 << bitsPerDigit) - 1;
  const digits = formatText[0] === "X" ? UPPER_CASE_DIGITS : LOWER_CASE_DIGITS;
  let length = 1;
  for (let rest = word >>> bitsPerDigit; rest !== 0; rest >>>= bitsPerDigit) length++;
  const codes = codesOfLength(Math.max(length, Math.min(wantedDigits, 32)));
  for (let place = codes.length - 1, rest = word | 0; place >= 0; place--, rest >>>= bitsPerDigit) {
    codes[place] = digits[rest & highestDigit];
  }
  return textOfCodes(codes);
}

function digitsOf64Bits(value: number | bigint, radix: number): string {
  if (value >= 0) return value.toString(radix);
  if (typeof value === "bigint") return (value + BigInt(2 ** 64)).toString(radix);
  return negated(padWithZeros((-value).toString(radix), radix === 16 ? 16 : 64), radix);
}

function signedDigits(value: number | bigint, radix: number, fewestDigits: number): string {
  const negative = value < 0;
  const magnitude = (negative ? -value : value).toString(radix);
  const withSignDigit = padWithZeros(magnitude, Math.max(fewestDigits, magnitude.length + 1));
  const text = negative ? negated(withSignDigit, radix) : withSignDigit;
  const secondLooksNegative = parseInt(text[1], radix) >= radix / 2;
  const needsSignDigit = secondLooksNegative !== negative || text.length <= fewestDigits;
  return needsSignDigit ? text : text.slice(1);
}

/** Inverts every digit and adds one, on text, since BigInt may be missing. The digits must not all be 0. */
function negated(digits: string, radix: number): string {
  const lowest = trimZeros(digits).length - 1;
  const subtracted = (digit: string, from: number) => (from - parseInt(digit, radix)).toString(radix);
  const higher = digits.slice(0, lowest).replace(/./g, (digit) => subtracted(digit, radix - 1));
  return higher + subtracted(digits[lowest], radix) + digits.slice(lowest + 1);
}
