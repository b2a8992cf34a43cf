// The words and marks of one culture, and how they are found in a text.

import { PLANS, remember } from "../../../ground/cache";
import { Code } from "../../../ground/code";
import type { DateData } from "../../../ground/culture-data";
import { languageOf } from "../../../ground/culture-name";
import { trim } from "../../../ground/trim";
import { isLetter } from "../../../ground/unicode";
import { MISSING } from "../missing";
import { fold, hasNameAt, keysDiffer, NO_KEY, secondKey, spacedNameLength } from "../names";
import type { Scanner } from "./scanner";
import { wordsMetBy } from "./stray-marks";

/** What a word means on its own. A filler, such as a comma or Spanish "de", means nothing. */
export type Role = "month" | "weekday" | "era" | "meridiem" | "utc" | "firstYear" | "filler";

/** What a suffix such as 年 says that its number is. */
export type Unit = "year" | "month" | "day" | "hour" | "minute" | "second";

/** What a word or mark means right after a field. A hyphen separates a date, or starts an offset. "iso" is the T. */
export type Separator = "date" | "hyphen" | "time" | "meridiem" | "iso" | Unit;

/** One text can have both a role and a meaning as a separator: "PM" does, and in German "." does. */
export interface WordMeaning {
  role?: Role;
  separator?: Separator;
  /** Which month, weekday, era or half of the day. */
  value?: number;
  /** For an era that brings its own calendar: the culture under that calendar. */
  switchesTo?: DateData;
}

export interface Word {
  readonly text: string;
  readonly folded: string;
  /** The code of a word of one character, and `MISSING` for a longer one. */
  readonly onlyCode: number;
  /** The `secondKey` of its text, which rules out most words with the same first letter. */
  readonly secondKey: number;
  readonly startsWithLetter: boolean;
  readonly hasSpace: boolean;
  role: Role | undefined;
  separator: Separator | undefined;
  value: number;
  readonly switchesTo: DateData | undefined;
}

const NO_WORDS: Word[] = [];

export class WordTable {
  private readonly cultureName: string;
  /** Whether 元 ("first") can stand for a year. */
  private readonly hasFirstYearName: boolean;
  /** By their first character with its case folded. A word comes before any that it starts with. */
  private readonly byInitial = new Map<string, Word[]>();
  /** The list that each word went into, in the order of adding. */
  private readonly additions: Word[][] = [];
  /** The same lists by the codes that texts have had, so that each code is folded once. */
  private readonly byAsciiCode: (Word[] | undefined)[] = new Array(Code.FirstBeyondAscii);
  private readonly byOtherCode = new Map<number, Word[]>();

  constructor(cultureName: string, hasFirstYearName: boolean) {
    this.cultureName = cultureName;
    this.hasFirstYearName = hasFirstYearName;
  }

  /** A text keeps the first role that it is given, and the first meaning as a separator. */
  add(spelling: string, { role, separator, value = 0, switchesTo }: WordMeaning): void {
    const text = trim(spelling);
    if (text === "") return;
    const folded = fold(text, this.cultureName);
    const words = this.byInitial.get(folded[0]) ?? [];
    this.byInitial.set(folded[0], words);
    let place = 0;
    while (place < words.length && folded.indexOf(words[place].folded) !== 0) place++;
    const known: Word | undefined = words[place];
    if (known?.text.length !== text.length) {
      const onlyCode = text.length === 1 ? text.charCodeAt(0) : MISSING;
      const startsWithLetter = isLetter(text[0]);
      const hasSpace = /[ \xa0]/.test(text);
      words.splice(place, 0, {
        text,
        folded,
        onlyCode,
        secondKey: secondKey(text, 0),
        startsWithLetter,
        hasSpace,
        role,
        separator,
        value,
        switchesTo,
      });
      this.additions.push(words);
    } else if ((role && !known.role) || (separator && !known.separator)) {
      known.role ??= role;
      known.separator ??= separator;
      if (value !== 0) known.value = value;
    }
  }

  /** Steps past a word that has a role. The scanner is not at the end. */
  takeWord(scanner: Scanner): Word | undefined {
    const words = this.startingWith(scanner.code);
    const key = words.length > 1 ? secondKey(scanner.text, scanner.position) : NO_KEY;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (word.role !== undefined && !keysDiffer(key, word.secondKey) && this.take(scanner, word)) return word;
    }
    return undefined;
  }

  /** Steps past a word or mark that can follow a field. The scanner is not at the end. */
  takeSeparator(scanner: Scanner): Word | undefined {
    const words = this.startingWith(scanner.code);
    for (let index = 0; index < words.length; index++) {
      if (words[index].separator !== undefined && this.take(scanner, words[index])) return words[index];
    }
    return undefined;
  }

  /** What a character means after a field, if it is a whole separator and no longer one starts with it. */
  soleSeparator(character: string): Separator | undefined {
    const [first] = this.startingWith(character.charCodeAt(0)).filter((word) => word.separator !== undefined);
    return first?.text === character ? first.separator : undefined;
  }

  private startingWith(code: number): Word[] {
    return (code < Code.FirstBeyondAscii ? this.byAsciiCode[code] : this.byOtherCode.get(code)) ?? this.learn(code);
  }

  private learn(code: number): Word[] {
    const character = String.fromCharCode(code);
    const isStrayMark = languageOf(this.cultureName) === "th" && !isLetter(character);
    const words =
      this.byInitial.get(fold(character, this.cultureName)) ??
      (isStrayMark ? wordsMetBy(code, this.additions) : NO_WORDS);
    if (code < Code.FirstBeyondAscii) this.byAsciiCode[code] = words;
    else remember(PLANS, this.byOtherCode, code, words);
    return words;
  }

  private take(scanner: Scanner, word: Word): boolean {
    const length = this.lengthAt(scanner, word);
    if (length === 0) return false;
    scanner.moveTo(scanner.position + length);
    return true;
  }

  /** The length of a word in the text, or 0. */
  private lengthAt({ text, position, code }: Scanner, word: Word): number {
    const { length } = word.text;
    const isMark = code === word.onlyCode;
    const isThere = isMark || hasNameAt(text, position, word.text, this.cultureName);
    if (isThere && !this.runsOn(text, position + length, word)) return length;
    const mayBeSpread = word.hasSpace && !word.separator && (word.role === "month" || word.role === "weekday");
    return mayBeSpread ? spacedNameLength(text, position, word.text, this.cultureName, true) : 0;
  }

  /** A word that starts with a letter must not be followed by another. */
  private runsOn(text: string, end: number, word: Word): boolean {
    if (!word.startsWithLetter || end >= text.length || !isLetter(text[end])) return false;
    // Japanese has no space between an era, 元 ("first") and 年 ("year").
    const isAroundFirstYear = text[end] === "元" || (word.text === "元" && text[end] === "年");
    return !(this.hasFirstYearName && isAroundFirstYear);
  }
}
