// What a reader sees as one character: a grapheme of Unicode's annex 29. A match cannot start or end inside one.
// Intl.Segmenter would tell, but many engines lack it, and in others its time is the square of the text's length.
import { type Pool, remember } from "../../ground/cache";
import { lazyPattern, matchEnd } from "../../ground/lazy-pattern";
import { codePoints, inCategories } from "../../ground/unicode";

/** All that searches have learned of letters. An entry is small, and a script can have thousands. */
export const LETTERS: Pool = { name: "letters", entryWeight: 1 };

/** A longer run is cut, so that the work on one grapheme has a bound. */
const RUN = "{0,30}";

/** Marks of Myanmar and Tai Tham that stand on their own. */
const FREE_MARK =
  "[\u102b\u102c\u1038\u1062-\u1064\u1067-\u106d\u1083\u1087-\u108c\u108f\u109a-\u109c\u1a61\u1a63\u1a64]";

/** What any grapheme takes along: marks, joiners, skin tones, and the Thai and Lao vowel AM. */
function extenderSource(): string {
  return `(?:(?!${FREE_MARK})[\\p{M}\\p{Grapheme_Extend}\\p{Emoji_Modifier}\u200d\u0e33\u0eb3])`;
}

function graphemeSource(): string {
  const extender = extenderSource();
  // Controls take nothing along. As in .NET, CR and LF are two graphemes.
  const control = "(?![\u200c\u200d])[\\p{Cc}\\p{Cf}\u2028\u2029]";
  const flag = "\\p{Regional_Indicator}{2}";
  const joinedEmoji = `\\p{Extended_Pictographic}(?:${extender}${RUN}\u200d\\p{Extended_Pictographic})${RUN}`;
  // Leading consonants, then a whole syllable or a vowel, then vowels and trailing consonants.
  const hangul = `[\u1100-\u115f]${RUN}(?:[\uac00-\ud7a3\u1160-\u11a7][\u1160-\u11ff]${RUN}|[\u1100-\u115f])`;
  // In Devanagari, Bengali, Gujarati, Odia, Telugu and Malayalam, a virama joins two consonants.
  const consonant = "[क-ह\u0958-\u095fক-হ\u09dc-\u09dfৰৱક-હକ-ହ\u0b5c-\u0b5fୱక-హക-ഺ]";
  const link = "[\u093c\u09bc\u0abc\u0b3c\u200d]?[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\u200d?";
  const conjunct = `${consonant}(?:${link}${consonant})${RUN}`;
  return `${control}|(?:${flag}|${joinedEmoji}|${hangul}|${conjunct}|[^])${extender}${RUN}`;
}

// An engine without `\p` knows only the common accents.
const grapheme = /* @__PURE__ */ lazyPattern(graphemeSource, /[\s\S][\udc00-\udfff]?[\u0300-\u036f]{0,30}/g);
const twoExtenders = /* @__PURE__ */ lazyPattern(() => `${extenderSource()}{2}`, /[\u0300-\u036f]{2}/g);

const FIRST_MARK = 0x300;
const [FIRST_LEAD_SURROGATE, LAST_LEAD_SURROGATE] = [0xd800, 0xdbff];

/** The graphemes that have been met form a tree, so that reading one takes a look-up for each character. */
interface Branch {
  text: string;
  /** Whether it is a letter, a digit, a space or punctuation. Two of those in a row are always two graphemes. */
  standsAlone: boolean;
  /** By the next character: the longer grapheme, or `null` if this one ends. */
  longer: Map<number, Branch | null> | undefined;
}

/** By UTF-16 code. */
let roots: (Branch | undefined)[] | undefined;

function rootAt(text: string, index: number): Branch {
  const code = text.charCodeAt(index);
  roots ??= Array(0x10000);
  roots[code] ??= createRoot(String.fromCharCode(code));
  return roots[code];
}

function createRoot(text: string): Branch {
  // The parts of a Hangul syllable, AM, and the half-width voicing signs are letters that do not stand alone.
  const isOwnLetter = inCategories(text, "L N P Z") && !/[\u1100-\u11ff\u0e33\u0eb3\uff9e\uff9f]/.test(text);
  return { text, standsAlone: text.charCodeAt(0) < FIRST_MARK || isOwnLetter === true, longer: undefined };
}

/** The grapheme that starts at an index inside a text. */
export function graphemeAt(text: string, index: number): string {
  let branch = rootAt(text, index);
  for (let end = index + 1; end < text.length; end = index + branch.text.length) {
    if (branch.standsAlone && rootAt(text, end).standsAlone) break;
    const longer = longerBranch(branch, text, end);
    if (!longer) break;
    branch = longer;
  }
  return branch.text;
}

function longerBranch(branch: Branch, text: string, index: number): Branch | null {
  const code = text.charCodeAt(index);
  const startsPair = code >= FIRST_LEAD_SURROGATE && code <= LAST_LEAD_SURROGATE && index + 1 < text.length;
  const key = startsPair ? code * 0x10000 + text.charCodeAt(index + 1) : code;
  branch.longer ??= new Map();
  const known = branch.longer.get(key);
  if (known !== undefined) return known;

  const joined = branch.text + codePoints(text.substr(index, 2))[0];
  const isOneGrapheme = matchEnd(grapheme(), joined, 0) === joined.length;
  const longer = isOneGrapheme ? { text: joined, standsAlone: false, longer: undefined } : null;
  return remember(LETTERS, branch.longer, key, longer);
}

/** Whether a grapheme surely starts at an index inside a text, whatever stands before the character before it. */
export function isPlainBorder(text: string, index: number): boolean {
  return rootAt(text, index - 1).standsAlone && rootAt(text, index).standsAlone;
}

/** Whether the border of two graphemes at an index only cuts a long run of marks. */
export function cutsMarks(text: string, index: number): boolean {
  if (index === 0 || index === text.length || rootAt(text, index).standsAlone) return false;
  return matchEnd(twoExtenders(), text.substr(index - 1, 2), 0) >= 0;
}
