// The static members of `Decimal`, which are documented in decimal.ts.

import {
  compareDecimals,
  cutToScale,
  type DecimalHalves,
  decimalOfDigits,
  isWholeDecimal,
  MAXIMUM_SCALE,
  MAXIMUM_UNITS,
  withSign,
} from "../../engines/number/decimal-halves";
import { roundDecimal } from "../../engines/number/decimal-rounding";
import { type IntegerName, integerType, nearestDouble } from "../../engines/number/integer-type";
import { readDecimal } from "../../engines/parse/number/decimal";
import { checkFractionStyles } from "../../engines/parse/number/styles";
import { NumberStyles } from "../../ground/enums";
import { ArgumentException } from "../../ground/errors";
import {
  bitsOfDecimal,
  currencyOfDecimal,
  decimalOfBits,
  decimalOfCurrency,
  decimalOfWords,
} from "./decimal-conversions";
import { areEqual, DecimalValue, decimalValue, halvesOf, isDecimal } from "./decimal-value";
import { castToDouble, castToSingle } from "./float-types";
import { castToInteger, toBigInt, wholeOperand } from "./integer-types";
import { roundersOf } from "./midpoint-rounding";
import type { DecimalOperand, Numeric } from "./numeric";
import { orderingOf } from "./ordering";
import { asType, parsersOf, withStatics } from "./statics";

function toDecimal(value: DecimalOperand): DecimalValue {
  return isDecimal(value) ? value : decimalValue(halvesOf(value));
}

function constant(negative: boolean, digits: string): DecimalValue {
  const value = decimalValue(decimalOfDigits(negative, digits, digits.length) as DecimalHalves);
  Object.freeze(value._halves);
  return Object.freeze(value);
}

function compare(left: DecimalOperand, right: DecimalOperand): number {
  return compareDecimals(halvesOf(left), halvesOf(right));
}

function copySign(value: DecimalOperand, sign: DecimalOperand): DecimalValue {
  return decimalValue(withSign(halvesOf(value), halvesOf(sign).negative));
}

function operators() {
  return {
    Add: (left: DecimalOperand, right: DecimalOperand) => toDecimal(left).Add(right),
    Subtract: (left: DecimalOperand, right: DecimalOperand) => toDecimal(left).Subtract(right),
    Multiply: (left: DecimalOperand, right: DecimalOperand) => toDecimal(left).Multiply(right),
    Divide: (left: DecimalOperand, right: DecimalOperand) => toDecimal(left).Divide(right),
    Remainder: (left: DecimalOperand, right: DecimalOperand) => toDecimal(left).Remainder(right),
    Negate: (value: DecimalOperand) => toDecimal(value).Negate(),
    Compare: compare,
    Equals: (left: unknown, right: unknown) => areEqual(left, right) || (left == null && right == null),
    CopySign: copySign,
  };
}

function tests() {
  const hasParity = (value: DecimalOperand, parity: number) => {
    const halves = halvesOf(value);
    return isWholeDecimal(halves) && cutToScale(halves, 0).low % 2 === parity;
  };
  return {
    IsInteger: (value: DecimalOperand) => isWholeDecimal(halvesOf(value)),
    IsEvenInteger: (value: DecimalOperand) => hasParity(value, 0),
    IsOddInteger: (value: DecimalOperand) => hasParity(value, 1),
    IsNegative: (value: DecimalOperand) => halvesOf(value).negative,
    IsPositive: (value: DecimalOperand) => !halvesOf(value).negative,
  };
}

function conversions() {
  const toWhole = <Whole>(name: IntegerName, bare: (whole: number | bigint) => Whole) => {
    const type = integerType(name);
    return (value: DecimalOperand) => bare(castToInteger(toDecimal(value), type));
  };
  const toNarrow = (name: IntegerName) => toWhole(name, nearestDouble);
  const toWide = (name: IntegerName) => toWhole(name, toBigInt);
  return {
    ToSByte: toNarrow("SByte"),
    ToByte: toNarrow("Byte"),
    ToInt16: toNarrow("Int16"),
    ToUInt16: toNarrow("UInt16"),
    ToInt32: toNarrow("Int32"),
    ToUInt32: toNarrow("UInt32"),
    ToInt64: toWide("Int64"),
    ToUInt64: toWide("UInt64"),
    ToSingle: (value: DecimalOperand) => castToSingle(toDecimal(value)),
    ToDouble: (value: DecimalOperand) => castToDouble(toDecimal(value)),
    GetBits: (value: DecimalOperand) => bitsOfDecimal(halvesOf(value)),
    ToOACurrency: (value: DecimalOperand) => currencyOfDecimal(halvesOf(value)),
    FromOACurrency: (currency: Numeric) =>
      decimalValue(decimalOfCurrency(halvesOf(wholeOperand(currency, integerType("Int64"))))),
  };
}

/** As in `new Decimal(lo, mid, hi, isNegative, scale)`. `map(Decimal)` passes three, of which the first counts. */
const ARGUMENTS_OF_WORDS = 5;

function construct(...values: unknown[]): DecimalValue {
  const [first, second] = values;
  if (values.length === 2 && typeof first === "string" && second != null && typeof second !== "number") {
    throw new ArgumentException("Decimal(text) takes no culture. Use Decimal.Parse(text, culture).");
  }
  if (values.length === ARGUMENTS_OF_WORDS) return decimalValue(decimalOfWords(values));
  return Array.isArray(first) ? decimalValue(decimalOfBits(first)) : toDecimal(first as DecimalOperand);
}

export function decimalType() {
  const type = asType("Decimal", construct);
  // The cast stands in for the class, whose name is not public.
  type.prototype = DecimalValue.prototype;
  Object.defineProperty(DecimalValue.prototype, "constructor", { value: type });

  return withStatics(type, {
    ...parsersOf("Decimal", {
      defaultStyles: NumberStyles.Number,
      checkStyles: checkFractionStyles,
      read(text, styles, data) {
        const halves = readDecimal(text, styles, data);
        return halves && decimalValue(halves);
      },
    }),
    ...roundersOf(MAXIMUM_SCALE, (value: DecimalOperand, digits, mode) =>
      decimalValue(roundDecimal(halvesOf(value), digits, mode)),
    ),
    ...operators(),
    ...orderingOf<DecimalValue, DecimalOperand>({ operand: toDecimal, compare, abs: (value) => copySign(value, 1) }),
    ...tests(),
    ...conversions(),
    Zero: constant(false, ""),
    One: constant(false, "1"),
    MinusOne: constant(true, "1"),
    MinValue: constant(true, MAXIMUM_UNITS),
    MaxValue: constant(false, MAXIMUM_UNITS),
  });
}
