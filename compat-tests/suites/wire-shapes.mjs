// Texts in the shapes that are read by position, with each piece at a limit or just past it.
import { dateCulture, pickCulture } from "./cultures.mjs";
import { DATE_TYPES } from "./dates.mjs";

/** The characters on both sides of the digits, and those that some reader takes for a mark. */
const NEAR_MISSES = [..."/:.,-+ TtZz09\0\u0660\uff11"];

/** Each piece has texts that fit, and texts that just miss. */
function spell(random, pieces) {
  const text = pieces.map(([fitting, missing]) => random.pick(random.chance(0.05) ? missing : fitting)).join("");
  if (!random.chance(0.15)) return text;
  const at = random.integer(0, text.length);
  return text.slice(0, at) + random.pick(NEAR_MISSES) + text.slice(at + random.integer(0, 1));
}

const DATE = [
  ["0001-01-01", "0001-01-02", "9999-12-30", "9999-12-31", "2024-02-29", "2000-02-29", "2023-10-29", "1999-12-31"],
  ["0000-01-01", "2023-02-29", "1900-02-29", "2024-04-31", "2024-13-01", "2024-00-10", "2024-01-00", "2024-1-01"],
];
const CLOCK = [
  ["00:00:00", "23:59:59", "13:59:59", "14:00:00", "10:00:00", "09:08:07"],
  ["24:00:00", "23:60:00", "23:59:60", "99:00:00", "1:02:03", "01:02"],
];
const SEVEN_PLACES = [".0000000", ".0000001", ".9999999", ".1234567"];
const ODD_FRACTIONS = [".", ",5", ".99999995", ".00000001", ".123456789"];

const ISO_PIECES = [
  DATE,
  [["T"], [" ", "t", ""]],
  CLOCK,
  [["", "", ".5", ".001", ".999999", ...SEVEN_PLACES], ODD_FRACTIONS],
  [
    ["", "", "Z", "Z", "+00:00", "-00:00", "+14:00", "-14:00", "+00:01", "-00:01", "+05:45"],
    ["z", "+14:01", "-14:01", "+99:59", "+01:60", "+0100", "+1:00", "+01", " Z", "Z+01:00", "+01:00Z", "GMT"],
  ],
];

function parseIso(random) {
  const type = random.pick(DATE_TYPES);
  const format = random.pick([undefined, undefined, undefined, "O", "o", "s"]);
  return {
    ...(format ? { op: "parseExact", format } : { op: "parse" }),
    type,
    text: spell(random, ISO_PIECES),
    styles: random.pick(type.endsWith("Only") ? [0, 0, 7] : [0, 0, 0, 0, 7, 8, 16, 32, 48, 64, 80, 128]),
    ...(random.chance(0.5) ? { culture: "" } : dateCulture(random, 0)),
  };
}

const DURATION_PIECES = [
  [
    ["", "", "-"],
    ["+", "--", " "],
  ],
  [
    ["", "", "0.", "1.", "007.", "10675198.", "10675199."],
    [".", "10675200.", "99999999.", "4294967297.", "1:", "1.1."],
  ],
  [[...CLOCK[0], "02:48:05", "02:48:05", "02:48:06"], CLOCK[1]],
  [
    ["", "", ".4775807", ".4775808", ".4775809", ...SEVEN_PLACES],
    [".5", ".123456", ...ODD_FRACTIONS],
  ],
];
const DURATION_FORMATS = ["c", "t", "g", "hh\\:mm\\:ss", "d\\.hh\\:mm\\:ss\\.fffffff", "hh\\:mm\\:ss\\.FFFFFFF"];

function parseDuration(random) {
  const question = { type: "TimeSpan", text: spell(random, DURATION_PIECES), culture: pickCulture(random) };
  if (random.chance(0.4)) return { op: "parse", ...question };
  return { op: "parseExact", ...question, format: random.pick(DURATION_FORMATS), styles: random.integer(0, 1) };
}

export const SUITES = {
  "wire-shapes": [(random) => random.pick([parseIso, parseIso, parseDuration])(random), 3],
};
