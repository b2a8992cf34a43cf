// The types that a field can have, under the names that the server gives them.

import { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan } from "../../core/dates";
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
} from "../../core/numbers/casts";
import { Decimal } from "../../core/numbers/decimal";
import type { BindableType } from "./bind-value";

export type BoundNumber = number | bigint | Decimal;
export type BoundValue = BoundNumber | DateTime | DateTimeOffset | DateOnly | TimeOnly | TimeSpan;
export type FieldType = BindableType<BoundValue>;

/** A cast, which gives a bare number the text of its type. */
type NumberType = BindableType<BoundNumber> & ((value: BoundNumber) => Pick<Decimal, "ToString">);

const FRACTION_TYPES: Record<string, FieldType> = { Decimal, Double, Single };
const INTEGER_TYPES: Record<string, FieldType> = {
  SByte,
  Byte,
  Int16,
  UInt16,
  Int32,
  UInt32,
  Int64,
  UInt64,
  BigInteger,
};
const DATE_TYPES: Record<string, FieldType> = { DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan };

export function typeNamed(name: string | null): FieldType | undefined {
  const types = Object.entries({ ...FRACTION_TYPES, ...INTEGER_TYPES, ...DATE_TYPES });
  return types.find(([typeName]) => typeName === name)?.[1];
}

/** Only these types are bound with group separators. */
export function isFractionType(type: FieldType): boolean {
  return Object.values(FRACTION_TYPES).includes(type);
}

export function isNumberType(type: FieldType): type is NumberType {
  return !Object.values(DATE_TYPES).includes(type);
}
