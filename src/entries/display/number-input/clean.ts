import { numberDataOf } from "../../../cultures/number-data";
import { checkRange, MAXIMUM_TEXT_LENGTH } from "../../../ground/checks";
import type { Provider } from "../../../ground/culture-data";
import { attempt } from "../../../ground/intl/formatters";
import { placesOf, readAmount } from "../../../shared/amount/amount";
import { type Separators, separatorsOf, writeMagnitude } from "../../../shared/amount/write";
import { digitRange, readTypedNumber, type TypedNumber } from "./read";
import { commonSeparators, readWith, SOFT_MARKS, withPlainMarks } from "./separators";
import { affixOf, isMultiplied } from "./surroundings";
import { readTypedText, type TypedText } from "./typed-text";

/** What a field shows. */
interface InputField {
  negative: boolean;
  whole: string;
  /** Missing until a decimal separator is typed. */
  decimals: string | undefined;
}

/** Texts that mean something, but whose digits mean something else once they are pushed together. */
const MISLEADING = [
  /\d[\t\r\n]\s*\d/, // two cells
  /\d {2,}\d|[.,]\d+ \d/, // two numbers
  /\d ?[-+*/:×^] ?\d/, // a range, a sum, a fraction or a time
  /\d ?[\p{Sc}'] ?\d/u, // a sign or an apostrophe for the point: 5€50
  /\d ?e[+-]?\d/i, // an exponent
  /\p{No}/u, // ½ and ²
  /^\D*\p{L}\.\d/u, // a dot that may end a word
  /^\D*-[.,]\d/, // a dash that may stand for zero
  /^\D*[.,]\d\d?$/, // decimals after another culture's point
  /[△▲] ?\d/, // the minus of Japanese accounts
];

/**
 * What a half-typed field should keep: a leading minus, ASCII digits, and one decimal separator with at most `digits`
 * after it. A text that `parseNumberInput` reads keeps its value, but for decimals beyond `digits`. One that would get
 * a wrong value by losing characters, such as "1.5M", comes back as it is, for `parseNumberInput` to refuse.
 *
 * @example cleanNumberInput("Fr. 20.50", "de-CH") // "20.50"
 */
export function cleanNumberInput(text: string, culture?: Provider | null, digits = Infinity): string {
  const mostDecimals = digits === Infinity || digits === null ? Infinity : checkDigits(digits);
  const typed = readTypedText(text, numberDataOf(culture));
  const separators = separatorsOf(typed.data, "Number");
  const number = attempt(() => readTypedNumber(typed));
  if (!number && isMisleading(typed)) return text;

  const { negative, whole, decimals } = number ? fieldOf(number, separators) : salvage(typed.plain, separators);
  const showsPoint = decimals !== undefined && mostDecimals > 0;
  return (negative ? "-" : "") + whole + (showsPoint ? separators.decimal + decimals.slice(0, mostDecimals) : "");
}

function checkDigits(digits: number): number {
  return checkRange("digits", digits, 0, MAXIMUM_TEXT_LENGTH);
}

/** The culture's group separators stay, unless they are spaces or apostrophes. */
function keptGroupMark({ group }: Separators): string {
  return SOFT_MARKS.includes(withPlainMarks(group)) ? "" : group;
}

function fieldOf(number: TypedNumber, separators: Separators): InputField {
  const { negative, groups, groupMark, decimals } = number;
  if (!number.hasExponent) {
    return { negative, whole: groups.join(groupMark === keptGroupMark(separators) ? groupMark : ""), decimals };
  }
  const value = readAmount(number.value);
  const inFull = writeMagnitude([value, placesOf(value)], { decimal: ".", group: "", groupSizes: [] }, {}).split(".");
  return { negative, whole: inFull[0], decimals: inFull[1] };
}

function isMisleading(typed: TypedText): boolean {
  const range = digitRange(typed.plain);
  const plain = withPlainMarks(typed.plain);
  if (MISLEADING.some((pattern) => pattern.test(plain))) return true;
  if (!range) return false;
  const affixes = [affixOf(typed, "before", 0, range[0]), affixOf(typed, "after", range[1], plain.length)];
  return affixes.some((affix) => isMultiplied(typed, affix));
}

/** Drops what cannot be part of a number. A misplaced group separator stays: without it, en-US "1,5" would be 15. */
function salvage(plain: string, separators: Separators): InputField {
  const { decimal, group } = separators;
  const negative = /^\D*[-(]|\d ?-\D*$/.test(plain);
  // The dot of "ca. 20" goes with its word.
  const text = plain.replace(/\p{L}\.(?!\d)/gu, "");

  // Separators as another culture has them stay too, so that de-DE "1,234.5" does not become 1,2345.
  const bare = text.replace(/[^\d.,]/g, "");
  const readings = commonSeparators(separators.groupSizes).map((common) => readWith(bare, common));
  const isGrouped = readings.some((reading) => reading !== undefined && reading.groups.length > 1);
  if (isGrouped && !readWith(bare, separators)) return { negative, whole: bare, decimals: undefined };

  const point = [decimal, ".", ","].find((mark) => mark !== group && text.includes(mark)) ?? decimal;
  const [whole, ...fractions] = text.split(point);
  const groupMark = keptGroupMark(separators);
  const kept = [...whole.replace(/^\D+/, "")].filter((character) => /\d/.test(character) || character === groupMark);
  const decimals = fractions.length > 0 ? fractions.join("").replace(/\D/g, "") : undefined;
  return { negative, whole: kept.join(""), decimals };
}
