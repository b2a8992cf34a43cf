import { checkString, checkText, isWhole } from "../../ground/checks";
import { checkOptions } from "../../ground/choice";
import { OverflowException, quote, wrongArgument } from "../../ground/errors";
import {
  bitsOf,
  type EnumOptions,
  type EnumType,
  type EnumValue,
  entriesOf,
  fits,
  isInteger,
  knownMemberNamed,
  knownMemberWith,
  numberOf,
  OPTIONS,
  type Shape,
  shapeOf,
} from "./enum-shape";
import { nameOf, readEnumNames, readEnumNumber, writeEnum } from "./enum-text";
import { isParsable } from "./input";

type ValueOf<Type extends EnumType> = Type[Extract<keyof Type, string>];

function isInt32(value: unknown): value is number {
  return typeof value === "number" && value === (value | 0);
}

/** The bits of a value, or nothing if the enum cannot hold it. */
function findBits(shape: Shape, value: EnumValue): bigint | undefined {
  const member = shape.byValue.get(value);
  if (member || typeof value === "string") return member?.bits;
  if (!isInteger(value)) throw wrongArgument("the value", "a whole number or a member of the enum", value);
  // JavaScript's bitwise operators give a signed 32-bit result, also for flags that have no sign.
  const isFromOperator = shape.width === 32 && isInt32(value);
  return isFromOperator || fits(shape, BigInt(value)) ? bitsOf(shape, BigInt(value)) : undefined;
}

function checkBits(shape: Shape, value: EnumValue): bigint {
  const bits = findBits(shape, value);
  if (bits === undefined) throw wrongArgument("the value", "one that the enum can hold", value);
  return bits;
}

/** A value of the same kind as the members'. An enum of strings has no value but its members. */
function valueOfBits(shape: Shape, bits: bigint): EnumValue | undefined {
  const member = shape.members.find((candidate) => candidate.bits === bits);
  if (member || shape.hasStrings) return member?.value;
  const number = numberOf(shape, bits);
  const needsBigInt = shape.hasBigInts || !Number.isSafeInteger(Number(number));
  return needsBigInt ? number : Number(number);
}

function write(type: EnumType, value: EnumValue, format: string): string {
  const member = format === "G" ? knownMemberWith(type, value) : undefined;
  if (member && !member.hasAlias) return member.name;
  const shape = shapeOf(type);
  return writeEnum(shape, checkBits(shape, value), format);
}

function read(type: EnumType, text: string, ignoreCase: unknown): EnumValue | undefined {
  if (typeof ignoreCase !== "boolean") throw wrongArgument("ignoreCase", "a boolean", ignoreCase);
  const member = knownMemberNamed(type, text, ignoreCase);
  if (member) return member.value;
  const shape = shapeOf(type);
  const number = readEnumNumber(text);
  if (number !== undefined) return fits(shape, number) ? valueOfBits(shape, bitsOf(shape, number)) : undefined;
  const bits = readEnumNames(shape, text, ignoreCase);
  return bits === undefined ? undefined : valueOfBits(shape, bits);
}

function parseError(shape: Shape, text: string): Error {
  const number = readEnumNumber(text);
  if (number !== undefined && !fits(shape, number)) {
    return new OverflowException(`${quote(text)} is out of range for an enum of ${shape.width} bits.`);
  }
  return wrongArgument("the text", `a number or names among ${shape.members.map(({ name }) => name).join(", ")}`, text);
}

/**
 * Formats and parses the values of an enum. The type comes first, and is a TypeScript enum or an object like one.
 * @example
 * Enum.Format(DayOfWeek, 2, "G"); // "Tuesday"
 */
export const Enum = /* @__PURE__ */ Object.freeze({
  /**
   * A frozen copy of an enum that also knows what C# declares beside the members.
   * @example
   * const Access = Enum.define({ None: 0, Read: 1, Write: 2 }, { flags: true, underlyingType: "byte" });
   */
  define<const Type extends EnumType>(members: Type, options: EnumOptions): Readonly<Type> {
    const type = Object.fromEntries(entriesOf(members));
    Object.defineProperty(type, OPTIONS, { value: { ...checkOptions(options) } });
    shapeOf(type);
    return Object.freeze(type) as Type;
  },

  /** `G` is the name, `F` the names of the flags, `D` the number and `X` hexadecimal. Without a name, it is the number. */
  Format(type: EnumType, value: EnumValue, format: string): string {
    return write(type, value, checkString("the format", format));
  },

  /** C#'s `value.ToString(format)`: as `Format`, with `G` by default. */
  ToString(type: EnumType, value: EnumValue, format?: string | null): string {
    return write(type, value, checkString("the format", format ?? "") || "G");
  },

  /** Reads a name, names with commas between them, or a number. An unknown name is an `ArgumentException`. */
  Parse<Type extends EnumType>(type: Type, text: string, ignoreCase = false): ValueOf<Type> {
    const value = read(type, checkText("the text", text), ignoreCase);
    if (value === undefined) throw parseError(shapeOf(type), text);
    return value as ValueOf<Type>;
  },

  /** As `Parse`, but gives `undefined` in the place of an error. Test with `!== undefined`, since a value can be 0. */
  TryParse<Type extends EnumType>(
    type: Type,
    text: string | null | undefined,
    ignoreCase = false,
  ): ValueOf<Type> | undefined {
    if (isParsable(text)) return read(type, text, ignoreCase) as ValueOf<Type> | undefined;
    // A wrong type is an error, whatever the text.
    shapeOf(type);
    return undefined;
  },

  /** The name of the member that has exactly this value, or `null`. */
  GetName(type: EnumType, value: EnumValue): string | null {
    const member = knownMemberWith(type, value);
    if (member) return member.name;
    const shape = shapeOf(type);
    const bits = findBits(shape, value);
    return bits === undefined ? null : (nameOf(shape, bits) ?? null);
  },

  /** The names, in the order of their values. As in .NET, negative values come last. */
  GetNames(type: EnumType): string[] {
    return shapeOf(type).members.map(({ name }) => name);
  },

  /** The values, in the same order as `GetNames`. */
  GetValues<Type extends EnumType>(type: Type): ValueOf<Type>[] {
    return shapeOf(type).members.map(({ value }) => value as ValueOf<Type>);
  },

  /** Whether a member has exactly this value, or this name. A combination of flags is not defined. */
  IsDefined(type: EnumType, valueOrName: EnumValue): boolean {
    if (knownMemberWith(type, valueOrName)) return true;
    const shape = shapeOf(type);
    if (typeof valueOrName === "string") return shape.byName.has(valueOrName) || shape.byValue.has(valueOrName);
    // Where the members are numbers, only a negative number can stand for one that it does not equal.
    if (!shape.hasStrings && !shape.hasBigInts && isWhole(valueOrName) && valueOrName >= 0)
      return shape.byValue.has(valueOrName);
    const bits = findBits(shape, valueOrName);
    return shape.members.some((member) => member.bits === bits);
  },

  /** C#'s `value.HasFlag(flag)`: whether the value has every bit of the flag. */
  HasFlag(value: number | bigint, flag: number | bigint): boolean {
    if (!isInteger(value)) throw wrongArgument("the value", "a whole number", value);
    if (!isInteger(flag)) throw wrongArgument("the flag", "a whole number", flag);
    if (isInt32(value) && isInt32(flag)) return (value & flag) === flag;
    return (BigInt(value) & BigInt(flag)) === BigInt(flag);
  },
});
