// The zone of a date: as an ISO 8601 offset, as the culture writes an offset, by its name, or by its identifier.

import { instantOf } from "../../../core/date-formatting/any-moment";
import { offsetOf } from "../../../engines/date";
import { hostZoneName, type ZoneStyle, zoneNameAt } from "../../../engines/zone";
import type { DateData } from "../../../ground/culture-data";
import { zoneOffsets } from "../../../ground/intl/time-zone";
import { padWithZeros } from "../../../ground/text";
import { ABBREVIATED, NARROW, WIDE } from "./names";
import type { Shown } from "./shown";

/** A zone's name at an instant, if this runtime has that style. */
export function zoneName(data: DateData, timeZone: string, style: ZoneStyle, instant: number): string | undefined {
  return zoneNameAt(instant, data.cultureName, style, { timeZone, numberingSystem: "latn" });
}

function offsetIn({ moment, timeZone }: Shown): number {
  return offsetOf(moment, zoneOffsets(timeZone));
}

function splitOffset(offset: number): { sign: string; hours: string; minutes: string } {
  const size = Math.abs(offset);
  const hours = padWithZeros(Math.floor(size / 60), 2);
  return { sign: offset < 0 ? "-" : "+", hours, minutes: padWithZeros(size % 60, 2) };
}

/** `x`: "+05" or "+0530" for one letter, "+0500" for two or four, and "+05:00" for three or five. */
export function isoOffset(count: number, shown: Shown): string {
  const { sign, hours, minutes } = splitOffset(offsetIn(shown));
  if (count === 1 && minutes === "00") return sign + hours;
  return sign + hours + (count === 3 || count === 5 ? ":" : "") + minutes;
}

/** `X`: the same, with "Z" for UTC. */
export function isoOffsetOrZ(count: number, shown: Shown): string {
  return offsetIn(shown) === 0 ? "Z" : isoOffset(count, shown);
}

/** `Z`, whose widths are each another field's. */
export function mailOffset(count: number, shown: Shown): string {
  if (count === NARROW) return isoOffsetOrZ(count, shown);
  return count > ABBREVIATED ? localizedOffset(count, shown) : isoOffset(2, shown);
}

/**
 * An offset as the culture writes it, such as "UTC−5" in French. Older engines take no offset for a zone, so this
 * writes the offset of a zone like it, and changes the digits.
 */
export function cultureOffset(offset: number, isLong: boolean, data: DateData): string {
  const { sign, hours, minutes } = splitOffset(offset);
  const style = isLong ? "longOffset" : "shortOffset";
  const shownHours = isLong ? hours : String(Number(hours));
  if (offset === 0 || (!isLong && minutes === "00")) {
    // The signs in these identifiers are the other way round.
    const sample = zoneName(data, offset < 0 ? "Etc/GMT+5" : "Etc/GMT-5", "shortOffset", 0) ?? `GMT${sign}5`;
    return offset === 0 ? sample.replace(/\u200e?\+0?5\u200e?/, "").trim() : sample.replace("5", shownHours);
  }
  const sample = zoneName(data, offset < 0 ? "America/St_Johns" : "Asia/Kolkata", style, 0) ?? `GMT${sign}5:30`;
  return sample.replace(/0?[35](\D?)30/, (_, separator) => shownHours + separator + minutes);
}

/** `O`. */
export function localizedOffset(count: number, shown: Shown): string {
  return cultureOffset(offsetIn(shown), count > ABBREVIATED, shown.data);
}

function nameOrOffset(style: ZoneStyle, count: number, shown: Shown): string {
  const { moment, data, timeZone, hasOnlyOffset } = shown;
  const instant = instantOf(moment, timeZone);
  // An offset alone does not tell which zone it is, and a clock reading that the zone skips has no name there.
  const isInZone = !hasOnlyOffset && zoneOffsets(timeZone)(instant) === offsetIn(shown);
  const name = isInZone ? zoneName(data, identifierOf(shown), style, instant) : undefined;
  // Intl's own offsets have seconds in old dates, where ours have whole minutes.
  return name && !/[+\u2212–-]\d/.test(name) ? name : localizedOffset(count, shown);
}

/** `z`: "EDT" or "Eastern Daylight Time". */
export function specificName(count: number, shown: Shown): string {
  return nameOrOffset(count > ABBREVIATED ? "long" : "short", count, shown);
}

/** `v`: "ET" or "Eastern Time". */
export function genericName(count: number, shown: Shown): string {
  return nameOrOffset(count > ABBREVIATED ? "longGeneric" : "shortGeneric", count, shown);
}

/** `V`: the identifier, then its city, then the nearest that Intl has to the name of its place. */
export function zoneLocation(count: number, shown: Shown): string {
  if (count === WIDE) return genericName(count, shown);
  const identifier = identifierOf(shown);
  return count === ABBREVIATED ? identifier.slice(identifier.lastIndexOf("/") + 1).replace(/_/g, " ") : identifier;
}

/** As in ICU, a bare offset is the zone "GMT+05:30". */
function identifierOf(shown: Shown): string {
  const named = shown.hasOnlyOffset ? undefined : (shown.timeZone ?? hostZoneName());
  return named ?? `GMT${offsetIn(shown) === 0 ? "" : isoOffset(3, shown)}`;
}
