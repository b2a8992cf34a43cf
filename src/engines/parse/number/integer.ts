// Parses the whole-number types. Those wider than 32 bits give a bigint.
import type { NumberData } from "../../../ground/culture-data";
import { NumberStyles } from "../../../ground/enums";
import { wrongArgument } from "../../../ground/errors";
import { scaledDigits, wholePart } from "../../number/digits";
import { type IntegerType, isWithin, UNBOUNDED } from "../../number/integer-type";
import { LIMIT_IN_32_BITS } from "../../number/units";
import { digitsBetween } from "../digit-runs";
import { fail, MISFIT, OVERFLOW } from "../failure";
import { MISSING } from "../missing";
import { readBits } from "./bits";
import { scanNumber } from "./number-scan";
import { digitsOfScanned, SAFE_LIMIT, type ScannedNumber } from "./scanned";
import { numberSymbols } from "./symbols";

const MOST_BIG_INTEGER_DIGITS = 1e6;
const MOST_DIGITS_OF_64_BITS = 20;

export function readInteger(
  text: string,
  styles: number,
  data: NumberData,
  type: IntegerType,
): number | bigint | undefined {
  // Nearly every text is a few digits after any minus.
  const marks = styles === NumberStyles.Integer ? numberSymbols(data, false).plainMarks : undefined;
  const start = text.length > 1 && text.charCodeAt(0) === marks?.minus ? 1 : 0;
  const magnitude = marks && text !== "" ? digitsBetween(text, start, text.length) : MISSING;
  if (magnitude === MISSING || magnitude >= SAFE_LIMIT) return readAnyInteger(text, styles, data, type);
  return checkedInteger(start > 0, magnitude, type);
}

function checkedInteger(negative: boolean, magnitude: number, type: IntegerType): number | bigint | undefined {
  const value = negative && magnitude > 0 ? -magnitude : magnitude;
  if (value < -type.depth || value >= type.limit) return overflow(type);
  return type.isWide ? bigIntOfSafe(value) : value;
}

function readAnyInteger(
  text: string,
  styles: number,
  data: NumberData,
  type: IntegerType,
): number | bigint | undefined {
  const isHexOrBinary = (styles & ~NumberStyles.Any) !== 0;
  if (styles & NumberStyles.AllowBinarySpecifier && numberSymbols(data, false).isFramework) {
    throw wrongArgument("styles", "NumberStyles without binary, which .NET Framework lacks", styles);
  }
  if (isHexOrBinary) return readBits(text, styles, type);
  const isSimpleInteger = type.bits !== UNBOUNDED && (styles & ~NumberStyles.Integer) === 0;
  const scanned = scanNumber(text, styles, data, isSimpleInteger);
  if (!scanned) return undefined;
  const { negative, units } = scanned;
  // To .NET, "-0.0" is below zero, and "-0" is not.
  if (negative && scanned.hasPoint && !type.isSigned) return overflow(type);
  if (scanned.scale !== 0 || scanned.longDigits !== "") return readLongOrScaled(text, scanned, type);
  return checkedInteger(negative, units, type);
}

/** `BigInt` of a double leaves compiled code, which takes as long as all the rest of a parse. That of an integer does not. */
function bigIntOfSafe(value: number): bigint {
  const upper = (value / LIMIT_IN_32_BITS) | 0;
  const lower = (value - upper * LIMIT_IN_32_BITS) | 0;
  return BigInt.asIntN(64, BigInt(upper) * BigInt(LIMIT_IN_32_BITS) + BigInt(lower));
}

function readLongOrScaled(text: string, scanned: ScannedNumber, type: IntegerType): number | bigint | undefined {
  const isUnbounded = type.bits === UNBOUNDED;
  const digits = scaledDigits(digitsOfScanned(scanned), scanned.scale);
  const hasFraction = digits.figures.length > digits.point;
  if (hasFraction) return fail(text.length, "a whole number", isUnbounded ? MISFIT : OVERFLOW);
  if (digits.point > (isUnbounded ? MOST_BIG_INTEGER_DIGITS : MOST_DIGITS_OF_64_BITS)) return overflow(type);

  const whole = digits.figures === "" ? "0" : (scanned.negative ? "-" : "") + wholePart(digits);
  const value = type.isWide ? BigInt(whole) : Number(whole);
  return isWithin(value, type.depth, type.limit) ? value : overflow(type);
}

function overflow({ bits }: IntegerType): undefined {
  const range = bits === UNBOUNDED ? "within the limit of 1,000,000 digits" : `that ${bits} bits hold`;
  return fail(0, `a whole number ${range}`, OVERFLOW);
}
