// Ported code often clones a format info, changes it and uses it once. Clones that were changed alike share their data,
// and with it the formats that are compiled for it.
import { changedDates, type DateChanges } from "../../engines/data/changed-dates";
import type { CalendarSystem } from "../../ground/calendar-system";
import { changedData } from "../../ground/changed-data";
import type { DateData, NumberData, NumberProperties } from "../../ground/culture-data";
import { planCache, planOf } from "../../ground/plans";

type Changes = Record<string, unknown>;

interface Variant<Data> {
  changes: Changes;
  data: Data;
}

/** A culture keeps so many, the latest first. To search a short list is several times as quick as to build a key. */
const MOST_VARIANTS = 32;

const NUMBER_VARIANTS = /* @__PURE__ */ planCache<NumberData, Variant<NumberData>[]>("number variants", () => []);
const DATE_VARIANTS = /* @__PURE__ */ planCache<DateData, Variant<DateData>[]>("date variants", () => []);

export function numberVariant(original: NumberData, changes: Partial<NumberProperties>): NumberData {
  const variants = planOf(NUMBER_VARIANTS, original, "");
  for (const known of variants) {
    if (areAlike(known.changes, changes)) return known.data;
  }
  return keep(variants, changes, changedData(original, changes));
}

export function dateVariant(original: DateData, calendar: CalendarSystem, changes: DateChanges): DateData {
  const variants = planOf(DATE_VARIANTS, original, "");
  for (const known of variants) {
    if (known.data.calendar() === calendar && areAlike(known.changes, changes)) return known.data;
  }
  return keep(variants, changes, changedDates(original, calendar, changes));
}

function keep<Data>(variants: Variant<Data>[], changes: Changes, data: Data): Data {
  if (variants.unshift({ changes, data }) > MOST_VARIANTS) variants.pop();
  return data;
}

function areAlike(one: Changes, other: Changes): boolean {
  const properties = Object.keys(one);
  for (const property of properties) {
    if (!isSameValue(one[property], other[property])) return false;
  }
  return properties.length === Object.keys(other).length;
}

/** A list is copied when it is set, so it is compared by its items. */
function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === "object" && JSON.stringify(one) === JSON.stringify(other));
}
