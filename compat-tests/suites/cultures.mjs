// Picks cultures, and changes to them.
import { readPinnedCultures } from "../../scripts/pinned-cultures.mjs";
import { create, literal, typed } from "../harness/expressions.mjs";

export const CULTURE_NAMES = readPinnedCultures().cultures.map(({ Name }) => Name);
const VARIED =
  " en-US de-DE fr-FR sv-SE hi-IN ru-RU ja-JP ko-KR zh-TW th-TH fa-IR ar-SA ar-EG he-IL fi-FI tr-TR es-ES fr-CA hu-HU".split(
    " ",
  );

export const pickCulture = (random) => random.pick(random.chance(0.4) ? VARIED : CULTURE_NAMES);

const NUMBER_CHANGES = {
  NumberDecimalSeparator: [",", ".", "::", " "],
  NumberGroupSeparator: ["", ",", ".", " ", "\u00a0", "''"],
  CurrencyDecimalSeparator: [",", "$"],
  CurrencyGroupSeparator: ["", ".", "\u202f"],
  PercentDecimalSeparator: ["·"],
  PercentGroupSeparator: ["_"],
  NumberGroupSizes: [[0], [1], [2, 0], [3, 2], [3, 3], [4], [1, 2, 3], [3, 0]],
  CurrencyGroupSizes: [[2], [3, 2, 0]],
  PercentGroupSizes: [[1, 0], [4]],
  NumberDecimalDigits: [0, 1, 5, 30],
  CurrencyDecimalDigits: [0, 4],
  PercentDecimalDigits: [0, 1],
  NumberNegativePattern: [0, 2, 3, 4],
  CurrencyNegativePattern: Array.from({ length: 17 }, (_, index) => index),
  CurrencyPositivePattern: [0, 1, 2, 3],
  PercentNegativePattern: Array.from({ length: 12 }, (_, index) => index),
  PercentPositivePattern: [0, 1, 2, 3],
  NegativeSign: ["−", "neg", "--", ""],
  PositiveSign: ["plus", ""],
  CurrencySymbol: ["", "n-$", "$&", "kr."],
  PercentSymbol: ["pct", ""],
  PerMilleSymbol: ["pm"],
  NaNSymbol: ["none"],
  PositiveInfinitySymbol: ["inf"],
};

const numbered = (stem, count) =>
  Array.from({ length: count }, (_, index) => (index < 12 ? stem + "abcdefghijkl"[index].repeat(1 + (index % 3)) : ""));
const DATE_CHANGES = {
  AMDesignator: ["", "a.m.", "früh"],
  PMDesignator: ["", "p.m.", "spät"],
  DateSeparator: ["-", ".", " / "],
  TimeSeparator: [".", "h", "::"],
  ShortDatePattern: ["yyyy-MM-dd", "d/M/yy", "MM.dd.yyyy"],
  LongDatePattern: ["d MMMM yyyy", "dddd 'the' d. MMM yyyy g"],
  ShortTimePattern: ["h:mm tt", "HH.mm"],
  LongTimePattern: ["HH:mm:ss.FFF", "h:mm:ss tt zzz"],
  FullDateTimePattern: ["yyyy MMMM dd HH:mm"],
  MonthNames: [numbered("Mo", 13)],
  MonthGenitiveNames: [numbered("of Mo", 13)],
  AbbreviatedDayNames: [numbered("D", 7)],
};

const CALENDARS = [
  ["th-TH", "Gregorian"],
  ["fa-IR", "Gregorian"],
  ["ar-SA", "Gregorian"],
  ["ja-JP", "Japanese"],
  ["zh-TW", "Taiwan"],
  ["ko-KR", "Korean"],
  ["en-IL", "Hebrew"],
  ["ar-EG", "Hijri"],
  ["ar-AE", "UmAlQura"],
];

function changes(random, table) {
  const names = random.list(random.integer(1, 4), () => random.pick(Object.keys(table)));
  return Object.fromEntries(names.map((name) => [name, typed(random.pick(table[name]))]));
}

export function numberCulture(random) {
  return { culture: pickCulture(random), ...(random.chance(0.2) && { set: changes(random, NUMBER_CHANGES) }) };
}

/** With a negative `HijriAdjustment`, .NET's parser throws on every date. */
export function dateCulture(random, leastAdjustment = -2) {
  if (random.chance(0.08)) {
    const [culture, calendar] = random.pick(CALENDARS);
    const object = create(`${calendar}Calendar`);
    const adjusted = {
      of: object,
      member: "HijriAdjustment",
      assign: literal("Int32", random.integer(leastAdjustment, 2)),
    };
    return { culture, set: { Calendar: calendar === "Hijri" && random.chance(0.3) ? adjusted : object } };
  }
  return { culture: pickCulture(random), ...(random.chance(0.06) && { set: changes(random, DATE_CHANGES) }) };
}
