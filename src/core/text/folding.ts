// Intl has no setting for width, kana or symbols, so a text is rewritten until the collator sees what .NET sees.
import { type Pool, remember } from "../../ground/cache";
import { hasLanguage } from "../../ground/casing";
import { replaceInChunks } from "../../ground/chunks";
import { CompareOptions } from "../../ground/enums";
import { collation } from "../../ground/intl/collator";
import { SEPARATOR } from "../../ground/mark-runs";
import { normalize } from "../../ground/unicode";
import { hasOption } from "./options";

/** U+FFFF sorts after all else. */
export const LAST_CHARACTER = "\uffff";

const KANA_OR_OTHER_WIDTH = /[ゝ-ヾ\uff01-\uffe6]/;
const KATAKANA_OR_OTHER_WIDTH = /[ァ-ヶヽヾ\uff01-\uff3b\uff3d-\uff6f\uff71-\uff9d\uffa0-\uffe6]/g;
const KATAKANA = /[ァ-ヶヽヾ]/;
const SMALL_KATAKANA = /[ァィゥェォッャュョヮヵヶ]/;
const KATAKANA_AFTER_HIRAGANA = 0x60;
const FIRST_HIRAGANA = 0x3041;
const LAST_HIRAGANA = 0x3096;

/** An echo is a sign that prolongs or repeats the kana before it. */
const KANA_WITH_ECHO = /[ぁ-ヺ\uff66-\uff9f][\u3099\u309a]?[ーｰゝゞヽヾ]/g;
/** A kana with any echo, or another character with its accents. */
const POSSIBLE_SYMBOL = /[ぁ-ヺ][ーゝゞヽヾ]|[^\dA-Za-z][\udc00-\udfff]?[\u0300-\u036f]*/g;

type Folding = (text: string) => string;

const FOLDED_TEXTS: Pool = { name: "folded texts", entryWeight: 2 };

/** Nothing where the collator needs no help. */
export function foldingFor(culture: string, options: CompareOptions): Folding | undefined {
  const { IgnoreCase, IgnoreKanaType, IgnoreNonSpace, IgnoreSymbols, IgnoreWidth } = CompareOptions;
  if (!hasOption(options, IgnoreCase | IgnoreNonSpace | IgnoreSymbols | IgnoreKanaType | IgnoreWidth)) return undefined;
  const isLoose = hasOption(options, IgnoreCase | IgnoreNonSpace);
  const foldEchoes = replacing(KANA_WITH_ECHO, (found) => found.slice(0, -1) + soundOfEcho(found));
  const foldForms = replacing(KATAKANA_OR_OTHER_WIDTH, (form) => foldForm(form, options, isLoose));
  const readsEchoes = isLoose && hasLanguage(culture, "ja");
  const foldKana = remembering((text) => foldForms(readsEchoes ? foldEchoes(text) : text));
  const foldIfNeeded: Folding = (text) => (KANA_OR_OTHER_WIDTH.test(text) ? foldKana(text) : text);
  if (!hasOption(options, IgnoreSymbols)) return foldIfNeeded;

  // Spaces, punctuation and symbols are what sorts before the digits. So "™", which sorts as "TM", is none.
  const compareLetters = collation(culture, "base", false);
  const isSymbol = (text: string) => compareLetters(text, "") > 0 && compareLetters(text, "0") < 0;
  const blankSymbols = replacing(POSSIBLE_SYMBOL, (found) => (isSymbol(found) ? SEPARATOR : found));
  return remembering((text) => foldIfNeeded(blankSymbols(text)));
}

/** A sort compares each text many times. */
function remembering(fold: Folding): Folding {
  const folded = new Map<string, string>();
  return (text) => folded.get(text) ?? remember(FOLDED_TEXTS, folded, text, fold(text));
}

/** Folds each match of a pattern. */
function replacing(pattern: RegExp, fold: Folding): Folding {
  const foldMatch = remembering(fold);
  return (text) => replaceInChunks(text, pattern, foldMatch);
}

/**
 * A collator that ignores case or accents (`isLoose`) also ignores width and the kind of kana. Unless those are to be
 * ignored too, .NET makes each form a letter of its own, which comes right after the usual form.
 */
function foldForm(form: string, options: CompareOptions, isLoose: boolean): string {
  const usualWidth = normalize(form, "NFKC");
  const mindsWidth = usualWidth !== form && !hasOption(options, CompareOptions.IgnoreWidth);
  const isKatakana = KATAKANA.test(usualWidth);
  const mindsKana = isKatakana && !hasOption(options, CompareOptions.IgnoreKanaType);
  const hiragana = isKatakana ? String.fromCharCode(usualWidth.charCodeAt(0) - KATAKANA_AFTER_HIRAGANA) : usualWidth;
  if (!mindsWidth && !mindsKana) return hiragana;
  if (!isLoose) return mindsWidth ? form : usualWidth;

  const decomposed = normalize(hiragana, "NFD");
  const rank = `${SMALL_KATAKANA.test(usualWidth) ? 1 : 0}${mindsWidth ? 1 : 0}`;
  return SEPARATOR + decomposed[0] + LAST_CHARACTER + rank + SEPARATOR + decomposed.slice(1);
}

/** The hiragana that Japanese reads for the echo at the end of a text: "お" for "コー". */
export function soundOfEcho(text: string): string {
  const compare = collation("ja", "accent", false);
  const isSound = (hiragana: string) => compare(text, text.slice(0, -1) + hiragana) === 0;
  return charactersFrom(FIRST_HIRAGANA, LAST_HIRAGANA).filter(isSound)[0] ?? text.slice(-1);
}

export function charactersFrom(firstCode: number, lastCode: number): string[] {
  const characters: string[] = [];
  for (let code = firstCode; code <= lastCode; code++) characters.push(String.fromCharCode(code));
  return characters;
}
