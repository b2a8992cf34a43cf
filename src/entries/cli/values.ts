// Values from the texts that people type, for the command line and the playground.

import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../core/dates";
import {
  BigInteger,
  Byte,
  Decimal,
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
import type { Provider } from "../../ground/culture-data";
import { DateTimeStyles, NumberStyles } from "../../ground/enums";
import { FormatException, quote, wrongArgument } from "../../ground/errors";

const INTEGER_TYPES = { SByte, Byte, Int16, UInt16, Int32, UInt32, Int64, UInt64, BigInteger };
const NUMBER_TYPES = { ...INTEGER_TYPES, Single, Double, Decimal };
export const DATE_TYPES = { DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan };

export type NumberTypeName = keyof typeof NUMBER_TYPES;
export type DateTypeName = keyof typeof DATE_TYPES;
export type TypeName = NumberTypeName | DateTypeName | "String" | "Boolean";

export const NUMBER_TYPE_NAMES = Object.keys(NUMBER_TYPES) as NumberTypeName[];
export const DATE_TYPE_NAMES = Object.keys(DATE_TYPES) as DateTypeName[];
export const TYPE_NAMES: TypeName[] = [...NUMBER_TYPE_NAMES, ...DATE_TYPE_NAMES, "String", "Boolean"];

const ALIASES: Record<string, TypeName> = {
  short: "Int16",
  ushort: "UInt16",
  int: "Int32",
  uint: "UInt32",
  long: "Int64",
  ulong: "UInt64",
  bigint: "BigInteger",
  float: "Single",
  number: "Double",
  date: "DateTime",
  time: "TimeOnly",
  text: "String",
  bool: "Boolean",
};

const WHOLE_NUMBER = /^[+-]?\d+$/;
const REAL_NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity|NaN)$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|(?<offset>[+-]\d\d:?\d\d))?)?$/;

export function isNumberType(type: TypeName): type is NumberTypeName {
  return type in NUMBER_TYPES;
}

/** By .NET's name or C#'s keyword, in any case. */
export function typeNamed(name: string): TypeName | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(ALIASES, key) ? ALIASES[key] : TYPE_NAMES.find((type) => type.toLowerCase() === key);
}

/** The type that C# gives a literal of this shape. */
export function inferType(text: string): TypeName {
  if (WHOLE_NUMBER.test(text)) {
    const fits = (type: NumberTypeName) => NUMBER_TYPES[type].TryParse(text, "") !== undefined;
    return (["Int32", "Int64", "UInt64"] as const).find(fits) ?? "BigInteger";
  }
  if (REAL_NUMBER.test(text)) return "Double";
  const date = ISO_DATE.exec(text);
  if (!date) return "String";
  return date.groups?.offset ? "DateTimeOffset" : "DateTime";
}

/** The type that a prefix such as "decimal:" names, and the text after it. */
export function splitPrefix(text: string): [type: TypeName | undefined, rest: string] {
  const colon = text.indexOf(":");
  const type = colon < 0 ? undefined : typeNamed(text.slice(0, colon));
  return type ? [type, text.slice(colon + 1)] : [undefined, text];
}

/**
 * The type of a value that has none fixed. .NET ignores the format of a text, which would hide that a number or a date
 * was mistyped, so a text with a format is an error. `advice` says how to give another type.
 */
export function typeToFormat(text: string, formatText: string | undefined, advice: string): TypeName {
  const type = inferType(text.trim());
  if (type !== "String" || formatText === undefined) return type;
  throw new FormatException(
    `The format ${quote(formatText)} needs an invariant number (1234.5) or an ISO date (2024-03-05), but got ` +
      `${quote(text)}. ${advice}`,
  );
}

/** A number that keeps its type. With no styles, it takes that type's own. */
export function parseNumber(type: NumberTypeName, text: string, styles: number | undefined, culture: Provider): object {
  // Every cast takes what its own `Parse` gives, so one of them can stand for all.
  const cast = NUMBER_TYPES[type] as typeof Double;
  return cast(styles === undefined ? cast.Parse(text, culture) : cast.Parse(text, styles, culture));
}

/** Reads invariant text. A number has no group separators here, so that "1,5" is never 15. */
export function readValue(type: TypeName, text: string): unknown {
  if (isNumberType(type)) {
    return parseNumber(type, text, type in INTEGER_TYPES ? NumberStyles.Integer : NumberStyles.Float, "");
  }
  switch (type) {
    case "String":
      return text;
    case "Boolean":
      return readBoolean(text);
    case "DateTime":
      return DateTime.Parse(text, "", DateTimeStyles.RoundtripKind);
    default:
      return DATE_TYPES[type].Parse(text, "");
  }
}

function readBoolean(text: string): boolean {
  const word = text.toLowerCase();
  if (word !== "true" && word !== "false") throw wrongArgument("a Boolean", "true or false", text);
  return word === "true";
}
