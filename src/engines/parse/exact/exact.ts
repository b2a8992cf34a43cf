// Reads a text by a compiled format.

import { DateTimeStyles } from "../../../ground/enums";
import { fullYear } from "../../calendar/days";
import { createFieldValues, Field } from "../../date/field";
import type { Moment } from "../../date/moment";
import { Cursor, trimEnd } from "../cursor";
import { fail } from "../failure";
import { AFTER_NOON, adjustHebrew, BEFORE_NOON, completeDate, type Fields, momentOfFields, setOffset } from "../fields";
import { MISSING } from "../missing";
import { hasStyle } from "../wanted";
import type { ExactPlan } from "./exact-plan";
import { readSteps } from "./read-steps";

/** The values that the steps have read. One array serves every call, since no call can interrupt another. */
const found = /* @__PURE__ */ createFieldValues(MISSING);

export function readExactly(text: string, plan: ExactPlan, fields: Fields): Moment | undefined {
  if (plan.isUniversal) setOffset(fields, 0, true);
  const cursor = new Cursor(hasStyle(fields, DateTimeStyles.AllowTrailingWhite) ? trimEnd(text) : text);
  if (hasStyle(fields, DateTimeStyles.AllowLeadingWhite)) cursor.skipWhiteSpace();
  for (let field = 0; field < found.length; field++) found[field] = MISSING;
  if (!readSteps(cursor, plan.steps, found, fields)) return undefined;
  const end = cursor.position;
  if (!cursor.isAtEnd()) return fail(end, "the end of the text");
  if (!settleDate(fields)) return fail(end, "the same year and month wherever they stand");
  if (!settleTime(fields)) return fail(end, "an hour that fits AM or PM, and any other hour");
  const isTimeAlone = completeDate(fields);
  if (fields.calendar.hasLeapMonth && !isTimeAlone) adjustHebrew(fields, fields.hasDate);
  return momentOfFields(fields, isTimeAlone, end);
}

/** Gives whether the ways in which the text gave the year and the month agree. */
function settleDate(fields: Fields): boolean {
  const shortYear = found[Field.ShortYear];
  const namedMonth = found[Field.NamedMonth];
  fields.year = shortYear === MISSING ? found[Field.Year] : fullYear(fields.calendar, shortYear);
  fields.month = namedMonth === MISSING ? found[Field.Month] : namedMonth;
  fields.day = found[Field.Day];
  fields.weekday = found[Field.Weekday];
  // A month's name is all that .NET's `TimeOnly` notices of a date here.
  fields.hasDate = namedMonth !== MISSING;
  return agree(shortYear, found[Field.Year]) && agree(namedMonth, found[Field.Month]);
}

/** Gives whether the hours and the designator agree. */
function settleTime(fields: Fields): boolean {
  const hour = found[Field.Hour];
  const halfDayHour = found[Field.HalfDayHour];
  const meridiem = found[Field.Meridiem];
  fields.hour = halfDayHour === MISSING ? hour : (halfDayHour % 12) + (meridiem === AFTER_NOON ? 12 : 0);
  fields.minute = found[Field.Minute];
  fields.second = found[Field.Second];
  fields.fraction = found[Field.Fraction];
  if (halfDayHour === MISSING) return meridiem === MISSING || meridiem === halfOf(hour);
  return halfDayHour <= 12 && agree(hour, halfDayHour);
}

/** A missing hour is midnight. */
function halfOf(hour: number): number {
  return hour < 12 ? BEFORE_NOON : AFTER_NOON;
}

function agree(one: number, other: number): boolean {
  return one === MISSING || other === MISSING || one === other;
}
