// The fields of a date format as options of `Intl.DateTimeFormat`, and whether Intl then shows those very fields.

import { LITERAL, type PatternPart, type ResolvedPattern } from "../../engines/date/pattern";
import { MALFORMED } from "../../engines/date/tokens";
import type { CalendarSystem } from "../../ground/calendar-system";
import { misfit } from "../../ground/errors";
import { attempt, partOf } from "../../ground/intl/formatters";
import { inexpressible, intlFormatter } from "./intl";

export type DateOptions = Record<string, string | number | undefined>;

/** What a format shows. */
export interface WantedFields {
  options: DateOptions;
  /** The types of the parts that `formatToParts` must give. */
  types: string[];
}

interface IntlField {
  type: string;
  options: DateOptions;
}

const digits = (repeats: number) => (repeats > 1 ? "2-digit" : "numeric");
const width = (repeats: number) => (repeats > 3 ? "long" : "short");

/** Most options have the name of the part that they ask for. */
function field(type: string, value: string): IntlField {
  return { type, options: { [type]: value } };
}

function hour(repeats: number, hourCycle: string): IntlField {
  return { type: "hour", options: { hour: digits(repeats), hourCycle } };
}

function fraction(repeats: number): IntlField {
  return { type: "fractionalSecond", options: { fractionalSecondDigits: repeats } };
}

const FIELDS: Record<string, (repeats: number, calendar: CalendarSystem) => IntlField> = {
  g: () => field("era", "short"),
  y: (repeats, { countsReignYears }) => field("year", repeats > 2 || countsReignYears ? "numeric" : "2-digit"),
  M: (repeats) => field("month", repeats > 2 ? width(repeats) : digits(repeats)),
  d: (repeats) => (repeats > 2 ? field("weekday", width(repeats)) : field("day", digits(repeats))),
  h: (repeats) => hour(repeats, "h12"),
  H: (repeats) => hour(repeats, "h23"),
  m: (repeats) => field("minute", digits(repeats)),
  s: (repeats) => field("second", digits(repeats)),
  f: fraction,
  F: fraction,
  // AM and PM come with a clock of twelve hours, and no option asks for them alone.
  t: () => ({ type: "dayPeriod", options: {} }),
  z: (repeats) => field("timeZoneName", repeats > 1 ? "longOffset" : "shortOffset"),
  K: () => field("timeZoneName", "longOffset"),
};

function checkPart({ specifier, repeats, text, position }: PatternPart, pattern: string, format: string): void {
  if (specifier === MALFORMED) throw misfit("format", pattern, position, text);
  if (specifier === LITERAL && /\d/.test(text)) throw inexpressible(format, "it has digits as literal text");
  if (/f/i.test(specifier) && repeats > 3) throw inexpressible(format, "Intl has at most 3 fraction digits");
}

export function wantedFields({ parts, pattern, data }: ResolvedPattern, format: string): WantedFields {
  let options: DateOptions = {};
  const types: string[] = [];
  for (const part of parts) {
    checkPart(part, pattern, format);
    if (part.specifier === LITERAL) continue;
    const { type, options: own } = FIELDS[part.specifier](part.repeats, data.calendar());
    if (types.indexOf(type) >= 0) throw inexpressible(format, `it has the ${type} twice`);
    types.push(type);
    options = { ...options, ...own };
  }
  if (Object.keys(options).length === 0) throw inexpressible(format, "it has no field that Intl can show alone");
  return { options, types };
}

/** 2024-03-05T15:04:05Z. Its hour tells the two clocks apart. */
const SAMPLE = 1_709_651_045_000;

/** Intl adds an era or AM and PM where a year or an hour would be unclear without. They add no digit. */
const HARMLESS_PARTS = ["literal", "era", "dayPeriod"];

/**
 * How Intl's text under `options` differs from the wanted fields, if it does. Intl takes options as hints: it drops
 * some fields, and fills in others. A runtime that cannot show its parts is trusted.
 */
export function differenceFrom(wanted: WantedFields, options: DateOptions, culture: string): string | undefined {
  const sampled = { ...options, timeZone: "UTC" };
  const parts = attempt(() => intlFormatter("DateTimeFormat", culture, sampled).formatToParts(SAMPLE));
  if (!parts) return undefined;
  const shown = parts.map((part) => part.type);
  const [missing] = wanted.types.filter((type) => shown.indexOf(type) < 0);
  if (missing) return `Intl leaves out the ${missing} beside the other fields`;
  const [added] = shown.filter((type) => wanted.types.concat(HARMLESS_PARTS).indexOf(type) < 0);
  if (added) return `Intl adds the ${added}`;

  const { hourCycle, year } = wanted.options;
  if (hourCycle && (partOf(parts, "hour") === "15") !== (hourCycle === "h23")) return "Intl uses the other clock";
  if (year === "2-digit" && /\d{3}/.test(partOf(parts, "year") ?? "")) return "Intl writes the whole year";
  return undefined;
}
