// The ids of time zones: IANA's names, their aliases, and the ids of Windows.
import { PRESENT_NAMES, usableNameOf } from "../../engines/zone";
import { quote } from "../../ground/errors";
import { attempt } from "../../ground/intl/formatters";
import { namedZone } from "../../ground/intl/time-zone";
import { WINDOWS_ZONES, ZONE_ALIASES } from "./tables/zone-ids";

/** An id that is neither an IANA name that this runtime knows nor a Windows id. */
export class TimeZoneNotFoundException extends Error {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "TimeZoneNotFoundException";
}

export interface ZoneIds {
  /** The id that was asked for, in its own spelling. */
  id: string;
  ianaName: string | undefined;
}

interface Entry {
  spelling: string;
  /** The name under which CLDR files the zone, which can be an old one: "Asia/Calcutta". */
  cldrName: string;
  windowsId?: string;
}

/**
 * Ids that Windows has retired and CLDR no longer lists, each with the id that took its place. "Mid-Atlantic Standard
 * Time" is not among them, since no place keeps its daylight time.
 */
const RETIRED_IDS: Record<string, string> = {
  "Armenian Standard Time": "Caucasus Standard Time",
  "Kamchatka Standard Time": "Russia Time Zone 11",
  "Mexico Standard Time": "Central Standard Time (Mexico)",
  "Mexico Standard Time 2": "Mountain Standard Time (Mexico)",
};

/** The region under which CLDR lists the zone that stands for a Windows id. */
const WORLD = "001";
const LONGEST_ID = 100;

let entries: Map<string, Entry> | undefined;

function createEntries(): Map<string, Entry> {
  const created = new Map<string, Entry>();
  const add = (entry: Entry) => created.set(entry.spelling.toLowerCase(), entry);
  for (const [windowsId, regions] of Object.entries(WINDOWS_ZONES)) {
    add({ spelling: windowsId, cldrName: regions[WORLD] });
    for (const name of Object.values(regions).join(" ").split(" ")) add({ spelling: name, cldrName: name, windowsId });
  }
  for (const [spelling, successor] of Object.entries(RETIRED_IDS)) {
    add({ spelling, cldrName: WINDOWS_ZONES[successor][WORLD] });
  }
  for (const [cldrName, aliases] of Object.entries(ZONE_ALIASES)) {
    const windowsId = created.get(cldrName.toLowerCase())?.windowsId;
    for (const spelling of aliases.split(" ")) add({ spelling, cldrName, windowsId });
  }
  return created;
}

function entryOf(id: string): Entry | undefined {
  entries ??= createEntries();
  return id.length <= LONGEST_ID ? entries.get(id.toLowerCase()) : undefined;
}

/** An id may be in any case. A zone that is newer than the table is found if Intl knows it. */
export function findZoneIds(id: string): ZoneIds | undefined {
  const entry = entryOf(id);
  // Intl also takes offsets and abbreviations, which are no ids.
  if (!entry && (id.length > LONGEST_ID || !/^(?!SystemV)\w+\//i.test(id))) return undefined;
  const spelling = entry?.spelling ?? id;
  const ianaName = ianaIdOf(spelling) ?? spelling;
  return attempt(() => namedZone(ianaName)) ? { id: spelling, ianaName } : undefined;
}

/** `hostName` is what Intl calls the host's zone. As in .NET, a zone that has no name is "Local". */
export function hostIdsOf(hostName: string | undefined): ZoneIds {
  const name = hostName && findZoneIds(hostName)?.id;
  if (!name) return { id: "Local", ianaName: undefined };
  const id = name === "UTC" ? name : usableNameOf(entryOf(name)?.cldrName ?? name);
  return { id, ianaName: id };
}

export function zoneNotFound(id: string): TimeZoneNotFoundException {
  return new TimeZoneNotFoundException(
    `No time zone has the id ${quote(id)}: expected an IANA name such as "Europe/Berlin", ` +
      'or a Windows id such as "W. Europe Standard Time".',
  );
}

/** As in .NET, the two conversions mind case. */
export function windowsIdOf(ianaId: string): string | undefined {
  const entry = entryOf(ianaId);
  return entry?.spelling === ianaId ? entry.windowsId : undefined;
}

export function ianaIdOf(windowsId: string, region = WORLD): string | undefined {
  const regions = entryOf(windowsId)?.spelling === windowsId && WINDOWS_ZONES[RETIRED_IDS[windowsId] ?? windowsId];
  if (!regions) return undefined;
  const names = (region === WORLD ? undefined : regions[region.toUpperCase()]) ?? regions[WORLD];
  return names.includes(" ") ? names.split(" ")[0] : names;
}

/** The name that IANA has for a zone today: "Asia/Kolkata" for "Asia/Calcutta". */
export function presentNameOf(ianaName: string): string {
  const cldrName = entryOf(ianaName)?.cldrName ?? ianaName;
  return PRESENT_NAMES[cldrName] ?? cldrName;
}
