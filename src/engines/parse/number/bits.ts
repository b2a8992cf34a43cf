// Parses hex and binary digits. They are two's complement: of the type's width, or for a BigInteger of their own.
import { Code } from "../../../ground/code";
import { NumberStyles } from "../../../ground/enums";
import { isDigit } from "../../../ground/unicode";
import { type IntegerType, UNBOUNDED } from "../../number/integer-type";
import { fail, OVERFLOW } from "../failure";
import { endsAt } from "./number-scan";
import { isBlank } from "./symbols";

export function readBits(text: string, styles: number, type: IntegerType): number | bigint | undefined {
  const radix = styles & NumberStyles.AllowHexSpecifier ? 16 : 2;
  const start = styles & NumberStyles.AllowLeadingWhite ? skipBlanks(text, 0) : 0;
  let end = start;
  let unsigned = 0;
  for (; end < text.length; end++) {
    const digit = digitValue(text.charCodeAt(end));
    if (digit >= radix) break;
    unsigned = unsigned * radix + digit;
  }
  const position = end > start && styles & NumberStyles.AllowTrailingWhite ? skipBlanks(text, end) : end;
  const isAtEnd = type.bits === UNBOUNDED ? position === text.length : endsAt(text, position);
  if (end === start || !isAtEnd) return fail(position, radix === 16 ? "a hex digit" : "0 or 1");
  return type.isWide ? wideValue(text.slice(start, end), radix, type) : narrowValue(unsigned, type);
}

function narrowValue(unsigned: number, { bits, depth, limit }: IntegerType): number | undefined {
  const span = depth + limit;
  if (unsigned >= span) return fail(0, `at most ${bits} bits`, OVERFLOW);
  return unsigned < limit ? unsigned : unsigned - span;
}

function wideValue(digits: string, radix: number, { bits, isSigned }: IntegerType): bigint | undefined {
  const unsigned = BigInt((radix === 16 ? "0x" : "0b") + digits);
  const ownBits = radix === 16 ? 4 * digits.length : digits.length;
  const span = BigInt(1) << BigInt(bits === UNBOUNDED ? ownBits : bits);
  if (unsigned >= span) return fail(0, `at most ${bits} bits`, OVERFLOW);
  const hasSignBit = unsigned + unsigned >= span;
  return isSigned && hasSignBit ? unsigned - span : unsigned;
}

function skipBlanks(text: string, start: number): number {
  let position = start;
  while (position < text.length && isBlank(text.charCodeAt(position))) position++;
  return position;
}

/** The value of a hex digit. Any other character gives 16 or more. */
function digitValue(code: number): number {
  if (code >= Code.SmallA) return code - Code.SmallA + 10;
  if (code >= Code.A) return code - Code.A + 10;
  return isDigit(code) ? code - Code.Zero : 16;
}
