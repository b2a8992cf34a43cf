// The zone in the options of a display function, and the list of all zones.

import { type AnyDate, instantOf, momentWithHostZone } from "../../core/date-formatting/any-moment";
import { dateDataOf } from "../../cultures/date-data";
import { cultureOption, timeZoneOf } from "../../cultures/provider";
import { formatMoment, type Moment, TIME_ONLY } from "../../engines/date";
import { listedZoneNames, zoneNameAt } from "../../engines/zone";
import type { CultureOptions, DateData } from "../../ground/culture-data";
import { ArgumentException } from "../../ground/errors";
import { namedZone, type Zone, zoneOffsets } from "../../ground/intl/time-zone";
import type { TimeZoneArgument } from "../../ground/intl/time-zone-argument";
import { DATE_NAMES } from "../../shared/options/option-names";
import { type CultureOption, type OptionRules, readOptions } from "../../shared/options/read-options";

/** A culture, and a zone that stands in for the host's. */
export interface ZoneOptions extends CultureOption {
  /** An IANA name or a `TimeZoneInfo`; the host's zone unless given. */
  timeZone?: TimeZoneArgument | null;
}

/** A zone as a list to choose from shows it. */
export interface ListedTimeZone {
  /** The name that IANA has for it today, on every engine: "Asia/Kolkata", and not "Asia/Calcutta". */
  id: string;
  /** Its name in the culture's language. */
  name: string;
  /** Minutes east of UTC. */
  offset: number;
}

/** The culture and the zone that options name. */
export interface Place {
  data: DateData;
  timeZone: TimeZoneArgument | undefined;
  zone: Zone;
}

/** An unknown zone is an error, whether or not the value needs one. */
export function placeOf(options: CultureOptions): Place {
  const timeZone = timeZoneOf(options);
  return { data: dateDataOf(cultureOption(options)), timeZone, zone: zoneOffsets(timeZone) };
}

export function writeAt({ data, zone }: Place, moment: Moment, format: string): string {
  return formatMoment(moment, format, data, zone);
}

export function momentWithDate(value: unknown, { timeZone }: Place): Moment {
  const moment = momentWithHostZone(value, timeZone);
  if (moment.kind === TIME_ONLY) throw new ArgumentException("Expected a date, but got a time of day alone.");
  return moment;
}

/** A `Date` knows its instant better than its clock reading does, whose offset is in whole minutes. */
export function instantAt({ timeZone }: Place, value: unknown, moment: Moment): number {
  return value instanceof Date ? value.getTime() : instantOf(moment, timeZone);
}

const LIST_RULES: OptionRules = { takes: ["timeZone", "date"], knows: [DATE_NAMES], instead: { now: "date" } };

/**
 * Every IANA zone that the runtime knows, from west to east, with its name and offset now or at `date`.
 *
 * @example listTimeZones({ culture: "de" }).find(({ id }) => id === "Asia/Tokyo")?.offset // 540
 */
export function listTimeZones(options?: ZoneOptions & { date?: AnyDate }): ListedTimeZone[] {
  const settings = readOptions(options, LIST_RULES);
  const place = placeOf(settings);
  const date = settings.date ?? new Date();
  const instant = instantAt(place, date, momentWithDate(date, place));
  return [...listedZoneNames(), "UTC"]
    .map((id) => ({ id, name: zoneName(id, place.data.cultureName, instant), offset: namedZone(id)(instant) }))
    .sort((left, right) => left.offset - right.offset);
}

function zoneName(timeZone: string, culture: string, instant: number): string {
  return zoneNameAt(instant, culture, "long", { timeZone }) ?? timeZone;
}
