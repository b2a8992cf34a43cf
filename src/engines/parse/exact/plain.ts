// Most formats for exact parsing are digits and single characters, such as "dd.MM.yyyy HH:mm". A text that plainly fits
// one needs no defaults, names or calendars. Any other is left to the general reader, which can also say what is wrong.

import { Code } from "../../../ground/code";
import { DateTimeStyles } from "../../../ground/enums";
import { hostZone } from "../../../ground/intl/time-zone";
import { isDigit } from "../../../ground/unicode";
import { GREGORIAN } from "../../calendar/gregorian";
import { createFieldValues, Field } from "../../date/field";
import {
  DATE_ONLY,
  hasDateAndTime,
  Moment,
  type MomentKind,
  TICKS_PER_SECOND,
  TIME_ONLY,
  UNSPECIFIED,
} from "../../date/moment";
import { gregorianDayOf, secondOfDay } from "../clock";
import { Cursor } from "../cursor";
import { NOT_DIGITS, pairAt } from "../digit-runs";
import { emptyFields, givenKind } from "../fields";
import { MISSING } from "../missing";
import { createStep, isPlain, NO_CODE, type ReadStep } from "./read-step";

/** Gives a moment as `asWanted` takes it, or a finished `DateOnly` or `TimeOnly`. Nothing for a text of another shape. */
export type PlainReader = (text: string) => Moment | undefined;

const DATE_FIELDS = [Field.Year, Field.Month, Field.Day];
const TIME_FIELDS = [Field.Hour, Field.Minute, Field.Second, Field.Fraction];

const found = /* @__PURE__ */ createFieldValues(0);

/** For Gregorian steps. Nothing unless they are plain, and read a whole date or, for a `TimeOnly`, none of it. */
export function plainReaderOf(all: ReadStep[], kind: MomentKind): PlainReader | undefined {
  const last = all[all.length - 1];
  const zoneStep = last?.readsZone && hasDateAndTime(kind) ? last : undefined;
  const steps = zoneStep ? all.slice(0, -1) : all;
  const fields = steps.filter((step) => step.mostDigits > 0).map((step) => step.field);
  const required = kind === TIME_ONLY ? [] : DATE_FIELDS;
  const allowed = TIME_FIELDS.concat(required);
  const fits =
    steps.every(isPlain) &&
    required.every((field) => fields.indexOf(field) >= 0) &&
    fields.every((field) => allowed.indexOf(field) >= 0);
  if (!fits) return undefined;
  const joined = withMarksJoined(steps);
  return (text) => readPlainly(text, joined, zoneStep, kind);
}

/** A step of digits takes the mark after it as its `code`, which halves the turns of the loop. */
function withMarksJoined(steps: ReadStep[]): ReadStep[] {
  const joined: ReadStep[] = [];
  for (const step of steps) {
    const before = joined[joined.length - 1];
    if (step.mostDigits === 0 && before?.code === NO_CODE) before.code = step.code;
    else joined.push(createStep({ ...step, code: step.mostDigits === 0 ? step.code : NO_CODE }));
  }
  return joined;
}

/** `zoneStep` is for an offset or a Z at the end. */
function readPlainly(
  text: string,
  steps: ReadStep[],
  zoneStep: ReadStep | undefined,
  kind: MomentKind,
): Moment | undefined {
  found[Field.Hour] = 0;
  found[Field.Minute] = 0;
  found[Field.Second] = 0;
  found[Field.Fraction] = 0;
  const end = readDigitsAndMarks(text, steps);
  if (end === MISSING) return undefined;
  const days = kind === TIME_ONLY ? 0 : gregorianDayOf(found[Field.Year], found[Field.Month], found[Field.Day]);
  const second = secondOfDay(found[Field.Hour], found[Field.Minute], found[Field.Second]);
  if (days === MISSING || second === MISSING) return undefined;
  const ticks = kind === DATE_ONLY ? 0 : second * TICKS_PER_SECOND + found[Field.Fraction];
  if (zoneStep) return withZone(days, ticks, new Cursor(text, end), zoneStep);
  return end === text.length ? new Moment(days, ticks, hasDateAndTime(kind) ? UNSPECIFIED : kind) : undefined;
}

/** Fills `found`, and gives the position after the last step, or `MISSING` if the text does not plainly fit. */
function readDigitsAndMarks(text: string, steps: ReadStep[]): number {
  let position = 0;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (step.mostDigits === 2 && step.fewestDigits === 2) position = readPair(text, position, step);
    else if (step.mostDigits > 0) position = readDigits(text, position, step);
    if (position === MISSING) return MISSING;
    if (step.code === NO_CODE) continue;
    if (position === text.length || text.charCodeAt(position) !== step.code) return MISSING;
    position++;
  }
  return position;
}

// Each of these gives the position after its step, or `MISSING`.

/** Most fields have two digits, which need no loop. */
function readPair(text: string, start: number, { field, unit }: ReadStep): number {
  const value = start + 2 <= text.length ? pairAt(text, start) : NOT_DIGITS;
  found[field] = value * unit;
  return value === NOT_DIGITS ? MISSING : start + 2;
}

function readDigits(text: string, start: number, step: ReadStep): number {
  const limit = Math.min(start + step.mostDigits, text.length);
  let position = start;
  let value = 0;
  for (; position < limit; position++) {
    const code = text.charCodeAt(position);
    if (!isDigit(code)) break;
    value = value * 10 + code - Code.Zero;
  }
  found[step.field] = value * step.unit;
  return position - start < step.fewestDigits ? MISSING : position;
}

function withZone(days: number, ticks: number, cursor: Cursor, zoneStep: ReadStep): Moment | undefined {
  const fields = emptyFields(GREGORIAN, DateTimeStyles.None, UNSPECIFIED, hostZone);
  const fits = zoneStep.match?.(cursor, fields) && cursor.isAtEnd();
  return fits ? new Moment(days, ticks, givenKind(fields), fields.offset) : undefined;
}
