// Dates and times in ISO 8601, with no pattern and no culture.

import { FRACTION_DIGITS } from "../../engines/date/field";
import { type Moment, splitTime } from "../../engines/date/moment";
import { trimmedFractionText } from "../../engines/date/writing/digits";
import { writeIsoDate, writeSortable } from "../../engines/date/writing/fixed-formats";

/** Eleven years of days. Each day has one slot, and takes it from any other day that had it. */
const SLOTS = 4096;
let recent: { days: number[]; texts: (string | undefined)[] } | undefined;

/**
 * "2024-03-05". Every value with a date holds this text, and most programs' dates lie close together, so it is kept.
 * That starts with a day's second use: where dates lie far apart, keeping each text costs more than writing it.
 */
export function dateText(days: number): string {
  const slot = days & (SLOTS - 1);
  const known = recent?.days[slot] === days ? recent.texts[slot] : undefined;
  return known ?? writeDateText(days, slot);
}

function writeDateText(days: number, slot: number): string {
  recent ??= { days: new Array(SLOTS), texts: new Array(SLOTS) };
  const text = writeIsoDate(days);
  recent.texts[slot] = recent.days[slot] === days ? text : undefined;
  recent.days[slot] = days;
  return text;
}

/** "2024-03-05T15:04:05" or "2024-03-05T15:04:05.12". */
export function dateAndTimeText(moment: Moment): string {
  const { fraction } = splitTime(moment.ticks);
  return writeSortable(moment) + (fraction === 0 ? "" : `.${trimmedFractionText(fraction, FRACTION_DIGITS)}`);
}
