import { formatValue } from "../../core/composite/format-value";
import { DateTime } from "../../core/dates";
import { Byte, Decimal, Double, Int16, Int32, Int64, SByte, Single, UInt16, UInt32, UInt64 } from "../../core/numbers";
import { castToDouble, castToSingle } from "../../core/numbers/float-types";
import { isNumericValue, type NumberParsers, type NumericValue } from "../../core/numbers/numeric";
import { nearestWholeOf } from "../../core/numbers/whole-part";
import type { Provider } from "../../ground/culture-data";
import { InvalidCastException, quote, tagOf, wrongArgument } from "../../ground/errors";
import { isOfType, typeNameOf } from "../../ground/library-object";
import { bool } from "./bool";
import { notA } from "./input";
import { checkBase, fitsType, type IntegerType, overflow, readInBase, type Whole, writeInBase } from "./radix";

type OptionalProvider = Provider | null | undefined;
type Numeric = number | bigint | NumericValue;

interface WholeType extends IntegerType {
  parsers: NumberParsers<number | bigint>;
}

const WHOLE_TYPES = {
  SByte: { name: "SByte", width: 8, isSigned: true, parsers: SByte },
  Byte: { name: "Byte", width: 8, isSigned: false, parsers: Byte },
  Int16: { name: "Int16", width: 16, isSigned: true, parsers: Int16 },
  UInt16: { name: "UInt16", width: 16, isSigned: false, parsers: UInt16 },
  Int32: { name: "Int32", width: 32, isSigned: true, parsers: Int32 },
  UInt32: { name: "UInt32", width: 32, isSigned: false, parsers: UInt32 },
  Int64: { name: "Int64", width: 64, isSigned: true, parsers: Int64 },
  UInt64: { name: "UInt64", width: 64, isSigned: false, parsers: UInt64 },
};

const CHAR: IntegerType = { name: "Char", width: 16, isSigned: false };

function invalidCast(value: unknown, type: string): InvalidCastException {
  return new InvalidCastException(`Cannot convert ${quote(value)} to ${type}.`);
}

/** The number that a value other than a text stands for. */
function numberOf(value: unknown, type: string): Numeric {
  if (value == null) return 0;
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value === "number" || typeof value === "bigint" || isNumericValue(value)) return value;
  throw invalidCast(value, type);
}

function toWhole(type: WholeType, value: unknown, providerOrBase: OptionalProvider | number): Whole {
  if (typeof providerOrBase === "number") {
    const base = checkBase(providerOrBase);
    return value == null ? 0 : readInBase(value as string, type, base);
  }
  if (typeof value === "string") return type.parsers.Parse(value, providerOrBase);
  return checkWhole(type, numberOf(value, type.name));
}

/** NaN and the infinities fit no type. */
function checkWhole(type: IntegerType, value: Numeric): Whole {
  const whole = nearestWholeOf(value);
  if (!fitsType(type, whole)) throw overflow(whole, type);
  return whole;
}

/** The type of a whole number: that of its cast, `Int64` for a bigint, and for a number `Int32` if it fits. */
function wholeTypeOf(value: unknown): WholeType | undefined {
  if (typeof value === "bigint") return WHOLE_TYPES.Int64;
  if (typeof value !== "number") return Object.values(WHOLE_TYPES).find(({ name }) => name === typeNameOf(value));
  if (!Number.isInteger(value)) return undefined;
  return fitsType(WHOLE_TYPES.Int32, value) ? WHOLE_TYPES.Int32 : WHOLE_TYPES.Int64;
}

function toStringInBase(value: unknown, base: number): string {
  const type = wholeTypeOf(value);
  if (!type) throw wrongArgument("the value", "a whole number, since a base is given", value);
  // C# has no overload for an sbyte, and widens it to a short.
  const width = type === WHOLE_TYPES.SByte ? 16 : type.width;
  return writeInBase(checkWhole(type, value as Numeric), width, checkBase(base));
}

/**
 * .NET's conversions between primitives. A text is parsed, in the provider's culture or the current one. A fraction is
 * rounded to the nearest whole number, and a tie to the even one. `null` is zero. A value out of range is an
 * `OverflowException`, and one that has no such conversion an `InvalidCastException`.
 * @example
 * Convert.ToInt32(2.5); // 2
 * Convert.ToInt32("ff", 16); // 255
 */
export const Convert = /* @__PURE__ */ Object.freeze({
  /** Any number but zero is `true`. A text must be "true" or "false". */
  ToBoolean(value: unknown, _provider?: Provider | null): boolean {
    return typeof value === "string" ? bool.Parse(value) : Number(numberOf(value, "Boolean")) !== 0;
  },

  /** A number from -128 to 127. With a base of 2, 8, 10 or 16, the value is a text in that base. */
  ToSByte(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.SByte, value, providerOrBase));
  },

  /** A number from 0 to 255. */
  ToByte(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.Byte, value, providerOrBase));
  },

  /** A number from -32,768 to 32,767. */
  ToInt16(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.Int16, value, providerOrBase));
  },

  /** A number from 0 to 65,535. */
  ToUInt16(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.UInt16, value, providerOrBase));
  },

  /** A signed number of 32 bits. Outside base 10 a text is its bits, so "ffffffff" is -1. */
  ToInt32(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.Int32, value, providerOrBase));
  },

  /** An unsigned number of 32 bits. */
  ToUInt32(value: unknown, providerOrBase?: Provider | number | null): number {
    return Number(toWhole(WHOLE_TYPES.UInt32, value, providerOrBase));
  },

  /** A signed number of 64 bits, as a bigint. */
  ToInt64(value: unknown, providerOrBase?: Provider | number | null): bigint {
    return BigInt(toWhole(WHOLE_TYPES.Int64, value, providerOrBase));
  },

  /** An unsigned number of 64 bits, as a bigint. */
  ToUInt64(value: unknown, providerOrBase?: Provider | number | null): bigint {
    return BigInt(toWhole(WHOLE_TYPES.UInt64, value, providerOrBase));
  },

  /** The nearest `float`, as a number. Wrap it in `Single(…)` to format it with a float's digits. */
  ToSingle(value: unknown, provider?: Provider | null): number {
    return typeof value === "string"
      ? Single.Parse(value, checkProvider(provider))
      : castToSingle(numberOf(value, "Single"));
  },

  /** The nearest `double`. */
  ToDouble(value: unknown, provider?: Provider | null): number {
    return typeof value === "string"
      ? Double.Parse(value, checkProvider(provider))
      : castToDouble(numberOf(value, "Double"));
  },

  /** A `Decimal`. As in a cast, a `number` keeps 15 digits. */
  ToDecimal(value: unknown, provider?: Provider | null): Decimal {
    return typeof value === "string"
      ? Decimal.Parse(value, checkProvider(provider))
      : Decimal(numberOf(value, "Decimal"));
  },

  /** A text of one character: that of a UTF-16 code, or the text itself if it has one. */
  ToChar(value: unknown, _provider?: Provider | null): string {
    if (typeof value === "string") {
      if (value.length !== 1) throw notA("Char", value, "exactly one character");
      return value;
    }
    if (value != null && !wholeTypeOf(value)) throw invalidCast(value, "Char");
    return String.fromCharCode(Number(checkWhole(CHAR, numberOf(value, "Char"))));
  },

  /** Parses a text, and gives the local time of a `Date`. `null` is `DateTime.MinValue`. */
  ToDateTime(value: unknown, provider?: Provider | null): DateTime {
    if (value == null) return DateTime.MinValue;
    if (typeof value === "string") return DateTime.Parse(value, provider);
    if (isOfType<DateTime>(value, "DateTime")) return value;
    if (tagOf(value) === "Date") return DateTime.fromDate(value as Date);
    throw invalidCast(value, "DateTime");
  },

  /**
   * The text that `{0}` gives in a template, or a whole number in base 2, 8, 10 or 16.
   * @example
   * Convert.ToString(-1, 16); // "ffffffff"
   */
  ToString(value: unknown, providerOrBase?: Provider | number | null): string {
    if (typeof providerOrBase === "number") return toStringInBase(value, providerOrBase);
    return formatValue(value, null, providerOrBase);
  },
});

/** `Parse` would take a number for its styles. */
function checkProvider(provider: OptionalProvider): OptionalProvider {
  if (typeof provider === "number") throw wrongArgument("the provider", "a culture or its name", provider);
  return provider;
}
