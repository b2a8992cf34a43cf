// The cultures that the visitor named, and their two sources of data.
import pinned from "pinned-cultures";
import { forgetCultures } from "../src/cultures/registry";
import { gapOf } from "../src/entries/cli/culture-gaps";
import { spellName } from "../src/ground/culture-name";
import { quote } from "../src/ground/errors";
import { shared } from "../src/ground/state";
import { CultureInfo, registerCulture } from "../src/index";

export interface Culture {
  /** As .NET spells it, or as it was typed if it is not well formed. */
  name: string;
  isWellFormed: boolean;
  isPinned: boolean;
  isRightToLeft: boolean;
  /** Empty for a name that .NET does not know. */
  englishName: string;
  /** What is wrong with the name, or what this browser lacks. */
  note: string | undefined;
}

const PINNED = new Map(pinned.cultures.map((data) => [data.Name, data]));

/** Each name once, however it is spelled. */
export function namesIn(text: string): string[] {
  const words = text.split(/[\s,]+/).filter((word) => word !== "");
  return [...new Set(words.map((word) => spellName(word.replace(/^invariant$/i, "")) ?? word))];
}

export function cultureNamed(name: string): Culture {
  if (spellName(name) === undefined) {
    const note = `${quote(name)} is no culture's name: expected one like "en-US".`;
    return { name, isWellFormed: false, isPinned: false, isRightToLeft: false, englishName: "", note };
  }
  const { EnglishName, TextInfo } = CultureInfo.GetCultureInfo(name);
  const gap = gapOf(name, "browser");
  return {
    name,
    isWellFormed: true,
    isPinned: name === "" || PINNED.has(name),
    isRightToLeft: TextInfo.IsRightToLeft,
    englishName: gap?.isKnown === false ? "" : EnglishName,
    note: gap?.message,
  };
}

/**
 * Runs `action` while these cultures have their pinned data. A copy under another name would not do, since .NET's
 * parser has rules for names such as fr-CA.
 */
export function whilePinned<Result>(cultures: Culture[], action: () => Result): Result {
  for (const data of cultures.flatMap(({ name }) => PINNED.get(name) ?? [])) registerCulture(data);
  try {
    return action();
  } finally {
    shared().registered.clear();
    forgetCultures();
  }
}
