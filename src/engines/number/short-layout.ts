// The commonest texts, such as "$1,234.50", are short and in Latin-1. An engine joins a few ready pieces of those faster
// than a stencil can be filled.

import { FORMATTERS, remember } from "../../ground/cache";
import { padWithZeros, trimZeros } from "../../ground/text";
import type { Section } from "./section";

/** For a section that is a prefix, a number in groups of three or in none, up to three places, and a suffix. */
export interface ShortLayout {
  /** The scale of the units that it writes. */
  scale: number;
  prefix: string;
  suffix: string;
  /** Each of these has its texts by their value. The highest group is not padded. */
  highestGroups: string[];
  lowerGroups: string[];
  /** With the decimal separator, unless there is no digit after it. */
  fractions: string[];
}

const MOST_PLACES = 3;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const MOST_LITERAL_CHARACTERS = 5;

function groupsByThree(sizes: number[]): boolean {
  return sizes.length === 1 && sizes[0] === 3;
}

/** Nothing for any other section. `sign` goes before the section's own text. */
export function shortLayout(section: Section, sign: string): ShortLayout | undefined {
  const { texts, groupSizes, groupMark, decimalMark, fewestPlaces, mostPlaces } = section;
  const prefix = sign + texts[0];
  const suffix = texts[texts.length - 1];
  const literals = prefix + groupMark + decimalMark + suffix;
  const isShort =
    !section.exponent &&
    section.fewestDigits === 1 &&
    mostPlaces <= MOST_PLACES &&
    (groupSizes.length === 0 || groupsByThree(groupSizes)) &&
    texts.slice(1, -1).join("") === "" &&
    literals.length <= MOST_LITERAL_CHARACTERS &&
    !BEYOND_LATIN_1.test(literals);
  if (!isShort) return undefined;
  return {
    scale: mostPlaces + section.power,
    prefix,
    suffix,
    highestGroups: tableOf("highest", 1000, String),
    lowerGroups: tableOf(`lower${groupMark}`, 1000, (group) => groupMark + padWithZeros(group, 3)),
    fractions: tableOf(`${fewestPlaces} ${mostPlaces}${decimalMark}`, 10 ** mostPlaces, (fraction) => {
      const digits = mostPlaces === 0 ? "" : trimZeros(padWithZeros(fraction, mostPlaces), fewestPlaces);
      return digits === "" ? "" : decimalMark + digits;
    }),
  };
}

const tables = /* @__PURE__ */ new Map<string, string[]>();

function tableOf(key: string, size: number, write: (value: number) => string): string[] {
  const known = tables.get(key);
  if (known) return known;
  const table: string[] = [];
  for (let value = 0; value < size; value++) table.push(write(value));
  return remember(FORMATTERS, tables, key, table);
}

/** `units` are at the layout's scale, and fit 32 bits. */
export function writeShort(layout: ShortLayout, units: number): string {
  const { prefix, suffix, highestGroups, lowerGroups, fractions } = layout;
  let rest = (units / fractions.length) | 0;
  let text = fractions[units - rest * fractions.length];
  for (; rest >= 1000; rest = (rest / 1000) | 0) text = lowerGroups[rest % 1000] + text;
  text = highestGroups[rest] + text;
  return prefix === "" && suffix === "" ? text : prefix + text + suffix;
}
