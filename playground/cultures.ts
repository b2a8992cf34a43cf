// The cultures that the visitor named, and their two sources of data.
import recorded from "pinned-cultures";
import { cultureOnData } from "../src/core/globalization/culture-on-data";
import { gapOf } from "../src/entries/cli/culture-gaps";
import { spellName } from "../src/ground/culture-name";
import { quote } from "../src/ground/errors";
import { CultureInfo } from "../src/index";

export interface Culture {
  /** As .NET spells it, or as it was typed if it is not well formed. */
  name: string;
  /** Missing for a name that is not well formed. */
  onIntl?: CultureInfo;
  onPinnedData?: CultureInfo;
  /** Missing for a name that .NET does not know. */
  englishName?: string;
  /** What is wrong with the name, or what this browser lacks. */
  note?: string;
}

/** A culture is built once, so that it keeps its compiled formats from one key press to the next. */
const pinnedCultures = new Map<string, CultureInfo>([["", CultureInfo.InvariantCulture]]);

/** Each name once, however it is spelled. */
export function namesIn(text: string): string[] {
  const words = text.split(/[\s,]+/).filter((word) => word !== "");
  return [...new Set(words.map((word) => spellName(word.replace(/^invariant$/i, "")) ?? word))];
}

export function cultureNamed(name: string): Culture {
  if (spellName(name) === undefined)
    return { name, note: `${quote(name)} is no culture's name: expected one like "en-US".` };
  const onIntl = CultureInfo.GetCultureInfo(name);
  const onPinnedData = pinnedCulture(name);
  const gap = gapOf(name, "browser");
  const englishName = gap?.isKnown === false ? undefined : onIntl.EnglishName;
  return { name, onIntl, onPinnedData, englishName, note: gap?.message };
}

function pinnedCulture(name: string): CultureInfo | undefined {
  const data = pinnedCultures.has(name) ? undefined : recorded.cultures.find(({ Name }) => Name === name);
  if (data) pinnedCultures.set(name, cultureOnData(data));
  return pinnedCultures.get(name);
}
