// Reads a text in units, at whose borders a match can start and end. A unit is a grapheme, or several that the culture
// reads as one, such as Czech "ch". The collator is asked about each unit and each pair of them once.
import { remember } from "../../ground/cache";
import { hasLanguage } from "../../ground/casing";
import { CompareOptions } from "../../ground/enums";
import { collation } from "../../ground/intl/collator";
import { SEPARATOR } from "../../ground/mark-runs";
import { normalize } from "../../ground/unicode";
import { comparisonFor } from "./comparison";
import { type Element, elementsOf, LETTERS, readsAcross, type Speller } from "./elements";
import { soundOfEcho } from "./folding";
import { graphemeAt, LONGEST_RUN, startsGrapheme } from "./graphemes";
import { hasOption } from "./options";

export interface Unit {
  text: string;
  elements: Element[];
  /** Whether it is known to be the same after any unit. That spares the millions of pairs of ideographs. */
  ignoresContext: boolean;
  /** For a text that follows: the unit that the two make, or what it turns into here, or `null` if nothing happens. */
  followers: Map<string, Unit | null>;
}

/** The units of one culture and set of options, as far as they have been met. */
export interface Alphabet extends Speller {
  byText: Map<string, Unit>;
  /** Whether three graphemes can be one unit when the first two are not: Hungarian "ccs", Breton "c'h". */
  looksTwoAhead: boolean;
}

/** Signs that stay apart from the letter before them, but are read by it: Catalan's "l·", and Japanese echoes. */
const DEPENDENT_SIGN = /^[·\u0387ーｰゝゞヽヾ]/;

/** No collator reads a Hangul syllable or an ideograph with the one before it, but in 重庆, 沈阳 and 藏文. */
const FREE_OF_CONTEXT = /^(?![庆阳文])[\u3400-\ud7a3]/;

const alphabets = /* @__PURE__ */ new Map<string, (Alphabet | undefined)[]>();

export function alphabetOf(culture: string, options: CompareOptions, isForAffixes: boolean): Alphabet {
  const ofCulture = alphabets.get(culture) ?? remember(LETTERS, alphabets, culture, []);
  const place = 2 * options + (isForAffixes ? 1 : 0);
  ofCulture[place] ??= createAlphabet(culture, options, isForAffixes);
  return ofCulture[place];
}

function createAlphabet(name: string, options: CompareOptions, isForAffixes: boolean): Alphabet {
  // Punctuation counts in an affix, though Thai otherwise ignores it.
  const culture = isForAffixes && hasLanguage(name, "th") ? "" : name;
  return {
    culture,
    options,
    isForAffixes,
    compare: comparisonFor(culture, options),
    compareLetters: collation(culture, "base", false),
    known: [],
    byPiece: new Map(),
    byText: new Map(),
    looksTwoAhead: /^(hu|br|bo|dz|my)\b/.test(culture),
  };
}

function createUnit(text: string, elements: Element[]): Unit {
  return {
    text,
    elements,
    ignoresContext: FREE_OF_CONTEXT.test(text),
    followers: new Map(),
  };
}

function unitOf(text: string, alphabet: Alphabet): Unit {
  const { byText } = alphabet;
  return byText.get(text) ?? remember(LETTERS, byText, text, createUnit(text, elementsOf(text, alphabet)));
}

/** The grapheme at an index, as a unit. */
function unitAt(text: string, index: number, alphabet: Alphabet): Unit | undefined {
  return index < text.length ? unitOf(graphemeAt(text, index), alphabet) : undefined;
}

function follow(unit: Unit, next: string, alphabet: Alphabet): Unit | null {
  const known = unit.followers.get(next);
  return known === undefined ? remember(LETTERS, unit.followers, next, findFollower(unit.text, next, alphabet)) : known;
}

function findFollower(text: string, next: string, alphabet: Alphabet): Unit | null {
  const compareExactly = comparisonFor(alphabet.culture, CompareOptions.None);
  if (text.length > LONGEST_RUN || !readsAcross(compareExactly, text, next)) return null;
  if (!DEPENDENT_SIGN.test(next)) return unitOf(text + next, alphabet);
  const sign = normalize(next, "NFD");
  return createUnit(next, dependentElements(text, sign[0], alphabet).concat(elementsOf(sign.slice(1), alphabet)));
}

function dependentElements(before: string, sign: string, speller: Speller): Element[] {
  const ignoresAccents = hasOption(speller.options, CompareOptions.IgnoreNonSpace);
  // The dot is an accent of its "l".
  if (/^l/i.test(before)) return ignoresAccents ? [] : [`${SEPARATOR}·`];
  const isLoose = ignoresAccents || hasOption(speller.options, CompareOptions.IgnoreCase);
  // Otherwise an echo equals only an echo of its kind.
  return isLoose ? elementsOf(soundOfEcho(before + sign), speller) : [/[ーｰ]/.test(sign) ? "prolongs" : "repeats"];
}

/** A place in a text, with the unit that was read last. */
export interface Reader {
  readonly text: string;
  readonly alphabet: Alphabet;
  /** Where the last unit ends. */
  end: number;
  /** The grapheme that starts there. */
  ahead: Unit | undefined;
}

export function readerAt(text: string, index: number, alphabet: Alphabet): Reader {
  return { text, alphabet, end: index, ahead: unitAt(text, index, alphabet) };
}

/** The next unit, or nothing at the end of the text. */
export function readUnit(reader: Reader): Unit | undefined {
  const { text, alphabet, end: start } = reader;
  let unit = reader.ahead;
  while (unit) {
    reader.end = start + unit.text.length;
    reader.ahead = unitAt(text, reader.end, alphabet);
    const follower = reader.ahead && followerAt(reader, unit, reader.ahead);
    if (!follower) break;
    if (follower.text === reader.ahead?.text) {
      reader.ahead = follower;
      break;
    }
    unit = follower;
  }
  return unit;
}

function followerAt({ text, alphabet, end }: Reader, unit: Unit, next: Unit): Unit | null {
  if (next.ignoresContext) return null;
  const follower = follow(unit, next.text, alphabet);
  if (follower || !alphabet.looksTwoAhead) return follower;
  const third = unitAt(text, end + next.text.length, alphabet);
  return third ? follow(unit, next.text + third.text, alphabet) : null;
}

/** The nearest index, at this one or before it, from which a text has the same units as from its start. */
export function safeStart(text: string, index: number, alphabet: Alphabet): number {
  let start = Math.max(index, 0);
  while (start > 0 && !isSafeStart(text, start, alphabet)) start--;
  return start;
}

function isSafeStart(text: string, index: number, alphabet: Alphabet): boolean {
  if (text[index] === " ") return true;
  const areWhole = startsGrapheme(text.charCodeAt(index - 1)) && startsGrapheme(text.charCodeAt(index));
  if (alphabet.looksTwoAhead || !areWhole) return false;
  return follow(unitOf(text[index - 1], alphabet), graphemeAt(text, index), alphabet) === null;
}
