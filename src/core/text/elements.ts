// ICU turns a text into collation elements, about one for each letter and each accent, and .NET searches those.
// Intl hides them, so they are worked out by comparing.
import { type Pool, remember } from "../../ground/cache";
import { Code } from "../../ground/code";
import { CompareOptions } from "../../ground/enums";
import type { Comparison } from "../../ground/intl/collator";
import { SEPARATOR } from "../../ground/mark-runs";
import { codePoints, inCategories, normalize } from "../../ground/unicode";
import { comparisonFor } from "./comparison";
import { charactersFrom, LAST_CHARACTER } from "./folding";
import { hasOption } from "./options";

/** All that searches have learned of letters. An entry is small, and a script can have thousands. */
export const LETTERS: Pool = { name: "letters", entryWeight: 1 };

/** The first text that was met of all those that are equal. That of an accent has a `SEPARATOR` before it. */
export type Element = string;

export function isAccent(element: Element | undefined): boolean {
  return element?.[0] === SEPARATOR;
}

/** What an affix makes of a mark that differs from nothing only as case does, such as a vowel in Arabic. */
const FAINT_MARK = "";

const IDEOGRAPH = /^[\u3400-\u9fff\ud840-\ud8bf]/;
const BLOCK_SIZE = 0x80;

/** The elements of one culture and set of options, as far as they are known. */
export interface Speller {
  culture: string;
  options: CompareOptions;
  /** Whether it serves prefixes and suffixes, in which .NET skips only what no option could tell from nothing. */
  isForAffixes: boolean;
  compare: Comparison;
  /** Compares with no regard to case, accents, width or kana. */
  compareLetters: Comparison;
  /** In the order of `compare`. */
  known: Element[];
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
  if (inCategories(piece, "Cn Co Cs")) return [piece];

  const letters = lettersOf(piece, speller);
  const equalsLetters = compare(piece, letters.join(SEPARATOR)) === 0;
  // What sets the piece apart from its letters is in the first of them. So "ccs" ends with "cs", and "ß" with "s".
  const endsPlainly = piece.length > 1 || hasOption(options, CompareOptions.IgnoreCase);
  const parts = equalsLetters ? letters : [piece].concat(endsPlainly ? letters.slice(-1) : []);
  return parts.map((part) => elementOf(part, speller));
}

/** Finds a text among the known ones by bisection, or adds it. */
function elementOf(text: string, { culture, known, compare, compareLetters }: Speller): Element {
  let low = 0;
  let high = known.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const order = compare(text, known[middle]);
    if (order === 0) return known[middle];
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  const standsForAccent =
    compareLetters(text, "") === 0 && comparisonFor(culture, CompareOptions.IgnoreCase)(text, "") !== 0;
  const element = standsForAccent ? SEPARATOR + text : text;
  known.splice(low, 0, element);
  return element;
}

/** The letters that a piece sorts as, if they are several: "ss" for "ß", and for Thai "เก" the same two in reverse. */
function lettersOf(piece: string, { compareLetters }: Speller): string[] {
  // Chinese reads the first character of three words in a way of their own.
  if (IDEOGRAPH.test(piece)) return codePoints(piece);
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
  const first = piece.charCodeAt(0) - (piece.charCodeAt(0) % BLOCK_SIZE);
  return [
    piece.slice(1),
    ...charactersFrom(Code.SmallA, Code.SmallZ),
    ...charactersFrom(first, first + BLOCK_SIZE - 1),
  ];
}
