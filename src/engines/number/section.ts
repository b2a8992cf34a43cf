// Lays out digits of any length, with any literal text between them.

import type { NumberData } from "../../ground/culture-data";
import { FormatException } from "../../ground/errors";
import { padWithZeros } from "../../ground/text";
import { type Digits, fractionPart, wholePart, zeros } from "./digits";

export interface Exponent {
  /** Which of the section's texts it follows. */
  place: number;
  /** For an exponent that is not negative, and for one that is. */
  signs: string[];
  fewestDigits: number;
  /** The literal text between it and the next placeholder. */
  after: string;
}

/** How to lay a number out: a section of a custom format, or one sign of a standard format. */
export interface Section {
  /** The literal texts around the placeholders, of which the point is one. */
  texts: string[];
  /** How many placeholders stand before the point. */
  integerPlaces: number;
  /** The digits before the point are padded to this many. */
  fewestDigits: number;
  fewestPlaces: number;
  mostPlaces: number;
  /** The power of ten that the value is multiplied by. */
  power: number;
  /** From the point leftward. The last size repeats, and a size of 0 ends the grouping. */
  groupSizes: number[];
  groupMark: string;
  decimalMark: string;
  exponent: Exponent | undefined;
}

/** The three families of a culture's number properties. */
export type NumberStyle = "Number" | "Currency" | "Percent";

const MOST_SYMBOL_CHARACTERS = 1e7;

/** A section with one placeholder for the whole number, no grouping and no fraction. */
export function plainSection(decimalMark: string): Section {
  return {
    texts: ["", ""],
    integerPlaces: 0,
    fewestDigits: 1,
    fewestPlaces: 0,
    mostPlaces: 0,
    power: 0,
    groupSizes: [],
    groupMark: "",
    decimalMark,
    exponent: undefined,
  };
}

/** Gives a section the culture's groups. */
export function groupDigits(section: Section, lookUp: NumberData["lookUp"], style: NumberStyle): void {
  section.groupSizes = lookUp(`${style}GroupSizes`);
  section.groupMark = lookUp(`${style}GroupSeparator`);
}

/** Writes digits that are already rounded. `power` is the value of the section's exponent, if it has one. */
export function writeSection(section: Section, digits: Digits, power = 0): string {
  const { texts, exponent } = section;
  const whole = padWithZeros(wholePart(digits), section.fewestDigits);
  const groupedWhole = withGroupMarks(whole, section);
  const number = groupedWhole + writeFraction(digits, section);

  const last = texts.length - 1;
  let result = "";
  let written = 0;
  for (let index = 0; index <= last; index++) {
    const literal = exponent?.place === index ? texts[index] + writeExponent(exponent, power) : texts[index];
    if (literal === "" && index < last) continue;
    if (index > 0) {
      const end = index === last ? number.length : endOfPlaceholders(index, section, whole, groupedWhole);
      result += number.slice(written, end);
      written = end;
    }
    result += literal;
  }
  return result;
}

/** Where in the number's text its first `count` placeholders end. The first takes the digits that have none. */
function endOfPlaceholders(count: number, section: Section, whole: string, groupedWhole: string): number {
  if (count > section.integerPlaces) {
    const places = count - section.integerPlaces - 1;
    return groupedWhole.length + section.decimalMark.length + places;
  }
  const digitsLeft = Math.min(section.integerPlaces - count, whole.length);
  return groupedWhole.length - digitsLeft - countGroupMarks(digitsLeft, section) * section.groupMark.length;
}

function writeExponent({ signs, fewestDigits, after }: Exponent, power: number): string {
  return signs[power < 0 ? 1 : 0] + padWithZeros(Math.abs(power), fewestDigits) + after;
}

function writeFraction(digits: Digits, { decimalMark, fewestPlaces }: Section): string {
  const fraction = fractionPart(digits);
  if (fraction === "" && fewestPlaces === 0) return "";
  return decimalMark + fraction + zeros(fewestPlaces - fraction.length);
}

function withGroupMarks(whole: string, section: Section): string {
  const { groupSizes, groupMark } = section;
  const marks = countGroupMarks(whole.length, section);
  if (marks === 0) return whole;
  checkSymbolsLength(marks * groupMark.length);
  const groups: string[] = [];
  let end = whole.length;
  for (let index = 0; index < marks; index++) {
    const size = groupSizes[Math.min(index, groupSizes.length - 1)];
    groups.push(whole.slice(end - size, end));
    end -= size;
  }
  groups.push(whole.slice(0, end));
  return groups.reverse().join(groupMark);
}

/** A long format, times a culture's long symbols, must not exhaust the memory. */
export function checkSymbolsLength(length: number): void {
  if (length > MOST_SYMBOL_CHARACTERS) {
    throw new FormatException("Expected fewer symbols: the limit is 10,000,000 characters.");
  }
}

/** How many group marks stand among the last `count` digits before the point. */
function countGroupMarks(count: number, { groupSizes }: Section): number {
  let left = count;
  for (let index = 0; index < groupSizes.length; index++) {
    const size = groupSizes[index];
    if (size === 0 || size >= left) return index;
    if (index === groupSizes.length - 1) return index + Math.floor((left - 1) / size);
    left -= size;
  }
  return 0;
}
