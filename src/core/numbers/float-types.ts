// Builds Single and Double.
import { doubleOfBigInteger, doubleOfDecimal } from "../../engines/number/conversions";
import { digitsOf } from "../../engines/number/digits";
import { isNegative } from "../../engines/number/float";
import { isBigInteger, nearestDouble } from "../../engines/number/integer-type";
import { type RoundingMode, roundFloat } from "../../engines/number/rounding";
import { LARGEST_SINGLE, SMALLEST_SINGLE, singleOfDigits, toSingle } from "../../engines/number/single";
import { POWERS_OF_TEN, UNITS_LIMIT } from "../../engines/number/units";
import { readFloat } from "../../engines/parse/number/float";
import { checkFractionStyles } from "../../engines/parse/number/styles";
import { NumberStyles } from "../../ground/enums";
import { typeNameOf } from "../../ground/library-object";
import type { NumericType } from "./integer-types";
import { type NumberRounding, roundersOf } from "./midpoint-rounding";
import type { Numeric } from "./numeric";
import { orderingOf } from "./ordering";
import { asType, parsersOf, withStatics } from "./statics";
import { compareNumbers, exactValueOf, type FloatName, TypedNumber } from "./typed-number";

/** The tests of a floating-point value. */
export interface FloatTests {
  /** Whether the value is NaN. */
  IsNaN(value: Numeric): boolean;
  /** Whether the value is neither NaN nor infinite. */
  IsFinite(value: Numeric): boolean;
  /** Whether the value is infinite, with either sign. */
  IsInfinity(value: Numeric): boolean;
  /** Whether the value is `Infinity`. */
  IsPositiveInfinity(value: Numeric): boolean;
  /** Whether the value is `-Infinity`. */
  IsNegativeInfinity(value: Numeric): boolean;
  /** Whether the value is below zero, or is `-0`. */
  IsNegative(value: Numeric): boolean;
  /** Whether the value is finite and has no fraction. */
  IsInteger(value: Numeric): boolean;
}

/** The type of `Single` and of `Double`. */
export interface FloatingType extends NumericType<number>, NumberRounding<number, Numeric>, FloatTests {
  /** The smallest value above zero. This is not JavaScript's `Number.EPSILON`. */
  readonly Epsilon: number;
  /** Not a number. */
  readonly NaN: number;
  /** `Infinity`. */
  readonly PositiveInfinity: number;
  /** `-Infinity`. */
  readonly NegativeInfinity: number;
  /** `-0`. */
  readonly NegativeZero: number;
}

/** What tells the two types apart. */
interface Precision {
  name: FloatName;
  cast(value: Numeric): number;
  /** Rounds the result of an operation on doubles to the type. */
  narrow(value: number): number;
  smallest: number;
  largest: number;
  mostRoundedDigits: number;
  /** From here on, `Round` leaves a value as it is. */
  roundingLimit: number;
}

export function castToDouble(value: Numeric): number {
  const exact = exactValueOf(value);
  if (typeof exact === "object") return doubleOfDecimal(exact);
  if (typeof exact === "number") return exact;
  return isCastAsBigInteger(value, exact) ? doubleOfBigInteger(exact) : nearestDouble(exact);
}

export function castToSingle(value: Numeric): number {
  const exact = exactValueOf(value);
  if (typeof exact !== "bigint" || isCastAsBigInteger(value, exact)) return toSingle(castToDouble(value));
  // An Int64 is rounded once, so not by way of a double unless that is exact.
  const nearest = nearestDouble(exact);
  if (Math.abs(nearest) < UNITS_LIMIT) return toSingle(nearest);
  return exact < 0 ? -singleOfDigits(digitsOf(`${-exact}`)) : singleOfDigits(digitsOf(`${exact}`));
}

function isCastAsBigInteger(value: Numeric, exact: bigint): boolean {
  return typeNameOf(value) === "BigInteger" || isBigInteger(exact);
}

/** As .NET does it: the scaling is in floating point, so 1.015 is 101.49999999999999 hundredths. */
function round(value: number, digits: number, mode: RoundingMode, { narrow, roundingLimit }: Precision): number {
  if (!isFinite(value) || Math.abs(value) >= roundingLimit) return value;
  const factor = POWERS_OF_TEN[digits];
  return narrow(roundFloat(narrow(value * factor), mode) / factor);
}

function compareFloats(left: number, right: number): number {
  return isNaN(left) || isNaN(right) ? NaN : compareNumbers(left, right);
}

function testsOf({ cast }: Precision): FloatTests {
  return {
    IsNaN: (value) => isNaN(cast(value)),
    IsFinite: (value) => isFinite(cast(value)),
    IsInfinity: (value) => Math.abs(cast(value)) === Infinity,
    IsPositiveInfinity: (value) => cast(value) === Infinity,
    IsNegativeInfinity: (value) => cast(value) === -Infinity,
    IsNegative: (value) => isNegative(cast(value)),
    IsInteger: (value) => cast(value) % 1 === 0,
  };
}

function floatingType(precision: Precision): FloatingType {
  const { name } = precision;
  const isSingle = name === "Single";
  const cast = (value: Numeric) => new TypedNumber(precision.cast(value), name);
  return withStatics(asType(name, cast), {
    ...parsersOf(name, {
      defaultStyles: NumberStyles.Float | NumberStyles.AllowThousands,
      checkStyles: checkFractionStyles,
      read: (text, styles, data) => readFloat(text, styles, data, isSingle),
    }),
    ...roundersOf(precision.mostRoundedDigits, (value: Numeric, digits, mode) =>
      round(precision.cast(value), digits, mode, precision),
    ),
    ...orderingOf({ operand: precision.cast, compare: compareFloats, abs: Math.abs, min: Math.min, max: Math.max }),
    ...testsOf(precision),
    MinValue: -precision.largest,
    MaxValue: precision.largest,
    Epsilon: precision.smallest,
    NaN: NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
    NegativeZero: -0,
  });
}

export function singleType(): FloatingType {
  return floatingType({
    name: "Single",
    cast: castToSingle,
    narrow: toSingle,
    smallest: SMALLEST_SINGLE,
    largest: LARGEST_SINGLE,
    mostRoundedDigits: 6,
    roundingLimit: 1e8,
  });
}

export function doubleType(): FloatingType {
  return floatingType({
    name: "Double",
    cast: castToDouble,
    narrow: (value) => value,
    smallest: Number.MIN_VALUE,
    largest: Number.MAX_VALUE,
    mostRoundedDigits: 15,
    roundingLimit: 1e16,
  });
}
