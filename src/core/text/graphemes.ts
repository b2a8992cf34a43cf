// What a reader sees as one character: a grapheme of Unicode's annex 29. A match cannot start or end inside one.
// Intl.Segmenter would tell, but many engines lack it, and in others its time is the square of the text's length.
import { lazyPattern } from "../../ground/lazy-pattern";

/** A longer run is cut, so that the work on one grapheme has a bound. */
export const LONGEST_RUN = 30;

function graphemeSource(): string {
  const run = `{0,${LONGEST_RUN}}`;
  // These marks of Myanmar stand on their own.
  const freeMark = "[\u102b\u102c\u1038\u1062-\u106d\u1083\u1087-\u108c\u108f]";
  // Any grapheme takes along the other marks, joiners, skin tones, and the Thai and Lao vowel AM.
  const extender = `(?:(?!${freeMark})[\\p{M}\\p{Grapheme_Extend}\\p{Emoji_Modifier}\u200d\u0e33\u0eb3])`;
  // Controls take nothing along. As in .NET, CR and LF are two graphemes.
  const control = "(?![\u200c\u200d])[\\p{Cc}\\p{Cf}\u2028\u2029]";
  const flag = "\\p{Regional_Indicator}{2}";
  const joinedEmoji = `\\p{Extended_Pictographic}(?:${extender}${run}\u200d\\p{Extended_Pictographic})${run}`;
  // Leading consonants, then a whole syllable or a vowel, then vowels and trailing consonants.
  const hangul = `[\u1100-\u115f]${run}(?:[\uac00-\ud7a3\u1160-\u11a7][\u1160-\u11ff]${run}|[\u1100-\u115f])`;
  // In Devanagari, Bengali, Gujarati, Odia, Telugu and Malayalam, a virama joins two consonants.
  const virama = "[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]";
  const characterOrConjunct = `[^](?:\\p{Mn}?${virama}\u200d?(?=\\p{L})[\u0915-\u0d3a])${run}`;
  return `${control}|(?:${flag}|${joinedEmoji}|${hangul}|${characterOrConjunct})${extender}${run}`;
}

// An engine without `\p` knows only the common accents.
const grapheme = /* @__PURE__ */ lazyPattern(graphemeSource, /[\s\S][\udc00-\udfff]?[\u0300-\u036f]{0,30}/g);

/** Whether a code is one of the common ones before which a grapheme ends: Latin, Greek, Cyrillic, katakana, ideographs. */
export function startsGrapheme(code: number): boolean {
  return code < 0x300 || (code >= 0x370 && code <= 0x482) || (code >= 0x309b && code <= 0x9fff);
}

/** The grapheme that starts at an index inside a text. */
export function graphemeAt(text: string, index: number): string {
  const isOneCode = index + 1 === text.length || startsGrapheme(text.charCodeAt(index + 1));
  if (isOneCode) return text[index];
  const pattern = grapheme();
  pattern.lastIndex = index;
  pattern.test(text);
  return text.slice(index, pattern.lastIndex);
}
