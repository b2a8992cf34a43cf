// Writes a moment, or a JavaScript `Date`, by a format.

import { outOfRange } from "../../../ground/checks";
import type { DateData } from "../../../ground/culture-data";
import { misfit } from "../../../ground/errors";
import { hostZone, type Zone } from "../../../ground/intl/time-zone";
import { GREGORIAN } from "../../calendar/gregorian";
import { splitGregorian } from "../../calendar/gregorian-days";
import { INVARIANT_DATE_DATA } from "../../data/invariant";
import { Field } from "../field";
import { momentOfDate } from "../javascript-values";
import { offsetOf, toUniversal } from "../local-time";
import { hasDateAndTime, LOCAL, type Moment, TICKS_PER_MILLISECOND, WITH_OFFSET, weekdayOf } from "../moment";
import { setDate, setTime, setTimeOfDay, values } from "./current-values";
import { writeIsoDate } from "./fixed-formats";
import { type WritePlan, writePlan } from "./plan";
import { writeSteps } from "./steps";

/** The text of a moment. `zone` gives the offset of one that has none of its own. */
export function formatMoment(
  moment: Moment,
  format: string | null | undefined,
  data: DateData,
  zone: Zone = hostZone,
): string {
  const plan = writePlan(format ?? "", data, moment.kind);
  if (moment.days === 0 && !format && plan.calendar.firstDay > 0 && hasDateAndTime(moment.kind)) {
    return formatBareTime(moment, zone);
  }
  const shown = plan.isUniversal ? toUniversal(moment, zone) : moment;
  if (plan.fixedWriter !== undefined) return plan.fixedWriter(shown, zone);
  setFields(shown, plan, zone);
  return runPlan(plan);
}

/** With no format, .NET takes a value on the first day for a bare time, and shows it even if the calendar starts later. */
function formatBareTime(moment: Moment, zone: Zone): string {
  const pattern = moment.kind === WITH_OFFSET ? "yyyy-MM-ddTHH:mm:ss zzz" : "yyyy-MM-ddTHH:mm:ss";
  return formatMoment(moment, pattern, INVARIANT_DATE_DATA, zone);
}

/** The text of a `Date` in the host's zone. Its own fields serve where they can: asking for its offset is slow. */
export function formatHostDate(date: Date, format: string | null | undefined, data: DateData): string {
  const plan = writePlan(format ?? "", data, LOCAL);
  const year = date.getFullYear();
  // The first year is left out for its first day, which is special, and an invalid `Date` has no year.
  const isPlainYear = year > GREGORIAN.firstYear && year <= GREGORIAN.lastYear;
  if (!isPlainYear || !plan.calendar.isGregorian || plan.needsOffset || plan.isUniversal || plan.fixedWriter) {
    return formatMoment(momentOfDate(date), format, data);
  }
  setDate({ era: 1, year, month: date.getMonth() + 1, day: date.getDate() });
  values[Field.Weekday] = date.getDay();
  if (plan.needsTime) {
    const fraction = plan.needsFraction ? date.getMilliseconds() * TICKS_PER_MILLISECOND : 0;
    setTime(date.getHours(), date.getMinutes(), date.getSeconds(), fraction);
  }
  return runPlan(plan);
}

function setFields(moment: Moment, plan: WritePlan, zone: Zone): void {
  const { days } = moment;
  const { calendar } = plan;
  if (plan.needsDate) {
    if (days < calendar.firstDay || days > calendar.lastDay) throw outsideCalendar(moment, plan);
    // Called by its name, the usual calendar's function is compiled in place, and its result is never allocated.
    if (calendar.isGregorian) setDate(splitGregorian(days));
    else setDate(calendar.dateOn(days));
  }
  values[Field.Weekday] = weekdayOf(days);
  if (plan.needsTime) setTimeOfDay(moment.ticks);
  if (plan.needsOffset) {
    // One number that is no integer to the engine would slow every later use of `values`.
    const offset = offsetOf(moment, zone) | 0;
    values[Field.Offset] = offset;
    values[Field.OffsetOrTodays] = days === 0 && moment.kind !== WITH_OFFSET ? zone(Date.now()) | 0 : offset;
  }
}

function outsideCalendar(moment: Moment, { calendar, cultureName }: WritePlan): Error {
  return outOfRange("the date", `in the ${calendar.className} of "${cultureName}"`, writeIsoDate(moment.days));
}

function runPlan({ pattern, steps, fault }: WritePlan): string {
  if (fault !== undefined) throw misfit("format", pattern, fault.position, fault.text);
  return writeSteps(steps, values);
}
