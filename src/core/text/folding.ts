// Intl has no setting for width, kana or symbols, so a text is rewritten until the collator sees what .NET sees.
import { type Pool, remember } from "../../ground/cache";
import { hasLanguage } from "../../ground/casing";
import { CompareOptions } from "../../ground/enums";
import { collation } from "../../ground/intl/collator";
import { SEPARATOR } from "../../ground/mark-runs";
import { inCategories, normalize } from "../../ground/unicode";
import { hasOption } from "./options";

/** U+FFFF sorts after all else. */
export const LAST_CHARACTER = "\uffff";

const KANA_OR_OTHER_WIDTH = /[ゝ-ヾ\uff01-\uffe6]/;
const KATAKANA_OR_OTHER_WIDTH = /[ァ-ヶヽヾ\uff01-\uff3b\uff3d-\uff6f\uff71-\uff9d\uffa0-\uffe6]/g;
const KATAKANA = /[ァ-ヶヽヾ]/;
const SMALL_KATAKANA = /[ァィゥェォッャュョヮヵヶ]/;
/** An echo is a sign that prolongs or repeats the kana before it. */
const KANA_WITH_ECHO = /([ぁ-ゖァ-ヺ\uff66-\uff9d]?[ぁ-ゖァ-ヺ\uff66-\uff9f\u3099\u309a])([ーｰゝゞヽヾ])/g;
const KATAKANA_AFTER_HIRAGANA = 0x60;
const FIRST_HIRAGANA = 0x3041;
const LAST_HIRAGANA = 0x3096;

/** A character that is no common letter or digit, with its accents. */
const POSSIBLE_SYMBOL =
  /([\ud800-\udbff][\udc00-\udfff]|[^\dA-Za-zÀ-ÖØ-öø-ɏΆ-ҁぁ-ゖァ-ヺ\u4e00-\ud7a3])[\u0300-\u036f]*/g;

/** An engine lists all the matches of a text before it replaces one, so a long text is folded in parts. */
const CHUNK = /[\s\S]{1,10000}[^ \dA-Za-z]{0,100}/g;

type Folding = (text: string) => string;

const FOLDED_TEXTS: Pool = { name: "folded texts", entryWeight: 2 };

/** Nothing where the collator needs no help. */
export function foldingFor(culture: string, options: CompareOptions): Folding | undefined {
  const { IgnoreCase, IgnoreKanaType, IgnoreNonSpace, IgnoreSymbols, IgnoreWidth } = CompareOptions;
  if (!hasOption(options, IgnoreCase | IgnoreNonSpace | IgnoreSymbols | IgnoreKanaType | IgnoreWidth)) return undefined;
  const isLoose = hasOption(options, IgnoreCase | IgnoreNonSpace);
  const foldOneForm = remembering((form) => foldForm(form, options, isLoose));
  const foldForms = remembering((text) => {
    const spelledOut = isLoose && hasLanguage(culture, "ja") ? text.replace(KANA_WITH_ECHO, spellOutEcho) : text;
    return spelledOut.replace(KATAKANA_OR_OTHER_WIDTH, foldOneForm);
  });
  const foldIfNeeded: Folding = (text) => (KANA_OR_OTHER_WIDTH.test(text) ? foldForms(text) : text);
  if (!hasOption(options, IgnoreSymbols)) return foldIfNeeded;
  const blankSymbols = symbolBlanking(culture);
  return remembering((text) => foldIfNeeded(blankSymbols(text)));
}

/** A sort compares each text many times. */
function remembering(fold: Folding): Folding {
  const folded = new Map<string, string>();
  return (text) =>
    folded.get(text) ??
    remember(
      FOLDED_TEXTS,
      folded,
      text,
      text.replace(CHUNK, (chunk) => fold(chunk)),
    );
}

/** Spaces, punctuation and symbols are what sorts before the digits. So "™", which sorts as "TM", is none. */
function symbolBlanking(culture: string): Folding {
  const compareLetters = collation(culture, "base", false);
  function isSymbol(character: string): boolean {
    if (character >= " " && character <= "~") return true;
    if (inCategories(character, "Lu Ll Lo M N")) return false;
    return compareLetters(character, "") > 0 && compareLetters(character, "0") < 0;
  }
  // Japanese reads an echo as a letter, but only after a kana.
  const isEcho = (text: string, index: number) =>
    hasLanguage(culture, "ja") && text.substring(index - 1, index + 1).search(KANA_WITH_ECHO) === 0;
  return (text) =>
    text.replace(POSSIBLE_SYMBOL, (found, character, index) =>
      isSymbol(character) && !isEcho(text, index) ? SEPARATOR : found,
    );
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
  return SEPARATOR + decomposed[0] + LAST_CHARACTER + rank + decomposed.slice(1);
}

/** One entry for each kana and echo. */
const sounds: Record<string, string | undefined> = {};

function spellOutEcho(_: string, kana: string, echo: string): string {
  return kana + soundOf(kana, echo);
}

/** The hiragana that Japanese reads for an echo: "お" for the "ー" of "コー". */
export function soundOf(kana: string, echo: string): string {
  sounds[kana + echo] ??= findSound(kana, echo);
  return sounds[kana + echo] as string;
}

function findSound(kana: string, echo: string): string {
  const compare = collation("ja", "accent", false);
  for (let code = FIRST_HIRAGANA; code <= LAST_HIRAGANA; code++) {
    const hiragana = String.fromCharCode(code);
    if (compare(kana + echo, kana + hiragana) === 0) return hiragana;
  }
  return echo;
}
