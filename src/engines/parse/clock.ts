// The numbers of a Gregorian date and of a time of day, as a text gave them. Each gives `MISSING` if there is no such one.

import { gregorianMonthStart } from "../calendar/gregorian-days";
import { MISSING } from "./missing";

const SHORTEST_MONTH = 28;

export function gregorianDayOf(year: number, month: number, day: number): number {
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return MISSING;
  const days = gregorianMonthStart(year, month) + day - 1;
  return day <= SHORTEST_MONTH || days < gregorianMonthStart(year, month + 1) ? days : MISSING;
}

export function secondOfDay(hour: number, minute: number, second: number): number {
  return hour > 23 || minute > 59 || second > 59 ? MISSING : (hour * 60 + minute) * 60 + second;
}
