// From a pattern, a skeleton, a length, a preset or options to the tokens of a date.

import { forParsing } from "../../../cultures/parsing-data";
import { allPatterns } from "../../../engines/date";
import type { DateData } from "../../../ground/culture-data";
import { FormatException, misfit, quote, wrongArgument } from "../../../ground/errors";
import { toLdmlPattern } from "../convert";
import { isNumberPattern } from "../numbers/sections";
import { FIELD_OPTIONS, type LdmlOptions, LENGTHS, type Length, refuseTogether } from "../options";
import { tokenizeLdml } from "../tokens";
import { FIELDS } from "./fields";
import { intlTokens, isSkeleton, skeletonTokens } from "./intl-layout";
import { type DateToken, isField } from "./shown";

/** The DevExtreme presets that are standard formats of .NET, in lower case. */
const STANDARD_PRESETS = new Map([
  ["shortdate", "d"],
  ["longdate", "D"],
  ["shorttime", "t"],
  ["longtime", "T"],
  ["shortdateshorttime", "g"],
  ["longdatelongtime", "F"],
  ["monthandday", "M"],
  ["monthandyear", "Y"],
]);

/** The others, which are the same pattern in every culture. */
const FIXED_PRESETS = new Map([
  ["quarterandyear", "QQQ y"],
  ["quarter", "QQQ"],
  ["year", "y"],
  ["shortyear", "yy"],
  ["month", "LLLL"],
  ["day", "d"],
  ["dayofweek", "EEEE"],
  ["hour", "HH"],
  ["minute", "mm"],
  ["second", "ss"],
  ["millisecond", "SSS"],
]);

/** Syncfusion's types, in lower case: the preset that each is alone, and what a length applies to. */
const TYPES = new Map([
  ["date", { preset: "shortDate", styles: ["dateStyle"] }],
  ["time", { preset: "shortTime", styles: ["timeStyle"] }],
  ["datetime", { preset: "shortDateShortTime", styles: ["dateStyle", "timeStyle"] }],
]);

const TEXT_OPTIONS = ["format", "pattern", "skeleton", "type"];
const STYLE_OPTIONS = ["dateStyle", "timeStyle"];
const KENDO_LENGTHS = ["date", "time", "datetime"];

const isLength = (text: string): text is Length => LENGTHS.includes(text as Length);

export function dateTokens(options: LdmlOptions, data: DateData): DateToken[] {
  refuseSecondLayout(options);
  const { dateStyle, timeStyle, date, time, datetime } = options;
  const hourCycle = hourCycleOf(options);
  if (dateStyle || timeStyle) {
    // The culture's own patterns have the culture's own clock.
    if (hourCycle && timeStyle) return intlTokens({ dateStyle, timeStyle, hourCycle }, data);
    return patternTokens(stylePattern(dateStyle, timeStyle, data));
  }
  if (date || time || datetime) {
    return intlTokens({ dateStyle: date ?? datetime, timeStyle: time ?? datetime, hourCycle }, data);
  }
  const fields = FIELD_OPTIONS.filter((name) => name in options);
  if (!fields.length) return textTokens(options, data);
  return intlTokens({ ...Object.fromEntries(fields.map((name) => [name, options[name]])), hourCycle }, data);
}

/** There are four ways to give a layout, and only one can count. */
function refuseSecondLayout(options: LdmlOptions): void {
  const ways = [TEXT_OPTIONS, STYLE_OPTIONS, KENDO_LENGTHS, FIELD_OPTIONS];
  ways.forEach((names, index) => {
    for (const name of names) refuseTogether(options, name, ways.slice(index + 1).flat());
  });
  for (const name of ["hour12", "hourCycle"]) refuseTogether(options, name, TEXT_OPTIONS);
  refuseTogether(options, "datetime", ["date", "time"]);
  refuseTogether(options, "pattern", ["format", "skeleton", "type"]);
}

/** As in Intl, `hour12` wins. Older engines take `hour12: false` to mean that midnight is 24:00. */
function hourCycleOf({ hour12, hourCycle }: LdmlOptions): string | undefined {
  if (hour12 === undefined) return hourCycle;
  return hour12 ? "h12" : "h23";
}

/** As in Syncfusion, a format wins over a skeleton, and the type matters only to a length. */
function textTokens(options: LdmlOptions, data: DateData): DateToken[] {
  const { pattern, skeleton } = options;
  if (pattern !== undefined) return patternTokens(pattern);
  const type = TYPES.get(options.type?.toLowerCase() ?? "");
  if (!type) refuseTogether(options, "type", ["format", "skeleton"]);
  const format = type ? options.format : (options.format ?? options.type);
  if (format === undefined && skeleton === undefined) return formatTokens(type?.preset ?? "shortDate", data);

  const length = format ?? skeleton ?? "";
  if (isLength(length) && (type || format === undefined)) {
    return intlTokens(Object.fromEntries((type?.styles ?? ["dateStyle"]).map((style) => [style, length])), data);
  }
  return format === undefined ? skeletonTokens(length, data) : formatTokens(format, data);
}

function formatTokens(format: string, data: DateData): DateToken[] {
  if (isLength(format)) return patternTokens(stylePattern(format, undefined, data));
  if (isSkeleton(format)) return skeletonTokens(format, data);
  // Two of these are rare fields of LDML too, which `{ pattern }` gives.
  if (/^[FgtT]$/.test(format)) {
    throw new FormatException(`${quote(format)} is a standard format of .NET and Kendo: give it to formatDate.`);
  }
  const standard = STANDARD_PRESETS.get(format.toLowerCase());
  if (standard) return patternTokens(toLdmlPattern(standard, data));
  const tokens = patternTokens(FIXED_PRESETS.get(format.toLowerCase()) ?? format);
  if (!tokens.some(isField) && isNumberPattern(format)) throw misfit("pattern", format, 0, "a field of a date");
  return tokens;
}

function patternTokens(pattern: string): DateToken[] {
  const tokens = tokenizeLdml(pattern);
  for (const { symbol, text, position } of tokens.filter(isField)) {
    const field = FIELDS[symbol];
    if (!field)
      throw misfit("pattern", pattern, position, `one of ${Object.keys(FIELDS).join("")}, or a letter in quotes`);
    if (field.counts && !field.counts.includes(text.length)) {
      throw misfit(
        "pattern",
        pattern,
        position,
        `one of ${field.counts.map((count) => symbol.repeat(count)).join(", ")}`,
      );
    }
  }
  return tokens;
}

const ZONE_OF_TIME_STYLE = { short: "", medium: "", long: " z", full: " zzzz" };

function stylePattern(dateStyle: Length | undefined, timeStyle: Length | undefined, data: DateData): string {
  const patterns: string[] = [];
  if (dateStyle) patterns.push(toLdmlPattern(datePatternOf(dateStyle, data), data));
  if (timeStyle) patterns.push(toLdmlPattern(timeStyle === "short" ? "t" : "T", data) + ZONE_OF_TIME_STYLE[timeStyle]);
  return patterns.join(" ");
}

/** .NET lists CLDR's medium pattern second among the short ones, and its long pattern second among the long ones. */
function datePatternOf(length: Length, data: DateData): string {
  const [short, second = short] = allPatterns(forParsing(data), "d");
  const [full, long = full] = allPatterns(forParsing(data), "D");
  // Where the medium pattern is the short one again, the second has a year of two digits.
  const medium = second.includes("yyyy") ? second : short;
  return { short, medium, long, full }[length];
}

/** The culture under the calendar that the options name. */
export function withCalendar({ calendar, numberingSystem }: LdmlOptions, data: DateData): DateData {
  if (numberingSystem !== undefined && numberingSystem !== "latn") {
    throw wrongArgument("the numberingSystem of a date", '"latn"', numberingSystem);
  }
  if (calendar === undefined || calendar === data.calendar().identifier) return data;
  if (calendar === "gregory" || calendar === "gregorian") return data.gregorian();
  throw wrongArgument(
    "the calendar",
    '"gregory", or the one selected in the culture\'s DateTimeFormat.Calendar',
    calendar,
  );
}
