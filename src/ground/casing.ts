// .NET changes case one character at a time, and never changes a text's length. The invariant culture's name is "".
import { lazyPattern, matchEnd } from "./lazy-pattern";
import { codePoints, inCategories } from "./unicode";

const FIRST_SURROGATE = 0xd800;

/** Turkish and Azerbaijani pair i with İ, and ı with I. */
export function isTurkic(culture: string): boolean {
  return hasLanguage(culture, "tr") || hasLanguage(culture, "az");
}

/** Whether a culture's name starts with a language of two letters. It is quicker than a regular expression. */
export function hasLanguage(culture: string, language: string): boolean {
  return (
    culture !== "" &&
    culture[0] === language[0] &&
    culture[1] === language[1] &&
    (culture.length === 2 || culture[2] === "-" || culture[2] === "_")
  );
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

function lowerCharacter(character: string, culture: string): string {
  if (character === "İ") return culture === "" ? character : "i";
  return character.toLowerCase();
}

/** The letters whose capital JavaScript makes longer, with a few of their neighbours, and the dotless ı. */
const UNUSUAL_CAPITAL = /[ßıŉǰΐΰև\u1e96-\u1e9a\u1f50-\u1ffc\ufb00-\ufb17]/g;
/** JavaScript makes two characters of İ, and a final ς of a Σ that ends a word. */
const UNUSUAL_SMALL_LETTER = /[İΣ]/g;

export function toUpper(text: string, culture: string): string {
  const dotted = isTurkic(culture) ? text.replace(/i/g, "İ") : text;
  return changeCase(dotted, culture, UNUSUAL_CAPITAL, upperByEngine, upperCharacter);
}

export function toLower(text: string, culture: string): string {
  const undotted = isTurkic(culture) ? text.replace(/I/g, "ı") : text;
  return changeCase(undotted, culture, UNUSUAL_SMALL_LETTER, lowerByEngine, lowerCharacter);
}

function upperByEngine(text: string): string {
  return text.toUpperCase();
}

function lowerByEngine(text: string): string {
  return text.toLowerCase();
}

/** Leaves to the engine all that stands between the unusual letters. */
function changeCase(
  text: string,
  culture: string,
  unusual: RegExp,
  changeUsual: (text: string) => string,
  changeUnusual: (character: string, culture: string) => string,
): string {
  let result = "";
  let start = 0;
  for (let end = matchEnd(unusual, text, 0); end >= 0; end = matchEnd(unusual, text, end)) {
    result += changeUsual(text.slice(start, end - 1)) + changeUnusual(text[end - 1], culture);
    start = end;
  }
  return start === 0 ? changeUsual(text) : result + changeUsual(text.slice(start));
}

/** The form of a letter that starts a word. Four digraphs have one that is neither upper nor lower case. */
export function titleLetter(letter: string, culture: string): string {
  const digraph = "ǄǅǆǇǈǉǊǋǌǱǲǳ".indexOf(letter);
  return digraph < 0 ? toUpper(letter, culture) : "ǅǈǋǲ"[Math.floor(digraph / 3)];
}

// Each of these is empty, and matches before the character that it looks for.
const beforeLetter = /* @__PURE__ */ lazyPattern(
  () => "(?=\\p{L})",
  /(?=[A-Za-zªµºÀ-ÖØ-öø-\u02c1\u0370-\u1fff\u3040-\ud7ff])/g,
);
/** A word runs to a space, a symbol or a punctuation mark other than an apostrophe. */
const beforeWordEnd = /* @__PURE__ */ lazyPattern(
  () => "(?=[\\p{Z}\\p{P}\\p{S}\\p{Cc}\\p{Cf}])(?!')|$",
  /(?=[^'\dA-Za-zªµºÀ-ÖØ-öø-\u1fff\u3040-\ud7ff])|$/g,
);

function hasSmallLetter(text: string): boolean {
  return inCategories(text, "Ll") ?? text !== text.toUpperCase();
}

function titleWord(word: string, culture: string): string {
  const first = word.charCodeAt(0) >= FIRST_SURROGATE ? codePoints(word.slice(0, 2))[0] : word[0];
  // In Dutch, "ij" is capitalized as one letter.
  const initial = hasLanguage(culture, "nl") && /^ij/i.test(word) ? "IJ" : titleLetter(first, culture);
  const rest = word.slice(initial.length);
  const lowered = toLower(rest, culture);
  if (lowered === rest) return initial + rest;
  // A word in capitals is taken for an acronym, and keeps them up to its first apostrophe.
  const [stem] = rest.split("'", 1);
  return initial + (hasSmallLetter(first + stem) ? lowered : stem + lowered.slice(stem.length));
}

export function toTitleCase(text: string, culture: string): string {
  let result = "";
  let end = 0;
  for (let start = matchEnd(beforeLetter(), text, 0); start >= 0; start = matchEnd(beforeLetter(), text, end)) {
    result += text.slice(end, start);
    end = matchEnd(beforeWordEnd(), text, start);
    result += titleWord(text.slice(start, end), culture);
  }
  return result + text.slice(end);
}
