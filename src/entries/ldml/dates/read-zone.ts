// Reads a zone in any of the forms that are written for one, whichever of them the pattern names.

import { MILLISECONDS_PER_DAY, type Moment, millisecondsOf, offsetOf } from "../../../engines/date";
import { hostZoneName, nameInParts, type ZoneStyle } from "../../../engines/zone";
import type { DateData } from "../../../ground/culture-data";
import { attempt } from "../../../ground/intl/formatters";
import { intlLocale, timeZoneIdentifiers } from "../../../ground/intl/services";
import { zoneOffsets } from "../../../ground/intl/time-zone";
import { endOfMatch, matchAt, simplify, skipSpaces } from "../typed-text";
import { cultureOffset, zoneName } from "./zones";

export interface ZoneReading {
  end: number;
  /** Whether the text gave the offset itself. */
  isExact: boolean;
  /** The offset in minutes at a clock reading. Nothing if the name is that of zones that differ then. */
  offsetAt(clock: Moment): number | undefined;
}

/** One zone that goes by a name. */
interface Bearer {
  timeZone: string;
  style: ZoneStyle;
  /** When it was seen to have the name. */
  instant: number;
}

type NameIndex = Map<string, Bearer[]>;

const NAME_STYLES: ZoneStyle[] = ["short", "long", "shortGeneric", "longGeneric"];
const MILLISECONDS_PER_MINUTE = 60_000;
const LARGEST_OFFSET = 18 * 60;

const winterAndSummer = (year: number) => [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)];

/** Gives the ways to read a zone at a position, the likeliest first. `timeZone` wins where zones share a name. */
export function zoneMatcher(data: DateData, timeZone: string | undefined) {
  let own: { timeZone: string; names: NameIndex } | undefined;
  return function* match(text: string, position: number): Generator<ZoneReading> {
    const start = skipSpaces(text, position);
    yield* matchOffsets(text, start, data);
    yield* matchIdentifier(text, start);
    const ownZone = timeZone ?? hostZoneName() ?? "UTC";
    if (own?.timeZone !== ownZone) {
      own = { timeZone: ownZone, names: indexNames([ownZone], [2025, 2005, 1985].flatMap(winterAndSummer), data) };
    }
    yield* matchNames(text, start, own.names, data);
    if (/\p{L}/u.test(text.slice(start, start + 2))) yield* matchNames(text, start, namesOfAllZones(data), data);
  };
}

const exact = (offset: number, end: number): ZoneReading => ({ end, isExact: true, offsetAt: () => offset });

/** "Z", "-0500", "+05:30", "GMT-5", "UTC", and the culture's own word for GMT before or after the digits. */
function* matchOffsets(text: string, start: number, data: DateData): Generator<ZoneReading> {
  const word = cultureOffset(0, false, data);
  const afterWords = [word, "GMT", "UTC", "Z"].flatMap((each) => endOfMatch(text, start, each) ?? []);
  for (const position of [start, ...afterWords]) {
    const match = matchAt(text, position, / *([+–-]) *(?:(\d\d?)[:.]?(\d\d)|(\d\d?))/y);
    if (!match) continue;
    const [whole, sign, hours = match[4], minutes = "0"] = match;
    const size = Number(hours) * 60 + Number(minutes);
    if (Number(minutes) > 59 || size > LARGEST_OFFSET) continue;
    const end = position + whole.length;
    yield exact(sign === "+" ? size : -size, end);
    yield exact(sign === "+" ? size : -size, endOfMatch(text, end, word) ?? end);
  }
  for (const end of afterWords) yield exact(0, end);
}

/** Intl would take "EST" for an identifier too, so only one with a slash counts. */
function* matchIdentifier(text: string, start: number): Generator<ZoneReading> {
  const identifier = matchAt(text, start, /[A-Z]{1,20}(\/[\w+-]{1,30}){1,2}/y)?.[0];
  const zone = identifier && attempt(() => zoneOffsets(identifier));
  if (zone) yield { end: start + identifier.length, isExact: false, offsetAt: (clock) => offsetOf(clock, zone) };
}

function* matchNames(text: string, start: number, names: NameIndex, data: DateData): Generator<ZoneReading> {
  const readings: ZoneReading[] = [];
  for (const [name, bearers] of names) {
    const end = endOfMatch(text, start, name);
    if (end !== undefined)
      readings.push({ end, isExact: false, offsetAt: (clock) => offsetNamed(name, bearers, clock, data) });
  }
  yield* readings.sort((one, other) => other.end - one.end);
}

function offsetNamed(name: string, bearers: Bearer[], clock: Moment, data: DateData): number | undefined {
  let offsets = bearers.flatMap((bearer) => offsetWhileNamed(name, bearer, clock, data) ?? []);
  // A name out of its season, such as EDT in January, still says what it says.
  if (!offsets.length) offsets = bearers.map(({ timeZone, instant }) => zoneOffsets(timeZone)(instant));
  return new Set(offsets).size === 1 ? offsets[0] : undefined;
}

/** Of the two instants that a clock reading can mean on the night that clocks go back, the name picks one. */
function offsetWhileNamed(
  name: string,
  { timeZone, style }: Bearer,
  clock: Moment,
  data: DateData,
): number | undefined {
  const zone = zoneOffsets(timeZone);
  const reading = millisecondsOf(clock);
  const candidates = [
    offsetOf(clock, zone),
    zone(reading - MILLISECONDS_PER_DAY),
    zone(reading + MILLISECONDS_PER_DAY),
  ];
  return candidates.find((offset) => {
    const instant = reading - offset * MILLISECONDS_PER_MINUTE;
    return zone(instant) === offset && zoneName(data, timeZone, style, instant) === name;
  });
}

function indexNames(timeZones: string[], instants: number[], { cultureName }: DateData): NameIndex {
  const index: NameIndex = new Map();
  const locale = attempt(() => intlLocale("DateTimeFormat", cultureName));
  for (const timeZone of timeZones) {
    for (const style of NAME_STYLES) {
      for (const [name, instant] of namesAt(instants, locale, timeZone, style)) {
        index.set(name, [...(index.get(name) ?? []), { timeZone, style, instant }]);
      }
    }
  }
  return index;
}

/** Each name with the first of the instants that has it. There are too many zones to cache a formatter for each. */
function namesAt(instants: number[], locale: string | undefined, timeZone: string, timeZoneName: ZoneStyle) {
  const names = new Map<string, number>();
  const formatter = attempt(() => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }));
  for (const instant of instants) {
    const name = formatter && attempt(() => nameInParts(formatter.formatToParts(instant)));
    // Where a zone has no name, Intl gives its offset.
    if (name && !names.has(name) && !/[+–-] *\d/.test(simplify(name))) names.set(name, instant);
  }
  return names;
}

/** The index is slow to make and large, so only the latest culture's is kept. */
let latest: { cultureName: string; index: NameIndex } | undefined;

function namesOfAllZones(data: DateData): NameIndex {
  if (latest?.cultureName !== data.cultureName) {
    const timeZones = ["UTC", ...(attempt(timeZoneIdentifiers) ?? [])];
    latest = { cultureName: data.cultureName, index: indexNames(timeZones, winterAndSummer(2025), data) };
  }
  return latest.index;
}
