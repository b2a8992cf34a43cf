// The static members of DateTime, which its class declares and documents.

import { GREGORIAN } from "../../engines/calendar/gregorian";
import { daysInGregorianMonth } from "../../engines/calendar/gregorian-days";
import { momentOfDate } from "../../engines/date/javascript-values";
import { toHostTime } from "../../engines/date/local-time";
import { createMoment, LOCAL, type Moment, momentAt, TICKS_PER_DAY, UNSPECIFIED, UTC } from "../../engines/date/moment";
import { LAST_DAY } from "../../ground/calendar-system";
import { checkRange } from "../../ground/checks";
import { DateTimeStyles } from "../../ground/enums";
import { parseDate, parseDateExactly } from "../parsing/date";
import { checkDate, momentOf } from "./arguments";
import { constant, withStatics } from "./construction";
import { checkKind, DateTimeWithoutStatics, dateTimeOf } from "./date-time";
import { areEqual } from "./equality";
import { momentOfBinary, momentOfFileTime, momentOfOleDate } from "./foreign-clocks";
import { compareValues } from "./moment-value";
import { momentOfExactText, momentOfText } from "./parse-or-throw";

const minValue = /* @__PURE__ */ constant(() => dateTimeOf(createMoment(0, 0, UNSPECIFIED)));
const maxValue = /* @__PURE__ */ constant(() => dateTimeOf(createMoment(LAST_DAY, TICKS_PER_DAY - 1, UNSPECIFIED)));
const unixEpoch = /* @__PURE__ */ constant(() => dateTimeOf(momentAt(0, 0, UTC)));

const STATICS: Omit<typeof DateTimeWithoutStatics, "prototype"> = {
  Parse(text, provider, styles) {
    return dateTimeOf(momentOfText("DateTime", UNSPECIFIED, text, provider, styles));
  },

  TryParse(text, provider, styles) {
    const moment = parseDate(text, provider, styles ?? DateTimeStyles.None, UNSPECIFIED);
    return moment && dateTimeOf(moment);
  },

  ParseExact(text, format, provider, styles) {
    return dateTimeOf(momentOfExactText("DateTime", UNSPECIFIED, text, format, provider, styles));
  },

  TryParseExact(text, format, provider, styles) {
    const moment = parseDateExactly(text, format, provider, styles ?? DateTimeStyles.None, UNSPECIFIED);
    return moment && dateTimeOf(moment);
  },

  get MinValue() {
    return minValue();
  },

  get MaxValue() {
    return maxValue();
  },

  get UnixEpoch() {
    return unixEpoch();
  },

  get UtcNow() {
    return dateTimeOf(momentAt(Date.now(), 0, UTC));
  },

  get Now() {
    return dateTimeOf(localNow());
  },

  get Today() {
    return dateTimeOf(createMoment(localNow().days, 0, LOCAL));
  },

  fromDate(date) {
    return dateTimeOf(momentOfDate(checkDate(date)));
  },

  FromOADate(value) {
    return dateTimeOf(momentOfOleDate(value));
  },

  FromFileTime(fileTime) {
    return dateTimeOf(momentOfFileTime(fileTime)).ToLocalTime();
  },

  FromFileTimeUtc(fileTime) {
    return dateTimeOf(momentOfFileTime(fileTime));
  },

  FromBinary(value) {
    return dateTimeOf(momentOfBinary(value));
  },

  SpecifyKind(value, kind) {
    const { days, ticks } = momentOf(value);
    return dateTimeOf(createMoment(days, ticks, checkKind(kind)));
  },

  DaysInMonth(year, month) {
    return daysInGregorianMonth(checkYear(year), checkRange("month", month, 1, 12));
  },

  IsLeapYear(year) {
    return daysInGregorianMonth(checkYear(year), 2) === 29;
  },

  Compare(left, right) {
    return compareValues("DateTime", left, right);
  },

  Equals(left, right) {
    return areEqual("DateTime", left, right);
  },
};

function localNow(): Moment {
  return toHostTime(momentAt(Date.now(), 0, UTC));
}

function checkYear(year: number): number {
  return checkRange("year", year, GREGORIAN.firstYear, GREGORIAN.lastYear);
}

export function completeDateTime(): typeof DateTimeWithoutStatics {
  return withStatics(DateTimeWithoutStatics, STATICS);
}
