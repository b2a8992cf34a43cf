// What writes one specifier of a date or a duration. Every occurrence of a specifier in a format shares one.

import { padWithZeros } from "../../../ground/text";
import { Field, type FieldValues } from "../field";
import { fractionText, trimmedFractionText } from "./digits";

/** All writers have every member, since the loop over them is fastest on objects of one shape. */
export interface FieldWriter {
  write(values: FieldValues): string;
  /** The most characters that it can write. */
  longest: number;
  /** Whether `field` alone decides the text, so that a step can remember it for each value. */
  isRemembered: boolean;
  field: Field;
  /** The least value that is worth remembering. */
  firstValue: number;
  /** For plain digits, which are the same in every culture: how many at least. Otherwise 0. */
  width: number;
  /** Whether it takes a dot before it along when it writes nothing. */
  dropsDot: boolean;
}

/** No number, offset or numeral is longer, unless it is padded. */
const LONGEST_NUMBER = 8;

/** For a text that is worked out each time. */
export function computed(write: FieldWriter["write"], longest = LONGEST_NUMBER): FieldWriter {
  return { write, longest, isRemembered: false, field: Field.Hour, firstValue: 0, width: 0, dropsDot: false };
}

/** For a text that depends on one field alone. */
export function remembered(field: Field, textOf: (value: number) => string, longest = LONGEST_NUMBER): FieldWriter {
  const write = (values: FieldValues) => textOf(values[field]);
  return { write, longest, isRemembered: true, field, firstValue: 0, width: 0, dropsDot: false };
}

export function numberWriter(field: Field, width: number): FieldWriter {
  const writer = remembered(field, (value) => padWithZeros(value, width), Math.max(width, LONGEST_NUMBER));
  writer.width = width;
  return writer;
}

export function fractionWriter(digits: number, isTrimmed: boolean): FieldWriter {
  if (isTrimmed) return computed((values) => trimmedFractionText(values[Field.Fraction], digits));
  return computed((values) => fractionText(values[Field.Fraction], digits));
}
