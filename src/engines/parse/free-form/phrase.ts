import { MISSING } from "../missing";
import { State } from "./grammar";
import type { Unit } from "./word-table";

/** The most bare numbers that a date or a time has. */
export const MOST_NUMBERS = 3;

/** The phrase that is being read, and what the whole text may have only once. */
export interface Phrase {
  state: State;
  /** How many bare numbers the phrase has. */
  numberCount: number;
  first: number;
  second: number;
  third: number;
  /** A year of three digits or more, or one with a suffix. */
  year: number;
  /** A month by its name, or with a suffix. */
  month: number;
  /** The units of the suffixes so far. */
  suffixes: readonly Unit[];
}

const NO_SUFFIXES: readonly Unit[] = [];

export function emptyPhrase(): Phrase {
  return {
    state: State.Start,
    numberCount: 0,
    first: MISSING,
    second: MISSING,
    third: MISSING,
    year: MISSING,
    month: MISSING,
    suffixes: NO_SUFFIXES,
  };
}

export function addNumber(phrase: Phrase, value: number): void {
  phrase.numberCount++;
  if (phrase.numberCount === 1) phrase.first = value;
  else if (phrase.numberCount === 2) phrase.second = value;
  else phrase.third = value;
}

export function hasSuffix({ suffixes }: Phrase, unit: Unit): boolean {
  return suffixes.indexOf(unit) >= 0;
}
