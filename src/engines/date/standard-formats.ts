// The standard formats: the custom pattern behind each letter.

import type { DateData } from "../../ground/culture-data";
import { misfit } from "../../ground/errors";
import { INVARIANT_DATE_DATA } from "../data/invariant";
import { DATE_ONLY, hasDateAndTime, type MomentKind, TIME_ONLY, WITH_OFFSET } from "./moment";
import {
  type FixedWriter,
  writeRfc1123,
  writeRoundTrip,
  writeSortable,
  writeUniversalSortable,
} from "./writing/fixed-formats";

type PatternOf = (data: DateData) => string;

/** A letter's pattern for each type that has the letter. */
interface StandardFormat {
  dateAndTime: PatternOf;
  dateOnly?: PatternOf;
  timeOnly?: PatternOf;
  /** A format that is the same in every culture has a quicker writer for a date and a time. */
  invariantWriter?: FixedWriter;
}

const shortDate: PatternOf = (data) => data.lookUp("ShortDatePattern");
const longDate: PatternOf = (data) => data.lookUp("LongDatePattern");
const shortTime: PatternOf = (data) => data.lookUp("ShortTimePattern");
const longTime: PatternOf = (data) => data.lookUp("LongTimePattern");
const monthDay: PatternOf = (data) => data.lookUp("MonthDayPattern");
const yearMonth: PatternOf = (data) => data.lookUp("YearMonthPattern");
/** A culture has a full pattern of its own only once one is set. */
const full: PatternOf = (data) => data.lookUp("FullDateTimePattern") ?? `${longDate(data)} ${longTime(data)}`;

const MONTH_DAY: StandardFormat = { dateAndTime: monthDay, dateOnly: monthDay };
const YEAR_MONTH: StandardFormat = { dateAndTime: yearMonth, dateOnly: yearMonth };

const ROUND_TRIP: StandardFormat = {
  dateAndTime: () => "yyyy'-'MM'-'dd'T'HH':'mm':'ss.fffffffK",
  dateOnly: () => "yyyy'-'MM'-'dd",
  timeOnly: () => "HH':'mm':'ss.fffffff",
  invariantWriter: writeRoundTrip,
};

const RFC_1123: StandardFormat = {
  dateAndTime: () => "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'",
  dateOnly: () => "ddd, dd MMM yyyy",
  timeOnly: () => "HH':'mm':'ss",
  invariantWriter: writeRfc1123,
};

/** In the order in which .NET lists a culture's patterns. */
const STANDARD_FORMATS: Record<string, StandardFormat | undefined> = {
  d: { dateAndTime: shortDate, dateOnly: shortDate },
  D: { dateAndTime: longDate, dateOnly: longDate },
  f: { dateAndTime: (data) => `${longDate(data)} ${shortTime(data)}` },
  F: { dateAndTime: full },
  g: { dateAndTime: (data) => `${shortDate(data)} ${shortTime(data)}` },
  G: { dateAndTime: (data) => `${shortDate(data)} ${longTime(data)}` },
  m: MONTH_DAY,
  M: MONTH_DAY,
  o: ROUND_TRIP,
  O: ROUND_TRIP,
  r: RFC_1123,
  R: RFC_1123,
  s: { dateAndTime: () => "yyyy'-'MM'-'dd'T'HH':'mm':'ss", invariantWriter: writeSortable },
  t: { dateAndTime: shortTime, timeOnly: shortTime },
  T: { dateAndTime: longTime, timeOnly: longTime },
  u: { dateAndTime: () => "yyyy'-'MM'-'dd HH':'mm':'ss'Z'", invariantWriter: writeUniversalSortable },
  U: { dateAndTime: full },
  y: YEAR_MONTH,
  Y: YEAR_MONTH,
};

function standardFormat(format: string): StandardFormat | undefined {
  return format.length === 1 ? STANDARD_FORMATS[format] : undefined;
}

function patternFor(letter: string, kind: MomentKind): PatternOf | undefined {
  const format = standardFormat(letter);
  if (kind === DATE_ONLY) return format?.dateOnly;
  if (kind === TIME_ONLY) return format?.timeOnly;
  return kind === WITH_OFFSET && letter === "U" ? undefined : format?.dateAndTime;
}

/** The standard formats that a kind of value has. */
export function standardLetters(kind: MomentKind): string {
  return Object.keys(STANDARD_FORMATS)
    .filter((letter) => patternFor(letter, kind))
    .join("");
}

/** Whether a format is a standard one that is the same in every culture. */
export function isInvariantFormat(format: string): boolean {
  return standardFormat(format)?.invariantWriter !== undefined;
}

export function fixedWriterOf(format: string, kind: MomentKind): FixedWriter | undefined {
  const standard = standardFormat(format);
  return hasDateAndTime(kind) || standard === ROUND_TRIP ? standard?.invariantWriter : undefined;
}

/** Whether a format stands for a time in UTC. `R` and `u` say so in their text, yet .NET leaves a `DateTime` as it is. */
export function isUniversalFormat(format: string, kind: MomentKind): boolean {
  const saysUtc = format === "r" || format === "R" || format === "u";
  return format === "U" || (saysUtc && kind === WITH_OFFSET);
}

/** The data that a format uses in a culture. */
export function dataFor(format: string, culture: DateData): DateData {
  if (isInvariantFormat(format)) return INVARIANT_DATE_DATA;
  return format === "U" ? culture.gregorian() : culture;
}

/** The custom pattern behind a standard letter. */
export function standardPattern(letter: string, data: DateData, kind: MomentKind): string {
  const patternOf = patternFor(letter, kind);
  if (patternOf) return patternOf(data);
  throw misfit("format", letter, 0, `one of ${standardLetters(kind)}, or % before a lone custom specifier`);
}
