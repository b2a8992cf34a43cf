// `TimeSpan.Parse`, and the `g` and `G` formats: a text is numbers with separators, which must fit one of a few forms.

import { Code } from "../../../ground/code";
import type { DateData } from "../../../ground/culture-data";
import { planCache, planOf } from "../../../ground/plans";
import { trim } from "../../../ground/trim";
import { isDigit } from "../../../ground/unicode";
import { Field, type FieldValues, FRACTION_DIGITS, TICKS_PER_FRACTION_UNIT } from "../../date/field";
import type { DaysAndTicks } from "../../date/moment";
import { Cursor } from "../cursor";
import { fail } from "../failure";
import { MISSING } from "../missing";
import { durationOfParts, emptyParts, overflow } from "./parts";

/** A way of writing a duration: its numbers, and what stands between them. */
interface Form {
  fields: Field[];
  separators: string[];
}

/** The forms in the order in which they are tried, with the given texts after the days and before the fraction. */
function formsWith(afterDays: string, point: string): Form[] {
  const { Day, Hour, Minute, Second, Fraction } = Field;
  return [
    { fields: [Day], separators: [] }, // 1
    { fields: [Hour, Minute], separators: [":"] }, // 2:03
    { fields: [Hour, Minute, Second], separators: [":", ":"] }, // 2:03:04
    { fields: [Day, Hour, Minute], separators: [afterDays, ":"] }, // 1.2:03
    { fields: [Hour, Minute, Fraction], separators: [":", `:${point}`] }, // 2:03:.5
    { fields: [Hour, Minute, Second, Fraction], separators: [":", ":", point] }, // 2:03:04.5
    { fields: [Day, Hour, Minute, Second], separators: [afterDays, ":", ":"] }, // 1.2:03:04
    { fields: [Day, Hour, Minute, Fraction], separators: [afterDays, ":", `:${point}`] }, // 1.2:03:.5
    { fields: [Day, Hour, Minute, Second, Fraction], separators: [afterDays, ":", ":", point] }, // 1.2:03:04.5
  ];
}

const MOST_NUMBERS = 5;
/** .NET gives up on a number from here on, before it looks at the form. */
const NUMBER_LIMIT = 0x10000000;

/** For each count of numbers, the forms that a format allows. "" allows the invariant ones beside the culture's. */
const FORMS = /* @__PURE__ */ planCache("duration forms", (format, data: DateData): Form[][] => {
  const local = formsWith(":", data.numbers().lookUp("NumberDecimalSeparator"));
  const invariant = formsWith(".", ".");
  const byCount: Form[][] = [];
  while (byCount.length <= MOST_NUMBERS) byCount.push([]);
  local.forEach((form, index) => {
    const count = form.fields.length;
    if (format === "") byCount[count].push(invariant[index]);
    if (format !== "G" || count === MOST_NUMBERS) byCount[count].push(form);
  });
  return byCount;
});

/** `format` is "g", "G", or "" for any form. A form whose numbers are out of range gives way to the next. */
export function readByForms(whole: string, format: string, data: DateData): DaysAndTicks | undefined {
  const cursor = new Cursor(trim(whole));
  const count = countNumbers(cursor);
  if (count === undefined) return overflow();
  const forms = planOf(FORMS, data, format)[count] ?? [];
  let isOutOfRange = false;
  for (const form of forms) {
    cursor.position = 0;
    const isNegative = cursor.takeCode(Code.Minus);
    const parts = readForm(cursor, form);
    if (!parts) continue;
    const duration = parts[Field.Fraction] === MISSING ? undefined : durationOfParts(parts, isNegative);
    if (duration) return duration;
    isOutOfRange = true;
  }
  return isOutOfRange ? overflow() : fail(fittingLength(whole), "a duration such as [-][d.]hh:mm[:ss[.fffffff]]");
}

/** Counts up to one more than any form has. Nothing if one of those is too large. */
function countNumbers(cursor: Cursor): number | undefined {
  let count = 0;
  while (count <= MOST_NUMBERS && !cursor.isAtEnd()) {
    if (!isDigit(cursor.peekCode())) cursor.position++;
    else if (cursor.takeNumber(1, cursor.text.length) < NUMBER_LIMIT) count++;
    else return undefined;
  }
  return count;
}

function readForm(cursor: Cursor, { fields, separators }: Form): FieldValues | undefined {
  const parts = emptyParts();
  for (let index = 0; index < fields.length; index++) {
    if (index > 0 && !cursor.take(separators[index - 1])) return undefined;
    const start = cursor.position;
    const value = cursor.takeNumber(1, cursor.text.length);
    if (value === MISSING) return undefined;
    const field = fields[index];
    parts[field] = field === Field.Fraction ? fractionTicks(value, cursor.position - start) : value;
  }
  return cursor.isAtEnd() ? parts : undefined;
}

/** A fraction may have more than seven digits only if it starts with a zero, and is then rounded. Else `MISSING`. */
function fractionTicks(value: number, digits: number): number {
  if (digits <= FRACTION_DIGITS) return value * TICKS_PER_FRACTION_UNIT[digits];
  const startsWithZero = String(value).length < digits;
  return startsWithZero ? Math.round(value / 10 ** (digits - FRACTION_DIGITS)) : MISSING;
}

/** How far a text looks like a duration, for a message. */
function fittingLength(text: string): number {
  return /^\s*-?(?:\d+[.:]){0,4}\d*/.exec(text)?.[0].length ?? 0;
}
