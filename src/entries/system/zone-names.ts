// What a zone is called, in the language of `CurrentUICulture`.
import { sortNameOf } from "../../core/text/compare-texts";
import { currentCultures } from "../../cultures/provider";
import { rulesOfZone, type ZoneStyle, zoneNameAt } from "../../engines/zone";
import { type Pool, remember } from "../../ground/cache";
import { hostLocale } from "../../ground/intl/formatters";
import { SETTLED_JANUARY, zoneOffsets } from "../../ground/intl/time-zone";
import { summerOf, winterOf } from "./zone-history";
import { presentNameOf } from "./zone-ids";
import { timeSpanOfOffset } from "./zone-questions";

/** The host's zone has none where Intl cannot name it. */
type IanaName = string | undefined;

const READERS = { standard: readStandardName, daylight: readDaylightName, display: readDisplayName };
type Names = Partial<Record<keyof typeof READERS, string>>;

const UTC_NAME = "Coordinated Universal Time";
const ZONE_NAMES: Pool = { name: "zone names", entryWeight: 100 };

const namesByCulture = /* @__PURE__ */ new Map<string, Map<string, Names>>();

export function uiCultureName(): string {
  return sortNameOf(currentCultures().uiCulture ?? hostLocale());
}

export function nameOfZone(ianaName: IanaName, kind: keyof Names): string {
  if (ianaName === undefined) return READERS[kind](ianaName);
  const culture = uiCultureName();
  const zones = namesByCulture.get(culture) ?? remember(ZONE_NAMES, namesByCulture, culture, new Map<string, Names>());
  const names = zones.get(ianaName) ?? remember<string, Names>(ZONE_NAMES, zones, ianaName, {});
  names[kind] ??= READERS[kind](ianaName);
  return names[kind];
}

/** A time that Intl has no name for is called by its offset. */
function nameAt(timeZone: IanaName, style: ZoneStyle, instant: number): string {
  const name = timeZone && zoneNameAt(instant, uiCultureName(), style, { timeZone });
  return name ?? `GMT${offsetText(zoneOffsets(timeZone)(instant))}`;
}

function isUtc(ianaName: IanaName): boolean {
  return ianaName !== undefined && presentNameOf(ianaName) === "Etc/UTC";
}

function readStandardName(ianaName: IanaName): string {
  return ianaName === "UTC" ? UTC_NAME : nameAt(ianaName, "long", winterOf(ianaName));
}

/** A zone that has had no summer time is called by its offset. */
function readDaylightName(ianaName: IanaName): string {
  if (isUtc(ianaName)) return readStandardName(ianaName);
  const instant = summerOf(ianaName);
  return instant === undefined ? nameAt(ianaName, "longOffset", SETTLED_JANUARY) : nameAt(ianaName, "long", instant);
}

function readDisplayName(ianaName: IanaName): string {
  if (isUtc(ianaName)) return `(UTC) ${readStandardName(ianaName)}`;
  const winter = winterOf(ianaName);
  const generic = nameAt(ianaName, "longGeneric", winter);
  const city = ianaName && cityOf(ianaName);
  // Where the short name is the long one too, it is that of the place: "United Kingdom Time".
  const namesPlace =
    city === undefined || generic.includes(city) || generic === nameAt(ianaName, "shortGeneric", winter);
  return `(UTC${offsetText(rulesOfZone(ianaName).baseOffset)}) ${namesPlace ? generic : `${generic} (${city})`}`;
}

/** Intl has no names of cities, so this is the English one at the end of the id. */
function cityOf(ianaName: string): string | undefined {
  const [area, ...places] = presentNameOf(ianaName).split("/");
  return area === "Etc" ? undefined : places.pop()?.replaceAll("_", " ");
}

function offsetText(minutes: number): string {
  return (minutes < 0 ? "-" : "+") + timeSpanOfOffset(minutes).ToString("hh':'mm", "");
}
