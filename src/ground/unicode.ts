// Unicode categories, also for engines whose regular expressions predate `\p`.
import { Code } from "./code";

/** One entry for each list of categories that our source names. `null` where the engine has no `\p`. */
const patterns: Record<string, RegExp | null> = {};

/** The blocks that hold letters, which an engine without `\p` takes for letters. */
const LETTER_BLOCKS =
  /[\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\u02c1\u0370-\u05ff\u0620-\u064a\u066e-\u1fff\u2c00-\u2dff\u3040-\ud7ff]/;

/** The white space beyond ASCII, other than the narrow no-break space and the run from the en quad to the hair space. */
const OTHER_SPACES = [0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x205f, 0x3000];

function patternOf(categories: string): RegExp | null {
  const classes = categories.split(" ").map((category) => `\\p{${category}}`);
  try {
    return new RegExp(`[${classes.join("")}]`, "u");
  } catch {
    return null;
  }
}

/** Whether a character is in one of the categories ("Lu Ll"), or nothing if this engine cannot tell. */
export function inCategories(character: string, categories: string): boolean | undefined {
  if (patterns[categories] === undefined) patterns[categories] = patternOf(categories);
  return patterns[categories]?.test(character);
}

/** `char.IsLetter`. */
export function isLetter(character: string): boolean {
  const code = character === "" ? 0 : character.charCodeAt(0);
  if (code < Code.FirstBeyondAscii)
    return (code >= Code.SmallA && code <= Code.SmallZ) || (code >= Code.A && code <= Code.Z);
  return inCategories(character, "L") ?? LETTER_BLOCKS.test(character);
}

/** `char.IsWhiteSpace`, on a UTF-16 code. Unlike JavaScript's `\s`, it takes U+0085 and not U+FEFF. */
export function isWhiteSpace(code: number): boolean {
  if (code < Code.FirstBeyondAscii) return code === Code.Space || (code >= Code.Tab && code <= Code.CarriageReturn);
  return isWhiteSpaceBeyondAscii(code);
}

function isWhiteSpaceBeyondAscii(code: number): boolean {
  // Many times have this one before their AM or PM.
  if (code === Code.NarrowNoBreakSpace) return true;
  return (code >= Code.EnQuad && code <= Code.HairSpace) || OTHER_SPACES.indexOf(code) >= 0;
}

/** Whether a UTF-16 code is one of the digits 0 to 9. */
export function isDigit(code: number): boolean {
  return code >= Code.Zero && code <= Code.Nine;
}

/** The code points of a text. A lone surrogate is one. */
export function codePoints(text: string): string[] {
  return text.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) ?? [];
}

/** A text in a normal form. An ES5 engine has none, and leaves the text as it is. */
export function normalize(text: string, form: "NFD" | "NFKC" | "NFKD"): string {
  return (text as { normalize?(form: string): string }).normalize?.(form) ?? text;
}
