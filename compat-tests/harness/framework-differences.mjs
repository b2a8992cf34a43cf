// Recognizes the differences from .NET Core 2.1 that docs/differences.md lists.
import { providerOf } from "./run-case.mjs";

const CUTS = { Double: [15, 17], Single: [7, 9] };
const ASSUME_UNIVERSAL = 64;
const DAY = 864e5;
const valuesOf = (question) => question.args ?? [question];

/** Whether the exact digits end in a 5 right after a cut, with an even digit before it. */
function isTieAboveEven({ type, value }) {
  if (!CUTS[type] || value === undefined) return false;
  const [mantissa] = Math.abs(value).toExponential(100).split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  return CUTS[type].includes(digits.length - 1) && /[02468]5$/.test(digits);
}

function areNeighbours(type, ...texts) {
  const [one, other] =
    type === "Single"
      ? [...new Int32Array(Float32Array.from(texts, Number).buffer)].map(BigInt)
      : new BigInt64Array(Float64Array.from(texts, Number).buffer);
  const areZeros = texts.every((text) => Number(text) === 0);
  return areZeros || one - other === 1n || other - one === 1n;
}

const digitsIn = (text) => text.replace(/\D/g, "").replace(/^0+/, "");
const bothAnswer = (ours, theirs) => !ours.error && !theirs.error;

const isDateParse = ({ op, type }) => op === "parse" && /^DateTime/.test(type);

const hasSpacedTime = ({ text }) => /\d[^\d:]+\d\d?\D+\d\d?\s*\p{L}/u.test(text);
const isNearToday = ({ expect }) => Math.abs(Date.parse(expect) - Date.now()) < 3 * DAY;

function readsBack({ expect }, question, library) {
  return library[question.type].TryParse(expect, providerOf(library, question)) === Number(question.value);
}

function hasMarksInDate(question, library) {
  const { ShortDatePattern, DateSeparator } = library.DateTimeFormatInfo.GetInstance(providerOf(library, question));
  return (ShortDatePattern + DateSeparator).includes("\u200f");
}

const DIFFERENCES = {
  "an exact tie at the cut": (question, ours, theirs) =>
    bothAnswer(ours, theirs) && valuesOf(question).some(isTieAboveEven),
  "a parse that is one bit off": ({ op, type }, ours, theirs) =>
    op === "parse" && CUTS[type] && bothAnswer(ours, theirs) && areNeighbours(type, ours.expect, theirs.expect),
  "an R that is misled by such a parse": (question, ours, theirs, library) =>
    question.op === "format" &&
    CUTS[question.type] &&
    /^r\d?\d?$/i.test(question.format) &&
    bothAnswer(ours, theirs) &&
    readsBack(ours, question, library) &&
    (!readsBack(theirs, question, library) || ours.expect.length < theirs.expect.length),
  "the first year of an era, before an unquoted 年": (_question, ours, theirs) =>
    bothAnswer(ours, theirs) &&
    ours.expect?.includes("元") &&
    ours.expect.replace(/(元|0?1)(?=年)/g, "") === theirs.expect?.replace(/(元|0?1)(?=年)/g, ""),
  "a wrong 17th digit": ({ op, type, value }, ours, theirs) => {
    if (op !== "format" || type !== "Double" || !bothAnswer(ours, theirs)) return false;
    const right = digitsIn(Math.abs(value).toExponential(16)).slice(0, 17);
    const [own, other] = [digitsIn(ours.expect), digitsIn(theirs.expect)];
    return own.startsWith(right) && !other.startsWith(right) && other.startsWith(right.slice(0, 15));
  },
  "a negative zero with a point, as a Byte": ({ type }, ours, theirs) =>
    type === "Byte" && ours.error === "OverflowException" && theirs.expect === "0",
  "a year of three digits after an era's initial": (question, _ours, theirs) =>
    isDateParse(question) && /^ja/.test(question.culture) && /\b[MTSHR]\s*\d{3}/i.test(question.text) && !theirs.expect,
  "a short integer in a custom format that starts with X": (question) =>
    /(^|:)x/i.test(question.format) &&
    valuesOf(question).some(({ type, value }) => /^(SByte|Int16)$/.test(type) && value < 0),
  "braces inside the format of an item": ({ op, format }) =>
    op === "composite" && /\{\d[^}]*:[^}]*(\}\}|\{\{)/.test(format),
  "a BigInteger in a format that starts with NUL": (question) =>
    /(^|:)\0/.test(question.format) && valuesOf(question).some(({ type }) => type === "BigInteger"),
  "more than 50 digits of a whole number, or an exponent over 1,000": ({ op, type, text }) =>
    op === "parse" && /Int|Byte/.test(type) && (text.replace(/\D/g, "").length > 50 || /e\D*\d{4}/i.test(text)),
  "a fraction of more than seven digits in a TimeSpan": ({ type, text }) =>
    type === "TimeSpan" && /\D0\d{7}/.test(text),
  "a short date with right-to-left marks": (question, _ours, theirs, library) =>
    isDateParse(question) && !theirs.expect && question.text.includes("\u200f") && hasMarksInDate(question, library),
  "a character after an ISO time": (question, ours) =>
    isDateParse(question) && !ours.expect && /\d\s*T.*\d:\s*\d\d.*[^\d\s]\s*$/is.test(question.text),
  "minutes and seconds that follow no time separator": (question, ours, theirs) =>
    isDateParse(question) && hasSpacedTime(question) && /T\d\d:\d\d:00/.test(theirs.expect) && Boolean(ours.expect),
  "today, for a time in UTC": ({ hostZone, styles }, ours, theirs) =>
    hostZone && styles & ASSUME_UNIVERSAL && isNearToday(ours) && isNearToday(theirs),
  "a fraction that rounds past the last day": (question, ours, theirs) =>
    isDateParse(question) &&
    ours.error === "FormatException" &&
    theirs.error === "ArgumentOutOfRangeException" &&
    /59\.9{7}/.test(question.text),
  "Georgian capitals": ({ text }, _ours, theirs) => /[\u1c90-\u1cbf]/.test(text) && !theirs.expect,
};

export function listedDifference(question, ours, theirs, library) {
  return Object.keys(DIFFERENCES).find((name) => DIFFERENCES[name](question, ours, theirs, library));
}
