// The whole-number and floating-point types. Each is a cast, with the type's static members.
import { doubleType, type FloatingType, singleType } from "./float-types";
import { type BigIntegerType, bigIntegerType, type FixedIntegerType, narrowType, wideType } from "./integer-types";

/** C#'s `sbyte`, from -128 to 127. */
export const SByte: FixedIntegerType<number> = /* @__PURE__ */ narrowType("SByte");
/** C#'s `byte`, from 0 to 255. `Byte(5).ToString("B8")` is "00000101". */
export const Byte: FixedIntegerType<number> = /* @__PURE__ */ narrowType("Byte");
/** C#'s `short`. `Int16(-1).ToString("X")` is "FFFF". */
export const Int16: FixedIntegerType<number> = /* @__PURE__ */ narrowType("Int16");
/** C#'s `ushort`, from 0 to 65,535. */
export const UInt16: FixedIntegerType<number> = /* @__PURE__ */ narrowType("UInt16");
/** C#'s `int`. `Int32.Parse("42")` is the `number` 42. */
export const Int32: FixedIntegerType<number> = /* @__PURE__ */ narrowType("Int32");
/** C#'s `uint`, from 0 to 4,294,967,295. */
export const UInt32: FixedIntegerType<number> = /* @__PURE__ */ narrowType("UInt32");
/** C#'s `long`. Its static members give a `bigint`: `Int64.Parse("42")` is `42n`. */
export const Int64: FixedIntegerType<bigint> = /* @__PURE__ */ wideType("Int64");
/** C#'s `ulong`. Its static members give a `bigint`. */
export const UInt64: FixedIntegerType<bigint> = /* @__PURE__ */ wideType("UInt64");
/** A whole number of any size. Its static members give a `bigint`. */
export const BigInteger: BigIntegerType = /* @__PURE__ */ bigIntegerType();
/** C#'s `float`. `Single(1 / 3).ToString()` has the digits of a float: "0.33333334". */
export const Single: FloatingType = /* @__PURE__ */ singleType();
/** C#'s `double`. `Double.Round(2.5)` is 2, as in C#. Unlike a bare number, `Double(1)` never takes `D`, `X` or `B`. */
export const Double: FloatingType = /* @__PURE__ */ doubleType();
