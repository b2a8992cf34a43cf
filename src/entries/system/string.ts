import { format } from "../../core/composite/format";
import { hasAffix } from "../../core/text/affixes";
import { compareTexts, type OptionalText, sortNameOf } from "../../core/text/compare-texts";
import type { Search } from "../../core/text/options";
import { searchBackward, searchForward } from "../../core/text/ranges";
import { findIndex, firstMatch } from "../../core/text/search";
import { type Rules, rulesOf, type StringComparison } from "../../core/text/string-comparison";
import { toLower, toUpper } from "../../ground/casing";
import { checkRange, checkString, outOfRange } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { wrongArgument } from "../../ground/errors";
import { trim } from "./input";
import {
  type ComparisonArguments,
  type OrderArguments,
  ordinalRules,
  type RangeArguments,
  readRange,
  rulesOfArguments,
  rulesOfOrder,
  searchOf,
} from "./string-arguments";

/** Below the longest string of any engine, past which it would throw a `RangeError`. */
const LONGEST_RESULT = 250_000_000;
const MOST_PARTS = 1000;
const INT32_MAXIMUM = 2_147_483_647;

function checkResultLength(length: number): void {
  if (length > LONGEST_RESULT) throw outOfRange("the length of the result", "at most 250,000,000", length);
}

/** Up to `length` characters from an index. The only part of `null` is the empty one. */
function partOf(text: unknown, index: unknown, length: unknown): string {
  const whole = checkString("a text", text ?? "");
  const start = checkRange("the index", index, 0, whole.length);
  return whole.slice(start, start + checkRange("the length", length, 0, INT32_MAXIMUM));
}

/** `given` is the right text alone, or the left index, the right text, its index and a length. Then come the rules. */
function compareGiven(left: unknown, given: unknown[], readRules: (given: unknown[], from: number) => Rules): number {
  if (typeof given[0] !== "number") {
    const { culture, options } = readRules(given, 1);
    return compareTexts(left, given[0], culture, options);
  }
  const [leftIndex, right, rightIndex, length] = given;
  const { culture, options } = readRules(given, 4);
  if (left == null || right == null) return compareTexts(left, right, culture, options);
  return compareTexts(partOf(left, leftIndex, length), partOf(right, rightIndex, length), culture, options);
}

/** Negative, zero or positive, by default in the current culture. `null` comes before any text. */
function Compare(left: OptionalText, right: OptionalText, ...comparison: OrderArguments): number;
/** Compares at most `length` characters of each text, from an index in each. */
function Compare(
  left: OptionalText,
  leftIndex: number,
  right: OptionalText,
  rightIndex: number,
  length: number,
  ...comparison: OrderArguments
): number;
function Compare(left: OptionalText, ...given: unknown[]): number {
  return compareGiven(left, given, rulesOfOrder);
}

/** Compares UTF-16 codes. */
function CompareOrdinal(left: OptionalText, right: OptionalText): number;
/** Compares the codes of at most `length` characters of each text, from an index in each. */
function CompareOrdinal(
  left: OptionalText,
  leftIndex: number,
  right: OptionalText,
  rightIndex: number,
  length: number,
): number;
function CompareOrdinal(left: OptionalText, ...given: unknown[]): number {
  return compareGiven(left, given, ordinalRules);
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** As with C#'s `params`, a lone collection stands for its items. */
function join(separator: string, values: unknown[]): string {
  const [first] = values;
  const items = values.length === 1 && isCollection(first) ? first : values;
  let joined: string | undefined;
  for (const item of items) {
    const text = typeof item === "string" ? item : format("{0}", item);
    checkResultLength((joined?.length ?? 0) + separator.length + text.length);
    joined = joined === undefined ? text : joined + separator + text;
  }
  return joined ?? "";
}

function replace(text: string, search: Search, replacement: string): string {
  if (search.value === "") throw wrongArgument("the old value", "at least one character", search.value);
  let result = "";
  let parts: string[] = [];
  let length = 0;
  let rest = text;
  // As in .NET, each search sees only what is left of the text.
  for (let match = firstMatch(rest, search); match && match.end > 0; match = firstMatch(rest, search)) {
    length += match.start + replacement.length;
    checkResultLength(length);
    parts.push(rest.slice(0, match.start) + replacement);
    rest = rest.slice(match.end);
    // Millions of small parts would take many times the memory of the text that they make.
    if (parts.length < MOST_PARTS) continue;
    result += parts.join("");
    parts = [];
  }
  return parts.reduce((joined, part) => joined + part, result) + rest;
}

/**
 * The methods of C#'s `string` that depend on a culture or a comparison. An instance method takes its text first.
 * Each has .NET's default: the current culture to compare and search, but ordinal for `Equals`, `Contains` and `Replace`.
 * @example
 * string.StartsWith("Straße", "STR", StringComparison.OrdinalIgnoreCase); // true
 */
export const string = /* @__PURE__ */ Object.freeze({
  /** `""`. */
  Empty: "",

  /** Fills a template. It is the `format` of the core, so a leading string is the template, never a culture's name. */
  Format: format,

  /** Joins the values, or the items of one collection, each written as `{0}` writes it in the current culture. */
  Join(separator: OptionalText, ...values: unknown[]): string {
    return join(checkString("the separator", separator ?? ""), values);
  },

  /** As `Join` with no separator. It is also C#'s `+` on a text and a value. */
  Concat(...values: unknown[]): string {
    return join("", values);
  },

  /** Whether a text is `null`, `undefined` or `""`. */
  IsNullOrEmpty(text: OptionalText): boolean {
    return checkString("the text", text ?? "") === "";
  },

  /** Whether a text is missing, or holds nothing but white space. */
  IsNullOrWhiteSpace(text: OptionalText): boolean {
    return trim(checkString("the text", text ?? "")) === "";
  },

  /** Orders two texts, or a part of each. */
  Compare,

  /** Orders two texts, or a part of each, by their UTF-16 codes. */
  CompareOrdinal,

  /** Orders two texts in the current culture. */
  CompareTo(text: string, other: OptionalText): number {
    return Compare(checkString("the text", text), other);
  },

  /** Whether two texts are equal. It is ordinal by default. */
  Equals(left: OptionalText, right: OptionalText, comparison: StringComparison = "Ordinal"): boolean {
    if (comparison === "Ordinal" && typeof left === "string" && typeof right === "string") return left === right;
    const { culture, options } = rulesOf(comparison);
    return compareTexts(left, right, culture, options) === 0;
  },

  /** Whether a text starts with another, by default in the current culture. */
  StartsWith(text: string, prefix: string, ...comparison: ComparisonArguments): boolean {
    return hasAffix("start", text, searchOf(text, prefix, rulesOfArguments(comparison, 0, "CurrentCulture")));
  },

  /** Whether a text ends with another, by default in the current culture. */
  EndsWith(text: string, suffix: string, ...comparison: ComparisonArguments): boolean {
    return hasAffix("end", text, searchOf(text, suffix, rulesOfArguments(comparison, 0, "CurrentCulture")));
  },

  /** Whether a text holds another. It is ordinal by default. */
  Contains(text: string, value: string, comparison: StringComparison = "Ordinal"): boolean {
    return findIndex("start", text, searchOf(text, value, rulesOf(comparison))) >= 0;
  },

  /** The index of the first match, or -1, by default in the current culture. A start index and a count may come first. */
  IndexOf(text: string, value: string, ...range: RangeArguments): number {
    const { startIndex, count, rules } = readRange(range);
    return searchForward(text, searchOf(text, value, rules), startIndex, count);
  },

  /** The index of the last match, or -1. The search runs backward, so a match must end at `startIndex` or before. */
  LastIndexOf(text: string, value: string, ...range: RangeArguments): number {
    const { startIndex, count, rules } = readRange(range);
    return searchBackward(text, searchOf(text, value, rules), startIndex, count);
  },

  /** Replaces every match. It is ordinal by default, and "$" in the new value is plain text. */
  Replace(text: string, oldValue: string, newValue: OptionalText, ...comparison: ComparisonArguments): string {
    const search = searchOf(text, oldValue, rulesOfArguments(comparison, 0, "Ordinal"));
    return replace(text, search, checkString("the new value", newValue ?? ""));
  },

  /** The text in capitals, by the rules of a culture or of the current one. Its length never changes. */
  ToUpper(text: string, culture?: Provider | null): string {
    return toUpper(checkString("the text", text), sortNameOf(culture));
  },

  /** The text in small letters, by the rules of a culture or of the current one. */
  ToLower(text: string, culture?: Provider | null): string {
    return toLower(checkString("the text", text), sortNameOf(culture));
  },

  /** The text in capitals, the same in every culture. Unlike `toUpperCase`, it leaves "ß" as it is. */
  ToUpperInvariant(text: string): string {
    return toUpper(checkString("the text", text), "");
  },

  /** The text in small letters, the same in every culture. */
  ToLowerInvariant(text: string): string {
    return toLower(checkString("the text", text), "");
  },
});
