import type { Cursor } from "../cursor";
import { MISSING } from "../missing";
import { characterKey, hasNameAt, keysDiffer, spacedNameLength } from "../names";

interface Entry {
  name: string;
  value: number;
  /** The `characterKey` of its first character, which rules most names out at once. */
  firstKey: number;
}

/** Names that stand for numbers, prepared for finding the longest that fits. */
export interface NameList {
  entries: Entry[];
  /** Whether the words of a name may be apart by any white space. */
  isSpaced: boolean;
  cultureName: string;
}

/** The first name of each list stands for `firstValue`. Of two that fit equally, the earlier wins. */
export function createNameList(
  lists: string[][],
  firstValue: number,
  isSpaced: boolean,
  cultureName: string,
): NameList {
  const entries: Entry[] = [];
  for (const names of lists) {
    names.forEach((name, index) => {
      const isNew = name !== "" && !entries.some((entry) => entry.name === name);
      if (isNew) entries.push({ name, value: firstValue + index, firstKey: characterKey(name.charCodeAt(0)) });
    });
  }
  return { entries, isSpaced, cultureName };
}

/** The value of the longest name that fits, or `MISSING`. */
export function takeLongestName(cursor: Cursor, { entries, isSpaced, cultureName }: NameList): number {
  const { text, position } = cursor;
  const key = characterKey(cursor.peekCode());
  let found = MISSING;
  let longest = 0;
  for (const { name, value, firstKey } of entries) {
    if (keysDiffer(key, firstKey)) continue;
    let length = 0;
    if (isSpaced) length = spacedNameLength(text, position, name, cultureName, false);
    else if (hasNameAt(text, position, name, cultureName)) length = name.length;
    if (length > longest) {
      found = value;
      longest = length;
    }
  }
  cursor.position += longest;
  return found;
}

export function takeName(cursor: Cursor, name: string, cultureName: string): boolean {
  const isFound = hasNameAt(cursor.text, cursor.position, name, cultureName);
  if (isFound) cursor.position += name.length;
  return isFound;
}
