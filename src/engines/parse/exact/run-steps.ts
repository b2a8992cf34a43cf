// Runs the steps of a compiled format over a text.

import { Code } from "../../../ground/code";
import { DateTimeStyles } from "../../../ground/enums";
import { isDigit } from "../../../ground/unicode";
import type { FieldValues } from "../../date/field";
import type { Cursor } from "../cursor";
import { fail } from "../failure";
import type { Fields } from "../fields";
import { MISSING } from "../missing";
import { hasStyle } from "../wanted";
import { fieldName, type ReadStep } from "./read-step";

/** Gives whether the text fits. Numbers go to `found`, and an era or an offset to `fields`. */
export function runSteps(cursor: Cursor, steps: ReadStep[], found: FieldValues, fields: Fields): boolean {
  const skipsWhite = hasStyle(fields, DateTimeStyles.AllowInnerWhite);
  for (let index = 0; index < steps.length; index++) {
    if (skipsWhite) cursor.skipWhiteSpace();
    else index = runPlainSteps(cursor, steps, index, found);
    if (index === steps.length) break;
    const step = steps[index];
    const start = cursor.position;
    const expected = runStep(cursor, step, found, fields);
    if (expected === undefined) continue;
    if (step.resumesAt === undefined) {
      fail(start, expected);
      return false;
    }
    index = lastStepBefore(step.resumesAt, steps, index);
  }
  return true;
}

/**
 * Most of a format is digits and single characters. This runs such steps for as long as the text plainly fits them,
 * and gives the index of the first step that it leaves to `runStep`.
 */
export function runPlainSteps(cursor: Cursor, steps: ReadStep[], first: number, found: FieldValues): number {
  // The cursor's own methods would do, but a position in a variable is a tenth faster on the whole call.
  const { text } = cursor;
  let { position } = cursor;
  let index = first;
  for (; index < steps.length && position < text.length; index++) {
    const step = steps[index];
    if (step.mostDigits === 0) {
      if (text.charCodeAt(position) !== step.code) break;
      position++;
      continue;
    }
    const limit = Math.min(position + step.mostDigits, text.length);
    let end = position;
    let value = 0;
    for (; end < limit; end++) {
      const code = text.charCodeAt(end);
      if (!isDigit(code)) break;
      value = value * 10 + code - Code.Zero;
    }
    if (end - position < step.fewestDigits || step.isRepeated) break;
    found[step.field] = value * step.unit;
    position = end;
  }
  cursor.position = position;
  return index;
}

/** Gives what was expected, if the text does not fit. */
function runStep(cursor: Cursor, step: ReadStep, found: FieldValues, fields: Fields): string | undefined {
  if (step.match) return step.match(cursor, fields) ? undefined : step.expected;
  const value = step.readValue ? step.readValue(cursor) : cursor.takeNumber(step.fewestDigits, step.mostDigits);
  if (value === MISSING) return step.expected;
  const earlier = found[step.field];
  found[step.field] = value * step.unit;
  return earlier === MISSING || earlier === found[step.field]
    ? undefined
    : `the same ${fieldName(step.field)} as before`;
}

function lastStepBefore(position: number, steps: ReadStep[], from: number): number {
  let index = from;
  while (index + 1 < steps.length && steps[index + 1].position < position) index++;
  return index;
}
