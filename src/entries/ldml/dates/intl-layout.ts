// Skeletons and Intl's options, as the tokens of a pattern. Intl decides their order, their widths and the text between.

import { readDateSymbols } from "../../../cultures/intl/date-symbols";
import { yearFromFirstEra } from "../../../engines/calendar";
import { millisecondsOf, TICKS_PER_MILLISECOND } from "../../../engines/date";
import { nameInParts } from "../../../engines/zone";
import type { DateData, DateTimeFormatData } from "../../../ground/culture-data";
import { regionOf } from "../../../ground/culture-name";
import { misfit } from "../../../ground/errors";
import { type Part, partOf } from "../../../ground/intl/formatters";
import { planCache, planOf } from "../../../ground/plans";
import { QUOTED, tokenizeLdml } from "../tokens";
import { inCultureOrder } from "./culture-order";
import { ABBREVIATED, NARROW, WIDE } from "./names";
import { withNarrowSpaces } from "./narrow-spaces";
import { type DateToken, intlFormatter, nameFromIntl } from "./shown";

type IntlOptions = Record<string, string | number | undefined>;

/** Whether a text is one of CLDR's usual skeletons, none of which would make sense as a pattern. */
export function isSkeleton(text: string): boolean {
  const hasSeveralFields = new Set(text).size > 1;
  return hasSeveralFields && /^(G?y)?(M|MMMM?|QQQQ?)?(E|EEEE)?d?([Hhj]ms?[vz]?|ms)?$/.test(text);
}

function digitsFor(count: number): string {
  return count === 2 ? "2-digit" : "numeric";
}

function widthFor(count: number): string {
  if (count >= NARROW) return "narrow";
  return count === WIDE ? "long" : "short";
}

const month = (count: number) => ({ month: count < ABBREVIATED ? digitsFor(count) : widthFor(count) });
const hour = (hourCycle?: string) => (count: number) => ({ hour: digitsFor(count), hourCycle });
const zone = (style: string) => (count: number) => ({ timeZoneName: (count < WIDE ? "short" : "long") + style });

/** The options for each letter of a skeleton. */
const SKELETON_FIELDS: Record<string, ((count: number) => IntlOptions) | undefined> = {
  G: (count) => ({ era: widthFor(count) }),
  y: (count) => ({ year: digitsFor(count) }),
  M: month,
  L: month,
  d: (count) => ({ day: digitsFor(count) }),
  E: (count) => ({ weekday: widthFor(count) }),
  // AM and PM come with a clock of twelve hours.
  a: () => ({}),
  B: (count) => ({ dayPeriod: widthFor(count) }),
  h: /* @__PURE__ */ hour("h12"),
  H: /* @__PURE__ */ hour("h23"),
  K: /* @__PURE__ */ hour("h11"),
  k: /* @__PURE__ */ hour("h24"),
  j: /* @__PURE__ */ hour(),
  m: (count) => ({ minute: digitsFor(count) }),
  s: (count) => ({ second: digitsFor(count) }),
  S: (count) => ({ fractionalSecondDigits: count }),
  z: /* @__PURE__ */ zone(""),
  v: /* @__PURE__ */ zone("Generic"),
  O: /* @__PURE__ */ zone("Offset"),
};

export function skeletonTokens(skeleton: string, data: DateData): DateToken[] {
  // Intl has no quarters, so they stand before the year, as in English.
  const quarter = /^(y*)(Q+)$/.exec(skeleton);
  if (quarter) return tokenizeLdml(`${quarter[2]} ${quarter[1]}`.trim());
  const options: IntlOptions = {};
  for (const { symbol, text, position } of tokenizeLdml(skeleton)) {
    const optionsFor = SKELETON_FIELDS[symbol];
    const isLoneDesignator = symbol === "a" && !/[hKj]/.test(skeleton);
    if (!optionsFor || isLoneDesignator) {
      throw misfit(
        "skeleton",
        skeleton,
        position,
        `one of ${Object.keys(SKELETON_FIELDS).join("")}, and a only beside h`,
      );
    }
    Object.assign(options, optionsFor(text.length));
  }
  if (!skeleton) throw misfit("skeleton", skeleton, 0, "a field");
  return intlTokens(options, data);
}

const INTL_LAYOUTS = /* @__PURE__ */ planCache("LDML layout from Intl", (options: string, data: DateData) =>
  sampleTokens(JSON.parse(options), data),
);

export function intlTokens(options: IntlOptions, data: DateData): DateToken[] {
  return planOf(INTL_LAYOUTS, data, JSON.stringify(options));
}

/** What is known of a layout while its parts become tokens. */
interface Sample {
  options: IntlOptions;
  parts: Part[];
  hourCycle: string | undefined;
  data: DateData;
}

/** 2024-03-05. */
const SAMPLE_YEAR_DAY = 738_949;
/** 03:04:05.678. */
const SAMPLE_TICKS = 11_045_678 * TICKS_PER_MILLISECOND;

/** The sample is the fifth day of a fifth month, so that every field with one digit shows whether it is padded. */
function sampleTokens(options: IntlOptions, data: DateData): DateToken[] {
  const calendar = data.calendar();
  const days = calendar.monthStart(yearFromFirstEra(calendar, calendar.dateOn(SAMPLE_YEAR_DAY)), 5) + 4;
  const instant = millisecondsOf({ days, ticks: SAMPLE_TICKS });
  const formatter = intlFormatter(data, options);
  const { hourCycle } = formatter.resolvedOptions() as { hourCycle?: string };
  const isOwnTime = options.timeStyle !== undefined && options.hourCycle === undefined;
  const parts = withNarrowSpaces(withWholeZoneName(formatter.formatToParts(instant)), data.cultureName, isOwnTime);
  const sample = { options, parts, hourCycle, data };
  const tokens = parts.map(
    ({ type, value }) => TOKENS[type]?.(value, sample) ?? { symbol: QUOTED, text: value, position: 0 },
  );
  return inCultureOrder(tokens, data);
}

/** Hermes on iOS cuts a zone's name into several parts, each of which would become a field. */
function withWholeZoneName(parts: Part[]): Part[] {
  const name = nameInParts(parts);
  if (name === undefined) return parts;
  const first = parts.findIndex(({ type }) => type === "timeZoneName");
  let end = first;
  for (let length = 0; length < name.length; end++) length += parts[end].value.length;
  return [...parts.slice(0, first), { type: "timeZoneName", value: name }, ...parts.slice(end)];
}

function run(symbol: string, count: number): DateToken {
  return { symbol, text: symbol.repeat(count), position: 0 };
}

const paddedLike = (symbol: string, value: string) => run(symbol, /^0\d/.test(value) ? 2 : 1);

type NameList = keyof DateTimeFormatData;

/**
 * Intl picks among more forms of a name than .NET has, so its own are used. A culture that was changed or registered
 * with other names in one of the `lists` shows those.
 */
function named(token: DateToken, type: string, lists: NameList[], { options, data }: Sample): DateToken {
  const fromIntl = readDateSymbols(data.cultureName, regionOf(data.cultureName), () => data);
  const hasOwnNames = lists.some((list) => String(fromIntl?.(list)) !== String(data.lookUp(list)));
  if (hasOwnNames && token.text.length !== NARROW) return token;
  return { ...token, intlName: (shown) => nameFromIntl(type, options, shown) };
}

function countFor(width: IntlOptions[string]): number {
  if (width === "narrow") return NARROW;
  return width === "long" || width === "full" ? WIDE : ABBREVIATED;
}

function monthToken(value: string, sample: Sample): DateToken {
  const { options, parts } = sample;
  if (/^\d+$/.test(value) && options.month !== "narrow") return paddedLike("M", value);
  const count = countFor(options.month ?? options.dateStyle);
  const isBesideDay = partOf(parts, "day") !== undefined;
  const list = `${count === WIDE ? "" : "Abbreviated"}Month${isBesideDay ? "Genitive" : ""}Names` as const;
  return named(run(isBesideDay ? "M" : "L", count), "month", [list], sample);
}

function weekdayToken(_: string, sample: Sample): DateToken {
  const count = countFor(sample.options.weekday ?? sample.options.dateStyle);
  return named(run("E", count), "weekday", [count === WIDE ? "DayNames" : "AbbreviatedDayNames"], sample);
}

function periodToken(_: string, sample: Sample): DateToken {
  const { dayPeriod } = sample.options;
  if (dayPeriod) return named(run("B", countFor(dayPeriod)), "dayPeriod", [], sample);
  return named(run("a", 1), "dayPeriod", ["AMDesignator", "PMDesignator"], sample);
}

function eraToken(_: string, sample: Sample): DateToken {
  const token = run("G", countFor(sample.options.era));
  return sample.data.calendar().identifier === "dangi" ? token : named(token, "era", [], sample);
}

function zoneToken(_: string, { options }: Sample): DateToken {
  const style = String(options.timeZoneName ?? (options.timeStyle === "full" ? "long" : "short"));
  const count = style.startsWith("long") ? WIDE : 1;
  if (style.endsWith("Offset")) return run("O", count);
  return run(style.endsWith("Generic") ? "v" : "z", count);
}

const HOUR_SYMBOLS: Record<string, string> = { h11: "K", h12: "h", h23: "H", h24: "k" };

/** The token for each type of part. The rest are literal text. */
const TOKENS: Record<string, ((value: string, sample: Sample) => DateToken) | undefined> = {
  era: eraToken,
  year: (value) => run("y", /^\d\d$/.test(value) ? 2 : 1),
  month: monthToken,
  day: (value) => paddedLike("d", value),
  weekday: weekdayToken,
  dayPeriod: periodToken,
  hour: (value, { hourCycle }) => paddedLike(HOUR_SYMBOLS[hourCycle ?? "h23"], value),
  minute: (value) => paddedLike("m", value),
  second: (value) => paddedLike("s", value),
  fractionalSecond: (value) => run("S", value.length),
  timeZoneName: zoneToken,
};
