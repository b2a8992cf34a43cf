// Reads a duration by a custom format.

import { codesOf } from "../../../ground/code-lists";
import type { DateData } from "../../../ground/culture-data";
import { quote } from "../../../ground/errors";
import { planCache, planOf } from "../../../ground/plans";
import { DURATION_SPECIFIERS, type DurationSpecifier, durationFault } from "../../date/duration-specifiers";
import { Field, TICKS_PER_FRACTION_UNIT } from "../../date/field";
import type { DaysAndTicks } from "../../date/moment";
import { type Token, tokenize } from "../../date/tokens";
import { Cursor } from "../cursor";
import { createStep, type ReadStep } from "../exact/read-step";
import { fail } from "../failure";
import { MISSING } from "../missing";
import { durationOfParts, emptyParts, wrappedDuration } from "./parts";

const CUSTOM_PLANS = /* @__PURE__ */ planCache<DateData, ReadStep[]>("exact duration format", compile);

function compile(format: string): ReadStep[] {
  const steps: ReadStep[] = [];
  const used: Field[] = [];
  for (const token of tokenize(format, false)) {
    const specifier = DURATION_SPECIFIERS[token.specifier];
    const isRepeated = specifier !== undefined && used.indexOf(specifier.field) >= 0;
    const fault = durationFault(token) ?? (isRepeated ? "each field once" : undefined);
    // As in .NET, a fault of the format is a failure once it is reached. Nothing fits this step.
    if (fault)
      return steps.concat(createStep({ expected: `a format with ${fault} at its position ${token.position}` }));
    if (specifier) {
      used.push(specifier.field);
      steps.push(fieldStep(specifier, token));
    } else {
      const expected = quote(token.text);
      for (const code of codesOf(token.text)) steps.push(createStep({ code, expected }));
    }
  }
  return steps;
}

function fieldStep({ field, mostDigits, isTrimmed }: DurationSpecifier, { specifier, repeats }: Token): ReadStep {
  if (isTrimmed) return createStep({ field, readValue: (cursor) => readOptionalFraction(cursor, repeats) });
  const isFraction = field === Field.Fraction;
  return createStep({
    field,
    fewestDigits: repeats,
    mostDigits: repeats === 1 && !isFraction ? mostDigits : repeats,
    unit: isFraction ? TICKS_PER_FRACTION_UNIT[repeats] : 1,
    expected: `${repeats} or more digits for ${specifier}`,
  });
}

function readOptionalFraction(cursor: Cursor, mostDigits: number): number {
  const ticks = cursor.takeFraction(0, mostDigits);
  // At the very start, .NET steps past a character that an empty fraction did not use.
  if (cursor.position === 0) cursor.position++;
  return ticks;
}

/** A literal that the text lacks, and a fault of the format, have no digits and so give `MISSING`. */
function readField(cursor: Cursor, { readValue, fewestDigits, mostDigits }: ReadStep): number {
  if (readValue) return readValue(cursor);
  return mostDigits > 0 ? cursor.takeNumber(fewestDigits, mostDigits) : MISSING;
}

export function readByCustomFormat(
  text: string,
  format: string,
  data: DateData,
  isNegative: boolean,
): DaysAndTicks | undefined {
  const steps = planOf(CUSTOM_PLANS, data, format);
  const cursor = new Cursor(text);
  const parts = emptyParts();
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (step.mostDigits === 0 && cursor.takeCode(step.code)) continue;
    const value = readField(cursor, step);
    if (value === MISSING) return fail(cursor.position, step.expected);
    parts[step.field] = value * step.unit;
  }
  if (!cursor.isAtEnd()) return fail(cursor.position, "the end of the text");
  return durationOfParts(parts, isNegative) ?? (isNegative ? wrappedDuration(parts) : undefined);
}
