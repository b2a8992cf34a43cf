// Dates and times in ISO 8601, with no pattern and no culture.

import { trimmedFractionText } from "../../engines/date/digits";
import { FRACTION_DIGITS } from "../../engines/date/field";
import { writeIsoDate, writeSortable } from "../../engines/date/invariant-formats";
import { type Moment, splitTime } from "../../engines/date/moment";

/** Eleven years of days. Each day has one slot, and takes it from any other day that had it. */
const SLOTS = 4096;
let recentDays: number[] | undefined;
let recentTexts: string[] | undefined;

/** "2024-03-05". Every value with a date holds this text, and a program's dates lie close together, so it is kept. */
export function dateText(days: number): string {
  const slot = days & (SLOTS - 1);
  return recentDays?.[slot] === days ? (recentTexts as string[])[slot] : keepDateText(days, slot);
}

function keepDateText(days: number, slot: number): string {
  recentDays ??= new Array(SLOTS);
  recentTexts ??= new Array(SLOTS);
  recentDays[slot] = days;
  recentTexts[slot] = writeIsoDate(days);
  return recentTexts[slot];
}

/** "2024-03-05T15:04:05" or "2024-03-05T15:04:05.12". */
export function dateAndTimeText(moment: Moment): string {
  const { fraction } = splitTime(moment.ticks);
  return writeSortable(moment) + (fraction === 0 ? "" : `.${trimmedFractionText(fraction, FRACTION_DIGITS)}`);
}
