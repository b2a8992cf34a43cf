// Texts to parse: formatted values, the same with small edits, and values formatted in another culture.
import { runCase } from "../harness/run-case.mjs";
import { dateCulture, numberCulture, pickCulture } from "./cultures.mjs";
import { DATE_TYPES, dateFormat, dateValue, duration, durationFormat, standardDateFormat, ZONES } from "./dates.mjs";
import { INTEGER_TYPES, NUMERIC_TYPES, number, numberFormat } from "./numbers.mjs";

function edit(random, text, insertions) {
  const at = random.integer(0, text.length);
  const tokens = text.match(/\d+|\p{L}+|./gsu) ?? [""];
  const [one, other] = random.list(2, () => random.integer(0, tokens.length - 1));
  return random.oneOf(
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, at + 1) + text.slice(at),
    () => text.slice(0, at) + random.pick(insertions) + text.slice(at),
    () => random.pick(insertions) + text,
    () => text + random.pick(insertions),
    () => (random.chance(0.5) ? text.toUpperCase() : text.toLowerCase()),
    () => text.replace(/\s/g, random.pick([" ", " ", "\u00a0", "\u202f", "  ", "\t", ""])),
    () => text.replace(/[-/.,:−]/g, (mark) => (random.chance(0.6) ? random.pick([..."-/.,: "]) : mark)),
    () => Object.assign([...tokens], { [one]: tokens[other], [other]: tokens[one] }).join(""),
    () => tokens.filter((_, index) => index !== one).join(""),
    () => tokens.map((token, index) => (index === one ? random.pick(insertions) : token)).join(""),
  );
}

/** The text of a value, now and then from another culture, and now and then edited. */
function textOf(random, library, value, format, culture, insertions) {
  const source = random.chance(0.12) ? { culture: pickCulture(random) } : culture;
  let text = runCase(library, { op: "format", ...value, format, ...source }).expect ?? value.value;
  while (random.chance(0.4)) text = edit(random, text, insertions);
  return text;
}

const NUMBER_INSERTIONS = [
  ..." \t\u00a0\u202f\0+-−().,$€05eE%a'",
  "e5",
  "E-3",
  "e+400",
  ".0",
  "000",
  "NaN",
  "∞",
  "Infinity",
  "e99999999999",
];
const NUMBER_STYLES = [0, 7, 111, 167, 231, 383, 511, 511, 511];

function parseNumbers(random, library) {
  const type = random.pick(NUMERIC_TYPES);
  const culture = numberCulture(random);
  const value = number(random, random.chance(0.7) ? type : undefined);
  const radix = type in INTEGER_TYPES && random.chance(0.15) && random.pick(["X", "x2", "B", "X18"]);
  const format =
    radix ||
    random.pick([
      null,
      "R",
      "N",
      "N0",
      "N2",
      "C",
      "C0",
      "E",
      "E20",
      "F",
      "F40",
      "#,0.##;(#,0.##)",
      "0.0;0.0-",
      numberFormat(random),
    ]);
  const styles = radix
    ? (radix === "B" ? 1024 : 512) | random.flags([1, 2], 0.7)
    : random.oneOf(
        () => undefined,
        () => random.pick(NUMBER_STYLES),
        () => random.flags([1, 2, 4, 8, 16, 32, 64, 128, 256], 0.75) | random.flags([512, 1024, 2048], 0.01),
      );
  const text = textOf(random, library, value, format, culture, NUMBER_INSERTIONS);
  // Deliberate differences: a BigInteger's digits are limited, and NULs after its hex or binary digits are refused.
  const bounded =
    type === "BigInteger" ? text.replace(/(e\D*\d{4})\d+/gi, "$1").replaceAll("\0", styles >= 512 ? "" : "\0") : text;
  return {
    op: "parse",
    type,
    text: bounded,
    styles,
    ...culture,
    ...(styles !== undefined && random.chance(0.1) && { try: true }),
  };
}

const DATE_INSERTIONS = [
  ..." \t\u00a0\u202f\u200f/-.,:015TZ#\0年月日時",
  "  ",
  "12",
  "2020",
  "PM",
  " am",
  " GMT",
  "+02:00",
  " -0530",
  "+1",
  "May",
  " Mon ",
  "A.D.",
  ".5",
  "00",
];

/** At any hour, one of these has another date than UTC, so a text without a date shows whose today it got. */
export const FAR_ZONES = ["Etc/GMT-14", "Etc/GMT+12"];

function dateContext(random) {
  const type = random.pick(DATE_TYPES);
  const hostZone = random.chance(0.15) ? random.pick([...ZONES, ...FAR_ZONES]) : undefined;
  const flags = type.endsWith("Only") && random.chance(0.98) ? [1, 2, 4] : [1, 2, 4, 8, 16, 32, 64, 128];
  const styles = random.oneOf(
    () => 0,
    () => 0,
    () => random.pick(flags),
    () => random.flags(flags, 0.25),
  );
  const value = dateValue(random, random.chance(0.85) ? type : undefined, hostZone !== undefined);
  return {
    value,
    culture: dateCulture(random, 0),
    question: { type, styles, hostZone, ...(random.chance(0.1) && { try: true }) },
  };
}

/** A text can lack its date, and its weekday then fits today or not. A seed must give the same cases on every day. */
function onFixedDay(run) {
  const { now } = Date;
  Date.now = () => Date.UTC(2026, 0, 15, 12);
  try {
    return run();
  } finally {
    Date.now = now;
  }
}

/** Zone rules before 1980 and after 2037 differ between .NET and ICU, so a text that lands there is read in UTC. */
function inKnownZone(library, question) {
  if (!question.hostZone) return question;
  const year = onFixedDay(() => runCase(library, question)).expect?.slice(0, 4);
  return year > "1980" && year < "2037" ? question : { ...question, hostZone: undefined };
}

export function parseDatesExactly(random, library) {
  const { value, culture, question } = dateContext(random);
  const format = dateFormat(random) ?? "G";
  const text = textOf(random, library, value, format, culture, DATE_INSERTIONS);
  const others = () => random.list(random.integer(0, 2), () => dateFormat(random) ?? "d");
  const oneFormat = () => (random.chance(0.05) ? edit(random, format, [" ", "'", "%"]) : format);
  const formats = random.chance(0.1) ? [...others(), format, ...others()] : oneFormat();
  // Where the text lacks such a dot, .NET reads on from inside the quote: docs/differences.md lists that.
  if (/\.['"]F/.test(formats)) return parseDatesExactly(random, library);
  return inKnownZone(library, { op: "parseExact", ...question, text, format: formats, ...culture });
}

const LOOSE_FORMATS = [
  "yyyy-MM-dd",
  "yyyy-MM-dd HH:mm:ss.FFFK",
  "yyyy-MM-ddTHH:mmzzz",
  "d MMM yy",
  "MMMM d, yyyy h:mm tt",
  "d-MMM-yyyy H:mm:ss zz",
  "M/d",
  "d.M.yy",
  "h tt",
  "ddd MMM d HH:mm:ss yyyy",
  "yyyy年M月d日 H時m分s秒",
  "MMM yy",
  "yyyy/MM",
  "d MMMM yyyy g",
];

export function parseDatesFreely(random, library) {
  const { value, culture, question } = dateContext(random);
  const format = random.oneOf(
    () => standardDateFormat(random),
    () => standardDateFormat(random),
    () => random.pick(LOOSE_FORMATS),
    () => (random.chance(0.3) ? dateFormat(random) : null),
  );
  return inKnownZone(library, {
    op: "parse",
    ...question,
    text: textOf(random, library, value, format, culture, DATE_INSERTIONS),
    ...culture,
  });
}

/** Short runs of fields and joints in any order, which is how the free-form grammar was found. */
function parseDateShapes(random) {
  if (random.chance(0.05)) return parseThaiMarks(random);
  const fields = ["1", "2", "3", "10", "12", "13", "31", "45", "2001", "005", "May", "Feb"];
  const joints = [
    " ",
    " ",
    " ",
    "/",
    "/",
    ":",
    ":",
    "-",
    ".",
    ", ",
    " PM ",
    "T",
    "年",
    "月",
    "日",
    "時",
    "分",
    " Z ",
    " AD ",
    " Tue ",
    " +1 ",
  ];
  const pieces = random.list(random.integer(1, 6), () => random.pick(fields) + random.pick(joints)).join("");
  const culture = random.pick(["", "en-US", "de-DE", "ja-JP", "fi-FI", "da-DK", "ky-KG", "sv-SE", "hu-HU"]);
  return {
    op: "parse",
    type: random.pick(DATE_TYPES),
    text: random.chance(0.6) ? pieces.replace(/[ /:.,T-]+$/, "") : pieces,
    styles: 0,
    culture,
  };
}

/** Thai collation skips punctuation and invisible marks, and .NET takes some of them for a separator or part of a name. */
function parseThaiMarks(random) {
  // .NET also reads "}มี.ค" as the month, which we refuse: docs/differences.md lists that.
  const mark = () => random.pick([..."\u200b\u200c\u200d\u200e\u200f!#%&()*;?@[]_{"]);
  const text = random.pick([
    "5 _มี.ค. 2567",
    "5/3/2567 _พ.ศ.",
    "_พศ. 5/3/2567",
    "5 มีนาคม _พ.ศ 2567",
    "5_3_2567",
    "10_30",
  ]);
  return { op: "parse", type: "DateTime", text: text.replace(/_/g, mark), culture: random.pick(["th", "th-TH"]) };
}

const DURATION_INSERTIONS = [..." \t-+:.,019", "24", "60", "00000000", "999999999", "1.", ":."];

function parseDurations(random, library) {
  const culture = { culture: pickCulture(random) };
  const isExact = random.chance(0.6);
  const format = isExact
    ? (durationFormat(random) ?? "c")
    : random.pick(["c", "g", "G", "h\\:m", "%d", "d\\.h\\:m", "d\\:h\\:m"]);
  const question = {
    type: "TimeSpan",
    text: textOf(random, library, duration(random), format, culture, DURATION_INSERTIONS),
    ...culture,
  };
  // .NET can crash on so long a fraction with leading zeros: docs/differences.md lists that.
  if (/\D0\d{14}/.test(question.text)) return parseDurations(random, library);
  if (!isExact) return { op: "parse", ...question };
  return {
    op: "parseExact",
    ...question,
    format: random.chance(0.1) ? [durationFormat(random) ?? "g", format] : format,
    styles: random.integer(0, 1),
  };
}

export const SUITES = {
  "parse-numbers": [parseNumbers, 12],
  "parse-exact": [parseDatesExactly, 12],
  "parse-free": [parseDatesFreely, 12],
  "parse-shapes": [parseDateShapes, 3],
  "parse-durations": [parseDurations, 4],
};
