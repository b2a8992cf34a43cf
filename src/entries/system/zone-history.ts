// Questions about all of a zone's past. Intl cannot list transitions, so they are answered from a sample every 30 days.

import { rulesOfZone, THIRTY_DAYS } from "../../engines/zone";
import { remember, ZONES } from "../../ground/cache";
import { SETTLED_JANUARY, zoneOffsets } from "../../ground/intl/time-zone";
import { upTo } from "../../shared/counting";

const FIRST_SAMPLE = /* @__PURE__ */ Date.UTC(1900, 0);
const BEFORE_ANY_ZONE = /* @__PURE__ */ Date.UTC(1800, 0);

/** In milliseconds, from the end of the year that shows a zone's present rules back to an instant. */
function samplesSince(first: number): number[] {
  const last = SETTLED_JANUARY + 11 * THIRTY_DAYS;
  const count = Math.floor((last - first) / THIRTY_DAYS) + 1;
  return upTo(count).map((index) => last - index * THIRTY_DAYS);
}

/** In milliseconds: a time of the year at which the zone's offset is smallest. */
export function winterOf(ianaName: string | undefined): number {
  const zone = zoneOffsets(ianaName);
  return samplesSince(SETTLED_JANUARY).reduce((winter, instant) => (zone(instant) < zone(winter) ? instant : winter));
}

/** In milliseconds: a time in the zone's summer, or in its last one since 1970, with the clock ahead of that winter's. */
export function summerOf(ianaName: string | undefined): number | undefined {
  const { offsetAt, daylightAt } = rulesOfZone(ianaName);
  const winterOffset = offsetAt(winterOf(ianaName));
  const isSummer = (instant: number) => instant >= SETTLED_JANUARY || daylightAt(instant) === 1;
  return samplesSince(0).find((instant) => offsetAt(instant) > winterOffset && isSummer(instant));
}

const changeable = /* @__PURE__ */ new Map<string, boolean>();

/** Whether the clock was ever changed. The change from local mean time counts, as it does in .NET. */
export function hasTransitions(ianaName: string | undefined): boolean {
  if (ianaName === undefined) return findTransition(ianaName);
  return changeable.get(ianaName) ?? remember(ZONES, changeable, ianaName, findTransition(ianaName));
}

function findTransition(ianaName: string | undefined): boolean {
  const zone = zoneOffsets(ianaName);
  const meanTime = zone(BEFORE_ANY_ZONE);
  return samplesSince(FIRST_SAMPLE).some((instant) => zone(instant) !== meanTime);
}

const sameOffsets = /* @__PURE__ */ new Map<string, boolean>();

export function haveSameOffsets(oneName: string | undefined, otherName: string | undefined): boolean {
  if (oneName === otherName) return true;
  if (oneName === undefined || otherName === undefined) return compareOffsets(oneName, otherName);
  const pair = `${oneName} ${otherName}`;
  return sameOffsets.get(pair) ?? remember(ZONES, sameOffsets, pair, compareOffsets(oneName, otherName));
}

function compareOffsets(oneName: string | undefined, otherName: string | undefined): boolean {
  const one = zoneOffsets(oneName);
  const other = zoneOffsets(otherName);
  return [BEFORE_ANY_ZONE, ...samplesSince(FIRST_SAMPLE)].every((instant) => one(instant) === other(instant));
}
