// The ids of time zones, from CLDR. Their rules come from Intl.
import { CLDR, require, supplemental } from "./cldr.mjs";
import { writeTable } from "./write.mjs";

function windowsZones() {
  const zones = {};
  for (const { mapZone } of supplemental("windowsZones").windowsZones.mapTimezones) {
    zones[mapZone._other] ??= {};
    zones[mapZone._other][mapZone._territory] = mapZone._type.trim();
  }
  return zones;
}

/** Each zone's name in CLDR, its other names, and the one that IANA prefers today where that differs. */
function namedZones() {
  const { unk: _unknown, ...zones } = require("cldr-bcp47/bcp47/timezone.json").keyword.u.tz;
  return Object.values(zones)
    .filter((zone) => zone._alias?.includes("/"))
    .map(({ _alias, _iana }) => {
      const [name, ...aliases] = _alias.split(" ");
      return { name, aliases, presentName: _iana };
    })
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

export function writeZoneTables() {
  const zones = namedZones();
  const aliases = zones.filter((zone) => zone.aliases.length > 0).map((zone) => [zone.name, zone.aliases.join(" ")]);
  const renamed = zones.filter((zone) => zone.presentName).map((zone) => [zone.name, zone.presentName]);
  writeTable("entries/system/tables/zone-ids", `${CLDR} and cldr-bcp47`, {
    WINDOWS_ZONES: [
      'The IANA zones of each Windows id, by region. "001" has the one that stands for the id.',
      windowsZones(),
      "Record<string, Record<string, string>>",
    ],
    ZONE_ALIASES: ["The other names of a zone.", Object.fromEntries(aliases), "Record<string, string>"],
  });
  writeTable("engines/zone/tables/present-names", `${CLDR} and cldr-bcp47`, {
    PRESENT_NAMES: [
      "IANA's name for a zone that CLDR keeps under an older one.",
      Object.fromEntries(renamed),
      "Record<string, string | undefined>",
    ],
  });
}
