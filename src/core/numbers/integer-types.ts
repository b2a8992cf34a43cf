// Builds the nine whole-number types.
import {
  INTEGER_BITS,
  type IntegerName,
  type IntegerType,
  integerType,
  isWithin,
  nearestDouble,
  UNBOUNDED,
} from "../../engines/number/integer-type";
import { readInteger } from "../../engines/parse/number/integer";
import { checkIntegerStyles } from "../../engines/parse/number/styles";
import { isWhole } from "../../ground/checks";
import { NumberStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { typeNameOf } from "../../ground/library-object";
import type { NumberParsers, Numeric } from "./numeric";
import { type NumberOrdering, orderingOf } from "./ordering";
import { asType, parsersOf, withStatics } from "./statics";
import { compareNumbers, overflowError, TypedNumber } from "./typed-number";
import { hasFraction, wholePartOf } from "./whole-part";

/** A cast to a .NET type, with that type's static members. `Value` is what JavaScript holds its values in. */
export interface NumberCast<Value> extends NumberParsers<Value>, NumberOrdering<Value> {
  /**
   * C#'s `checked` cast. A whole-number type cuts the fraction.
   * @throws OverflowException if a whole-number type cannot hold the value.
   */
  (value: Numeric): TypedNumber;
}

/** A numeric type of a fixed width. */
export interface NumericType<Value> extends NumberCast<Value> {
  /** The lowest value of the type. */
  readonly MinValue: Value;
  /** The highest value of the type. */
  readonly MaxValue: Value;
}

/** The three ways to make a whole number of any other. Each cuts the fraction, and gives what `Parse` gives. */
export interface IntegerCreation<Value> {
  /**
   * C#'s `checked` cast, as a bare `number` or `bigint`.
   * @throws OverflowException if the type cannot hold the value.
   */
  CreateChecked(value: Numeric): Value;
  /** The nearest value that the type holds, and 0 for NaN. This is C#'s `(int)x` or `(long)x` on a `double`. */
  CreateSaturating(value: Numeric): Value;
  /**
   * The low bits of a `bigint` or of a whole-number cast. This is C#'s `(int)x` on a `long`. As in .NET, any other
   * value saturates, and a `number` is a Double: `Byte.CreateTruncating(Int32(300))` is 44, but of 300 it is 255.
   */
  CreateTruncating(value: Numeric): Value;
}

/** A whole-number type of a fixed width. */
export interface FixedIntegerType<Value> extends NumericType<Value>, IntegerCreation<Value> {}

/** The type of `BigInteger`. Its arithmetic is that of `bigint`. */
export interface BigIntegerType extends NumberCast<bigint>, IntegerCreation<bigint> {
  /** `0n`. */
  readonly Zero: bigint;
  /** `1n`. */
  readonly One: bigint;
  /** `-1n`. */
  readonly MinusOne: bigint;
}

/** The whole part of a value, if the type holds it. A `number` stays one, so that no cast needs BigInt for it. */
export function castToInteger(value: Numeric, type: IntegerType): number | bigint {
  const whole = wholePartOf(value);
  const fits = whole !== -Infinity && isWithin(whole, type.depth, type.limit);
  if (!fits) throw overflowError(value, type.name);
  return type.isWide || typeof whole === "number" ? whole : Number(whole);
}

/** An argument that C# would take as the type: unlike a cast, it does not cut a fraction. */
export function wholeOperand(value: Numeric, type: IntegerType): number | bigint {
  // Adding 0 turns -0 into 0.
  if (!type.isWide && isWhole(value) && value >= -type.depth && value < type.limit) return value + 0;
  // A bigint is slow to compare with a limit, and nearly all are far from one.
  if (type.isWide && typeof value === "bigint" && isWellWithin(nearestDouble(value), type)) return value;
  const whole = castToInteger(value, type);
  if (hasFraction(value)) throw wrongArgument("the value", "a whole number", value);
  return type.isWide ? toBigInt(whole) : whole;
}

/** Rounding to a double can move a value onto a limit, but never past one. */
function isWellWithin(nearest: number, { depth, limit }: IntegerType): boolean {
  return nearest > -depth && nearest < limit;
}

export function toBigInt(whole: number | bigint): bigint {
  return typeof whole === "bigint" ? whole : BigInt(whole);
}

function integerOrdering<Value extends number | bigint>(type: IntegerType): NumberOrdering<Value> {
  const operand = (value: Numeric) => wholeOperand(value, type) as Value;
  return orderingOf<Value>({ operand, abs: (value) => operand(value < 0 ? -value : value), compare: compareNumbers });
}

function saturated(value: Numeric, type: IntegerType): number | bigint {
  const whole = wholePartOf(value);
  if (typeof whole === "number" && isNaN(whole)) return 0;
  // A BigInteger has no end to stop at, so an infinity overflows.
  if (type.bits === UNBOUNDED || isWithin(whole, type.depth, type.limit)) return castToInteger(value, type);
  if (whole < 0) return type.isSigned ? -type.depth : 0;
  return type.isWide ? BigInt(type.limit) - BigInt(1) : type.limit - 1;
}

function wrapped(value: Numeric, type: IntegerType): number | bigint {
  const isInteger = typeof value === "bigint" || (typeNameOf(value) ?? "Double") in INTEGER_BITS;
  if (!isInteger || type.bits === UNBOUNDED) return saturated(value, type);
  const whole = wholePartOf(value);
  if (typeof whole === "number" && !type.isWide) {
    const unusedBits = 32 - type.bits;
    return type.isSigned ? (whole << unusedBits) >> unusedBits : (whole << unusedBits) >>> unusedBits;
  }
  const span = BigInt(type.depth + type.limit);
  const depth = BigInt(type.depth);
  return ((((toBigInt(whole) + depth) % span) + span) % span) - depth;
}

function integerCreation<Value extends number | bigint>(type: IntegerType): IntegerCreation<Value> {
  const bare = (whole: number | bigint) => (type.isWide ? toBigInt(whole) : Number(whole)) as Value;
  return {
    CreateChecked: (value) => bare(castToInteger(value, type)),
    CreateSaturating: (value) => bare(saturated(value, type)),
    CreateTruncating: (value) => bare(wrapped(value, type)),
  };
}

function integerCast<Value extends number | bigint>(type: IntegerType): NumberCast<Value> & IntegerCreation<Value> {
  const { name } = type;
  const cast = (value: Numeric) => new TypedNumber(castToInteger(value, type), name);
  const parsers = parsersOf(name, {
    defaultStyles: NumberStyles.Integer,
    checkStyles: (styles) => checkIntegerStyles(styles, type),
    read: (text, styles, data) => readInteger(text, styles, data, type) as Value | undefined,
  });
  return withStatics(asType(name, cast), {
    ...parsers,
    ...integerOrdering<Value>(type),
    ...integerCreation<Value>(type),
  });
}

/** A type of up to 32 bits. */
export function narrowType(name: IntegerName): FixedIntegerType<number> {
  const type = integerType(name);
  const bounds = { MinValue: type.isSigned ? -type.depth : 0, MaxValue: type.limit - 1 };
  return withStatics(integerCast<number>(type), bounds);
}

// The constants that are bigints are getters, since an engine may have no BigInt.

/** A type of 64 bits. */
export function wideType(name: IntegerName): FixedIntegerType<bigint> {
  const type = integerType(name);
  return withStatics(integerCast<bigint>(type), {
    get MinValue() {
      return -BigInt(type.depth);
    },
    get MaxValue() {
      return BigInt(type.limit) - BigInt(1);
    },
  });
}

export function bigIntegerType(): BigIntegerType {
  return withStatics(integerCast<bigint>(integerType("BigInteger")), {
    get Zero() {
      return BigInt(0);
    },
    get One() {
      return BigInt(1);
    },
    get MinusOne() {
      return BigInt(-1);
    },
  });
}
