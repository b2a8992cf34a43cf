// Converts every culture of Globalize 0.1.1 and of Kendo UI for jQuery, and runs each library beside ours.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { toCultureData } from "../../dist/framework.js";
import { DateTime, Double, format, formatDate, NumberStyles, registerCulture } from "../../dist/index.js";
import { loadGlobalize, loadKendo } from "../windows-cultures/libraries.mjs";

const Globalize = loadGlobalize();
const page = loadKendo();
const { kendo } = page;
after(() => page.happyDOM.close());

const NUMBERS = [0, 1, -1, 0.256, 1234.5, -1234567.891, 12345678901.25, 5.645];
const DATES = [new Date(2024, 2, 5, 15, 4, 5), new Date(1999, 11, 31, 0, 0, 9), new Date(2010, 4, 17, 12, 30)];
const NUMBER_FORMATS = ["n", "n0", "n2", "c", "c0", "p", "p1"];
const NAME_FORMATS = ["dddd d MMMM yyyy", "ddd MMM yy", "MMMM"];

const LIBRARIES = {
  Globalize: { cultures: Globalize.cultures, write: (value, pattern, name) => Globalize.format(value, pattern, name) },
  Kendo: {
    cultures: kendo.cultures,
    write: (value, pattern, name) =>
      kendo.toString(value instanceof Date ? new page.Date(value) : value, pattern, name),
  },
};

function convert(library, name) {
  const data = toCultureData(LIBRARIES[library].cultures[name]);
  registerCulture(data);
  return data;
}

const ours = (value, pattern, culture) => format({ culture }, `{0:${pattern}}`, value);

/** The names of the cultures in which the library writes one of the values otherwise than we do. */
function culturesThatDiffer(library, values, patterns) {
  const { cultures, write } = LIBRARIES[library];
  return Object.keys(cultures).filter((name) => {
    const { Name } = convert(library, name);
    return patterns.some((pattern) =>
      values.some((value) => write(value, pattern, name) !== ours(value, pattern, Name)),
    );
  });
}

test("Globalize writes the same in all its cultures", () => {
  assert.ok(Object.keys(Globalize.cultures).length > 350);
  assert.deepEqual(culturesThatDiffer("Globalize", [...NUMBERS, NaN, -Infinity], NUMBER_FORMATS), []);
  assert.deepEqual(culturesThatDiffer("Globalize", DATES, [..."dDtTfFMY", ...NAME_FORMATS, "gg"]), []);
});

test("Kendo writes the same in all its cultures, but for those that the manual lists", () => {
  assert.ok(Object.keys(kendo.cultures).length > 850);
  assert.deepEqual(culturesThatDiffer("Kendo", NUMBERS, [...NUMBER_FORMATS, "0.00", "#,##0.00;(#,##0.00)"]), []);
  const listed = Object.keys(kendo.cultures).filter((name) => {
    const { Calendar, LongDatePattern, LongTimePattern, TimeSeparator } = convert("Kendo", name).DateTimeFormat;
    const hasOtherColon = LongTimePattern.includes(":") && TimeSeparator !== ":";
    return Calendar.Name !== "GregorianCalendar" || LongDatePattern.includes("gg") || hasOtherColon || name === "en-JP";
  });
  assert.equal(listed.length, 32);
  assert.deepEqual(culturesThatDiffer("Kendo", DATES, [..."dDtTFgGMYs", ...NAME_FORMATS, "h tt"]), listed);
});

test("we read what each of them writes, and a two-digit year as they do", () => {
  for (const [library, { cultures, write }] of Object.entries(LIBRARIES)) {
    for (const name of Object.keys(cultures)) {
      const { Name, DateTimeFormat } = convert(library, name);
      assert.equal(
        Double.Parse(write(-1234567.25, "n2", name), NumberStyles.Number | NumberStyles.AllowParentheses, Name),
        -1234567.25,
        name,
      );
      if (DateTimeFormat.Calendar.Name !== "GregorianCalendar") continue;
      assert.equal(DateTime.ParseExact("1 2 35", "d M yy", Name).Year, 1935, name);
    }
  }
  assert.equal(Globalize.parseDate("1 2 35", "d M yy").getFullYear(), 1935);
  assert.equal(kendo.parseDate("1 2 35", "d M yy").getFullYear(), 1935);
});

test("every further calendar of Globalize converts", () => {
  const texts = {};
  for (const [name, culture] of Object.entries(Globalize.cultures)) {
    for (const [key, calendar] of Object.entries(culture.calendars)) {
      const data = toCultureData({ ...culture, calendar });
      registerCulture(data);
      texts[`${name} ${key}`] = formatDate(DATES[0], "D", data.Name);
    }
  }
  assert.equal(texts["ja-JP Japanese"], "令和 6年3月5日");
  assert.equal(texts["ko-KR Korean"], "단기 4357년 3월 5일 화요일");
  assert.equal(texts["zh-TW Taiwan"], "113年3月5日");
  assert.equal(texts["ar-SA Gregorian_MiddleEastFrench"], "mardi, mars 05, 2024");
});

/** Each row is in docs/moving.md: the library, a culture, a value, a format, the library's text and .NET Framework's. */
const DEPARTURES = [
  ["Globalize", "en-US", 1.005, "n2", "1.00", "1.01"],
  ["Globalize", "en-US", -0.001, "c", "($0.00)", "$0.00"],
  ["Globalize", "uk-UA", DATES[2], "d MMM", "17 тра", "17 Тра"],
  ["Globalize", "bn-IN", DATES[2], "HH:mm", "12:30", "12.30"],
  ["Globalize", "de-DE", DATES[2], "[tt]", "[ ]", "[]"],
  ["Globalize", "en-US", DATES[2], "yyy", "1010", "2010"],
  ["Globalize", "en-US", DATES[2], "\\d d", "17 17", "d 17"],
  ["Kendo", "en-US", -0.001, "c", "($0.00)", "$0.00"],
  ["Kendo", "en-US", 1e21, "n0", "1e,+21", "1,000,000,000,000,000,000,000"],
  ["Kendo", "en-US", 1234.5, "e2", "1.23e+3", "1.23e+003"],
  ["Kendo", "en-US", 7, "d3", "7", "007"],
  ["Kendo", "en-US", 0.256, "#.##", "0.26", ".26"],
  ["Kendo", "de-DE", 7, "$0", "€7", "$7"],
  ["Kendo", "de-DE", DATES[2], "dd/MM", "17/05", "17.05"],
  ["Kendo", "en-US", DATES[2], "h:mm t", "12:30 t", "12:30 P"],
  ["Kendo", "ar-SA", DATES[0], "M", "05 ربيع\u00a0الأول", "24 شعبان"],
  ["Kendo", "th-TH", DATES[0], "d", "5/3/2024", "5/3/2567"],
];

test("they depart from .NET where the manual says", () => {
  for (const [library, name, value, pattern, ...texts] of DEPARTURES) {
    convert(library, name);
    assert.deepEqual([LIBRARIES[library].write(value, pattern, name), ours(value, pattern, name)], texts);
  }
  assert.throws(() => Globalize.format(1, "0.00"));
  assert.throws(() => Globalize.format(DATES[0], "g"));
});
