// All that free-form parsing knows of a culture. A text keeps its first meaning, so the order of the steps is .NET's.

import type { CalendarSystem } from "../../../ground/calendar-system";
import type { DateData } from "../../../ground/culture-data";
import { languageOf } from "../../../ground/culture-name";
import { planCache, planOf } from "../../../ground/plans";
import { abbreviatedGenitives, followsFramework } from "../../../ground/runtime";
import { trim } from "../../../ground/trim";
import { withEras } from "../../calendar/eras";
import { JAPANESE, TAIWAN } from "../../calendar/optional";
import { ERA_NAMES } from "../../calendar/tables/calendar-eras";
import { changedDates } from "../../data/changed-dates";
import { INVARIANT_DATES } from "../../data/tables/invariant-dates";
import { AFTER_NOON, BEFORE_NOON } from "../fields";
import { MISSING } from "../missing";
import { type FieldOrders, fieldOrdersOf } from "./field-orders";
import { patternWordsOf } from "./pattern-words";
import { type Role, type Separator, type Unit, type WordMeaning, WordTable } from "./word-table";

export interface Vocabulary {
  calendar: CalendarSystem;
  words: WordTable;
  orders: FieldOrders;
  /** Whether a month's name can start with a digit, so that names must be tried before numbers. */
  hasNamesWithDigits: boolean;
  /** Whether "-" and "T" between digits mean what they do in ISO 8601. They do unless a changed culture says otherwise. */
  hasPlainIsoMarks: boolean;
  /** The half of the day that the culture marks by writing nothing, or `MISSING`. */
  unmarkedHalf: number;
  /** Whether dates and times have the same separator, as in Finnish. */
  sharesSeparator: boolean;
  /** The code of the date separator, if it is one mark that can only be that. Otherwise `MISSING`. */
  dateMark: number;
  /** The same for the colon of a time. */
  timeMark: number;
  /** Whether the culture has the rules of .NET Framework. */
  isFramework: boolean;
  /** .NET Framework skips no right-to-left mark. We still do where the culture's own short date has one. */
  skipsDirectionMarks: boolean;
}

const PLAIN_MARK = /^[./:]$/;
const FILLER: WordMeaning = { role: "filler" };
/** The longest list of names is that of the months. */
const MOST_NAMES = 13;
/** Meiji, Taisho, Showa, Heisei and Reiwa. */
const JAPANESE_ERA_INITIALS = ["M", "T", "S", "H", "R"];

type Suffixes = Record<string, Unit>;
/** Every culture knows the Chinese and Japanese suffixes, and the Korean ones of a date. */
const COMMON_SUFFIXES: Suffixes = {
  年: "year",
  년: "year",
  月: "month",
  월: "month",
  日: "day",
  일: "day",
  時: "hour",
  时: "hour",
  分: "minute",
  秒: "second",
};
const KOREAN_SUFFIXES: Suffixes = { 시: "hour", 분: "minute", 초: "second" };
const CANADIAN_FRENCH_SUFFIXES: Suffixes = { h: "hour", min: "minute", s: "second" };

const VOCABULARIES = /* @__PURE__ */ planCache("free-form vocabulary", (_format: string, data: DateData) =>
  collect(data),
);

export function vocabularyOf(data: DateData): Vocabulary {
  return planOf(VOCABULARIES, data, "");
}

function collect(data: DateData): Vocabulary {
  const words = new WordTable(data.cultureName, data.calendar().firstYearName !== undefined);
  addTimeMarks(words, data);
  addDateMarks(words, data);
  addOwnNames(words, data);
  addLocalEras(words, data);
  addEnglish(words, data);
  const hasNamesWithDigits = monthListsOf(data).some((names) => names.some(startsWithNumber));
  const dateSeparator = data.lookUp("DateSeparator");
  const sharesSeparator = dateSeparator === data.lookUp("TimeSeparator");
  const plainCode = (mark: string, meaning: Separator) =>
    !sharesSeparator && PLAIN_MARK.test(mark) && words.soleSeparator(mark) === meaning ? mark.charCodeAt(0) : MISSING;
  const isFramework = followsFramework(data);
  return {
    calendar: data.calendar(),
    words,
    orders: fieldOrdersOf(data),
    hasNamesWithDigits,
    hasPlainIsoMarks:
      !hasNamesWithDigits && words.soleSeparator("-") === "hyphen" && words.soleSeparator("T") === "iso",
    unmarkedHalf: unmarkedHalfOf(data),
    sharesSeparator,
    dateMark: plainCode(dateSeparator, "date"),
    timeMark: plainCode(":", "time"),
    isFramework,
    skipsDirectionMarks: !isFramework || /\u200f/.test(data.lookUp("ShortDatePattern") + dateSeparator),
  };
}

function monthListsOf(data: DateData): string[][] {
  const { lookUp } = data;
  return [
    lookUp("MonthNames"),
    lookUp("AbbreviatedMonthNames"),
    lookUp("MonthGenitiveNames"),
    abbreviatedGenitives(data),
  ];
}

const MONTH_SIGNS = ["月", "월", "' 月'"];

/** A name such as "3月" does not count: it is read as a number and a suffix. */
function startsWithNumber(name: string): boolean {
  const afterDigits = name.replace(/^\d+/, "");
  return afterDigits !== name && afterDigits !== "" && MONTH_SIGNS.indexOf(afterDigits) < 0;
}

function unmarkedHalfOf({ lookUp }: DateData): number {
  const marksMorning = lookUp("AMDesignator") !== "";
  const marksAfternoon = lookUp("PMDesignator") !== "";
  if (marksMorning === marksAfternoon) return MISSING;
  return marksMorning ? AFTER_NOON : BEFORE_NOON;
}

/** Adds the first name of each list, then the second of each, and so on. Weekdays count from 0, and the others from 1. */
function addNames(words: WordTable, role: Role, lists: string[][], switchesTo?: DateData): void {
  const firstValue = role === "weekday" ? 0 : 1;
  for (let index = 0; index < MOST_NAMES; index++) {
    for (const names of lists) words.add(names[index] ?? "", { role, value: firstValue + index, switchesTo });
  }
}

function addMeridiems(words: WordTable, morning: string, afternoon: string): void {
  words.add(morning, { role: "meridiem", separator: "meridiem", value: BEFORE_NOON });
  words.add(afternoon, { role: "meridiem", separator: "meridiem", value: AFTER_NOON });
}

function addSuffixes(words: WordTable, suffixes: Suffixes): void {
  for (const suffix of Object.keys(suffixes)) words.add(suffix, { separator: suffixes[suffix] });
}

function addTimeMarks(words: WordTable, data: DateData): void {
  const timeSeparator = trim(data.lookUp("TimeSeparator"));
  if (timeSeparator !== ",") words.add(",", FILLER);
  if (timeSeparator !== ".") words.add(".", FILLER);
  const isHourSuffix = /^[時时시]$/.test(timeSeparator);
  if (!isHourSuffix) words.add(timeSeparator, { separator: "time" });
  if (data.cultureName === "fr-CA") addSuffixes(words, CANADIAN_FRENCH_SUFFIXES);

  const morning = data.lookUp("AMDesignator");
  const afternoon = data.lookUp("PMDesignator");
  addMeridiems(words, morning, afternoon);
  // Albanian times have had a dot before the designator.
  if (languageOf(data.cultureName) === "sq") addMeridiems(words, `.${morning}`, `.${afternoon}`);

  addSuffixes(words, COMMON_SUFFIXES);
  if (languageOf(data.cultureName) === "ko") addSuffixes(words, KOREAN_SUFFIXES);
}

function addDateMarks(words: WordTable, data: DateData): void {
  const { firstYearName } = data.calendar();
  if (firstYearName !== undefined) {
    words.add(firstYearName, { role: "firstYear" });
    words.add("(", FILLER);
    words.add(")", FILLER);
  }
  // Kyrgyz dates have hyphens between a number and a word.
  words.add("-", languageOf(data.cultureName) === "ky" ? FILLER : { separator: "hyphen" });

  const found = patternWordsOf(data);
  for (const { text, isMonthEnding } of found.words) {
    if (isMonthEnding) addMonthsWithEnding(words, data, text);
    else addFiller(words, data, text);
  }
  if (found.hasLoneDot) words.add(".", FILLER);
  const dateSeparator = data.lookUp("DateSeparator");
  if (!found.hasLoneDot || trim(dateSeparator) !== ".") words.add(dateSeparator, { separator: "date" });
}

function addMonthsWithEnding(words: WordTable, { lookUp }: DateData, ending: string): void {
  const withEnding = (names: string[]) => names.map((name) => (name === "" ? "" : name + ending));
  addNames(words, "month", [withEnding(lookUp("MonthNames")), withEnding(lookUp("AbbreviatedMonthNames"))]);
}

function addFiller(words: WordTable, data: DateData, text: string): void {
  words.add(text, FILLER);
  // Basque puts a dot between a number and its ending.
  if (languageOf(data.cultureName) === "eu") words.add(`.${text}`, FILLER);
}

function addOwnNames(words: WordTable, data: DateData): void {
  const [full, abbreviated, ...genitives] = monthListsOf(data);
  addNames(words, "month", [full]);
  addNames(words, "month", [abbreviated]);
  addNames(words, "month", genitives);
  addNames(words, "weekday", [data.lookUp("DayNames"), data.lookUp("AbbreviatedDayNames")]);
  addNames(words, "era", [data.lookUp("EraNames"), data.lookUp("AbbreviatedEraNames")]);
  if (languageOf(data.cultureName) === "ja") {
    addNames(words, "weekday", [data.lookUp("AbbreviatedDayNames").map((name) => `(${name})`)]);
  }
}

/** In Japan and Taiwan, a local era switches the text to its calendar, whichever calendar is selected. */
function addLocalEras(words: WordTable, data: DateData): void {
  const under = (calendar: CalendarSystem) => changedDates(data.original(), withEras(calendar), {});
  if (languageOf(data.cultureName) === "ja" && data.calendar().className !== JAPANESE.className) {
    addNames(words, "era", [...ERA_NAMES.JapaneseCalendar, JAPANESE_ERA_INITIALS], under(JAPANESE));
  } else if (data.cultureName === "zh-TW") {
    const [fullNames] = ERA_NAMES.TaiwanCalendar;
    addNames(words, "era", [fullNames], under(TAIWAN));
  }
}

/** English and ISO 8601 are understood in every culture. */
function addEnglish(words: WordTable, data: DateData): void {
  addMeridiems(words, "AM", "PM");
  addNames(words, "month", [INVARIANT_DATES.MonthNames, INVARIANT_DATES.AbbreviatedMonthNames]);
  addNames(words, "weekday", [INVARIANT_DATES.DayNames, INVARIANT_DATES.AbbreviatedDayNames]);
  if (data.calendar().className === JAPANESE.className) addNames(words, "era", [JAPANESE_ERA_INITIALS]);
  words.add("T", { separator: "iso" });
  words.add("GMT", { role: "utc" });
  words.add("Z", { role: "utc" });
  words.add("/", { separator: "date" });
  words.add(":", { separator: "time" });
}
