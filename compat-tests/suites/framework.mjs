// The cases of the other suites, in cultures that have the rules of .NET Framework.
import { FRAMEWORK } from "../harness/framework-judge.mjs";
import { pickCulture } from "./cultures.mjs";
import { SUITES as DATE_EDGES } from "./date-edges.mjs";
import { SUITES as DATES } from "./dates.mjs";
import { SUITES as NUMBER_EDGES } from "./number-edges.mjs";
import { SUITES as NUMBERS } from "./numbers.mjs";
import { SUITES as PARSING } from "./parsing.mjs";
import { SUITES as PLAIN_NUMBERS } from "./plain-numbers.mjs";
import { SUITES as TEMPLATES } from "./templates.mjs";
import { SUITES as WIRE_SHAPES } from "./wire-shapes.mjs";

const SOURCES = {
  ...DATE_EDGES,
  ...DATES,
  ...NUMBER_EDGES,
  ...NUMBERS,
  ...PARSING,
  ...PLAIN_NUMBERS,
  ...TEMPLATES,
  ...WIRE_SHAPES,
  "month-forms": [parseMonthForm],
};

/** Whether .NET Framework has the types and the layouts of a case. */
function isOnFramework({ args = [], set, ...question }) {
  const hasNewType = [question, ...args].some(({ type }) => /Only$/.test(type));
  // Every .NET throws on the day that a negative `HijriAdjustment` moves to just before year 1.
  const isBeforeFirstDay = set?.Calendar?.assign?.value < 0 && /^0622-07/.test(question.value);
  // A bare number is a whole one only to D and X, which a precision over 99 makes custom formats.
  const isMistyped = question.bare === "number" && /^[BDX]\d{3}/i.test(question.format);
  return !hasNewType && !isMistyped && !isBeforeFirstDay && set?.CurrencyNegativePattern?.value !== "16";
}

function suiteOf(share, ...sources) {
  function generate(random, library) {
    const [source] = SOURCES[random.pick(sources)];
    const question = source(random, library);
    return isOnFramework(question) ? { ...question, runtime: "NetFramework" } : generate(random, library);
  }
  return [generate, share, FRAMEWORK];
}

/** Our formatter writes each month in the one form that its pattern calls for, so this brings the others. */
function parseMonthForm(random, library) {
  const culture = pickCulture(random);
  const list = random.pick([
    "MonthNames",
    "MonthGenitiveNames",
    "AbbreviatedMonthNames",
    "AbbreviatedMonthGenitiveNames",
  ]);
  const month = library.DateTimeFormatInfo.GetInstance(culture)[list][random.integer(0, 11)];
  const [day, dayPattern] = random.pick([
    ["", ""],
    ["5 ", "d "],
  ]);
  const format = `${dayPattern}${list.startsWith("Abbreviated") ? "MMM" : "MMMM"} yy`;
  const text = `${day}${month} ${random.integer(25, 55)}`;
  return { type: "DateTime", text, culture, ...random.pick([{ op: "parse" }, { op: "parseExact", format }]) };
}

export const SUITES = {
  "framework-format-numbers": suiteOf(4, "format-numbers", "format-numbers", "number-edges"),
  "framework-format-dates": suiteOf(1, "format-dates", "format-dates", "format-date-edges", "format-durations"),
  "framework-templates": suiteOf(1, "format-templates"),
  "framework-parse-numbers": suiteOf(2, "parse-numbers", "parse-numbers", "plain-numbers"),
  "framework-parse-dates": suiteOf(
    3,
    "parse-exact",
    "parse-exact",
    "parse-free",
    "parse-free",
    "parse-shapes",
    "month-forms",
    "parse-date-edges",
    "wire-shapes",
    "parse-durations",
  ),
};
