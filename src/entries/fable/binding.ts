// The JavaScript half of Globalization.fs, which calls the core's own members through it.
import {
  GregorianCalendar,
  HebrewCalendar,
  HijriCalendar,
  JapaneseCalendar,
  KoreanCalendar,
  PersianCalendar,
  TaiwanCalendar,
  ThaiBuddhistCalendar,
  UmAlQuraCalendar,
} from "../../core/calendars";
import type { IFormattable } from "../../core/composite";
import type { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../core/dates";
import { dateOnlyOf } from "../../core/dates/date-only";
import { dateTimeOf } from "../../core/dates/date-time";
import { dateTimeOffsetOf } from "../../core/dates/date-time-offset";
import { timeOnlyOf } from "../../core/dates/time-only";
import { timeSpanOf } from "../../core/dates/time-span";
import { CultureInfo, DateTimeFormatInfo, NumberFormatInfo, RegionInfo } from "../../core/globalization";
import {
  BigInteger,
  Byte,
  Double,
  Int16,
  Int32,
  Int64,
  SByte,
  Single,
  UInt16,
  UInt32,
  UInt64,
} from "../../core/numbers";
import { FormatException, InvalidCastException, quote } from "../../ground/errors";
import { typeNameOf } from "../../ground/library-object";
import { Argument, argumentOf } from "./arguments";
import { checkLibrary, type FableLibrary, withFableExceptions } from "./fable-library";
import { fillTemplate } from "./format";
import {
  dayOfFable,
  decimalOfFable,
  durationOfFable,
  type FableDate,
  isFableDate,
  isFableDecimal,
  momentOfFable,
  timeOfFable,
} from "./from-fable";
import { guidText } from "./guid-text";
import { type FableProvider, providerOfCall } from "./providers";
import { fableDateOnly, fableDateTime, fableDateTimeOffset, fableMilliseconds } from "./to-fable";

interface FableBindingLibrary extends FableLibrary {
  /** Makes one of Fable's decimals of its invariant text. */
  decimalOf(text: string): unknown;
}

type Members = Record<string, unknown>;

/**
 * A value with its .NET type, which F# knows and JavaScript has lost. The name is that of an array of the type, such as
 * "System.TimeSpan[]", which Fable can give even for a type parameter.
 */
type Typed = [value: unknown, arrayTypeName: string];

/** Those that F# can construct. */
const CLASSES: Record<string, new (...values: never[]) => object> = {
  CultureInfo,
  NumberFormatInfo,
  DateTimeFormatInfo,
  RegionInfo,
  GregorianCalendar,
  HebrewCalendar,
  HijriCalendar,
  JapaneseCalendar,
  KoreanCalendar,
  PersianCalendar,
  TaiwanCalendar,
  ThaiBuddhistCalendar,
  UmAlQuraCalendar,
};

/** The core's value for each type that Fable erases to a number, a bigint or a `Date`. */
const ERASED_TYPES: Partial<Record<string, (value: unknown) => IFormattable>> = {
  "System.SByte": (value) => SByte(value as number),
  "System.Byte": (value) => Byte(value as number),
  "System.Int16": (value) => Int16(value as number),
  "System.UInt16": (value) => UInt16(value as number),
  "System.Int32": (value) => Int32(value as number),
  "System.UInt32": (value) => UInt32(value as number),
  "System.Int64": (value) => Int64(value as bigint),
  "System.UInt64": (value) => UInt64(value as bigint),
  "System.Numerics.BigInteger": (value) => BigInteger(value as bigint),
  "System.Single": (value) => Single(value as number),
  "System.Double": (value) => Double(value as number),
  "System.DateOnly": (value) => dateOnlyOf(dayOfFable(value as FableDate).days),
  "System.TimeOnly": (value) => timeOnlyOf(timeOfFable(value as number).ticks),
  "System.TimeSpan": (value) => timeSpanOf(durationOfFable(value as number)),
};

function toCore(value: unknown): unknown {
  if (isFableDecimal(value)) return decimalOfFable(value);
  if (isFableDate(value)) {
    return value.offset == null ? dateTimeOf(momentOfFable(value)) : dateTimeOffsetOf(momentOfFable(value));
  }
  // Fable's `int[]` is an Int32Array.
  return value instanceof Int32Array ? Array.from(value) : value;
}

/** The core's value, if its type is one that Fable erases. */
function unerased([value, arrayTypeName]: Typed): IFormattable | undefined {
  return ERASED_TYPES[arrayTypeName.slice(0, -"[]".length)]?.(value);
}

/** Fable's `-count` is `-0` when the `int` is zero. That is far more often in a box than the `float` -0.0 is. */
function unboxed([value]: Typed): unknown {
  return value === 0 ? 0 : value;
}

function typedToCore(typed: Typed): unknown {
  return unerased(typed) ?? toCore(unboxed(typed));
}

function guidArgument(guid: string): Argument {
  return new Argument(guid, (format) => {
    const text = guidText(guid, format);
    if (text !== undefined) return text;
    throw new FormatException(`Expected a Guid's format to be N, D, B, P or X, but got ${quote(format ?? "")}.`);
  });
}

function typedArgument(fable: FableLibrary, typed: Typed, fableProvider: FableProvider): unknown {
  const [value, arrayTypeName] = typed;
  if (arrayTypeName === "System.String[]") return value;
  if (arrayTypeName === "System.Guid[]") return guidArgument(value as string);
  const coreValue = unerased(typed);
  if (!coreValue) return argumentOf(fable, unboxed(typed), fableProvider);
  return new Argument(value, (format, provider) => coreValue.ToString(format, provider));
}

function toFable(fable: FableBindingLibrary, value: unknown): unknown {
  switch (typeNameOf(value)) {
    case "Decimal":
      return fable.decimalOf(String(value));
    case "DateTime":
      return fableDateTime(value as DateTime);
    case "DateTimeOffset":
      return fableDateTimeOffset(value as DateTimeOffset);
    case "DateOnly":
      return fableDateOnly(value as DateOnly);
    case "TimeOnly":
    case "TimeSpan":
      return fableMilliseconds(value as TimeOnly | TimeSpan);
    default:
      return value;
  }
}

function callMember(target: unknown, name: string, values: unknown[]): unknown {
  return ((target as Members)[name] as (...values: unknown[]) => unknown).apply(target, values);
}

/** @hidden For Globalization.fs. Each function takes and gives Fable's values, and throws Fable's exceptions. */
export function createBinding(fable: FableBindingLibrary) {
  checkLibrary(fable);
  const run = (action: () => unknown) => withFableExceptions(fable, () => toFable(fable, action()));
  return {
    provider: (provider: FableProvider) => providerOfCall(fable, provider),

    construct: (className: string, values: unknown[]) => run(() => Reflect.construct(CLASSES[className], values)),

    get: (target: Members, name: string) => run(() => target[name]),

    set: (target: Members, name: string, value: unknown) =>
      run(() => {
        target[name] = toCore(value);
      }),

    call: (target: unknown, name: string, values: unknown[]) => run(() => callMember(target, name, values.map(toCore))),

    /** A method of a number, a date or a time. */
    callOn: (target: Typed, name: string, values: unknown[]) =>
      run(() => callMember(typedToCore(target), name, values.map(toCore))),

    /** `Convert.ToInt32` and its kin. */
    convert: (convertClass: Members, typeName: string, value: Typed, provider: FableProvider) =>
      run(() => {
        const name = `To${typeName}`;
        if (!(name in convertClass)) throw new InvalidCastException(`Convert has no conversion to ${typeName}.`);
        return callMember(convertClass, name, [typedToCore(value), providerOfCall(fable, provider)]);
      }),

    /** `String.Format`. */
    format: (provider: FableProvider, template: string, values: Typed[]) =>
      run(() => {
        const toArgument = (typed: Typed) => typedArgument(fable, typed, provider);
        return fillTemplate(providerOfCall(fable, provider), template, values.map(toArgument));
      }),
  };
}
