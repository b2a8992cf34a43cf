// Lists, plurals, quotation marks and letter case.

import { titleLetter, toLower } from "../../ground/casing";
import { checkString } from "../../ground/checks";
import { checkChoice } from "../../ground/choice";
import { fallbackOf } from "../../ground/culture-name";
import { tagOf, wrongArgument } from "../../ground/errors";
import { serviceFor } from "../../ground/intl/services";
import { SEPARATOR, withShortMarkRuns } from "../../ground/mark-runs";
import { pluralOperand, readAmount } from "../../shared/amount/amount";
import { pluralsOf } from "../../shared/amount/phrases";
import { remembered } from "../../shared/amount/remembered";
import { DIGIT_NAMES } from "../../shared/options/option-names";
import {
  type CultureOption,
  checkFlag,
  cultureNameOf,
  numbersOf,
  type OptionRules,
  readOptions,
} from "../../shared/options/read-options";
import { QUOTATION_MARKS, USUAL_QUOTATION_MARKS } from "./tables/quotation-marks";
import { checkWidth, type Width } from "./width";

/** Options of `formatList`. */
export interface ListOptions extends CultureOption {
  /** `conjunction` (and) unless given, `disjunction` (or), or `unit` as in "5 ft, 7 in". */
  type?: "conjunction" | "disjunction" | "unit";
  /** `long` unless given. */
  width?: Width;
}

/** The forms of a word: in order, as an array or with `|` between them, or each under its plural category. */
export type PluralForms = string | readonly string[] | (Record<"other", string> & Record<string, string>);

const LIST_RULES: OptionRules = { takes: ["type", "width"], knows: [], instead: { style: "width" } };
const PLURAL_RULES: OptionRules = { takes: ["ordinal"], knows: [DIGIT_NAMES], instead: { type: "ordinal" } };

/**
 * Texts as a list in the culture's language.
 *
 * @example formatList(["a", "b", "c"], { culture: "en-US" }) // "a, b, and c"
 */
export function formatList(items: readonly string[], options?: ListOptions): string {
  const settings = readOptions(options, LIST_RULES);
  if (!Array.isArray(items)) throw wrongArgument("the items", "an array of strings", items);
  const data = numbersOf(settings);
  const type = checkChoice("type", settings.type ?? "conjunction", ["conjunction", "disjunction", "unit"]);
  const style = checkWidth(settings.width ?? "long");
  const formatter = remembered(data, ["list", type, style], () =>
    serviceFor<Intl.ListFormat>("ListFormat", data.cultureName, { type, style }),
  );
  for (const item of items) checkString("an item", item);
  return formatter.format(items);
}

/**
 * The form of a word for a count, or with `ordinal` for a rank. Forms go in the order zero, one, two, few, many,
 * other, of those that the language has, and the last stands in for the rest.
 *
 * @example plural(5, ["pies", "psy", "psów"], { culture: "pl" }) // "psów"
 */
export function plural(
  count: number | bigint,
  forms: PluralForms,
  options?: CultureOption & { ordinal?: boolean },
): string {
  if (typeof count !== "bigint" && !Number.isFinite(count)) throw wrongArgument("the count", "a finite number", count);
  const settings = readOptions(options, PLURAL_RULES);
  const data = numbersOf(settings);
  const type = checkFlag("ordinal", settings.ordinal) ? "ordinal" : "cardinal";
  const { rules, categories } = remembered(data, ["plurals", type], () => pluralsOf(data.cultureName, type));
  const category = rules.select(pluralOperand(readAmount(count, "the count")));
  if (typeof forms !== "string" && tagOf(forms) === "Object") {
    const named = forms as Record<string, string>;
    return checkString("the form", named[category] ?? named.other);
  }
  const list = typeof forms === "string" ? forms.split("|") : forms;
  if (!Array.isArray(list) || list.length === 0) {
    throw wrongArgument("the forms", 'a text such as "dog|dogs", an array of forms or an object', forms);
  }
  const place = categories.indexOf(category);
  return checkString("the form", list[Math.min(place, list.length - 1)]);
}

function quotationMarksOf(culture: string): string {
  if (culture === "") return USUAL_QUOTATION_MARKS;
  return Object.keys(QUOTATION_MARKS).includes(culture)
    ? QUOTATION_MARKS[culture]
    : quotationMarksOf(fallbackOf(culture));
}

/**
 * A text in the culture's quotation marks; with `nested`, in those for a quotation inside another.
 *
 * @example quote("Hallo", { culture: "de" }) // "„Hallo“"
 */
export function quote(text: string, options?: CultureOption & { nested?: boolean }): string {
  const settings = readOptions(options);
  const data = numbersOf(settings);
  const [open, close, openNested, closeNested] = remembered(data, ["quotes"], () => quotationMarksOf(data.cultureName));
  checkString("the text", text);
  return checkFlag("nested", settings.nested) ? openNested + text + closeNested : open + text + close;
}

/** Accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. Other marks are parts of letters. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u064b-\u065f]/g;

/** The letters that Unicode does not split into a plain letter and a mark, each with its plain spelling. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ŧ: "t",
  ı: "i",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ς: "σ",
};
const LETTERS_WITH_PLAIN_SPELLINGS = /[łøđðħŧıßæœþς]/g;

/**
 * A text with no case and no accents, to search in and for. It is the same in every culture.
 *
 * @example foldText("Gdańsk") // "gdansk"
 */
export function foldText(text: string): string {
  const folded = withShortMarkRuns(checkString("the text", text))
    .normalize("NFKD")
    .replace(ACCENTS, "")
    .toLowerCase()
    .replace(LETTERS_WITH_PLAIN_SPELLINGS, (letter) => PLAIN_SPELLINGS[letter]);
  return withShortMarkRuns(folded).normalize("NFC").split(SEPARATOR).join("");
}

/**
 * Puts the first letter in upper case, or with `lower` in lower case, and leaves the rest.
 *
 * @example capitalize("istanbul", { culture: "tr" }) // "İstanbul"
 */
export function capitalize(text: string, options?: CultureOption & { lower?: boolean }): string {
  const settings = readOptions(options);
  const culture = cultureNameOf(settings);
  const changeCase = checkFlag("lower", settings.lower) ? toLower : titleLetter;
  // Dutch treats "ij" as one letter. A digit that comes first stays as it is, and so does all after it.
  const first = /^nl\b/.test(culture) ? /ij|[\p{L}\p{N}]/iu : /[\p{L}\p{N}]/u;
  return checkString("the text", text).replace(first, (letters) =>
    /\p{N}/u.test(letters) ? letters : [...letters].map((letter) => changeCase(letter, culture)).join(""),
  );
}
