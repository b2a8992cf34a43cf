import type { DateData } from "../culture/types";
import { DATE_ONLY, TIME_ONLY, WITH_OFFSET } from "./moment";

const ISO_DATE = "yyyy'-'MM'-'dd";
const ISO_TIME = "HH':'mm':'ss";
const RFC_DATE = "ddd, dd MMM yyyy";

/** The standard formats that each kind of value has. */
export function standardLetters(kind: number): string {
  if (kind === DATE_ONLY) return "dDmMoOrRyY";
  return kind === TIME_ONLY ? "oOrRtT" : `dDfFgGmMoOrRstTu${kind === WITH_OFFSET ? "" : "U"}yY`;
}

/** Whether a standard format is the same in every culture. */
export function isInvariantFormat(format: string): boolean {
  return /^[oOrRsu]$/.test(format);
}

/** The custom pattern behind a valid standard letter. */
export function standardPattern(letter: string, { get }: DateData, kind: number): string {
  const date = () => get(/[dgG]/.test(letter) ? "ShortDatePattern" : "LongDatePattern");
  const time = () => get(/[tfg]/.test(letter) ? "ShortTimePattern" : "LongTimePattern");
  const pick = (dateOnly: string, between: string, timeOnly: string, end: string) =>
    kind === DATE_ONLY ? dateOnly : kind === TIME_ONLY ? timeOnly : dateOnly + between + timeOnly + end;
  if (letter === "s") return pick(ISO_DATE, "'T'", ISO_TIME, "");
  if (letter === "u") return pick(ISO_DATE, " ", ISO_TIME, "'Z'");
  switch (letter.toLowerCase()) {
    case "d":
      return date();
    case "t":
      return time();
    case "m":
      return get("MonthDayPattern");
    case "y":
      return get("YearMonthPattern");
    case "o":
      return pick(ISO_DATE, "'T'", ISO_TIME + ".fffffff", "K");
    case "r":
      return pick(RFC_DATE, " ", ISO_TIME, " 'GMT'");
  }
  // A culture has a full pattern of its own only once one is set.
  return (/[FU]/.test(letter) ? get("FullDateTimePattern") : undefined) ?? `${date()} ${time()}`;
}
