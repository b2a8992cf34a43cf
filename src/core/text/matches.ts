// Finds the elements of a value among those of a text. The text is read once, and none of it is kept.
import { type Element, isAccent } from "./elements";
import { type FallbackTable, fallbackTable, matchedAfter } from "./fallbacks";
import { LONGEST_RUN } from "./graphemes";
import type { Side } from "./ordinal";
import { type Alphabet, type Reader, readerAt, readUnit, safeStart, type Unit } from "./units";

/** The part of a text from `start` up to `end`. Its length can differ from that of the value that it equals. */
export interface Match {
  start: number;
  end: number;
}

/** A value, ready to be searched for. */
export interface Pattern extends FallbackTable<Element> {
  value: string;
  alphabet: Alphabet;
}

/** What the reading of a text has found. */
export interface Scan {
  /** The last of the matches. */
  match: Match | undefined;
  elementCount: number;
  /** Whether the last elements are those of the pattern, whether or not they start a unit. */
  endsWithPattern: boolean;
}

const INSIDE_A_UNIT = -1;

/** A filter looks for one value in many texts. A long value is not held on to. */
let latest: Pattern | undefined;
const LONGEST_KEPT = 1000;

export function patternOf(value: string, alphabet: Alphabet): Pattern {
  if (latest?.alphabet === alphabet && latest.value === value) return latest;
  const elements: Element[] = [];
  const reader = readerAt(value, 0, alphabet);
  for (let unit = readUnit(reader); unit; unit = readUnit(reader)) {
    for (const element of unit.elements) elements.push(element);
  }
  const pattern = { value, alphabet, wanted: elements, fallbacks: fallbackTable(elements).fallbacks };
  if (value.length <= LONGEST_KEPT) latest = pattern;
  return pattern;
}

/** Reads from an index up to the match nearest to a side. The pattern has at least one element. */
export function scan(source: string, from: number, pattern: Pattern, side: Side): Scan {
  const { wanted } = pattern;
  // For each of the latest elements, in a ring: where its unit starts.
  const starts: number[] = Array(wanted.length);
  let oldest = 0;
  let match: Match | undefined;
  let matched = 0;
  let elementCount = 0;

  const reader = readerAt(source, from, pattern.alphabet);
  for (let unit = readUnit(reader); unit; unit = readUnit(reader)) {
    const { elements } = unit;
    for (let index = 0; index < elements.length; index++) {
      starts[oldest] = index === 0 ? reader.end - unit.text.length : INSIDE_A_UNIT;
      oldest = (oldest + 1) % wanted.length;
      matched = matchedAfter(elements[index], matched, pattern);
    }
    elementCount += elements.length;
    const hasMatched = matched === wanted.length && elements.length > 0;
    if (!hasMatched || starts[oldest] === INSIDE_A_UNIT || isCut(unit, reader)) continue;
    match = { start: starts[oldest], end: reader.end };
    if (side === "start") break;
  }
  return { match, elementCount, endsWithPattern: matched === wanted.length };
}

/** Whether a unit ends only because its run of marks was too long, and more accents follow. */
function isCut(unit: Unit, { ahead }: Reader): boolean {
  return unit.text.length > LONGEST_RUN && isAccent(ahead?.elements[0]);
}

/** Reads ever longer ends of a text, from `size` characters on, until one is enough. Its time is that of the last. */
export function scanEnd(source: string, pattern: Pattern, size: number, isEnough: (found: Scan) => boolean): Scan {
  const from = safeStart(source, source.length - size, pattern.alphabet);
  const found = scan(source, from, pattern, "end");
  return from === 0 || isEnough(found) ? found : scanEnd(source, pattern, 4 * (source.length - from), isEnough);
}
