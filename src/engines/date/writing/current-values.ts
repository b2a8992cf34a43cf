// Splits a value into the fields that steps write.

import type { CalendarDate } from "../../../ground/calendar-system";
import { createFieldValues, Field, type FieldValues } from "../field";
import { splitTime } from "../moment";

/** The fields of the value that is being written. One array serves every call, since no call can interrupt another. */
export const values: FieldValues = /* @__PURE__ */ createFieldValues(0);

export function setDate({ era, year, month, day }: CalendarDate): void {
  values[Field.Era] = era;
  values[Field.Year] = year;
  values[Field.ShortYear] = year % 100;
  values[Field.Month] = month;
  values[Field.Day] = day;
}

export function setTime(hour: number, minute: number, second: number, fraction: number): void {
  values[Field.Hour] = hour;
  values[Field.HalfDayHour] = ((hour + 11) % 12) + 1;
  values[Field.Meridiem] = (hour / 12) | 0;
  values[Field.Minute] = minute;
  values[Field.Second] = second;
  values[Field.Fraction] = fraction;
}

/** `ticks` are less than a day's. */
export function setTimeOfDay(ticks: number): void {
  const { hour, minute, second, fraction } = splitTime(ticks);
  setTime(hour, minute, second, fraction);
}
