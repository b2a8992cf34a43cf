// What each letter of a date pattern stands for. Writing and reading both go by this table.

import { forParsing } from "../../../cultures/parsing-data";
import { splitGregorian } from "../../../engines/calendar";
import { TICKS_PER_MILLISECOND } from "../../../engines/date";
import { padWithZeros } from "../../../ground/text";
import {
  ABBREVIATED,
  designator,
  designatorOrNoon,
  eraName,
  monthName,
  NARROW,
  periodOfDay,
  quarterName,
  quarterOf,
  WIDE,
  weekdayName,
} from "./names";
import { type DateToken, hasGregorianMonths, hourOf, type Shown } from "./shown";
import { placeInWeek, weekOfMonth, weekOfYear, yearOfWeek, yearStart } from "./weeks";
import { genericName, isoOffset, isoOffsetOrZ, localizedOffset, mailOffset, specificName, zoneLocation } from "./zones";

/** What a field tells of a value. */
export type Unit = "era" | "year" | "month" | "day" | "hour" | "minute" | "second" | "fraction" | "zone";

export const isDateUnit = (unit: Unit): boolean => ["era", "year", "month", "day"].includes(unit);

export interface LdmlField {
  unit: Unit;
  /** The number that it writes, padded to the count of its letters. */
  number?(shown: Shown): number;
  /** The text that it writes instead, where it has no number or the count asks for a name. */
  text?(count: number, shown: Shown): string;
  /** Every name that is read for it, whatever its count. */
  spellings?(shown: Shown): string[];
  /** The most digits that it takes from a text in which another field follows at once. */
  mostDigits?: number;
  /** The counts that it has, if not all. */
  counts?: number[];
  /** A field that would need others to make a date of, such as a week's number, is not read. */
  isWriteOnly?: boolean;
}

const TICKS_PER_SECOND = 1000 * TICKS_PER_MILLISECOND;
const TICKS_DIGITS = 7;
/** The Julian day number of 0001-01-01. */
const FIRST_JULIAN_DAY = 1_721_426;

const secondsOf = ({ moment }: Shown) => Math.floor(moment.ticks / TICKS_PER_SECOND);

const bothWidths = (name: (count: number) => string) => [name(ABBREVIATED), name(WIDE)];

const month = (isBesideDay: boolean): LdmlField => ({
  unit: "month",
  number: ({ date }) => date.month,
  text: (count, shown) => monthName(count, shown, isBesideDay),
  spellings: (shown) => [true, false].flatMap((form) => bothWidths((count) => monthName(count, shown, form))),
  mostDigits: 2,
});

const quarter: LdmlField = {
  unit: "month",
  number: quarterOf,
  text: quarterName,
  spellings: (shown) => bothWidths((count) => quarterName(count, shown)),
  mostDigits: 2,
};

const weekday: LdmlField = {
  unit: "day",
  text: weekdayName,
  spellings: (shown) => bothWidths((count) => weekdayName(count, shown)),
};

const numberedWeekday: LdmlField = {
  ...weekday,
  number: ({ moment, data }) => placeInWeek(moment.days, data) + 1,
  mostDigits: 2,
};

const period = (name: (count: number, shown: Shown) => string): LdmlField => ({
  unit: "hour",
  text: name,
  spellings: (shown) => [
    designator(ABBREVIATED, shown),
    hourOf(shown) < 12 ? "AM" : "PM",
    ...bothWidths((count) => name(count, { ...shown, isOnTheHour: false })),
  ],
});

const twoDigits = (unit: Unit, number: (shown: Shown) => number): LdmlField => ({ unit, number, mostDigits: 2 });

const zone = (text: LdmlField["text"], counts?: number[]): LdmlField => ({ unit: "zone", text, counts });

/** Where a calendar only renumbers the Gregorian years, ICU's extended year is the Gregorian one. */
function extendedYear({ moment, date, data }: Shown): number {
  return hasGregorianMonths(data.calendar()) ? splitGregorian(moment.days).year : date.year;
}

function fraction(count: number, { moment }: Shown): string {
  return padWithZeros(moment.ticks % TICKS_PER_SECOND, TICKS_DIGITS)
    .padEnd(count, "0")
    .slice(0, count);
}

function createFields(): Record<string, LdmlField | undefined> {
  return {
    G: {
      unit: "era",
      text: eraName,
      spellings: (shown) => [
        ...bothWidths((count) => eraName(count, shown)),
        forParsing(shown.data).lookUp("AbbreviatedEraNames")[shown.date.era - 1] ?? eraName(ABBREVIATED, shown),
      ],
    },
    y: { unit: "year", number: ({ date }) => date.year, mostDigits: 4 },
    Y: { unit: "year", number: yearOfWeek, isWriteOnly: true },
    u: { unit: "year", number: extendedYear, mostDigits: 4 },
    Q: quarter,
    q: quarter,
    M: month(true),
    L: month(false),
    w: { unit: "day", number: weekOfYear, isWriteOnly: true },
    W: { unit: "day", number: weekOfMonth, isWriteOnly: true },
    d: twoDigits("day", ({ date }) => date.day),
    D: {
      unit: "day",
      number: ({ moment, data }) => moment.days - yearStart(moment.days, data.calendar()) + 1,
      mostDigits: 3,
    },
    F: twoDigits("day", ({ date }) => Math.ceil(date.day / 7)),
    g: { unit: "day", number: ({ moment }) => moment.days + FIRST_JULIAN_DAY, isWriteOnly: true },
    E: weekday,
    e: numberedWeekday,
    c: numberedWeekday,
    a: period(designator),
    b: period(designatorOrNoon),
    B: period(periodOfDay),
    h: twoDigits("hour", (shown) => hourOf(shown) % 12 || 12),
    H: twoDigits("hour", hourOf),
    K: twoDigits("hour", (shown) => hourOf(shown) % 12),
    k: twoDigits("hour", (shown) => hourOf(shown) || 24),
    m: twoDigits("minute", (shown) => Math.floor(secondsOf(shown) / 60) % 60),
    s: twoDigits("second", (shown) => secondsOf(shown) % 60),
    S: { unit: "fraction", text: fraction },
    A: {
      unit: "fraction",
      number: ({ moment }) => Math.floor(moment.ticks / TICKS_PER_MILLISECOND),
      isWriteOnly: true,
    },
    z: zone(specificName),
    Z: zone(mailOffset),
    O: zone(localizedOffset, [1, 4]),
    v: zone(genericName, [1, 4]),
    V: zone(zoneLocation, [2, 3, 4]),
    X: zone(isoOffsetOrZ, [1, 2, 3, 4, 5]),
    x: zone(isoOffset, [1, 2, 3, 4, 5]),
  };
}

export const FIELDS = /* @__PURE__ */ createFields();

/** For a token that is known to be a field. */
export function fieldOf({ symbol }: DateToken): LdmlField {
  return FIELDS[symbol] as LdmlField;
}

/** Whether a token is written as its field's number. A month with more letters than any name takes is a number again. */
export function isNumeric(token: DateToken): boolean {
  const { number, text, unit } = fieldOf(token);
  const count = token.text.length;
  if (!number || token.intlName) return false;
  return !text || count < ABBREVIATED || (unit === "month" && count > NARROW && !/q/i.test(token.symbol));
}

export function writeField(token: DateToken, shown: Shown): string {
  const { number, text } = fieldOf(token);
  const count = token.text.length;
  if (!number || !isNumeric(token)) return token.intlName?.(shown) ?? text?.(count, shown) ?? "";
  if (token.text === "yy" || token.text === "YY") return padWithZeros(number(shown) % 100, 2);
  // A weekday that stands alone is never padded.
  return padWithZeros(number(shown), token.symbol === "c" ? 1 : count);
}
