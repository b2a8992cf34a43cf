// .NET changes case one character at a time, and never changes a text's length. The invariant culture's name is "".
import { replaceInChunks } from "./chunks";
import { lazyPattern } from "./lazy-pattern";
import { inCategories } from "./unicode";

/** Turkish and Azerbaijani pair i with İ, and ı with I. */
export function isTurkic(culture: string): boolean {
  return hasLanguage(culture, "tr") || hasLanguage(culture, "az");
}

/** Whether a culture's name starts with a language of two letters. It is quicker than a regular expression. */
export function hasLanguage(culture: string, language: string): boolean {
  const isShort = culture.length === 2 || (culture.length > 2 && (culture[2] === "-" || culture[2] === "_"));
  return isShort && culture[0] === language[0] && culture[1] === language[1];
}

function upperCharacter(character: string, culture: string): string {
  if (character === "ß" || (character === "ı" && culture === "")) return character;
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // Of the letters whose capital is several, only Greek ones with an iota below have a single one too.
  if (/[ᾀ-ᾇᾐ-ᾗᾠ-ᾧ]/.test(character)) return String.fromCharCode(character.charCodeAt(0) + 8);
  if (/[ᾳῃῳ]/.test(character)) return String.fromCharCode(character.charCodeAt(0) + 9);
  return character;
}

/** A run that the engine gets right, or else one letter: ı, or one whose capital the engine can make longer. */
const USUAL_RUN_OR_LETTER = /([^ßıŉǰΐΰև\u1e96-\u1ffc\ufb00-\ufb17]+)|./g;

export function toUpper(text: string, culture: string): string {
  const dotted = isTurkic(culture) ? text.replace(/i/g, "İ") : text;
  const upper = dotted.toUpperCase();
  if (upper.length === text.length && text.indexOf("ı") < 0) return upper;
  return replaceInChunks(dotted, USUAL_RUN_OR_LETTER, (letter, run) =>
    run ? run.toUpperCase() : upperCharacter(letter, culture),
  );
}

export function toLower(text: string, culture: string): string {
  const undotted = isTurkic(culture) ? text.replace(/I/g, "ı") : text;
  // JavaScript makes two characters of İ, and a final ς of a Σ that ends a word.
  if (!/[İΣ]/.test(text)) return undotted.toLowerCase();
  const runs = undotted.replace(/Σ/g, "σ").split("İ");
  return runs.map((run) => run.toLowerCase()).join(culture === "" ? "İ" : "i");
}

/** The form of a letter that starts a word. Four digraphs have one that is neither upper nor lower case. */
export function titleLetter(letter: string, culture: string): string {
  const digraph = "ǄǅǆǇǈǉǊǋǌǱǲǳ".indexOf(letter);
  return digraph < 0 ? toUpper(letter, culture) : "ǅǈǋǲ"[Math.floor(digraph / 3)];
}

/** A word runs from a letter to a space, a symbol or a punctuation mark other than an apostrophe. */
const wordPattern = /* @__PURE__ */ lazyPattern(
  () => "(\\p{L})((?:[^\\p{Z}\\p{P}\\p{S}\\p{Cc}\\p{Cf}]|')*)",
  /([A-Za-zÀ-ÖØ-öø-\u1fff])(['\dA-Za-zÀ-ÖØ-öø-\u1fff]*)/g,
);

function hasSmallLetter(text: string): boolean {
  return inCategories(text, "Ll") ?? text !== text.toUpperCase();
}

function titleWord(first: string, rest: string, culture: string): string {
  // In Dutch, "ij" is capitalized as one letter.
  const startsWithIj = hasLanguage(culture, "nl") && /^ij/i.test(first + rest);
  const initial = startsWithIj ? "IJ" : titleLetter(first, culture);
  const tail = startsWithIj ? rest.slice(1) : rest;
  const lowered = toLower(tail, culture);
  if (lowered === tail) return initial + tail;
  // A word in capitals is taken for an acronym, and keeps them up to its first apostrophe.
  const [stem] = tail.split("'", 1);
  return initial + (hasSmallLetter(first + stem) ? lowered : stem + lowered.slice(stem.length));
}

export function toTitleCase(text: string, culture: string): string {
  // Most scripts have no case.
  if (inCategories(text, "Lu Ll Lt") === false) return text;
  return replaceInChunks(text, wordPattern(), (_, first, rest) => titleWord(first, rest, culture));
}
