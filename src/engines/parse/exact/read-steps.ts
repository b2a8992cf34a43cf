// Runs the steps of a compiled format over a text.

import { DateTimeStyles } from "../../../ground/enums";
import type { FieldValues } from "../../date/field";
import type { Cursor } from "../cursor";
import { fail } from "../failure";
import type { Fields } from "../fields";
import { MISSING } from "../missing";
import { hasStyle } from "../wanted";
import { fieldName, type ReadStep } from "./read-step";

/** Gives whether the text fits. Numbers go to `found`, and an era or an offset to `fields`. */
export function readSteps(cursor: Cursor, steps: ReadStep[], found: FieldValues, fields: Fields): boolean {
  const skipsWhite = hasStyle(fields, DateTimeStyles.AllowInnerWhite);
  for (let index = 0; index < steps.length; index++) {
    if (skipsWhite) cursor.skipWhiteSpace();
    const step = steps[index];
    if (!skipsWhite && step.mostDigits === 0 && cursor.takeCode(step.code)) continue;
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
