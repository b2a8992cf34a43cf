// Finds a culture's names in a text. .NET asks its collator; this gives the same answers, nearly always without Intl.

import { isTurkic, toLower } from "../../ground/casing";
import { Code } from "../../ground/code";
import { collation } from "../../ground/intl/collator";
import { attempt } from "../../ground/intl/formatters";
import { inCategories, isDigit, isLetter, isWhiteSpace } from "../../ground/unicode";

/** Collation skips invisible marks, and in Thai spaces and punctuation too. */
const SKIPPED = /[\0\u200b-\u200f]/g;
const SKIPPED_IN_THAI = /[\0\s\u200b-\u200f\u2010-\u2027!-#%-*,-/:;?@[-\]_{}]/g;
const OTHER_SPACES = /[\xa0\u2000-\u200a\u202f\u205f]/g;
const SURROGATE = /[\ud800-\udfff]/;
const SPACES_IN_NAMES = /[ \xa0]/;
/** Turkic languages have two kinds of I. */
const ASCII_WITHOUT_CAPITAL_I = /^[ -HJ-~]*$/;
const CAPITAL_INSIDE_WORD = /[a-z][A-Z]/;
const BEYOND_CYRILLIC = /[^ -\u052f]/;

/** What stays of a text when case is ignored. In POSIX order it never is. */
export function fold(text: string, culture: string): string {
  if (culture === "en-US-POSIX") return text;
  if (ASCII_WITHOUT_CAPITAL_I.test(text)) return text.toLowerCase();
  return toLower(text, isTurkic(culture) ? culture : "")
    .replace(/ς/g, "σ")
    .replace(OTHER_SPACES, " ");
}

/** The `characterKey` of a character that collation may skip, or take for a digit. */
export const NO_KEY = 0;

const LOWER_CASE_BIT = 0x20;

/** The keys past ASCII, as they are met. UTF-16 bounds it. */
const keys = /* @__PURE__ */ new Map<number, number>();

/**
 * A number that is the same for two characters that any culture may take for equal. So where two keys differ, the texts
 * do, with no need to fold them.
 */
export function characterKey(code: number): number {
  if (code < Code.FirstBeyondAscii) {
    const lower = code | LOWER_CASE_BIT;
    if (lower >= Code.SmallA && lower <= Code.SmallZ) return lower;
    return isDigit(code) ? code : NO_KEY;
  }
  let key = keys.get(code);
  if (key === undefined) {
    const character = String.fromCharCode(code);
    const hasNone =
      character.search(SKIPPED_IN_THAI) === 0 || SURROGATE.test(character) || inCategories(character, "Nd");
    key = hasNone ? NO_KEY : fold(character.replace(/[İı]/, "i"), "").charCodeAt(0);
    keys.set(code, key);
  }
  return key;
}

/** The key of the character after the one at `start`. It tells nothing if that one may be skipped, and then is `NO_KEY`. */
export function secondKey(text: string, start: number): number {
  const hasTwoKeys = start + 1 < text.length && characterKey(text.charCodeAt(start)) !== NO_KEY;
  return hasTwoKeys ? characterKey(text.charCodeAt(start + 1)) : NO_KEY;
}

export function keysDiffer(one: number, other: number): boolean {
  return one !== other && one !== NO_KEY && other !== NO_KEY;
}

function isThai(culture: string): boolean {
  return /^th\b/.test(culture);
}

/** Whether no way of folding or skipping can make two different characters equal. */
function plainlyDiffer(one: number, other: number, culture: string): boolean {
  const key = characterKey(one);
  const otherKey = characterKey(other);
  if (key !== NO_KEY && otherKey !== NO_KEY) return key !== otherKey;
  if (key === otherKey) return false;
  const keyless = key === NO_KEY ? one : other;
  return keyless >= Code.Space && keyless <= Code.Tilde && !isThai(culture);
}

/** How many of a name's first characters the text has exactly. The text must be long enough to hold the name. */
function identicalLength(text: string, position: number, name: string): number {
  let length = 0;
  while (length < name.length && text.charCodeAt(position + length) === name.charCodeAt(length)) length++;
  return length;
}

/** Whether the text has the name at a position, in any case. As in .NET, only as many characters are compared. */
export function hasNameAt(text: string, position: number, name: string, culture: string): boolean {
  if (position + name.length > text.length) return name === "";
  const same = identicalLength(text, position, name);
  if (same === name.length) return true;
  for (let index = same; index < name.length; index++) {
    const found = text.charCodeAt(position + index);
    const wanted = name.charCodeAt(index);
    if (found === wanted) continue;
    if (plainlyDiffer(found, wanted, culture)) return false;
    // After a character that may be skipped, the two are out of step.
    if (characterKey(found) === NO_KEY || characterKey(wanted) === NO_KEY) break;
  }
  return collatesAs(text.slice(position, position + name.length), name, culture);
}

function collatesAs(found: string, name: string, culture: string): boolean {
  const skipped = isThai(culture) ? SKIPPED_IN_THAI : SKIPPED;
  const foldsAlike = fold(found.replace(skipped, ""), culture) === fold(name.replace(skipped, ""), culture);
  const isInDoubt = foldsAlike ? mayDifferInCollation(found) : mayBeSameNumber(found, name);
  if (!isInDoubt) return foldsAlike;
  return attempt(() => collation(culture, "accent", false)(found, name) === 0) ?? foldsAlike;
}

/**
 * Only a collator knows where case counts (Hungarian "sZ", Adlam's long letters), and where a skipped mark does (a
 * joiner in Dari, a dot after a leading vowel in Thai).
 */
function mayDifferInCollation(found: string): boolean {
  return CAPITAL_INSIDE_WORD.test(found) || BEYOND_CYRILLIC.test(found);
}

/** Only a collator knows that ༡ is 1. */
function mayBeSameNumber(found: string, name: string): boolean {
  return /\d/.test(found) && inCategories(name.replace(/\d/g, ""), "Nd") === true;
}

/** The length in the text of a name whose words may be apart by any white space, or 0. */
export function spacedNameLength(
  text: string,
  position: number,
  name: string,
  culture: string,
  isWholeWord: boolean,
): number {
  if (position + name.length > text.length) return 0;
  const length = hasNameAt(text, position, name, culture) ? name.length : lengthByWords(text, position, name, culture);
  return isWholeWord && isLetter(text.charAt(position + length)) ? 0 : length;
}

function lengthByWords(text: string, position: number, name: string, culture: string): number {
  if (!SPACES_IN_NAMES.test(name)) return 0;
  // Names often share a first word, and differ plainly after it: "Tháng 1" and "Tháng 2".
  const same = identicalLength(text, position, name);
  if (keysDiffer(characterKey(text.charCodeAt(position + same)), characterKey(name.charCodeAt(same)))) return 0;
  const words = name.split(SPACES_IN_NAMES);
  let end = position;
  for (let index = 0; index < words.length; index++) {
    if (index > 0) {
      if (!isWhiteSpace(text.charCodeAt(end))) return 0;
      while (isWhiteSpace(text.charCodeAt(end))) end++;
    }
    if (!hasNameAt(text, end, words[index], culture)) return 0;
    end += words[index].length;
  }
  return end - position;
}

export function hasSpaces(...lists: string[][]): boolean {
  return lists.some((names) => SPACES_IN_NAMES.test(names.join("")));
}
