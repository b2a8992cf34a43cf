// ICU turns a text into collation elements, about one for each letter and each accent, and .NET searches those.
// Intl hides them, so they are worked out by comparing, and each is given a number.
import { type Pool, remember } from "../../ground/cache";
import { hasLanguage } from "../../ground/casing";
import { CompareOptions } from "../../ground/enums";
import type { Comparison } from "../../ground/intl/collator";
import { SEPARATOR } from "../../ground/mark-runs";
import { codePoints, inCategories, normalize } from "../../ground/unicode";
import { comparisonFor } from "./comparison";
import { LAST_CHARACTER } from "./folding";
import { hasOption } from "./options";

/** All that searches have learned of letters. An entry is small, and a script can have thousands. */
export const LETTERS: Pool = { name: "letters", entryWeight: 1 };

/** Two elements are equal if their numbers are. The number of an accent is negative. */
export type Element = number;

export function isAccent(element: Element): boolean {
  return element < 0;
}

/** The numbers below this are for elements that need no look-up. */
const FIRST_LEARNED = 0x10000 * 0x800;
/** What an affix makes of a mark that differs from nothing only as case does, such as a vowel in Arabic. */
const FAINT_MARK = 0;

const IDEOGRAPH = /^[\u3400-\u9fff\ud840-\ud8bf]/;
const LATIN_LETTERS = "abcdefghijklmnopqrstuvwxyz";
const BLOCK_SIZE = 0x80;
const FIRST_JAMO = 0x1100;

/** The elements of one culture and set of options, as far as they are known. */
export interface Speller {
  culture: string;
  options: CompareOptions;
  /** Whether it serves prefixes and suffixes, in which .NET skips only what no option could tell from nothing. */
  isForAffixes: boolean;
  compare: Comparison;
  /** Compares with no regard to case, accents, width or kana. */
  compareLetters: Comparison;
  /** A text for each element, in the order of `compare`. */
  known: { text: string; element: Element }[];
  byPiece: Map<string, Element[]>;
}

/** Whether a collator reads anything across the border of two texts, as Czech does in "c" and "h". */
export function readsAcross(compare: Comparison, left: string, right: string): boolean {
  return compare(left + right, left + SEPARATOR + right) !== 0;
}

/** The elements of a short text. It is decomposed, and cut wherever the collator reads nothing across. */
export function elementsOf(text: string, speller: Speller): Element[] {
  const { compare, byPiece } = speller;
  const compatible = normalize(text, "NFKD");
  let rest = compare(text, compatible) === 0 ? compatible : normalize(text, "NFD");
  const elements: Element[] = [];
  let piece = "";
  for (const character of codePoints(rest)) {
    piece += character;
    rest = rest.slice(character.length);
    if (rest !== "" && readsAcross(compare, piece, rest)) continue;
    elements.push(...(byPiece.get(piece) ?? remember(LETTERS, byPiece, piece, elementsOfPiece(piece, speller))));
    piece = "";
  }
  return elements;
}

function elementsOfPiece(piece: string, speller: Speller): Element[] {
  const { culture, options, isForAffixes, compare } = speller;
  if (compare(piece, "") === 0) {
    return isForAffixes && comparisonFor(culture, CompareOptions.None)(piece, "") !== 0 ? [FAINT_MARK] : [];
  }
  // A character that Unicode has not assigned equals only itself. There are too many of them to keep.
  if (inCategories(piece, "Cn Co Cs")) return [piece.charCodeAt(0) * 0x800 + (piece.charCodeAt(1) % 0x400 || 0)];

  const letters = lettersOf(piece, speller);
  if (letters.length < 2) return [elementOf(piece, speller)];
  if (compare(piece, letters.join(SEPARATOR)) === 0) return letters.map((letter) => elementOf(letter, speller));
  // What sets the piece apart from its letters is in the first of them. So "ccs" ends with "cs", and "ß" with "s".
  const endsPlainly = piece.length > 1 || hasOption(options, CompareOptions.IgnoreCase);
  return (endsPlainly ? [piece, letters[letters.length - 1]] : [piece]).map((part) => elementOf(part, speller));
}

/** Finds a text among the known ones by bisection, or adds it. */
function elementOf(text: string, { culture, known, compare, compareLetters }: Speller): Element {
  let low = 0;
  let high = known.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const order = compare(text, known[middle].text);
    if (order === 0) return known[middle].element;
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  const standsForAccent =
    compareLetters(text, "") === 0 && comparisonFor(culture, CompareOptions.IgnoreCase)(text, "") !== 0;
  const element = (FIRST_LEARNED + known.length) * (standsForAccent ? -1 : 1);
  known.splice(low, 0, { text, element });
  return element;
}

/** The letters that a piece sorts as, if they are several: "ss" for "ß", and for Thai "เก" the same two in reverse. */
function lettersOf(piece: string, { culture, compareLetters }: Speller): string[] {
  // Chinese reads the first character of three words in a way of their own.
  if (IDEOGRAPH.test(piece) && !hasLanguage(culture, "ko")) return codePoints(piece);
  if (piece.length === 1 && piece <= "~") return [];
  const startsWith = (start: string) =>
    compareLetters(piece, start) >= 0 && compareLetters(piece, start + LAST_CHARACTER) < 0;
  const isPart = (letter: string) => compareLetters(letter, "") !== 0 && compareLetters(letter, piece) !== 0;

  const candidates = candidatesFor(piece);
  const letters: string[] = [];
  for (let spelled = ""; compareLetters(piece, spelled) !== 0; ) {
    const [next] = candidates.filter((letter) => startsWith(spelled + letter) && isPart(letter));
    if (next === undefined) return [];
    letters.push(next);
    spelled += next + SEPARATOR;
  }
  return letters;
}

/** What a piece can be made of: its own end, as in Hungarian "ccs", Latin letters, and those of its script. */
function candidatesFor(piece: string): string[] {
  const candidates = [piece.slice(1), ...LATIN_LETTERS.split("")];
  // Korean sorts an ideograph as the syllable that it is read as.
  const code = piece.charCodeAt(0);
  const [first, count] = IDEOGRAPH.test(piece)
    ? [FIRST_JAMO, 2 * BLOCK_SIZE]
    : [code - (code % BLOCK_SIZE), BLOCK_SIZE];
  for (let place = 0; place < count; place++) candidates.push(String.fromCharCode(first + place));
  return candidates;
}
